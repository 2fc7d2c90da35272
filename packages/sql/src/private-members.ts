// What this package uses that is not public. A test fails by name when one goes.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import type { Readable } from 'node:stream'

export type Callback = (error?: Error | null, ...results: unknown[]) => void

/** How a pool makes its clients. A client that is never connected knows the address and TLS settings for a cancel. */
export interface PgMaker {
  readonly options: { stream?: unknown }
  readonly Client: (new (options: object) => PgClient) & { Query: new () => object }
}

export interface PgPool extends PgMaker {
  Promise: PromiseConstructor
  /** Nothing public takes a waiter out of the queue. */
  _pendingQueue: { callback(error: Error): void }[]
  /** A socket keeps the async context in which it was made, and the `connect` event comes too late to choose that. */
  newClient(waiter: object): void
  connect(callback?: (error?: Error | null, client?: PgClient, release?: PgClient['release']) => void): unknown
  query(...args: unknown[]): unknown
}

export interface PgClient extends EventEmitter {
  host: string
  port: number
  ssl: unknown
  sslNegotiation?: string
  /** These two name the session in a cancel request. The client's own `cancel` has no TLS, and does not say when it is spent. */
  processID: number
  secretKey: number
  connection: PgWire
  /** Called when a query has been queued, and when one has ended: the one place that sees every form of `query`. */
  _pulseQueryQueue(): void
  /** Queries that are not yet sent, and the one that is running. Older versions have no underscore. */
  _queryQueue?: PgQuery[]
  queryQueue: PgQuery[]
  _activeQuery?: PgQuery | null
  activeQuery?: PgQuery | null
  /** With `pipeline`, the queries that are sent behind the running one. */
  _sentQueryQueue?: PgQuery[]
  query(text: string, callback: Callback): void
  release(error?: unknown): void
  end(callback: Callback): void
}

/** A client's `connection`. It emits the server's messages: `readyForQuery`, `commandComplete` and `errorMessage`. */
export interface PgWire extends EventEmitter {
  stream: Socket
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  sync(): void
  cancel(processID: number, secretKey: number): void
}

/** A query, or a cursor or stream that stands in for one. `handleError` is how the client fails it. */
export interface PgQuery extends EventEmitter {
  text?: unknown
  name?: string
  callback?: Callback | undefined
  handleError(error: Error, wire: PgWire): void
  /** pg-query-stream's. */
  cursor?: PgCursor
}

/** pg-cursor. After an error its `close` waits for a message that may have come already, unless it has no `connection`. */
export interface PgCursor extends PgQuery {
  state: string
  connection: PgWire | null
  /** The read that is waiting, which `handleError` calls and does not forget. */
  _cb: unknown
  close(callback?: Callback): unknown
}

/** When `query_timeout` passes, the client replaces the query's callback with one that takes and does nothing. */
export const hasTimedOut = (query: PgQuery, sentWith: PgQuery['callback']): boolean =>
  sentWith !== undefined && query.callback !== sentWith && query.callback?.length === 0

export const isPgCursor = (query: object): boolean => 'state' in query && '_cb' in query

/** `rows` and `_result`: a query that reads in portions sends `Sync` only once it is complete, so an error leaves the server waiting. */
export function syncAfterError(query: PgQuery & { rows?: number; _result?: { command: unknown } }): void {
  if (!query.rows) return
  const { handleError } = query
  query.handleError = (error, wire) => {
    if (!query._result?.command) wire.sync()
    handleError.call(query, error, wire)
  }
}

export const pgQueue = (client: PgClient): PgQuery[] => client._queryQueue ?? client.queryQueue

export const pgActiveQuery = (client: PgClient): PgQuery | null | undefined =>
  client._queryQueue ? client._activeQuery : client.activeQuery

/** A named query may be given without its text, which the connection's `parsedStatements` then has. */
export const pgPreparedText = (client: PgClient, name: string): string | undefined =>
  (client.connection as { parsedStatements?: Record<string, string> }).parsedStatements?.[name]

/** `_ending` and `_queryable`: by these a closed client fails a query with an error of its own, before it is queued. */
export function keepQueueing(client: PgClient): void {
  client.query = client.query.bind(Object.assign(Object.create(client), { _ending: false, _queryable: true }))
}

/** `_handleReadyForQuery`: pg-native's client has none, and nothing public tells it from pg's own. `ref` came with 8.7. */
export const isSupportedPg = (Client: PgMaker['Client']): boolean =>
  '_handleReadyForQuery' in Client.prototype && 'ref' in Client.prototype

/** For a client that no pg pool has made. `stream` is its option of that name. */
export function pgMakerOf(client: PgClient, stream?: unknown): PgMaker {
  const { host, port, ssl, sslNegotiation: sslnegotiation } = client
  const options = { host, port, ssl, sslnegotiation, stream }
  return { Client: client.constructor as PgMaker['Client'], options }
}

export interface MysqlQueue<Item> {
  length: number
  get(index: number): Item
  removeOne(index: number): void
  toArray(): Item[]
}

export type MysqlWaiter = (error: Error | null | undefined, connection?: MysqlConnection) => void

export interface MysqlConfig {
  host: string
  port: number
  user?: string
  password?: string
  socketPath?: string
  stream?: unknown
}

export interface MysqlPool {
  config: { connectionConfig: MysqlConfig }
  /** Nothing public takes a waiter out of the queue. */
  _connectionQueue: MysqlQueue<MysqlWaiter>
  /** With none free, a socket may be made, which keeps the async context in which it was made. */
  _freeConnections: MysqlQueue<MysqlConnection>
  /** The settings for the connection that sends `KILL QUERY`. It also shows the version, which a pool does not say. */
  _createConnectionConfig(): MysqlConfig
  getConnection(callback: MysqlWaiter): unknown
  releaseConnection(connection: MysqlConnection): void
  query(...args: unknown[]): MysqlCommand
  execute(...args: unknown[]): unknown
}

export interface MysqlConnection extends EventEmitter {
  config: MysqlConfig
  threadId: number
  /** The status that came with the last result, which rows do not show. Older versions do not keep it. */
  serverStatus?: number
  /** Null once it has left the pool, which then calls its own `releaseConnection` to serve the next waiter. */
  _pool: MysqlPool | null
  /** `destroy` only half closes the socket, and a busy server does not notice. */
  stream: Socket
  /** The one place that sees every command, a prepared statement's too. The driver replaces it when the connection closes. */
  addCommand(command: MysqlCommand): MysqlCommand
  /** The command that is running, and those behind it. */
  _command: MysqlCommand | null | undefined
  _commands: MysqlQueue<MysqlCommand>
  query(sql: string, callback: Callback): unknown
  resume(): void
  release(): void
  destroy(): void
}

export interface MysqlCommand extends EventEmitter {
  /** The text of a query, of a statement to prepare, and of a prepared one. Other commands have none of these keys. */
  sql?: string
  query?: string
  statement?: { query: string }
  /** The callback. Without one, a command emits its rows and its error. */
  onResult?: Callback | undefined
  /** Set once the command has started. With `pipelining`, it may then still be in the queue. */
  next?: unknown
  /** The step in which a query sends the file of a `LOAD DATA LOCAL`, and waits for the outcome. */
  infileOk?: unknown
  stream?(options?: object): Readable
}

export const isStatement = (command: MysqlCommand): boolean => 'sql' in command || 'query' in command

export const isSendingFile = (command: MysqlCommand | null | undefined): boolean =>
  command?.infileOk !== undefined && command.next === command.infileOk

/** The class of the command that the pool's `end` waits for. */
export const isQuit = (command: MysqlCommand): boolean => command.constructor.name === 'Quit'

/** When its `Prepare` fails, the driver fails an `Execute` itself, and gives it a `start` that does nothing. */
export const isFailedWithPrepare = (command: MysqlCommand): boolean => Object.hasOwn(command, 'start')

/** Sequelize 6. Its hooks give the driver's connection, but cannot end a wait for one, or hold its release back. */
export interface SequelizeManager {
  /** The driver's module. */
  lib: { Client?: PgMaker['Client']; Pool?: { prototype: Partial<MysqlPool> } }
  /** With `replication` it holds two pools. */
  pool: SequelizePool | { read: SequelizePool; write: SequelizePool }
  getConnection(options?: object): Promise<object>
  releaseConnection(connection: object): void
  destroyConnection(connection: object): Promise<void>
}

export interface SequelizePool {
  readonly available: number
  /** Nothing public takes a waiter out of the queue. The pool replaces this list when one times out. */
  _pendingAcquires: { reject(error: unknown): void }[]
  acquire(): Promise<object>
}

export interface SequelizeTransaction {
  connection: object
  rollback(): Promise<void>
  /** Sequelize calls these even if the commit has failed. */
  _afterCommitHooks?: unknown[]
}

/** postgres.js 4. A query is a promise that starts when it is first awaited. */
export interface PostgresQuery {
  readonly text: string
  readonly strings: readonly string[]
  /** Starts the query, by giving it to its `handler`. That belongs to the pool, or to one reserved connection. */
  run(): void
  handler: unknown
  /** The driver calls these two when it is done with the query. They call `fulfil` and `fail`, which settle the promise. */
  resolve(result: unknown): void
  reject(error: unknown): void
  fulfil(result: unknown): void
  fail(error: unknown): void
  cancel(): Promise<void>
  /** `cancel` reaches the server only while this is true, and a COPY that has given its stream has it false. */
  active: boolean
  /** The queries of a batch. */
  parts?: PostgresQuery[]
  /** These are set for a cursor, for `forEach`, and for a COPY, whose result is a stream that goes on. */
  cursorFn?: unknown
  forEachFn?: unknown
  streaming?: boolean
  /** Set once the query has been written. Nothing public closes one connection, or says if it is in a transaction. */
  connection?: { status: string; closed: unknown; destroy(error: Error): void }
}
