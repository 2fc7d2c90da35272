import { contextDeadline, reasonOf, runWithDeadline, runWithWaits } from '@curfew/context'
import type { SequelizePool } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'

/** Has a waiter leave the queue of `pool` when the deadline under which it has asked aborts. */
export function limitQueue(pool: SequelizePool): void {
  const plain: Pick<SequelizePool, 'acquire'> = replaceMethods(pool, {
    acquire() {
      const acquire = (): Promise<object> => plain.acquire.call(pool)
      const place = pool._pendingAcquires.length
      if (pool.available > 0 && place === 0) return acquire()
      // A new socket keeps the async context in which it was made, and its set-up is no work of the caller's.
      const acquired = runWithWaits(undefined, () => runWithDeadline(undefined, acquire))
      const deadline = contextDeadline()
      if (deadline === undefined) return acquired
      const waiter = pool._pendingAcquires[place]
      const unsubscribe = deadline.onAbort(() => {
        const index = waiter ? pool._pendingAcquires.indexOf(waiter) : -1
        if (index >= 0) pool._pendingAcquires.splice(index, 1)[0]?.reject(reasonOf(deadline))
      })
      acquired.then(unsubscribe, unsubscribe)
      return acquired
    },
  })
}
