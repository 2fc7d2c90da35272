import { currentDeadline, runWithDeadline, warnIfAmbientMissing } from '@curfew/context'
import { shortLived } from '@curfew/core/internal'
import { borrow, isUnlimited, type Lender, underDeadline } from '../borrow.ts'
import { isRollback } from '../intent.ts'
import type { Asked, PoolLimits } from '../pool-limits.ts'
import type { Callback, PgClient, PgPool } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { PgLink, type PgOwner } from './pg-link.ts'

/** Puts `connect` under the deadline. The pool's `query` borrows through it. */
export function limitPool(pool: PgPool, limits: PoolLimits): void {
  const links = new WeakMap<PgClient, { link: PgLink; owner: PgOwner }>()
  /** The pool's own query, while it asks for its connection. */
  let inQuery: Asked | undefined

  const lender: Lender<PgClient> = {
    request(done) {
      const queue = pool._pendingQueue
      const place = queue.length
      plain.connect.call(pool, done)
      const waiter = queue[place]
      return (reason) => {
        const index = waiter ? queue.indexOf(waiter) : -1
        if (index >= 0) queue.splice(index, 1)[0]?.callback(reason)
      }
    },
    // Not at once: the pool would call the next waiter from within this one.
    giveBack: (client) => process.nextTick(client.release),
    lend(client, terms) {
      const { release } = client
      let known = links.get(client)
      if (known === undefined) {
        const owner = { Client: pool.Client, options: pool.options, remove: release }
        known = { link: new PgLink(client, owner), owner }
        links.set(client, known)
      }
      // The pool makes a new `release` for each borrower.
      known.owner.remove = release
      const loan = known.link.lend(limits, terms)
      let released = false
      client.release = shortLived((error) => {
        if (released) throw new Error('Release called on client which has already been released to the pool.')
        released = true
        // The pool's own `query` passes every error on, which would close the connection after each cancel.
        if (!error || (terms.single && loan.hasEnded)) loan.release(release)
        else loan.discard(() => release(error))
      })
    },
  }

  const plain: Pick<PgPool, 'connect' | 'query' | 'newClient'> = replaceMethods(pool, {
    connect(callback) {
      const asked = inQuery
      inQuery = undefined
      const deadline = currentDeadline()
      if (deadline === undefined) warnIfAmbientMissing('a wrapped pg pool')
      if (asked && isUnlimited(deadline, limits)) {
        return plain.connect.call(pool, callback && underDeadline(undefined, callback))
      }
      if (callback) {
        return borrow(lender, limits, deadline, asked ?? 'connection', (error, client) =>
          callback(error, client, client ? client.release : () => {}),
        )
      }
      return new pool.Promise((resolve, reject) =>
        borrow(lender, limits, deadline, 'connection', (error, client) => (error ? reject(error) : resolve(client))),
      ).catch((error) => {
        // As the plain pool does, so that the stack leads to the caller.
        Error.captureStackTrace(error)
        throw error
      })
    },

    query(...args) {
      const index = typeof args[1] === 'function' ? 1 : 2
      if (typeof args[index] === 'function') args[index] = underDeadline(currentDeadline(), args[index] as Callback)
      const query = (): unknown => plain.query.apply(pool, args)
      const sql = (args[0] as { text?: unknown } | undefined)?.text ?? args[0]
      inQuery = { sql, dialect: 'postgres' }
      try {
        // An app may spread a transaction over queries on the pool, and the next one to commit would commit half of it.
        return isRollback(sql, 'postgres') ? runWithDeadline(undefined, query) : query()
      } finally {
        inQuery = undefined
      }
    },

    newClient: (waiter) => runWithDeadline(undefined, () => plain.newClient.call(pool, waiter)),
  })
}
