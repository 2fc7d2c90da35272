import { invalid, unsupported } from '@curfew/core/internal'
import type { Got, HandlerFunction, Options, Request } from 'got'
import { fromApp } from './foreign-options.ts'
import { limitPromise } from './got/limit-promise.ts'
import { limitStream } from './got/limit-stream.ts'
import { callerSignal } from './got/replace-signal.ts'
import { HttpCall } from './http-call.ts'
import { type ClientOptions, checkDefaults, settingsFor } from './options.ts'
import { isGot15OrLater } from './private-members.ts'

/** The `beforeRequest` hooks that set a budget header, each for one call. */
const stampHooks = new WeakSet<object>()

/**
 * Returns `client` extended so that each call has one budget: for its redirects, its retries and the last byte of its
 * body. got accepts no foreign options, so one call overrides with `context: { timeout, deadline, budgetHeader }`.
 */
export function withTimeouts(client: Got, defaults: ClientOptions = {}): Got {
  if (typeof client?.extend !== 'function' || !client.defaults?.options) {
    throw invalid('client', client, 'a got instance')
  }
  if (!isSupported(client.defaults.options)) throw unsupported('got', '12, 13 or 14, or 15.1 or later')
  checkDefaults(defaults)
  const limit = (options: Options | undefined, next: (options: Options) => unknown): unknown => {
    // got has refused the options, and is about to say why.
    if (options === undefined) return next(options as never)
    const settings = settingsFor(defaults, fromApp(options.context))
    const call = new HttpCall(settings, callerSignal(options), () => ({ method: options.method, url: options.url }))
    if (settings.budgetHeader) stamp(call, options)
    try {
      if (options.isStream) return limitStream(call, options, () => next(options) as Request)
      return limitPromise(call, options, () => next(options) as Promise<unknown>)
    } catch (error) {
      call.release()
      throw error
    }
  }
  return withLastHandler(client, limit as HandlerFunction)
}

/**
 * got 11's options are a plain object. got 15.0 began with no way for a handler to stop a call, and the first option by
 * which an instance shows that it has one is 15.1's `allowAbsoluteUrls`.
 */
function isSupported(options: Options): boolean {
  return typeof options.merge === 'function' && (!isGot15OrLater(options) || 'allowAbsoluteUrls' in options)
}

/** Extends `client` with `handler`, which stays last in later extensions so that it sees what other handlers set. */
function withLastHandler(client: Got, handler: HandlerFunction): Got {
  // Only an instance with mutable defaults lets its handlers be reordered.
  const draft = client.extend({ mutableDefaults: true })
  draft.defaults.handlers = [...draft.defaults.handlers.filter((other) => other !== handler), handler]
  const result = draft.extend({ mutableDefaults: client.defaults.mutableDefaults })
  const { extend } = result
  result.extend = ((...more: Got[]) => withLastHandler(extend(...more) as Got, handler)) as Got['extend']
  return result
}

/** Sets the budget header before each attempt and each redirect. */
function stamp(call: HttpCall, { hooks }: Options): void {
  const hook = ({ headers }: Pick<Options, 'headers'>): void =>
    call.stamp((name, value) => Object.assign(headers, { [name]: value }))
  stampHooks.add(hook)
  // Pagination can start a call from the options of the one before.
  hooks.beforeRequest = [...hooks.beforeRequest.filter((other) => !stampHooks.has(other)), hook]
}
