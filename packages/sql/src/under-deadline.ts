import { currentWaits, runWithDeadline, runWithWaits } from '@curfew/context'
import type { Deadline } from '@curfew/core'

/**
 * Makes `callback` run with `deadline` as the ambient one, and for a diagnosis as its caller's code.
 * A driver calls back in the async context of its socket, or
 * of another caller, and a query that starts there would end with that one's deadline.
 */
export function underDeadline<Args extends unknown[]>(
  deadline: Deadline | undefined,
  callback: (...args: Args) => unknown,
): (...args: Args) => void {
  const waits = currentWaits()
  return function (this: unknown, ...args) {
    runWithWaits(waits, () => runWithDeadline(deadline, () => callback.apply(this, args)))
  }
}
