import { closeSource, overlay } from '@curfew/core/internal'
import { type Adapter, findExchange } from '@curfew/node'
import type { Context } from 'koa'

type HttpError = Error & { status?: unknown; statusCode?: unknown; headers?: object }
type Internals = { _body?: unknown; _explicitStatus?: boolean; _explicitNullBody?: boolean }
type Responder = { handleRequest(ctx: Context, middleware: () => Promise<void>): Promise<void> }

const keptHeaders = new WeakMap<Context, object>()

export const adapter: Adapter<[Context]> = {
  forwardsByDefault: true,
  // Reached when no middleware upstream awaits the work.
  forward: (error, { args: [ctx] }) => ctx.onerror(error),
  callOnTimeout(hook, error, exchange) {
    const [ctx] = exchange.args
    const { status } = ctx
    // The only way to have Koa send `ctx.body` without going back through the middleware.
    return (ctx.app as unknown as Responder).handleRequest(ctx, async () => {
      ctx.status = status
      await hook(ctx, error)
      const wrote = ctx.body != null || ctx.status !== status || ctx.headerSent || ctx.respond === false
      if (!wrote) exchange.report(error)
    })
  },
  guard(exchange) {
    const [ctx] = exchange.args
    keptHeaders.set(ctx, ctx.res.getHeaders())
    if (ctx.body) closeSource(ctx.body, new DOMException('The response was abandoned', 'AbortError'))
    // With an explicit status, a formatter that only sets a body does not turn the answer into a 200.
    Object.assign(ctx.response, {
      _body: undefined,
      _explicitStatus: true,
      _explicitNullBody: false,
    } satisfies Internals)
    // Koa itself would respond when the abandoned work settles.
    let respond: unknown = true
    overlay(
      ctx,
      'respond',
      () => !exchange.abandoned && respond,
      (value) => (respond = value),
    )
    exchange.guard(ctx, ['respond'])
    // All other setters end in Node's response, which is guarded already.
    exchange.guard(ctx.response, ['body', 'status'])
    exchange.guard(ctx.cookies, ['set'])
  },
  log: (error, { args: [ctx] }) =>
    ctx.app.emit('error', error instanceof Error ? error : new Error(String(error), { cause: error }), ctx),
  route: ({ args: [ctx] }) => ctx._matchedRoute && String(ctx._matchedRoute),
}

/** Stands before Koa's own `ctx.onerror`, where every uncaught error ends. */
export function onerror(this: Context, error: HttpError | null): void {
  const exchange = findExchange(this.req)
  if (error == null || exchange === undefined) return
  // An error that comes with a status is an answer. Any other means that the error path has failed.
  if (exchange.cutOff && (exchange.abandoned || !(error.status ?? error.statusCode))) {
    exchange.report(error)
    return
  }
  const begun = this.res.headersSent
  const { headers } = error
  // Koa drops every header that is not on the error. They are only lent, since the error may reach other requests.
  if (exchange.cutOff) error.headers = { ...keptHeaders.get(this), ...headers }
  Object.getPrototypeOf(this).onerror.call(this, error)
  if (exchange.cutOff) error.headers = headers
  // Koa leaves a response that has begun open for ever.
  if (begun && !this.res.writableEnded) exchange.break()
}
