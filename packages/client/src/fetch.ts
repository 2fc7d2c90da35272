import type { Phase } from '@curfew/core'
import { nextTurn } from '@curfew/core/internal'
import { type Input, wrapGlobal } from './fetch/wrap-global.ts'
import { followWebStream } from './follow-web-stream.ts'
import { fromLibrary } from './foreign-options.ts'
import { HttpCall } from './http-call.ts'
import {
  type CallOptions,
  type CallSettings,
  type ClientOptions,
  checkDefaults,
  type IdleOption,
  settingsFor,
} from './options.ts'
import { globalDispatcher } from './private-members.ts'

export type FetchOptions = RequestInit & CallOptions & IdleOption

/** The limits of Node's own fetch, which a longer `timeout` does not lift. A `dispatcher` does. */
const BUILT_IN = new Map<unknown, Phase>([
  ['UND_ERR_CONNECT_TIMEOUT', 'fetch.connect'],
  ['UND_ERR_HEADERS_TIMEOUT', 'fetch.headers'],
  ['UND_ERR_BODY_TIMEOUT', 'fetch.body'],
])

/** `fetch`, with one limit from now to the last byte of the body. */
export const fetchWithTimeout: (input: Input, options?: FetchOptions) => Promise<Response> = createFetch()

/** A `fetchWithTimeout` with defaults of its own. It can replace `globalThis.fetch`. */
export function createFetch(defaults: ClientOptions & IdleOption = {}): typeof fetchWithTimeout {
  checkDefaults(defaults, 'idle')
  return wrapGlobal<FetchOptions>((fetch, input, given, isGlobal) => {
    const options = given ?? {}
    return send(fetch, settingsFor(defaults, isGlobal ? fromLibrary(options) : options), input, options)
  })
}

async function send(
  fetch: (input: Input, init: RequestInit) => Promise<Response>,
  settings: CallSettings,
  input: Input,
  options: FetchOptions,
): Promise<Response> {
  const given = input instanceof Request ? input : undefined
  const init = readInit(options, given)
  // This closure also keeps a Request in either place alive, without which its signal no longer follows the caller's.
  const describe = () => ({ method: options.method ?? given?.method, url: given?.url ?? input })
  const call = new HttpCall(settings, init.signal === undefined ? given?.signal : init.signal, describe)
  const explain = (error: unknown): unknown => {
    const phase = BUILT_IN.get((error as { cause?: { code?: unknown } } | undefined)?.cause?.code)
    if (phase) call.timeOut(Math.round(call.elapsed()), phase, error)
    return call.explain(error)
  }
  call.watch(() => {})
  let pending: Promise<Response> | undefined
  try {
    if (call.refused) await nextTurn()
    call.throwIfAborted()
    if (settings.budgetHeader) stamp(call, init, given)
    pending = fetch(input, { ...init, signal: call.signal })
    // Raced as well as signalled: fetch's own link to a signal has been lost to garbage collection.
    const response = await call.race(pending)
    // Besides null, a mock may have no body at all.
    if (typeof response?.body?.getReader !== 'function') {
      call.finish()
      return response
    }
    const body = followWebStream(call, response.body, explain)
    return resemble(new Response(body, { headers: response.headers, status: Math.min(response.status, 599) }), response)
  } catch (error) {
    const explained = explain(error)
    call.finish()
    // A fetch that ignores the signal may still give a response, whose unread body would hold its socket.
    Promise.resolve(pending)
      .then((late) => late?.body?.cancel())
      .catch(() => {})
    throw explained
  }
}

/** Gives a constructed Response what only fetch can set. */
function resemble(copy: Response, original: Response): Response {
  for (const name of ['url', 'redirected', 'type', 'status', 'statusText', 'headers'] as const) {
    Object.defineProperty(copy, name, { value: original[name], configurable: true })
  }
  const clone = (): Response => resemble(Response.prototype.clone.call(copy), original)
  return Object.defineProperty(copy, 'clone', { value: clone, configurable: true, writable: true })
}

/** What fetch reads from its second argument, whether it is an own property, an inherited one or a getter. */
const MEMBERS = (
  'body cache credentials dispatcher duplex headers integrity keepalive method mode priority redirect referrer ' +
  'referrerPolicy signal window'
).split(' ')

/**
 * A plain copy of `options` that means the same to fetch once a signal is added. `options` may be any object, such as a
 * Request that is being forwarded. `given` is the first argument, if that is a Request.
 */
function readInit(options: object, given: Request | undefined): RequestInit {
  // Unknown members stay, for a runtime or a framework whose fetch has options of its own.
  const { timeout, idle, deadline, budgetHeader, ...init } = options as Record<string, unknown>
  for (const name of MEMBERS) {
    const value = name in init ? undefined : (options as Record<string, unknown>)[name]
    if (value !== undefined) init[name] = value
  }
  const hasReferrer = given && (given.referrer !== 'about:client' || given.referrerPolicy !== '')
  if (hasReferrer && MEMBERS.every((name) => init[name] === undefined)) {
    // Any member at all, and so our signal, makes fetch forget a Request's referrer. Later versions of Node forget it
    // even without one, so a Request with no body is copied to see what this one would keep.
    const { referrer, referrerPolicy } = given
    const kept = new Request(new Request('http://localhost', { referrer, referrerPolicy }))
    Object.assign(init, { referrer: kept.referrer, referrerPolicy: kept.referrerPolicy })
  }
  return init
}

type Dispatcher = { dispatch(options: { headers?: object }, handler: unknown): boolean; isMockActive?: boolean }

/** Sets the budget header. fetch follows redirects by itself, and only its dispatcher sees each hop. */
function stamp(call: HttpCall, init: RequestInit, given: Request | undefined): void {
  const headers = new Headers(init.headers ?? given?.headers)
  init.headers = headers
  call.stamp((name, value) => headers.set(name, value))
  // A Request may carry a dispatcher that cannot be read, and must not be overridden.
  const base = (init.dispatcher ?? (given ? undefined : globalDispatcher())) as Dispatcher | undefined
  if (base === undefined) return
  const dispatcher: Dispatcher = {
    isMockActive: base.isMockActive,
    dispatch(options, handler) {
      // A getter, because a dispatcher that retries sends the same headers object again.
      const live = { configurable: true, enumerable: true, get: () => call.budget, set() {} }
      call.stamp((name) => Object.defineProperty(options.headers ?? {}, name, live))
      return base.dispatch(options, handler)
    },
  }
  Object.assign(init, { dispatcher })
}
