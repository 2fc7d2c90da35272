import { currentDeadline, runWithWaits } from '@curfew/context'
import type { Terms } from '../borrow.ts'
import { ConnectionGate } from '../connection-gate.ts'
import type { Dialect } from '../intent.ts'
import type { Link } from '../link.ts'
import type { Loan } from '../loan.ts'
import { sessionQuery } from '../pg/session-query.ts'
import type { PoolLimits } from '../pool-limits.ts'
import type { PostgresQuery } from '../private-members.ts'
import { PostgresStatement } from './postgres-statement.ts'
import { type Sql, textOf } from './sql.ts'

/** A connection that postgres.js has given to one borrower. */
export interface Lease {
  readonly sql: Sql
  /** Whether it is that of `sql.begin`, whose transaction the driver ends by itself. */
  readonly isTransaction: boolean
  /** Gives the connection back. A transaction is rolled back, and fails with `error`. */
  release(error?: unknown): void
  /** Set once it is lent. */
  link?: PostgresLink
}

/** One lease, from the moment that it is lent. */
export class PostgresLink implements Link {
  readonly dialect: Dialect = 'postgres'
  readonly gate: ConnectionGate = new ConnectionGate()
  readonly loan: Loan
  readonly given: PostgresStatement[] = []
  readonly pipelines: boolean
  /** Called after each statement. */
  onFinish: (() => void) | undefined
  readonly #lease: Lease
  /** Known from the first statement on. */
  #connection: PostgresQuery['connection']
  /** Whether the latest statement has failed or rolled back. */
  #undone = false

  constructor(lease: Lease, limits: PoolLimits, terms: Terms) {
    this.#lease = lease
    // A statement that has been written cannot be taken back. In a transaction, the rollback undoes it.
    this.pipelines = lease.isTransaction || (terms.deadline === undefined && limits.timeout === Infinity)
    this.loan = this.gate.lend(this, limits, terms)
  }

  /** Sends `query` by calling `run`, unless a deadline forbids it. */
  readonly start = (query: PostgresQuery, run: () => void): void => {
    const deadline = currentDeadline()
    if (this.gate.governs(deadline)) this.gate.submit(new PostgresStatement(this, query, textOf(query), run), deadline)
    else run()
  }

  finish(statement: PostgresStatement, isUndone: boolean): void {
    const index = this.given.indexOf(statement)
    if (index < 0) return
    this.given.splice(index, 1)
    this.#connection ??= statement.query.connection
    this.#undone = isUndone
    this.loan.finish(statement)
    if (this.#connection?.closed) this.loan.lose()
    this.given[0]?.resume()
    this.onFinish?.()
  }

  inTransaction(interrupted: boolean): boolean {
    return this.#lease.isTransaction ? interrupted : (this.#connection?.status ?? 'I') !== 'I'
  }

  /** The driver cancels those behind the running statement when their turn comes, unless it has yet to write them. */
  async cancel(): Promise<void> {
    await Promise.all(this.given.filter(({ isAbandoned }) => isAbandoned).map(({ query }) => query.cancel()))
  }

  /** A cursor or a COPY waits for its reader, who has been failed. */
  ignoresCancel(): boolean {
    const query = this.given[0]?.query
    return Boolean(query?.cursorFn || query?.streaming)
  }

  async rollBack(): Promise<void> {
    // The driver is going to roll back too, and the server would warn if there were no transaction.
    await this.#ask(this.#lease.isTransaction ? 'ROLLBACK AND CHAIN' : 'ROLLBACK')
  }

  hasTakenEffect(): boolean {
    return this.#connection?.status === 'I' && !this.#undone
  }

  async checkSession(settings: boolean): Promise<boolean> {
    return (await this.#ask(sessionQuery(settings))).length === 0
  }

  /** The driver emits no errors. */
  catchErrors(): () => void {
    return () => {}
  }

  close(reason: Error): void {
    const connection = this.#connection ?? this.given[0]?.query.connection
    // Not the reason, since the driver writes to an error that it is given.
    connection?.destroy(new Error('Curfew has closed the connection', { cause: reason }))
    this.#lease.release(reason)
  }

  async #ask(sql: string): Promise<unknown[]> {
    return await runWithWaits(undefined, () => Promise.resolve(this.#lease.sql.unsafe(sql) as unknown as unknown[]))
  }
}
