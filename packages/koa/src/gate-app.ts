import { findExchange, isSameRoute } from '@curfew/node/adapter'
import type { Context, Middleware, Next } from 'koa'
import { middlewareOf, routerOf } from './private-members.ts'
import { race } from './race.ts'

/** On middleware that races its own `next`. */
export const GATED: unique symbol = Symbol.for('curfew.gated')
/** On a context that has entered a router through its gate. */
const ROUTED: unique symbol = Symbol.for('curfew.routed')
/** On a context that is passing through its route again: what to call on reaching the `timeout()` that it was at. */
const SKIPPING: unique symbol = Symbol.for('curfew.skipping')

type Marked = Context & { [ROUTED]?: boolean; [SKIPPING]?: ((middleware: Middleware) => void) | undefined }

const gatedLengths = new WeakMap<Middleware[], number>()

/** Gives each entry of the app's list, and of any @koa/router in it, a `next` that races the deadline. */
export function gateList(list: Middleware[], isRoute = false): void {
  if (gatedLengths.get(list) === list.length) return
  gatedLengths.set(list, list.length)
  // A route's options are final after its last `timeout()`.
  const final = isRoute ? list.findLastIndex((middleware) => GATED in middleware) + 1 : -1
  for (const [index, middleware] of list.entries()) {
    if (!(GATED in middleware)) list[index] = gate(middleware, index === final)
  }
}

function gate(middleware: Middleware, startsRoute: boolean): Middleware {
  const routes = routerOf(middleware)?.stack
  let gatedRoutes = 0
  const gated: Middleware = (ctx: Marked, next) => {
    if (routes) {
      while (gatedRoutes < routes.length) {
        const { stack = [], methods = [] } = routes[gatedRoutes++] ?? {}
        // One for every method, as from `router.all`, often only passes the request on.
        gateList(stack, methods.length > 0 && !methods.includes('TRACE'))
      }
      ctx[ROUTED] = true
    } else if (ctx[SKIPPING]) return next()
    const entering = ctx.deadline === undefined ? undefined : findExchange(ctx.req)
    const hasNewOptions = entering?.reachRoute()
    // Middleware above the first `timeout()` has been entered already, and it must stay free to handle the timeout error.
    if (entering?.enter(startsRoute, gated) === false) return Promise.reject(entering.expiry)
    const proceed: Next = () => {
      // Middleware above the first `timeout()` handles the timeout error, even if the server has started a deadline.
      const exchange = ctx.deadline && findExchange(ctx.req)
      return exchange ? race(exchange, next) : next()
    }
    return hasNewOptions ? entering?.run(() => middleware(ctx, proceed)) : middleware(ctx, proceed)
  }
  Object.defineProperty(gated, 'name', { value: middleware.name })
  return Object.assign(gated, middleware, { [GATED]: true })
}

/** Whether a router in `list` has the route. */
export function hasRoute(list: Middleware[], method: string, pattern: string): boolean {
  const routes = list.flatMap((middleware) => routerOf(middleware)?.stack ?? [])
  return routes.some(({ methods, path }) => methods?.includes(method) && isSameRoute(String(path), pattern))
}

/** Whether `middleware` is only being passed on the way to where `regate` left off. */
export function isSkipped(ctx: Marked, middleware: Middleware): boolean {
  const skipping = ctx[SKIPPING]
  skipping?.(middleware)
  return skipping !== undefined
}

/**
 * The `next` to use for the `timeout()` that is `self`. If that stands on a route, the router has copied the route's
 * middleware before the app's first request could gate it. That request is routed again, skipping up to `self`.
 */
export function regate(ctx: Marked, self: Middleware, next: Next): Next {
  if (ctx[ROUTED] || ctx.router === undefined) return next
  const list = middlewareOf(ctx)
  const at = list.findIndex((middleware) => routerOf(middleware) === ctx.router)
  if (at < 0) return next
  const dispatch = async (index: number): Promise<unknown> => {
    if (index === at || !ctx[SKIPPING]) return list[index]?.(ctx, () => dispatch(index + 1))
    // The route was not found again.
    ctx[SKIPPING](self)
    return next()
  }
  return () => {
    const { matched, params } = ctx
    const values = { ...params }
    ctx.matched = undefined
    ctx[SKIPPING] = (middleware) => {
      if (middleware !== self) return
      Object.assign(ctx, { [SKIPPING]: undefined, matched })
      Object.assign(ctx.params ?? {}, values)
    }
    return dispatch(at)
  }
}
