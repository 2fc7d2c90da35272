import type { Deadline } from '@curfew/core'
import { findExchange, type OptionsInput, parseOptions, watchRequest } from '@curfew/node'
import type { Context, Middleware } from 'koa'
import { adapter, noteWork, onerror } from './adapter.ts'
import { GATED, gateList, hasRoute, isSkipped, regate } from './gate-app.ts'
import { checkVersion, middlewareOf } from './private-members.ts'
import { enclose, race } from './race.ts'

declare module 'koa' {
  interface ExtendableContext {
    /** Present once Curfew's `timeout()` has run. */
    deadline: Deadline
  }
}

/**
 * Sets the deadline of an app or a route. The last one to run has its way, option by option. Middleware above the
 * first one handles the timeout error, and all below it is the work.
 */
export function timeout(options?: OptionsInput<[ctx: Context]>): Middleware
export function timeout(options?: OptionsInput<[Context]>, second?: unknown): Middleware {
  const settings = parseOptions(options, second)
  const curfew: Middleware = (ctx, next) => {
    if (isSkipped(ctx, curfew)) return next()
    checkVersion(ctx)
    const outermost = ctx.onerror !== onerror
    if (!outermost) findExchange(ctx.req)?.reachRoute()
    if (settings.routes) settings.routes.check((method, pattern) => hasRoute(middlewareOf(ctx), method, pattern))
    const exchange = watchRequest<[Context]>(adapter, settings, ctx.req, ctx.res, [ctx as Context])
    ctx.deadline = exchange.deadline
    if (!outermost) return race(exchange, next)
    ctx.onerror = onerror
    const list = middlewareOf(ctx)
    gateList(list)
    if (list[0] !== curfew) return noteWork(ctx, enclose(exchange, regate(ctx, curfew, next)))
    // Refused by `shed`, with nobody upstream to tell.
    if (exchange.cutOff && ctx.res.writableEnded) return undefined
    // With nothing upstream, `ctx.onerror` is the only error handler, and the work need not be raced or marked.
    return noteWork(ctx, exchange.cutOff ? Promise.reject(exchange.expiry) : exchange.run(next))
  }
  return Object.assign(curfew, { [GATED]: true })
}
