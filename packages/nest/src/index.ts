import type { Deadline } from '@curfew/core'

export { CurrentDeadline } from './current-deadline.ts'
export { Timeout, Timeout as RequestTimeout } from './timeout.ts'
export { TimeoutModule, type TimeoutModuleAsyncOptions } from './timeout-module.ts'

declare global {
  namespace Express {
    interface Request {
      deadline: Deadline
    }
  }
}
