export type { CurfewEvent } from '@curfew/context'
export {
  currentDeadline,
  type JobOptions,
  type Logger,
  runWithDeadline,
  runWithTimeout,
  setLogger,
  shield,
  waitForCleanUp,
} from '@curfew/context'
export type { HeartbeatOptions, Late, Options, OptionsInput, StreamOptions, TransferLimits } from '@curfew/exchange'
export { parseOptions, type Settings } from '@curfew/exchange'
export type { Adapter, NodeRequest, NodeResponse } from './adapter/adapter.ts'
export type { Exchange } from './adapter/exchange.ts'
export { type Advice, type Advisor, type AdvisorOptions, createAdvisor } from './observing/advisor.ts'
export { findExchange, watchRequest } from './request/watch-request.ts'
export { configureServer, type ServerOptions } from './server/configure-server.ts'
export { type Explanation, explainTimeouts } from './server/explain-timeouts.ts'
export { withTimeout } from './server/with-timeout.ts'
export { type DrainOptions, drain, isDraining } from './shutdown/drain.ts'
export type { DrainResult } from './shutdown/shutdown.ts'
