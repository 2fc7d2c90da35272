// What this package uses that is not public. A test fails by name when one goes.

import type { Duplex } from 'node:stream'
import { shortLived } from '@curfew/core/internal'

/** What axios keeps for each `interceptors.use()`. */
export interface Interceptor {
  fulfilled?(value: never): unknown
  rejected?(error: unknown): unknown
  synchronous?: boolean
}

/** What one call runs in place of a list of interceptors. */
export interface Surround {
  first: Interceptor
  /** Returns what stands in for one of the list's own. */
  each(interceptor: Interceptor): Interceptor
  last: Interceptor
}

/**
 * axios's `interceptors.request.forEach` and `interceptors.response.forEach`, which it calls in that order at the start
 * of each call. `use()` can add an interceptor only at the end of the list, and `clear()` would remove it. This gives
 * that call the list as `surround` describes it, and leaves the list itself alone.
 */
export function surroundInterceptors(manager: object, surround: () => Surround | undefined): void {
  const list = manager as { forEach(visit: (interceptor: Interceptor) => void): void }
  const { forEach } = list
  const value: typeof forEach = (visit) => {
    const around = surround()
    if (!around) return forEach.call(list, visit)
    visit(around.first)
    forEach.call(list, (interceptor) => visit(around.each(interceptor)))
    visit(around.last)
  }
  Object.defineProperty(list, 'forEach', { value, writable: true, configurable: true })
}

/** `isHeaderExplicitlySet` on got's options: an instance does not say its version, and 15.0 added nothing public. */
export function isGot15OrLater(options: object): boolean {
  return 'isHeaderExplicitlySet' in options
}

type Failure = Error | null | undefined

/**
 * A got stream's `_destroy`, which wraps every foreign error in one of got's. The stream is torn down at once, and emits
 * the error that `choose` returns or resolves with.
 */
export function chooseDestroyError(
  stream: Duplex,
  choose: (given: Failure, wrapped: Failure) => Failure | Promise<Error>,
): void {
  const destroy = stream._destroy
  stream._destroy = shortLived((given, done) =>
    destroy.call(stream, given, (wrapped) => {
      const chosen = choose(given, wrapped)
      if (chosen instanceof Promise) chosen.then(done)
      else done(chosen)
    }),
  )
}

/**
 * undici's `Symbol.for('undici.globalDispatcher.N')`: Node exports no way to reach the dispatcher that its fetch uses
 * by default. It is there once fetch or `Headers` has been used.
 */
export function globalDispatcher(): unknown {
  const version = Number.parseInt(process.versions.undici ?? '', 10) >= 8 ? 2 : 1
  return (globalThis as Record<symbol, unknown>)[Symbol.for(`undici.globalDispatcher.${version}`)]
}
