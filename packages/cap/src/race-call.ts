import type { Deadline } from '@curfew/core'
import { nextTurn } from '@curfew/core/internal'
import type { Scope } from './scope.ts'

/**
 * Settles as `call` does, or rejects with the reason as soon as `end` aborts, and then gives `onLate` the error that
 * `call` may still end with. Nothing is called if `scope` is to be rolled back. The reason is safe to leave unhandled.
 */
export async function raceCall<T>(
  scope: Scope,
  end: Deadline,
  call: () => Promise<T>,
  onLate?: (error: unknown) => void,
): Promise<T> {
  if (scope.rollback.aborted) throw await nextTurn(scope.rollback.reason)
  const work = Promise.resolve(call())
  try {
    return await end.race(work)
  } catch (error) {
    if (onLate && end.aborted && error === end.reason) work.catch(onLate)
    throw error
  }
}
