// What Curfew's transports share. The `curfew` package does not export it, and it may change in any release.
export { isNoLoss, isSuccess, saysTheSame, UNKNOWABLE, withLostStatus } from './beat-head.ts'
export { Budget } from './budget.ts'
export { excuse, withDisconnectStatus } from './departure.ts'
export type { CurfewEvent } from './event.ts'
export { EventTail } from './event-tail.ts'
export type { Feature, FeatureKind, State } from './feature.ts'
export { addFeatures, type HttpRequest, type Reporter } from './http-request.ts'
export { Machine } from './machine.ts'
export { essence, isEventStream, isJson, toleratesWhitespace } from './options/media-type.ts'
export type { HeartbeatOptions, Late, Options, OptionsInput, StreamOptions, TransferLimits } from './options/options.ts'
export { isAmbient, isRead, isSparedWrite } from './options/reads.ts'
export { RouteEntry } from './options/route-entry.ts'
export { isRouteKey, isSameRoute } from './options/route-table.ts'
export {
  DEFAULT_LIMIT,
  type HeartbeatSettings,
  hasExemptions,
  limitOf,
  listedSettings,
  OPTION_NAMES,
  oneOf,
  parseOptions,
  parseWait,
  type Settings,
  type TransferSettings,
} from './options/settings.ts'
export {
  failureBody,
  keepsBody,
  MAX_FAILURE_BODY,
  type ProblemCode,
  problem,
  refusalError,
  retryAfterOf,
  withStatus,
} from './problem.ts'
export type { RequestDeadline } from './request-deadline.ts'
export { stacklessTimeout } from './stackless-timeout.ts'
export { StreamWatch } from './stream-watch.ts'
export type { Transport } from './transport.ts'
export { isOnWorkers } from './workers.ts'
