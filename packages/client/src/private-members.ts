// What this package uses that is not public. A test fails by name when one goes.
import type { Duplex } from 'node:stream'

/** What axios keeps for each `interceptors.use()`. */
export interface Interceptor {
  fulfilled?(value: never): unknown
  rejected?(error: unknown): unknown
  synchronous?: boolean
}

/**
 * axios's `interceptors.request.forEach` and `interceptors.response.forEach`, which it calls in that order at the start
 * of each call. `use()` can add an interceptor only at the end of the list, and `clear()` would remove it. This puts
 * the two that `ends` returns before and after all the others, for that call.
 */
export function surroundInterceptors(manager: object, ends: () => [Interceptor, Interceptor] | undefined): void {
  const list = manager as { forEach(visit: (interceptor: Interceptor) => void): void }
  const { forEach } = list
  const value: typeof forEach = (visit) => {
    const pair = ends()
    if (pair) visit(pair[0])
    forEach.call(list, visit)
    if (pair) visit(pair[1])
  }
  Object.defineProperty(list, 'forEach', { value, writable: true, configurable: true })
}

/** `isHeaderExplicitlySet` on got's options: an instance does not say its version, and 15.0 added nothing public. */
export function isGot15OrLater(options: object): boolean {
  return 'isHeaderExplicitlySet' in options
}

/** A got stream's `_destroy`, which wraps every foreign error in one of got's. This lets it through when `keep` says. */
export function keepDestroyError(stream: Duplex, keep: () => boolean): void {
  const destroy = stream._destroy
  stream._destroy = (error, done) => destroy.call(stream, error, (wrapped) => done(keep() ? error : wrapped))
}

/**
 * undici's `Symbol.for('undici.globalDispatcher.N')`: Node exports no way to reach the dispatcher that its fetch uses
 * by default. It is there once fetch or `Headers` has been used.
 */
export function globalDispatcher(): unknown {
  const version = Number.parseInt(process.versions.undici ?? '', 10) >= 8 ? 2 : 1
  return (globalThis as Record<symbol, unknown>)[Symbol.for(`undici.globalDispatcher.${version}`)]
}
