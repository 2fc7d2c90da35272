import { currentDeadline, warnIfAmbientMissing } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { shortLived } from '@curfew/core/internal'
import { borrow, isUnlimited } from '../borrow.ts'
import { leavesTransactionOpen } from '../intent.ts'
import type { Asked, PoolLimits } from '../pool-limits.ts'
import type { PostgresQuery } from '../private-members.ts'
import { type Lease, PostgresLink } from './postgres-link.ts'
import { intercept, type PoolSql, type Sql, textOf, type Waiting } from './sql.ts'
import { runTransaction, type TransactionLease } from './transaction.ts'

/** Asks the driver for a lease, and gives that to `onLease`. */
type Ask<L> = (onLease: (lease: L) => void) => Waiting<unknown>

/** Returns a `sql` on the pool of `plain`, whose queries, transactions and reserved connections obey the deadline. */
export function limitPool(plain: PoolSql, limits: PoolLimits): Sql {
  /** With `max: 1` an app may spread a transaction over queries on the pool. A reserved connection would lose it. */
  let isSpread = false

  /** Resolves with what `use` gives for the lease. The result can be cancelled while it waits, as the driver's can. */
  function lend<L extends Lease, T>(
    deadline: Deadline | undefined,
    asked: Asked,
    ask: Ask<L>,
    use: (lease: L, link: PostgresLink) => T | Promise<T>,
  ): Waiting<T> {
    let waiting: Waiting<unknown> | undefined
    const result = new Promise<T>((resolve, reject) => {
      const request = (done: (error: Error | null, lease?: L) => void): (() => void) => {
        let isAnswered = false
        waiting = ask((lease) => {
          isAnswered = true
          done(null, lease)
        })
        waiting.catch((error) => isAnswered || done(error))
        return waiting.cancel
      }
      borrow<L>(
        {
          request,
          giveBack: (lease) => lease.release(),
          lend: (lease, terms) => (lease.link = new PostgresLink(lease, limits, terms)),
        },
        limits,
        deadline,
        asked,
        (error, lease) => (lease ? resolve(use(lease, lease.link as PostgresLink)) : reject(error)),
      )
    }) as Waiting<T>
    result.cancel = shortLived(async () => await waiting?.cancel())
    result.signal = shortLived((signal) => {
      waiting?.signal(signal)
      return result
    })
    return result
  }

  const askToReserve: Ask<Lease> = (onLease) => {
    const waiting = plain.reserve()
    waiting.then(
      (sql) => onLease({ sql, isTransaction: false, release: sql.release }),
      () => {},
    )
    return waiting
  }

  function start(query: PostgresQuery, run: () => void, file?: unknown, madeUnder?: Deadline): void {
    // A stream starts its cursor after the handler has returned, when an aborted deadline is no longer ambient. With no
    // reader left, that cursor would keep its connection for ever.
    const deadline = ambientDeadline() ?? (query.cursorFn && madeUnder?.aborted ? madeUnder : undefined)
    const isFree = isUnlimited(deadline, limits)
    const sql = isFree && plain.options.max !== 1 ? '' : textOf(query)
    const wasSpread = isSpread
    const isOpen = leavesTransactionOpen(sql, wasSpread)
    isSpread = isOpen && plain.options.max === 1
    if (isFree || isOpen || wasSpread) run()
    else runAlone(query, run, { deadline, sql, file })
  }

  // The driver would send the query behind other requests' on one connection. There it could not be taken back, and its
  // cancel could hit the next one. So it gets a connection to itself.
  function runAlone(
    query: PostgresQuery,
    run: () => void,
    { deadline, sql, file }: { deadline?: Deadline; sql: string; file: unknown },
  ): void {
    const { cancel } = query
    const waiting = lend(deadline, { sql, dialect: 'postgres' }, askToReserve, (lease, link) => {
      query.handler = (file === undefined ? lease.sql.unsafe('') : lease.sql.file(file)).handler
      link.start(query, run)
      // Not from within the driver, which is still busy with the server's message.
      const release = (): void => queueMicrotask(() => link.loan.release(lease.release))
      if (link.given.length === 0 || link.loan.hasEnded) release()
      else link.onFinish = release
    })
    waiting.catch((error) => query.reject(error))
    query.cancel = shortLived(() => waiting.cancel().then(() => cancel.call(query)))
  }

  function reserve(): Waiting<Sql> {
    return lend(ambientDeadline(), 'connection', askToReserve, (lease, link) => {
      const release = (): void => link.loan.release(lease.release)
      return intercept(lease.sql, link.start, {
        release,
        [Symbol.dispose]: release,
        [Symbol.asyncDispose]: async () => release(),
      })
    })
  }

  function begin(...args: unknown[]): Waiting<unknown> {
    const [mode, fn] = (args[1] ? args : ['', args[0]]) as [string, (sql: Sql) => unknown]
    const ask: Ask<TransactionLease> = (onLease) => {
      const outcome = plain.begin(
        mode,
        (sql) => new Promise((commit, release) => onLease({ sql, isTransaction: true, commit, release, outcome })),
      )
      return outcome
    }
    return lend(ambientDeadline(), 'connection', ask, (lease, link) => runTransaction(lease, link, fn))
  }

  return intercept(plain, start, { reserve, begin })
}

function ambientDeadline(): Deadline | undefined {
  const deadline = currentDeadline()
  if (deadline === undefined) warnIfAmbientMissing('a wrapped postgres.js pool')
  return deadline
}
