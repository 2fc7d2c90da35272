import { type Deadline, TimeoutError } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import { copyError } from '@curfew/node/adapter'
import { withTimeouts } from '@curfew/sql/pg'
import { type Database, type PgClient, pgClientOf, poolFor } from './private-members.ts'

// @cap-js/postgres keeps single pg clients in a pool of its own. Each one is lent as a wrapped `pg.Pool` would lend it,
// which cancels its statement, rolls back, and keeps it from the next transaction until the server has confirmed both.
// After a timeout the connection is closed and replaced, because CAP has set variables in its session.

type Lend = (deadline: Deadline) => Promise<unknown>

const lenders = new WeakMap<PgClient, Lend>()
/** What ends the loan of each transaction that has one. */
const loans = new WeakMap<Database, PgClient['release']>()

/**
 * Has the statements of `tx` cancelled on the server when `deadline`, which must be pending, aborts. `connection` is
 * what it has acquired. Does nothing on any other database. `plain` has CAP's own ways to give a connection up.
 */
export async function cancelStatementsAt(
  deadline: Deadline,
  tx: Database,
  connection: unknown,
  plain: Pick<Database, 'release' | 'destroy'>,
): Promise<void> {
  const client = pgClientOf(connection)
  if (client === undefined) return
  const lend = lenders.get(client) ?? lenderFor(client, tx)
  lenders.set(client, lend)
  let isReleased = false
  const release = (error?: unknown): void => {
    // By now `tx` has let go of its connection.
    const holder = Object.assign(Object.create(tx), { dbc: client })
    if (!isReleased) void (error ? plain.destroy : plain.release).call(holder)
    isReleased = true
  }
  client.release = release
  try {
    await lend(deadline)
    loans.set(tx, client.release)
  } catch {
    // The deadline has aborted meanwhile, which the caller sees too. The connection may have gone back already.
    loans.set(tx, release)
  }
}

/** Ends the loan of `tx`, if it has one. The pool gets the connection once that is fit for use, unless it is to `close`. */
export function endLoan(tx: Database, close: boolean): boolean {
  const release = loans.get(tx)
  if (release === undefined) return false
  loans.delete(tx)
  tx.dbc = undefined
  release(close)
  return true
}

function lenderFor(client: PgClient, { options }: Database): Lend {
  const pool = withTimeouts(poolFor(client, options?.client))
  // Only the transaction's deadline counts. A cancel for a `runWithTimeout` around one query would fail all the others.
  const { query } = client
  client.query = (...args) => {
    const result = runWithDeadline(undefined, () => query.apply(client, args))
    return result instanceof Promise ? result.catch(throwOwnError) : result
  }
  return (deadline) => runWithDeadline(deadline, () => pool.connect() as Promise<unknown>)
}

/** CAP writes the SQL onto a statement's error, and the deadline's reason also goes to the events and the error handlers. */
function throwOwnError(error: unknown): never {
  throw error instanceof TimeoutError ? copyError(error) : error
}
