import type { Phase } from '@curfew/core'
import { Call } from './call.ts'
import { followWebStream } from './follow-web-stream.ts'
import { type CallOptions, type ClientOptions, checkDefaults, type IdleOption, settingsFor } from './options.ts'

export type FetchOptions = RequestInit & CallOptions & IdleOption
type Input = string | URL | Request
type Dispatcher = { dispatch(options: { headers?: object }, handler: unknown): boolean; isMockActive?: boolean }

/** The limits of Node's own fetch, which a longer `timeout` does not lift. A `dispatcher` does. */
const BUILT_IN = new Map<unknown, Phase>([
  ['UND_ERR_CONNECT_TIMEOUT', 'fetch.connect'],
  ['UND_ERR_HEADERS_TIMEOUT', 'fetch.headers'],
  ['UND_ERR_BODY_TIMEOUT', 'fetch.body'],
])

/** `fetch`, with one limit from now to the last byte of the body. */
export function fetchWithTimeout(input: Input, options?: FetchOptions): Promise<Response> {
  return send({}, input, options)
}

/** A `fetchWithTimeout` with defaults of its own. */
export function createFetch(defaults: ClientOptions & IdleOption = {}): typeof fetchWithTimeout {
  checkDefaults(defaults, 'idle')
  return (input, options) => send(defaults, input, options)
}

async function send(defaults: ClientOptions & IdleOption, input: Input, options?: FetchOptions): Promise<Response> {
  const { timeout, idle, deadline, budgetHeader, ...init } = options ?? {}
  const settings = settingsFor(defaults, { timeout, idle, deadline, budgetHeader })
  const given = input instanceof Request ? input : undefined
  // This closure also keeps the Request alive, without which its signal no longer follows the caller's.
  const describe = () => ({ method: init.method ?? given?.method, url: given?.url ?? input })
  const call = new Call(settings, init.signal === undefined ? given?.signal : init.signal, describe)
  const explain = (error: unknown): unknown => {
    const phase = BUILT_IN.get((error as { cause?: { code?: unknown } } | undefined)?.cause?.code)
    if (phase) call.timeOut(Math.round(call.elapsed()), phase, error)
    return call.explain(error)
  }
  call.watch(() => {})
  try {
    call.throwIfAborted()
    if (settings.budgetHeader) stamp(call, init, given)
    // Raced as well as signalled: fetch's own link to a signal has been lost to garbage collection.
    const response = await call.race(fetch(input, { ...init, signal: call.signal }))
    if (response.body === null) {
      call.finish()
      return response
    }
    const body = followWebStream(call, response.body, explain)
    return resemble(new Response(body, { headers: response.headers, status: Math.min(response.status, 599) }), response)
  } catch (error) {
    const explained = explain(error)
    call.finish()
    throw explained
  }
}

/** Sets the budget header. fetch follows redirects by itself, and only its dispatcher sees each hop. */
function stamp(call: Call, init: RequestInit, given: Request | undefined): void {
  const headers = new Headers(init.headers ?? given?.headers)
  init.headers = headers
  call.stamp((name, value) => headers.set(name, value))
  const shared = globalThis as Record<symbol, unknown>
  const version = Number.parseInt(process.versions.undici ?? '', 10) >= 8 ? 2 : 1
  // A Request may carry a dispatcher that cannot be read, and must not be overridden.
  const base = (init.dispatcher ?? (given ? undefined : shared[Symbol.for(`undici.globalDispatcher.${version}`)])) as
    | Dispatcher
    | undefined
  if (base === undefined) return
  const dispatcher: Dispatcher = {
    isMockActive: base.isMockActive,
    dispatch(options, handler) {
      call.stamp((name, value) => Object.assign(options.headers ?? {}, { [name]: value }))
      return base.dispatch(options, handler)
    },
  }
  Object.assign(init, { dispatcher })
}

/** Gives a constructed Response what only fetch can set. */
function resemble(copy: Response, original: Response): Response {
  for (const name of ['url', 'redirected', 'type', 'status', 'statusText', 'headers'] as const) {
    Object.defineProperty(copy, name, { value: original[name], configurable: true })
  }
  const clone = (): Response => resemble(Response.prototype.clone.call(copy), original)
  return Object.defineProperty(copy, 'clone', { value: clone, configurable: true, writable: true })
}
