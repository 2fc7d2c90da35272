import { currentDeadline, runWithDeadline, warnIfAmbientMissing } from '@curfew/context'
import { CancelledError, type Deadline, TimeoutError } from '@curfew/core'
import { logError } from '@curfew/core/internal'
import { borrow, isUnlimited, type Lender } from '../borrow.ts'
import { isRollback } from '../intent.ts'
import type { Asked, PoolLimits } from '../pool-limits.ts'
import type { SequelizeManager } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { limitQueue } from './limit-queue.ts'
import type { Linker } from './links.ts'
import type { Sequelize } from './sequelize.ts'

/** Puts the connections that Sequelize lends, to a query or to a transaction, under the deadline. */
export function limitSequelize(sequelize: Sequelize, limits: PoolLimits, { dialect, link }: Linker): void {
  const manager = sequelize.connectionManager
  const links = new WeakMap<object, ReturnType<Linker['link']>>()
  /** The connections whose commit was refused. Sequelize closes those, since it cannot know that they are rolled back. */
  const refused = new WeakSet<object>()
  /** The query that is asking for its connection. */
  let inQuery: Asked | undefined

  const giveBack = (connection: object): void => plain.releaseConnection.call(manager, connection)
  const destroy = (connection: object): Promise<void> => plain.destroyConnection.call(manager, connection)

  const lenderFor = (options: object | undefined): Lender<object> => ({
    request(done, wait) {
      runWithDeadline(wait, () => plain.getConnection.call(manager, options)).then((one) => done(null, one), done)
      return undefined
    },
    giveBack,
    lend(connection, terms) {
      const known = links.get(connection) ?? link(connection, () => void destroy(connection).catch(logError))
      links.set(connection, known)
      known.lend(limits, terms)
    },
  })

  const plain: Omit<SequelizeManager, 'lib' | 'pool'> = replaceMethods(manager, {
    getConnection(options) {
      const asked = inQuery
      inQuery = undefined
      const deadline = currentDeadline()
      if (deadline === undefined) warnIfAmbientMissing('a wrapped Sequelize instance')
      if (asked && isUnlimited(deadline, limits))
        return runWithDeadline(undefined, () => plain.getConnection.call(manager, options))
      return new Promise((resolve, reject) =>
        borrow(lenderFor(options), limits, deadline, asked ?? 'connection', (error, connection) =>
          connection ? resolve(connection) : reject(error),
        ),
      )
    },

    releaseConnection(connection) {
      const loan = links.get(connection)?.loan
      if (loan) loan.release(() => giveBack(connection))
      else giveBack(connection)
    },

    async destroyConnection(connection) {
      const loan = links.get(connection)?.loan
      if (loan === undefined) return await destroy(connection)
      // Not at once: Sequelize next clears the connection's `uuid`, which by then could be another transaction's.
      if (refused.delete(connection)) setImmediate(() => loan.release(() => giveBack(connection)))
      else loan.discard(() => void destroy(connection).catch(logError))
    },
  })

  const own: Pick<Sequelize, 'query' | 'runHooks'> = replaceMethods(sequelize, {
    // If the deadline failed a call in this hook, Sequelize would never release the connection.
    runHooks(name, ...args) {
      const run = (): unknown => own.runHooks.call(sequelize, name, ...args)
      return name === 'afterPoolAcquire' ? runWithDeadline(undefined, run) : run()
    },

    query(statement, options) {
      const sql = (statement as { query?: unknown } | undefined)?.query ?? statement
      const deadline = currentDeadline()
      const query = (): Promise<unknown> => own.query.call(sequelize, statement, options)
      const fail = (error: unknown): never => {
        const reason = reasonIn(error, deadline)
        if (reason && options?.completesTransaction && options.transaction && !isRollback(sql, dialect)) {
          options.transaction._afterCommitHooks = []
          // Sequelize takes the transaction for committed, and would throw at the rollback in the app's `catch`.
          options.transaction.rollback = async () => {}
          refused.add(options.transaction.connection)
        }
        throw reason ?? error
      }
      inQuery = { sql, dialect }
      try {
        // An app may spread a transaction over queries on the pool, and the next one to commit would commit half of it.
        const isSpread = !options?.transaction && isRollback(sql, dialect)
        return (isSpread ? runWithDeadline(undefined, query) : query()).catch(fail)
      } finally {
        inQuery = undefined
      }
    },
  })

  const { pool } = manager
  for (const each of 'read' in pool ? [pool.read, pool.write] : [pool]) limitQueue(each)
}

/** The error with which Curfew has failed a statement, if Sequelize has made `error` from one. */
function reasonIn(error: unknown, deadline: Deadline | undefined): Error | undefined {
  const original = (error as { original?: Error & { code?: unknown; sql?: unknown; parameters?: unknown } })?.original
  const isOurs =
    original instanceof TimeoutError ||
    original instanceof CancelledError ||
    original?.code === 'CURFEW_COMMIT_UNKNOWN' ||
    (original !== undefined && original === deadline?.reason)
  if (!isOurs) return undefined
  // Sequelize has written these onto the deadline's reason, which the events and the error handlers get too.
  for (const key of ['sql', 'parameters']) Reflect.deleteProperty(original, key)
  return original
}
