// The part of the adapter contract that is the same on Node and on fetch-style servers. See docs/internals/adapters.md.
export {
  callHook,
  causesOf,
  closeSource,
  copyError,
  describe,
  invalid,
  isCausedByAbort,
  isDisconnect,
  logError,
  logLine,
  overlay,
  parseLimit,
  readBudget,
  readOptions,
  shortLived,
  tapEmit,
  unsupported,
  warn,
  warnOfMissing,
} from '@curfew/core/internal'
export { DEFAULT_LIMIT, isSameRoute, limitOf, type Settings } from '@curfew/exchange'
export { currentShield } from './ambient/owner.ts'
export { runAsStep } from './ambient/run-as-step.ts'
export { type CallTarget, runCall } from './calls/call.ts'
export { type StartedJob, startJob } from './jobs/run.ts'
export { claimFailures, ignoreErrorsOf } from './process/abort-errors.ts'
export type { BaseExchange, RunningStep } from './scope/contract.ts'
export { type MessageAdapter, type MessageExchange, watchMessage } from './scope/message.ts'
