import { currentDeadline, runWithDeadline } from '@curfew/node'
import { Borrowing } from '../borrowing.ts'
import type { Limits } from '../limits.ts'
import type { Callback, PgPool } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { underDeadline } from '../under-deadline.ts'
import { PgLender } from './pg-lender.ts'

/** Puts `connect` under the deadline. The pool's `query` borrows through it. */
export function limitPool(pool: PgPool, limits: Limits): void {
  let inQuery = false

  const plain: Pick<PgPool, 'connect' | 'query' | 'newClient'> = replaceMethods(pool, {
    connect(callback) {
      const single = inQuery
      inQuery = false
      const deadline = currentDeadline()
      if (deadline === undefined && limits.timeout === Infinity) {
        return plain.connect.call(pool, callback && underDeadline(undefined, callback))
      }
      if (callback) {
        return new Borrowing(lender, limits, deadline, single, (error, client) =>
          callback(error, client, client ? client.release : () => {}),
        ).start()
      }
      return new pool.Promise((resolve, reject) =>
        new Borrowing(lender, limits, deadline, false, (error, client) =>
          error ? reject(error) : resolve(client),
        ).start(),
      ).catch((error) => {
        // As the plain pool does, so that the stack leads to the caller.
        Error.captureStackTrace(error)
        throw error
      })
    },

    query(...args) {
      const index = typeof args[1] === 'function' ? 1 : 2
      if (typeof args[index] === 'function') args[index] = underDeadline(currentDeadline(), args[index] as Callback)
      inQuery = true
      try {
        return plain.query.apply(pool, args)
      } finally {
        inQuery = false
      }
    },

    newClient: (waiter) => runWithDeadline(undefined, () => plain.newClient.call(pool, waiter)),
  })
  const lender = new PgLender(pool, plain, limits)
}
