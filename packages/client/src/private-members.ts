// What this package uses that is not public. A test fails by name when one goes.

import http, { type ClientRequest } from 'node:http'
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

/**
 * The same symbols, for every version: the members of `globalThis` in which all copies of undici look for their default
 * dispatcher. They can be written, but cannot be made accessors, so nothing tells when the app sets one.
 */
export const DISPATCHER_KEYS: readonly symbol[] = [1, 2].map((n) => Symbol.for(`undici.globalDispatcher.${n}`))

/** A request's `_header`: headers that were given as a list go straight into that text, and `getHeader` has none. */
export function hostHeaderOf(request: ClientRequest): string | undefined {
  const host = request.getHeader('host')
  if (host !== undefined) return String(host)
  return /\r\nhost: *([^\r]+)/i.exec((request as { _header?: string })._header ?? '')?.[1]
}

/**
 * `http.Agent.prototype.addRequest`, the last thing that a request's constructor calls. Node 20 publishes a request only
 * once it has been sent, which is too late to refuse it, to add a header, or to end its wait for a socket. Returns the undo.
 */
export function onAddRequest(listener: (request: ClientRequest) => void): () => void {
  const agents = http.Agent.prototype as unknown as { addRequest(request: ClientRequest, ...rest: unknown[]): unknown }
  const { addRequest } = agents
  let isOn = true
  const wrapper: typeof addRequest = function (this: unknown, request, ...rest) {
    const result = addRequest.call(this, request, ...rest)
    if (isOn) listener(request)
    return result
  }
  agents.addRequest = wrapper
  return () => {
    isOn = false
    // Otherwise someone has wrapped the wrapper, and it stays, doing nothing.
    if (agents.addRequest === wrapper) agents.addRequest = addRequest
  }
}
