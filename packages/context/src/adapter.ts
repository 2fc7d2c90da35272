// The part of the adapter contract that is the same on Node and on fetch-style servers. See docs/adapters.md.
export {
  callHook,
  causesOf,
  closeSource,
  copyError,
  describe,
  invalid,
  isCausedByAbort,
  isDisconnect,
  overlay,
  parseLimit,
  readBudget,
  readOptions,
  shortLived,
  tapEmit,
  unsupported,
  warnOfMissing,
} from '@curfew/core/internal'
export { DEFAULT_LIMIT, isSameRoute, limitOf, type Settings } from '@curfew/exchange'
export { runCall } from './calls/call.ts'
export { prepareJob, runAsStep } from './jobs/job.ts'
export { claimFailures, ignoreErrorsOf } from './process/abort-errors.ts'
export type { BaseExchange, RunningStep } from './scope/contract.ts'
export { type MessageAdapter, type MessageExchange, watchMessage } from './scope/message.ts'
