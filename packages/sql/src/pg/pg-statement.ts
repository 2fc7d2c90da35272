import { Readable, Writable } from 'node:stream'
import type { Deadline } from '@curfew/core'
import { underDeadline } from '../borrow.ts'
import { catchErrors, type Statement } from '../link.ts'
import {
  hasTimedOut,
  isPgCursor,
  type PgClient,
  type PgCursor,
  type PgQuery,
  pgPreparedText,
  syncAfterError,
} from '../private-members.ts'

/** What a statement needs of its client. */
export interface Sender {
  readonly client: PgClient
  isRunning(query: PgQuery): boolean
  send(statement: PgStatement): void
  withdraw(statement: PgStatement): boolean
}

/** How a client passes the server's messages to a query. */
const HANDLERS = [
  'handleRowDescription',
  'handleDataRow',
  'handlePortalSuspended',
  'handleEmptyQuery',
  'handleCommandComplete',
  'handleReadyForQuery',
  'handleError',
]

const ignore = (): void => {}

/** A query, a cursor or a stream. */
export class PgStatement implements Statement {
  readonly dialect = 'postgres'
  readonly preparatory = false
  readonly query: PgQuery
  readonly #sender: Sender
  readonly #isPlain: boolean
  #sentWith: PgQuery['callback']

  /** `isPlain` says that `query` is of pg's own class. */
  constructor(sender: Sender, query: PgQuery, isPlain: boolean) {
    this.#sender = sender
    this.query = query
    this.#isPlain = isPlain
  }

  get sql(): string {
    const { text, name } = this.query.cursor ?? this.query
    if (typeof text === 'string') return text
    return (name && pgPreparedText(this.#sender.client, name)) || ''
  }

  get running(): boolean {
    return this.#sender.isRunning(this.query)
  }

  get timedOut(): boolean {
    return this.running && hasTimedOut(this.query, this.#sentWith)
  }

  callBackUnder(deadline: Deadline | undefined): void {
    const { query } = this
    if (typeof query.callback === 'function') query.callback = underDeadline(deadline, query.callback)
  }

  send(): void {
    this.#sentWith = this.query.callback
    this.#sender.send(this)
  }

  withdraw(): boolean {
    return this.#sender.withdraw(this)
  }

  refuse(reason: Error): void {
    const { query } = this
    if (typeof query.on === 'function') catchErrors(query)
    setImmediate(() => query.handleError(reason, this.#sender.client.connection))
  }

  abandon(reason: Error): void {
    // It has failed by itself, and the server is about to say that it is ready.
    if (!this.running && !this.#sender.client._sentQueryQueue?.includes(this.query)) return
    if (this.#isPlain) this.#abandonQuery(reason)
    else if (isPgCursor(this.query.cursor ?? this.query)) this.#abandonCursor(reason)
    else this.#abandonOther(reason)
  }

  #abandonQuery(reason: Error): void {
    const { query } = this
    const { callback } = query
    query.callback = ignore
    query.removeAllListeners('row').removeAllListeners('end')
    syncAfterError(query)
    if (callback) process.nextTick(() => callback.call(query, reason))
    else process.nextTick(() => query.listenerCount('error') > 0 && query.emit('error', reason))
  }

  /** A class of the app's choosing, such as a COPY's, may speak to the server itself. It must hear all that comes back. */
  #abandonOther(reason: Error): void {
    const { query } = this
    const { handleError } = query
    query.handleError = (_error, wire) => handleError.call(query, reason, wire)
    if (typeof query.on === 'function') catchErrors(query)
    if (!(query instanceof Readable || query instanceof Writable)) return
    process.nextTick(() => {
      // The server's error comes behind its rows, so those are read and dropped.
      if (query instanceof Readable) Object.assign(query, { push: () => true })._read(0)
      query.destroy(reason)
    })
  }

  /** A cursor answers an error by ending its exchange with the server, so it must get exactly one, and nothing after. */
  #abandonCursor(reason: Error): void {
    const { query } = this
    const cursor = (query.cursor ?? query) as PgCursor
    // It has all its rows, or has been closed.
    if (cursor.state === 'done') return
    const { handleError } = query
    for (const name of HANDLERS) Reflect.set(query, name, ignore)
    if (typeof query.on === 'function') catchErrors(query)
    const { close } = cursor
    process.nextTick(() => {
      if (close) cursor.close = (callback) => close.call(Object.assign(cursor, { connection: null }), callback)
      handleError.call(query, reason, this.#sender.client.connection)
      if (cursor._cb) cursor._cb = null
    })
  }
}
