import { errorMonitor } from 'node:events'
import { currentDeadline } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { shortLived } from '@curfew/core/internal'
import type { Terms } from '../borrow.ts'
import { ConnectionGate } from '../connection-gate.ts'
import type { Dialect } from '../intent.ts'
import { catchErrors, type Link } from '../link.ts'
import type { PoolLimits } from '../pool-limits.ts'
import { keepQueueing, type PgClient, type PgPool, type PgQuery, pgActiveQuery, pgQueue } from '../private-members.ts'
import { replaceMethods } from '../replace-methods.ts'
import { PgStatement } from './pg-statement.ts'
import { sendCancel } from './send-cancel.ts'

type Result = { rowCount: number | null }

/** One pooled client, from its first loan on. */
export class PgLink implements Link {
  readonly dialect: Dialect = 'postgres'
  readonly client: PgClient
  readonly #pool: PgPool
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
  #plainRelease: PgClient['release'] | undefined

  constructor(client: PgClient, pool: PgPool) {
    this.client = client
    this.#pool = pool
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

  lend(limits: PoolLimits, terms: Terms): void {
    const loan = this.#gate.lend(this, limits, terms)
    const { release } = this.client
    let released = false
    this.#plainRelease = release
    this.client.release = shortLived((error) => {
      if (released) throw new Error('Release called on client which has already been released to the pool.')
      released = true
      // The pool's own `query` passes every error on, which would close the connection after each cancel.
      if (!error || (terms.single && loan.hasEnded)) loan.release(release)
      else loan.discard(() => release(error))
    })
  }

  inTransaction(): boolean {
    return this.#inTransaction
  }

  cancel(grace: Deadline): Promise<void> {
    return sendCancel(this.#pool, this.client, grace)
  }

  async rollBack(): Promise<void> {
    await this.#ask('ROLLBACK')
  }

  hasTakenEffect(): boolean {
    return !this.#inTransaction && !this.#undone
  }

  async checkSession(settings: boolean): Promise<boolean> {
    return (await this.#ask(sessionQuery(settings))).rowCount === 0
  }

  catchErrors(): () => void {
    return catchErrors(this.client)
  }

  close(reason: Error): void {
    this.#plainRelease?.(reason)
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
        const statement = new PgStatement(this, last, last instanceof this.#pool.Client.Query)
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

const LOCKS = "SELECT FROM pg_catalog.pg_locks WHERE locktype = 'advisory' AND pid = pg_catalog.pg_backend_pid()"

const SETTINGS = [
  'SELECT WHERE current_user <> session_user',
  // PgBouncer sets these two for its clients.
  "SELECT FROM pg_catalog.pg_settings WHERE source = 'session' AND name NOT IN ('application_name', 'client_encoding')",
  'SELECT FROM pg_catalog.pg_listening_channels()',
]

/**
 * A query that gives a row for each thing that a session holds. Advisory locks outlast a rollback, and settings do not.
 * So without `settings`, those that the session has are from its set-up, and are meant to stay.
 */
function sessionQuery(settings: boolean): string {
  return `/* curfew: is the session clean? */ ${settings ? [LOCKS, ...SETTINGS].join(' UNION ALL ') : LOCKS}`
}
