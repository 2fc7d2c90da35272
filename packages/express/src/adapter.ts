// The Express adapter, for frameworks that build on Express. It is experimental: see docs/internals/adapters.md.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Adapter, type Exchange, type Settings, watchRequest } from '@curfew/node/adapter'
import { outermostApps, rootOf } from './find-mounts.ts'
import { type Args, addLastHandler, gateNext, gateRouter, type Next } from './gate-router.ts'
import { hasRoute } from './has-route.ts'
import { type App, checkVersion, isMiddleware, type Layer, routerOf } from './private-members.ts'
import { followMounts, routePattern } from './route-pattern.ts'

export { mountPattern } from './mount-pattern.ts'
export { type App, beforeRouterUse, type Layer, routerOf } from './private-members.ts'
export { declareEndpoint, reachedEndpoint } from './route-pattern.ts'
export type { Args, Next }
export type Middleware = (req: IncomingMessage, res: ServerResponse, next: Next) => void

/** These end in guarded methods anyway, but would first serialise a body or open a file. */
const HELPERS = ['send', 'json', 'sendFile']

/** The outermost apps that have served a request with a deadline. */
const roots = new WeakSet<App>()
let lastApp: App | undefined

export const adapter: Adapter<Args> = {
  forward: (error, { args: [, , next] }) => next(error),
  callOnTimeout: (hook, error, { args: [req, res] }) => hook(req, res, error),
  guard(exchange) {
    const [req, res] = exchange.args
    exchange.guard(res, HELPERS)
    // `res.render` and `res.format` report through this one.
    if (req.next) req.next = gateNext(exchange, req.next)
  },
  clientLeft({ args: [{ app }] }) {
    // An app that a router has mounted does not know its parent.
    if (app && lastApp) addLastHandler(rootOf(roots.has(rootOf(app)) ? app : lastApp))
  },
  route: (exchange) => routePattern(exchange, exchange.args[0]),
}

const ours = new WeakSet<object>()

/** A route's options are final once it has no `timeout()` left to run. Nest has routes of its own within Express's. */
function startsRoute(exchange: Exchange<Args>, layer: Layer): boolean {
  const route = isMiddleware(layer) || layer.route ? undefined : (exchange.args[0] as Pick<Layer, 'route'>).route
  const rest = route?.stack.slice(route.stack.indexOf(layer))
  // One for every method, as from `app.all`, often only passes the request on.
  const isFinal = route && !route.methods._all && !route.methods.trace && !rest?.some(({ handle }) => ours.has(handle))
  return isFinal === true && exchange.adapter === adapter
}

/** Puts a request under a deadline, with `next` as the way to its error handlers. */
export function watch(quirks: Adapter<Args>, settings: Settings, args: Args): Exchange<Args> {
  const { app } = args[0]
  if (app !== lastApp && app) {
    checkVersion(app)
    lastApp = app
    roots.add(rootOf(app))
    gateRouter(app, startsRoute)
  }
  if (settings.routes && app) {
    settings.routes.check((method, path) =>
      outermostApps(args[0], app).some((root) => hasRoute(routerOf(root), method, path)),
    )
  }
  const exchange = watchRequest(quirks, settings, args[0], args[1], args)
  followMounts(exchange, args[0])
  // A `timeout()` on a route runs after the route was matched, so an entry in its own `routes` must be applied here.
  if (settings.routes && (args[0] as Pick<Layer, 'route'>).route) exchange.reachRoute(settings)
  return exchange
}

/** Middleware that starts the deadline, shows it to `prepare`, and goes on unless the time is up already. */
export function middleware(
  quirks: Adapter<Args>,
  settings: Settings | ((req: Args[0]) => Settings),
  prepare?: (exchange: Exchange<Args>, settings: Settings) => void,
): Middleware {
  const curfew: Middleware = (req, res, next) => {
    const chosen = typeof settings === 'function' ? settings(req) : settings
    const exchange = watch(quirks, chosen, [req, res, next])
    prepare?.(exchange, chosen)
    if (!exchange.abandoned) exchange.run(next)
  }
  ours.add(curfew)
  return curfew
}
