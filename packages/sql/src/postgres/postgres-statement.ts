import { AsyncResource } from 'node:async_hooks'
import type { Readable } from 'node:stream'
import { shortLived } from '@curfew/core/internal'
import { catchErrors, type Statement } from '../link.ts'
import type { PostgresQuery } from '../private-members.ts'

/** What a statement needs of its connection. */
export interface Sender {
  /** The statements that have been sent, oldest first. */
  readonly given: PostgresStatement[]
  /** Whether the driver may write a statement before those ahead of it have ended. */
  readonly pipelines: boolean
  finish(statement: PostgresStatement, isUndone: boolean): void
}

const ignore = (): void => {}

/** A query, a batch, a cursor or a COPY. */
export class PostgresStatement implements Statement {
  readonly dialect = 'postgres'
  readonly preparatory = false
  /** postgres.js cancels a query that its own timeout fails. */
  readonly timedOut = false
  readonly query: PostgresQuery
  readonly sql: string
  isAbandoned = false
  readonly #sender: Sender
  readonly #run: () => void
  /** Set while it waits for the statement ahead of it. */
  #queued: (() => void) | undefined
  #stream: Readable | undefined

  constructor(sender: Sender, query: PostgresQuery, sql: string, run: () => void) {
    this.#sender = sender
    this.query = query
    this.sql = sql
    this.#run = run
    const { resolve, reject } = query
    query.resolve = shortLived((result) => {
      resolve.call(query, result)
      if (query.streaming && typeof (result as Readable).once === 'function') this.#follow(result as Readable)
      else sender.finish(this, (result as { command?: unknown } | undefined)?.command === 'ROLLBACK')
    })
    query.reject = shortLived((error) => {
      reject.call(query, error)
      sender.finish(this, true)
    })
  }

  get running(): boolean {
    return this.#sender.given[0] === this && this.#queued === undefined
  }

  send(): void {
    if (this.#sender.given.push(this) === 1 || this.#sender.pipelines) this.#run()
    else this.#queued = AsyncResource.bind(this.#run)
  }

  /** The statement ahead of it has ended. */
  resume(): void {
    const run = this.#queued
    this.#queued = undefined
    run?.()
  }

  withdraw(): boolean {
    const { given } = this.#sender
    if (this.#queued === undefined) return false
    this.#queued = undefined
    given.splice(given.indexOf(this), 1)
    return true
  }

  refuse(reason: Error): void {
    setImmediate(() => this.query.reject(reason))
  }

  abandon(reason: Error): void {
    const { query } = this
    this.isAbandoned = true
    query.fail(reason)
    query.fail = query.fulfil = ignore
    query.forEachFn &&= ignore
    if (this.#stream === undefined) return
    catchErrors(this.#stream)
    this.#stream.destroy(reason)
  }

  #follow(stream: Readable): void {
    this.#stream = stream
    this.query.active = true
    if (this.isAbandoned) catchErrors(stream)
    // A stream that has been cut does not show when the server is done, so only closing the connection ends its statement.
    stream.once('close', () => this.isAbandoned || this.#sender.finish(this, false))
  }
}
