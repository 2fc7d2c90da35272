import type { Deadline } from '@curfew/core'
import type { OptionsInput } from '@curfew/web'
import { findExchange, parseOptions } from '@curfew/web/adapter'
import type { Context, MiddlewareHandler } from 'hono'
import { Chain } from './chain.ts'
import { isOnRoute } from './private-members.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** Present once Curfew's `timeout()` has run. */
    deadline: Deadline
  }
}

/** Sets the deadline of an app or a route. The last one to run has its way, option by option. */
export function timeout(options?: OptionsInput<Context>): MiddlewareHandler
export function timeout(options?: OptionsInput<Context>, second?: unknown): MiddlewareHandler {
  const settings = parseOptions(options, second)
  return function curfew(c, next) {
    // Middleware such as `bodyLimit` replaces the request.
    const exchange = Chain.exchangeOf(c) ?? findExchange(c.req.raw)
    if (exchange === undefined) return Chain.serve(c, settings, next)
    exchange.configure(settings)
    // The table of routes lies over middleware for many routes, and beneath a route's own.
    if (exchange.settings.routes && !isOnRoute(c, exchange.routePattern())) exchange.reachRoute({})
    else if (settings.routes) exchange.reachRoute(settings)
    c.set('deadline', exchange.deadline)
    return exchange.cutOff ? Promise.reject(exchange.expiry) : exchange.run(next)
  }
}
