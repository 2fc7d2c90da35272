import { currentDeadline, reasonOf } from '@curfew/context'
import type { Statement } from '../link.ts'
import type { Lease, PostgresLink } from './postgres-link.ts'
import { intercept, type Sql } from './sql.ts'

/** A transaction that the driver has begun. It waits to be told whether to commit. */
export interface TransactionLease extends Lease {
  commit(result: unknown): void
  /** What the driver's `begin` has returned. */
  readonly outcome: Promise<unknown>
}

/** A savepoint or a transaction that is gone, since Curfew has rolled it back. */
const GONE = new Set<unknown>(['3B001', '25P02', 'CONNECTION_CLOSED', 'CONNECTION_DESTROYED', 'UNSAFE_TRANSACTION'])

/** Runs the function that the app has given to `sql.begin`. The driver sends the commit itself, so it is held back here. */
export function runTransaction(
  lease: TransactionLease,
  link: PostgresLink,
  fn: (sql: Sql) => unknown,
): Promise<unknown> {
  const { loan, gate } = link
  const { deadline } = loan.terms
  const rollBack = (error: unknown): void => loan.release(() => lease.release(error))
  const blame = (error: { code?: unknown } | undefined): never => {
    throw deadline && loan.hasEnded && GONE.has(error?.code) ? reasonOf(deadline) : error
  }

  /** The `sql` of the transaction, or of a savepoint in it. */
  const limit = (scope: Sql): Sql => {
    const nested =
      (name: string) =>
      (...args: unknown[]) => {
        const [first] = args as [{ raw?: unknown }]
        const given = first?.raw ? [(sql: Sql) => sql(...args)] : args
        const limited = given.map((each) => (typeof each === 'function' ? (inner: Sql) => each(limit(inner)) : each))
        return Reflect.get(scope, name)(...limited).catch(blame)
      }
    return intercept(scope, link.start, { savepoint: nested('savepoint'), begin: nested('begin') })
  }

  return new Promise((resolve, reject) => {
    let commit: Statement | undefined
    const end = (): void => {
      if (commit) loan.finish(commit)
      loan.lose()
    }
    lease.outcome.finally(end).catch(blame).then(resolve, reject)
    call(fn, limit(lease.sql)).then((result) => {
      commit = {
        sql: 'COMMIT',
        dialect: 'postgres',
        preparatory: false,
        running: false,
        timedOut: false,
        send: () => lease.commit(result),
        withdraw: () => false,
        refuse: rollBack,
        abandon: reject,
      }
      if (gate.loan) gate.submit(commit, currentDeadline())
      else lease.commit(result)
    }, rollBack)
  })
}

/** As in the driver, `fn` may return a list of queries. */
async function call(fn: (sql: Sql) => unknown, sql: Sql): Promise<unknown> {
  const result = fn(sql)
  return await (Array.isArray(result) ? Promise.all(result) : result)
}
