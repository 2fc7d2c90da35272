import type { IncomingMessage } from 'node:http'
import { invalid } from '@curfew/core/internal'
import { tapEmit } from '@curfew/node/internal'
import type { Got, HandlerFunction, Options, Request } from 'got'
import { Call } from './call.ts'
import { followMessage } from './follow-message.ts'
import { type CallOptions, type ClientOptions, checkDefaults, settingsFor } from './options.ts'

/** By the signal that a call's options carry through its redirects and retries. */
const calls = new WeakMap<AbortSignal, Call>()

/**
 * Returns `client` extended so that each call has one budget: for its redirects, its retries and the last byte of its
 * body. got accepts no foreign options, so one call overrides with `context: { timeout, deadline, budgetHeader }`.
 */
export function withTimeouts(client: Got, defaults: ClientOptions = {}): Got {
  if (typeof client?.extend !== 'function') throw invalid('client', client, 'a got instance')
  checkDefaults(defaults)
  const limit = (options: Options | undefined, next: (options: Options) => Request | Promise<unknown>): unknown => {
    // got has refused the options, and is about to say why.
    if (options === undefined) return next(options as never)
    const { timeout, deadline, budgetHeader } = options.context as CallOptions
    const settings = settingsFor(defaults, { timeout, deadline, budgetHeader })
    const call = new Call(settings, options.signal, () => ({ method: options.method, url: options.url }))
    // Not the call's own signal: a stream must get our error before got gives it one.
    const controller = new AbortController()
    options.signal = controller.signal
    calls.set(controller.signal, call)
    let stream: Request | undefined
    call.watch((reason) => {
      if (!call.abortedByCaller) stream?.destroy(reason as Error)
      // A stream does not exist yet when the budget was spent from the start.
      if (stream || !options.isStream || call.abortedByCaller) controller.abort(reason)
    })
    if (!options.isStream) {
      return (next(options) as Promise<unknown>)
        .catch((error) => Promise.reject(call.explain(error)))
        .finally(() => call.finish())
    }
    const follow = (current: Request): Request => {
      stream = current
      followStream(call, current, follow, () => stream === current)
      return current
    }
    return follow(next(options) as Request)
  }
  return client.extend({ handlers: [limit as HandlerFunction], hooks: { beforeRequest: [stamp] } })
}

/** Runs before each attempt and each redirect. */
function stamp(options: Pick<Options, 'signal' | 'headers'>): void {
  const call = options.signal && calls.get(options.signal)
  call?.stamp((name, value) => Object.assign(options.headers, { [name]: value }))
}

function followStream(call: Call, stream: Request, follow: (retry: Request) => Request, isLatest: () => boolean): void {
  // got would wrap our error in one of its own.
  const destroy = stream._destroy
  stream._destroy = (error, done) => destroy.call(stream, error, (own) => done(call.aborted ? error : own))
  if (call.aborted && !call.abortedByCaller) stream.destroy(call.reason as Error)
  let message: IncomingMessage | undefined
  stream.on('request', (req) =>
    req.prependOnceListener('response', (response: IncomingMessage) => (message = response)),
  )
  // Unlike the one above, this event is for the final response alone. Nobody may be listening after it.
  stream.once('response', () => {
    stream.on('error', () => {})
    if (message) followMessage(call, message)
  })
  for (const event of ['end', 'close']) stream.once(event, () => isLatest() && call.finish())
  // A stream is retried by its caller, as a new stream that no handler sees. got allows one listener for that.
  tapEmit(stream, (emit, event, args) => {
    if (event === 'retry') {
      const create = args[2] as (options: unknown) => Request
      args[2] = (options: unknown) => follow(create(options))
    }
    return emit(event, ...args)
  })
}
