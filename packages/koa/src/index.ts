import { finished } from 'node:stream'
import { CancelledError, type Deadline } from '@curfew/core'
import { type Exchange, type OptionsInput, parseOptions, watchRequest } from '@curfew/node'
import type { Context, Middleware, Next } from 'koa'
import { adapter, onerror } from './adapter.ts'
import { gateApp, original } from './gate-app.ts'

declare module 'koa' {
  interface ExtendableContext {
    /** Present once Curfew's `timeout()` has run. */
    deadline: Deadline
  }
}

/**
 * Sets the deadline of an app or a route. The last one to run has its way, option by option. Middleware above the
 * first one is the error path, and all below it is the work.
 */
export function timeout(options?: OptionsInput<[ctx: Context]>): Middleware {
  const settings = parseOptions(options)
  return function curfew(ctx, next) {
    const outermost = ctx.onerror !== onerror
    const exchange = watchRequest<[Context]>(adapter, settings, ctx.req, ctx.res, [ctx as Context])
    if (!outermost) return start(exchange, next)
    gateApp(ctx.app)
    ctx.deadline = exchange.deadline
    ctx.onerror = onerror
    // With nothing upstream, `ctx.onerror` is the whole error path, and the work need not be raced or marked.
    return original(ctx.app.middleware[0]) === curfew ? start(exchange, next) : race(exchange, next)
  }
}

function start(exchange: Exchange<[Context]>, next: Next): Promise<unknown> {
  return exchange.cutOff ? Promise.reject(exchange.deadline.reason) : exchange.run(next)
}

function race(exchange: Exchange<[Context]>, next: Next): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const interrupt = (error?: Error): void => {
      if (error) reject(error)
      // The answer comes from elsewhere. A logger upstream should see its status.
      else if (expired(exchange)) finished(exchange.args[0].res, () => resolve(undefined))
    }
    const work = (): unknown =>
      start(exchange, next).then(
        (result) => settles(exchange) && resolve(result),
        (error) => (settles(exchange) ? reject(error) : exchange.report(error)),
      )
    exchange.enclose(work, interrupt)
  })
}

/** Whether the work's own outcome goes upstream. After a disconnect it does: a failure must not pass for success. */
function settles(exchange: Exchange<[Context]>): boolean {
  if (expired(exchange)) return false
  exchange.leave()
  return true
}

function expired({ cutOff, deadline }: Exchange<[Context]>): boolean {
  return cutOff && !(deadline.reason instanceof CancelledError && deadline.reason.disconnected)
}
