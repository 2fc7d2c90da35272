import { type Adapter, closeSource, findExchange, overlay } from '@curfew/node/adapter'
import type { Context } from 'koa'
import { matchedRoute, respondAfter } from './private-members.ts'
import { isPassedUp } from './race.ts'

type HttpError = Error & { status?: unknown; statusCode?: unknown; headers?: object }

const keptHeaders = new WeakMap<Context, object>()

const WORK = Symbol.for('curfew.work')

/** Keeps the promise of all that runs below `timeout()`, and returns it. */
export function noteWork(ctx: Context, work: Promise<unknown>): Promise<unknown> {
  ;(ctx as { [WORK]?: unknown })[WORK] = work
  return work
}

export const adapter: Adapter<[Context]> = {
  forwardsByDefault: true,
  // Reached when no middleware upstream awaits the work.
  forward: (error, { args: [ctx] }) => ctx.onerror(error),
  callOnTimeout(hook, error, exchange) {
    const [ctx] = exchange.args
    const { status } = ctx
    return respondAfter(ctx, async () => {
      ctx.status = status
      await hook(ctx, error)
      const wrote = ctx.body != null || ctx.status !== status || ctx.headerSent || ctx.respond === false
      if (!wrote) exchange.report(error)
    })
  },
  guard(exchange) {
    const [ctx] = exchange.args
    const { body, status } = ctx
    keptHeaders.set(ctx, ctx.res.getHeaders())
    closeSource(body, exchange.expiry)
    if (!ctx.headerSent) {
      if (body !== undefined) ctx.body = undefined
      // With an explicit status, a formatter that only sets a body does not turn the response into a 200.
      ctx.status = status
    }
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
    // Koa cannot make the cookie jar once Node has cleared the request's socket.
    if (ctx.req.socket) exchange.guard(ctx.cookies, ['set'])
  },
  clientLeft(exchange) {
    const [ctx] = exchange.args
    exchange.noteBody(ctx.body)
    // Koa 2 does not end a response that has lost its client, and Koa 3 ends it with no body.
    const finish = (): void => exchange.finish(ctx.body)
    const end = ctx.res.end.bind(ctx.res) as (...args: unknown[]) => typeof ctx.res
    ctx.res.end = (...args: unknown[]) => {
      if (ctx.respond !== false) finish()
      return end(...args)
    }
    Promise.resolve(Reflect.get(ctx, WORK)).then(() => ctx.respond === false || finish(), finish)
  },
  log: (error, { args: [ctx] }) =>
    ctx.app.emit('error', error instanceof Error ? error : new Error(String(error), { cause: error }), ctx),
  route: ({ args: [ctx] }) => matchedRoute(ctx),
}

/** Stands before Koa's own `ctx.onerror`, where every uncaught error ends. */
export function onerror(this: Context, error: HttpError | null): void {
  const exchange = findExchange(this.req)
  if (error == null || exchange === undefined) return
  const { res } = this
  // An error that comes with a status is meant as the response. Any other means that an error handler has failed.
  if (exchange.cutOff && (exchange.abandoned || !(error.status ?? error.statusCode))) {
    if (!isPassedUp(exchange, error)) exchange.report(error)
    return
  }
  if (exchange.excuse(error)) {
    exchange.report(error)
    this.status = 499
    res.end()
    return
  }
  const begun = res.headersSent
  const { headers } = error
  // Koa drops every header that is not on the error. They are only lent, since the error may reach other requests.
  if (exchange.cutOff) error.headers = { ...keptHeaders.get(this), ...headers }
  Object.getPrototypeOf(this).onerror.call(this, error)
  if (exchange.cutOff) error.headers = headers
  // Koa leaves a response that has begun open for ever.
  if (begun && !res.writableEnded) exchange.break()
}
