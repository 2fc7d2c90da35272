import type { Deadline } from '@curfew/core'
import type { OptionsInput } from '@curfew/web'
import { findOuter, parseWebOptions } from '@curfew/web/internal'
import type { Context, MiddlewareHandler } from 'hono'
import { isOnRoute } from './private-members.ts'
import { Visit } from './visit.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** Present once Curfew's `timeout()` has run. */
    deadline: Deadline
  }
}

/** Sets the deadline of an app or a route. The last one to run has its way, option by option. */
export function timeout(options?: OptionsInput<Context>): MiddlewareHandler
export function timeout(options?: OptionsInput<Context>, second?: unknown): MiddlewareHandler {
  const settings = parseWebOptions(options, second)
  return function curfew(c, next) {
    // Middleware such as `bodyLimit` replaces the request.
    const transport = Visit.transportOf(c) ?? findOuter(c.req.raw)
    if (transport === undefined) return Visit.serve(c, settings, next)
    transport.configure(settings)
    // The table of routes lies over middleware for many routes, and beneath a route's own.
    if (transport.machine.settings.routes && !isOnRoute(c, transport.routePattern())) transport.applyRoutes()
    else if (settings.routes) transport.applyRoutes(settings)
    c.set('deadline', transport.machine.deadline)
    return transport.cut ? Promise.reject(transport.cut.reason) : transport.run(next)
  }
}
