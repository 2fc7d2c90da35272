import type { Deadline } from '@curfew/core'
import { invalid } from '@curfew/core/internal'
import { listedSettings, type Settings } from '@curfew/exchange'
import { hostOf } from './claim.ts'
import type { StatusError, WebAdapter, WebExchange } from './contract.ts'
import { type OptionsInput, parseOptions } from './options.ts'
import { findExchange, watchRequest } from './web-transport.ts'

type Handler = (this: unknown, request: Request, ...rest: unknown[]) => unknown

/**
 * Wraps a handler that takes a `Request` and gives a `Response`. Further arguments pass through, and so does an error
 * that the handler throws in time. Within another `withTimeout`, it lays its options over that one's. A response that
 * the handler returns after the timeout is dropped, and its body is cancelled.
 */
export function withTimeout<Req extends Request, Rest extends unknown[], Result>(
  handler: (request: Req, ...rest: Rest) => Result,
  options?: OptionsInput<Req>,
): (request: Req, ...rest: Rest) => Promise<Awaited<Result> | Response>
export function withTimeout(handler: Handler, options?: OptionsInput, second?: unknown): Handler {
  if (typeof handler !== 'function') throw invalid('handler', handler, 'a function that takes a Request')
  const settings = parseOptions(options, second)
  if ([settings, ...listedSettings(settings)].some(({ forward }) => forward)) {
    throw invalid('forward', true, 'false: a plain handler has no error handlers; use onTimeout')
  }
  return function (request, ...rest) {
    const call = async (): Promise<unknown> => await handler.call(this, request, ...rest)
    const outer = findExchange(request)
    return outer ? serveWithin(outer, settings, call) : serve(new PlainAdapter(request, rest), settings, call)
  }
}

/** The deadline of a request that a `withTimeout` or Hono's `timeout` is serving. */
export function deadlineOf(request: Request): Deadline {
  const transport = Object(request) === request ? hostOf(request) : undefined
  if (transport) return transport.machine.deadline
  throw new TypeError(
    'Curfew: deadlineOf does not know this Request. Pass the one that withTimeout gave to your handler, and not a copy.',
  )
}

function serve(adapter: PlainAdapter, settings: Settings, call: () => Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const exchange = watchRequest(adapter, settings, adapter.subject, resolve)
    exchange.reachRoute()
    // There may be routes within it that turn `shed` off.
    if (!exchange.enter(false, settings)) return
    exchange.run(call).then(
      (result) => (exchange.cutOff ? exchange.discard(result) : exchange.respond(result as Response)),
      (error) => exchange.fail(error, reject),
    )
  })
}

async function serveWithin(outer: WebExchange, settings: Settings, call: () => Promise<unknown>): Promise<unknown> {
  outer.configure(settings)
  if (settings.routes) outer.reachRoute({})
  if (outer.enter(true, settings)) return outer.run(call)
  throw outer.expiry
}

/** A handler with no framework. */
class PlainAdapter implements WebAdapter {
  readonly subject: Request
  readonly env: unknown
  readonly #context: unknown

  constructor(request: Request, [env, context]: unknown[]) {
    this.subject = request
    this.env = env
    this.#context = context
  }

  answer(error: StatusError): unknown {
    const onTimeout = error.phase !== 'shed' && hostOf(this.subject)?.machine.settings.onTimeout
    return onTimeout ? onTimeout(this.subject, error) : undefined
  }

  executionContext(): unknown {
    return this.#context
  }
}
