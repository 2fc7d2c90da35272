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
export type { HeartbeatOptions, Late, StreamOptions, TransferLimits } from '@curfew/exchange'
export type { Options, OptionsInput } from './options.ts'
export { deadlineOf, withTimeout } from './with-timeout.ts'
