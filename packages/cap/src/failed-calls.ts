import type { Deadline } from '@curfew/core'

const failed = new WeakSet<Deadline>()

/** Notes that a handler's call has failed because of Curfew, in the scope whose `rollback` this is. */
export function noteFailedCall(rollback: Deadline): void {
  failed.add(rollback)
}

export function hasFailedCall(rollback: Deadline): boolean {
  return failed.has(rollback)
}
