import cds, { type EventContext, type Service } from '@sap/cds'

// What this package uses of CAP that is not public. A test fails by name when one goes.

/** `_propagated` is the context that one was made in. Nothing public tells a nested `cds.tx()` from the request's own. */
export function isOwnTransaction(context: EventContext): boolean {
  return Boolean((context as { _propagated?: { tx?: unknown } })._propagated?.tx)
}

/** `_done` is how a transaction ended. The events that say so reach CAP's queue first, and only if one has listened. */
export function hasCommitted(context: EventContext | undefined): boolean {
  return (context?.tx as { _done?: string } | undefined)?._done === 'committed'
}

/**
 * A root context runs the handlers for `commit`, `succeeded`, `failed` and `done` in its `emit`, and the transaction
 * waits for that. One handler has no way to stop the wait for another.
 */
export interface RootContext extends EventContext {
  emit(event: string, ...args: unknown[]): Promise<unknown>
}

/** `endpoints` has the path for each of a service's protocols. The public `path` is only the first. */
export function pathsOf(service: Service): string[] {
  return (service as { endpoints?: { path: string }[] }).endpoints?.map(({ path }) => path) ?? []
}

/**
 * A database transaction takes a connection from the pool with `acquire`, and gives `dbc` back with `release` or `destroy`. Each
 * statement of a query goes through `prepare`, and a rollback does not. No event or handler runs at those moments.
 */
export interface Database extends Service {
  dbc?: unknown
  acquire?(this: Database): Promise<unknown>
  prepare?(this: Database, sql: string): unknown
  release(this: Database): Promise<void>
  destroy(this: Database): Promise<void>
}

/** `pool` is the one that a transaction acquires from. Its size may be the driver's default, as on SQLite. */
export function hasOneConnection(tx: Database): boolean {
  const { pool } = tx as { pool?: { max?: number; options?: { max?: number } } }
  return (pool?.max ?? pool?.options?.max) === 1
}

/** `begin` takes the tenant's pool from `pools`, where it creates one if need be, and `disconnect` closes those. */
interface Pooled extends Database {
  pools?: { _factory: { options?: { max?: number } } }
  begin(this: Pooled, ...args: unknown[]): unknown
  disconnect(this: Pooled, ...args: unknown[]): unknown
}

/** Has the transactions that begin while `isWanted` use a second pool. A database with one connection gets none. */
export function addSecondPool(service: Database, isWanted: () => boolean): void {
  const database = service as Pooled
  const { pools: first, begin, disconnect } = database
  if (first === undefined || first._factory.options?.max === 1) return
  const pools: NonNullable<Pooled['pools']> = Object.create(Object.getPrototypeOf(first))
  database.begin = function (...args) {
    if (this.context && isWanted()) this.pools = pools
    return begin.apply(this, args)
  }
  database.disconnect = async (...args) => {
    const second: Pooled = Object.assign(Object.create(database), { pools })
    await Promise.all([disconnect.apply(database, args), disconnect.apply(second, args)])
  }
}

export interface PgClient {
  host: string
  port: number
  ssl: unknown
  query(...args: unknown[]): unknown
  /** As a `pg.Pool` gives it to its clients. */
  release(error?: unknown): unknown
}

/** @cap-js/postgres has a `pg.Client` as its `dbc`. Other databases' connections have no `processID`. */
export function pgClientOf(connection: unknown): PgClient | undefined {
  return 'processID' in Object(connection) ? (connection as PgClient) : undefined
}

/** As much of a `pg.Pool` as `withTimeouts` reads, with `client` as its one connection, which is always free. */
export function poolFor(client: PgClient, options: object | undefined): { connect(): unknown; totalCount: number } {
  const { host, port, ssl, constructor: Client } = client
  const connect = (done?: (error: undefined, client: PgClient) => void): void => done?.(undefined, client)
  const pool = { Client, Promise, options: { ...options, host, port, ssl }, _pendingQueue: [], totalCount: 1, connect }
  return pool
}

/**
 * `cds serve` shuts down by calling all of `cds.listeners('shutdown')` at once, the database's among them. So no
 * listener can go first, and `first` is put in front of them here.
 */
export function beforeShutdownListeners(first: (error: unknown) => unknown): void {
  const { listeners } = cds
  async function inTurn(error: unknown): Promise<void> {
    await first(error)
    await Promise.all(listeners.call(cds, 'shutdown').map((listener) => listener(error)))
  }
  cds.listeners = (event) => (event === 'shutdown' ? [inTurn] : listeners.call(cds, event))
}

type SdkMiddleware = (options: unknown) => (config: object) => unknown

/** A remote service gives each SAP Cloud SDK call `middlewares.timeout`, and takes no middleware or signal from others. */
export function sdkMiddlewaresOf(service: Service): { timeout: SdkMiddleware } | undefined {
  return (service as { middlewares?: { timeout: SdkMiddleware } }).middlewares
}

/**
 * Without the SDK, a remote service calls the global `fetch` and takes no signal either. It always sets this header,
 * which tells the call itself from those for a token or a destination, whose results other requests may share.
 */
export function isRemoteCall(init: RequestInit | undefined): init is RequestInit {
  return 'x-correlationid' in Object(init?.headers)
}
