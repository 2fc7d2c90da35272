import { currentDeadline, runWithDeadline, warnIfAmbientMissing } from '@curfew/context'
import { TimeoutError } from '@curfew/core'
import { borrow, type Lender, underDeadline } from '../borrow.ts'
import { isRollback } from '../intent.ts'
import type { PoolLimits } from '../pool-limits.ts'
import type { MysqlCommand, MysqlConnection, MysqlPool, MysqlWaiter } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { catchCommandErrors, watchStreams } from './command-errors.ts'
import { Killers } from './killers.ts'
import { MysqlLink } from './mysql-link.ts'
import { removeFrom } from './remove-from.ts'

const QUEUED = Symbol('curfew.queued')
type Waiter = MysqlWaiter & { [QUEUED]?: true }

/** A query on the pool, with its command if that has no callback and so emits its error. */
type Query = { readonly sql: unknown; readonly dialect: 'mysql'; command?: MysqlCommand }

function queryOf([first]: unknown[]): Query {
  return { sql: (first as { sql?: unknown } | undefined)?.sql ?? first, dialect: 'mysql' }
}

/** Puts `getConnection` under the deadline. The pool's `query` and `execute` borrow through it. */
export function limitPool(pool: MysqlPool, limits: PoolLimits): void {
  const links = new WeakMap<MysqlConnection, MysqlLink>()
  const killers = new Killers((victim) => {
    const config = pool._createConnectionConfig()
    // The victim's settings, since `changeUser` may have changed them. But the pool's password may be newer.
    Object.assign(config, victim.config, config.user === victim.config.user && { password: config.password })
    // A pooled connection's class extends the plain one.
    return { Connection: Object.getPrototypeOf(victim.constructor), config }
  })
  let inQuery: Query | undefined

  const lender: Lender<MysqlConnection> = {
    request(done) {
      const queue = pool._connectionQueue
      const place = queue.length
      if (pool._freeConnections.length > 0) plain.getConnection.call(pool, done)
      else runWithDeadline(undefined, () => plain.getConnection.call(pool, done))
      if (queue.length === place) return undefined
      const waiter: Waiter = queue.get(place)
      waiter[QUEUED] = true
      return (reason) => removeFrom(queue, waiter) && waiter(reason)
    },
    giveBack: (connection) => connection.release(),
    lend(connection, terms) {
      const link = links.get(connection) ?? new MysqlLink(connection, killers)
      links.set(connection, link)
      link.lend(limits, terms)
    },
  }

  const asQuery = <Result>(method: (...args: unknown[]) => Result, args: unknown[], asked = queryOf(args)): Result => {
    const query = (): Result => method.apply(pool, args)
    inQuery = asked
    try {
      // An app may spread a transaction over queries on the pool, and the next one to commit would commit half of it.
      return isRollback(asked.sql, 'mysql') ? runWithDeadline(undefined, query) : query()
    } finally {
      inQuery = undefined
    }
  }

  const plain: Pick<MysqlPool, 'getConnection' | 'releaseConnection' | 'execute' | 'query'> = replaceMethods(pool, {
    getConnection(callback: Waiter) {
      const asked = inQuery
      inQuery = undefined
      const deadline = currentDeadline()
      if (deadline === undefined) warnIfAmbientMissing('a wrapped mysql2 pool')
      // When a connection is lost, the pool asks again for its first waiter, who has a deadline already.
      if (callback[QUEUED]) lender.request(callback)
      else if (asked && deadline === undefined && limits.timeout === Infinity)
        lender.request(underDeadline(undefined, callback))
      else {
        borrow(lender, limits, deadline, asked ?? 'connection', (error, connection) => {
          if (asked?.command && (error instanceof TimeoutError || (error && deadline?.aborted)))
            catchCommandErrors(asked.command)
          callback(error, connection)
        })
      }
    },

    releaseConnection(connection) {
      const link = links.get(connection)
      if (link) link.release(() => plain.releaseConnection.call(pool, connection))
      else plain.releaseConnection.call(pool, connection)
    },

    execute: (...args) => asQuery(plain.execute, args),

    query(...args) {
      const asked = queryOf(args)
      const command = asQuery(plain.query, args, asked)
      if (!command.onResult) {
        watchStreams(command)
        asked.command = command
      }
      return command
    },
  })
}
