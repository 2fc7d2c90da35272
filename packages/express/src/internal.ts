// The adapter itself, shared with the packages that build on Express. It may change in any release.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Adapter, type Exchange, type Settings, watchRequest } from '@curfew/node'
import { type Args, gateNext, gateRouter, type Next } from './gate-router.ts'
import { routePattern } from './route-pattern.ts'

export type { Args, Next }
export type Middleware = (req: IncomingMessage, res: ServerResponse, next: Next) => void

/** These end in guarded methods anyway, but would first serialise a body or open a file. */
const HELPERS = ['send', 'json', 'sendFile']

export const adapter: Adapter<Args> = {
  forward: (error, { args: [, , next] }) => next(error),
  callOnTimeout: (hook, error, { args: [req, res] }) => hook(req, res, error),
  guard(exchange) {
    const [req, res] = exchange.args
    exchange.guard(res, HELPERS)
    // `res.render` and `res.format` report through this one.
    if (req.next) req.next = gateNext(exchange, req.next)
  },
  route: ({ args: [req] }) => routePattern(req),
}

/** Puts a request under a deadline, with `next` as its error path. */
export function watch(quirks: Adapter<Args>, settings: Settings, ...args: Args): Exchange<Args> {
  gateRouter(args[0].app)
  return watchRequest(quirks, settings, args[0], args[1], args)
}

export function middleware(quirks: Adapter<Args>, settings: Settings): Middleware {
  return function curfew(req, res, next) {
    const exchange = watch(quirks, settings, req, res, next)
    if (!exchange.abandoned) exchange.run(next)
  }
}
