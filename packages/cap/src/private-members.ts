import type { EventContext, Service } from '@sap/cds'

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
 * A database transaction takes a connection from the pool with `acquire`, and gives `dbc` back with `release`. Each
 * statement of a query goes through `prepare`, and a rollback does not. No event or handler runs at those moments.
 */
export interface Database extends Service {
  dbc?: unknown
  acquire?(this: Database): Promise<unknown>
  prepare?(this: Database, sql: string): unknown
  release(): Promise<void>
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
