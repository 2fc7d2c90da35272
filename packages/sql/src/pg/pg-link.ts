import { errorMonitor } from 'node:events'
import { currentDeadline } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import type { Terms } from '../borrow.ts'
import { ConnectionGate } from '../connection-gate.ts'
import type { Dialect } from '../intent.ts'
import { catchErrors, type Link } from '../link.ts'
import type { Loan } from '../loan.ts'
import type { PoolLimits } from '../pool-limits.ts'
import { keepQueueing, type PgClient, type PgMaker, type PgQuery, pgActiveQuery, pgQueue } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { PgStatement } from './pg-statement.ts'
import { sendCancel } from './send-cancel.ts'
import { sessionQuery } from './session-query.ts'

type Result = { rowCount: number | null }

/** What a client's link needs of the pool that owns it. */
export interface PgOwner extends PgMaker {
  /** The settings that the pool gives each new session, which are meant to stay. */
  readonly settings?: readonly string[]
  /** Takes the client out of the pool, and ends it. */
  remove(reason: Error): void
}

/** One pooled client, from its first loan on. */
export class PgLink implements Link {
  readonly dialect: Dialect = 'postgres'
  readonly client: PgClient
  readonly #owner: PgOwner
  readonly #gate = new ConnectionGate()
  readonly #plain: Pick<PgClient, '_pulseQueryQueue'>
  /** The loan's statements that the client has, oldest first. */
  readonly #given: PgStatement[] = []
  /** How many queries have been let into the client's queue and are still there. One beyond those is new. */
  #queued: number
  /** The client forgets a query at its error, but the server is done with it only when it says that it is ready. */
  #failed: PgQuery | null | undefined
  #inTransaction = false
  /** Whether the latest statement has failed or rolled back. */
  #undone = false
  /** Whether the query that is being queued is Curfew's own. */
  #asking = false

  constructor(client: PgClient, owner: PgOwner) {
    this.client = client
    this.#owner = owner
    this.#queued = pgQueue(client).length
    this.#plain = replaceMethods(client, { _pulseQueryQueue: () => this.#onPulse() })
    client.connection.prependListener('errorMessage', () => {
      this.#failed ??= pgActiveQuery(client)
      this.#undone = true
    })
    client.connection.prependListener('commandComplete', ({ text }) => (this.#undone = text === 'ROLLBACK'))
    client.connection.prependListener('readyForQuery', ({ status }) => this.#onReady(status))
    const lose = (): void => this.#gate.loan?.lose()
    client.on(errorMonitor, lose).on('end', lose)
  }

  get loan(): Loan | undefined {
    return this.#gate.loan
  }

  lend(limits: PoolLimits, terms: Terms): Loan {
    return this.#gate.lend(this, limits, terms)
  }

  inTransaction(): boolean {
    return this.#inTransaction
  }

  cancel(grace: Deadline): Promise<void> {
    return sendCancel(this.#owner, this.client, grace)
  }

  async rollBack(): Promise<void> {
    await this.#ask('ROLLBACK')
  }

  hasTakenEffect(): boolean {
    return !this.#inTransaction && !this.#undone
  }

  async checkSession(settings: boolean): Promise<boolean> {
    return (await this.#ask(sessionQuery(settings, this.#owner.settings))).rowCount === 0
  }

  catchErrors(): () => void {
    return catchErrors(this.client)
  }

  close(reason: Error): void {
    this.#owner.remove(reason)
    // With `pipeline`, the client would wait for its statements.
    this.client.connection.stream.destroy()
    keepQueueing(this.client)
  }

  isRunning(query: PgQuery): boolean {
    return query === pgActiveQuery(this.client)
  }

  send(statement: PgStatement): void {
    this.#given.push(statement)
    pgQueue(this.client).push(statement.query)
    this.#pulseAndSweep()
  }

  withdraw(statement: PgStatement): boolean {
    const queue = pgQueue(this.client)
    const index = queue.indexOf(statement.query)
    if (index < 0) return false
    queue.splice(index, 1)
    this.#given.splice(this.#given.indexOf(statement), 1)
    this.#queued = queue.length
    return true
  }

  #ask(sql: string): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#asking = true
      try {
        this.client.query(sql, (error, result) => (error ? reject(error) : resolve(result as Result)))
      } finally {
        this.#asking = false
      }
    })
  }

  #onPulse(): void {
    const queue = pgQueue(this.client)
    const last = queue.at(-1)
    if (last && queue.length > this.#queued && !this.#asking) {
      const deadline = currentDeadline()
      if (this.#gate.governs(deadline)) {
        queue.pop()
        const statement = new PgStatement(this, last, last instanceof this.#owner.Client.Query)
        // The pool's own `query` has seen to its caller's callback.
        if (!this.#gate.loan?.terms.single) statement.callBackUnder(deadline)
        this.#gate.submit(statement, deadline)
        return
      }
    }
    this.#pulseAndSweep()
  }

  /** A query that could not be sent leaves the client without a word from the server. */
  #pulseAndSweep(): void {
    const queue = pgQueue(this.client)
    // A query can fail while it is being sent, and its callback can then add another: that one must count as new.
    this.#queued = 0
    this.#plain._pulseQueryQueue.call(this.client)
    this.#queued = queue.length
    while (this.#given[0] && !this.#isWithClient(this.#given[0].query)) this.#finish(0)
  }

  #isWithClient(query: PgQuery): boolean {
    const { client } = this
    if (this.isRunning(query) || query === this.#failed) return true
    return pgQueue(client).includes(query) || client._sentQueryQueue?.includes(query) === true
  }

  #onReady(status: string): void {
    this.#inTransaction = status !== 'I'
    const query = this.#failed ?? pgActiveQuery(this.client)
    this.#failed = undefined
    const index = this.#given.findIndex((statement) => statement.query === query)
    if (index >= 0) this.#finish(index)
  }

  #finish(index: number): void {
    const statement = index === this.#given.length - 1 ? this.#given.pop() : this.#given.splice(index, 1)[0]
    if (statement) this.#gate.loan?.finish(statement)
  }
}
