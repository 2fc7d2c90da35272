import { findExchange } from '@curfew/node'
import type { Middleware } from 'koa'

const ORIGINAL = Symbol('curfew.original')

type Routed = Middleware & { [ORIGINAL]?: Middleware; router?: { stack?: { stack?: Middleware[] }[] } }

const seen = new WeakSet<object>()

/**
 * koa-compose has no hook between one middleware and the next, but reads its list as it goes. So each entry of the
 * app's list, and of any @koa/router in it, gets a gate that does not start it for a request that is cut off.
 */
export function gateApp(app: { middleware: Middleware[] }): void {
  if (!seen.has(app.middleware)) gateList(app.middleware)
}

/** The middleware behind a gate. */
export function original(middleware: Middleware | undefined): Middleware | undefined {
  return (middleware as Routed | undefined)?.[ORIGINAL] ?? middleware
}

function gateList(list: Routed[]): void {
  if (seen.has(list)) return
  seen.add(list)
  for (const [index, middleware] of list.entries()) {
    for (const layer of middleware.router?.stack ?? []) gateList(layer.stack ?? [])
    const gated: Middleware = (ctx, next) => {
      const exchange = findExchange(ctx.req)
      return exchange?.cutOff ? Promise.reject(exchange.deadline.reason) : middleware(ctx, next)
    }
    list[index] = Object.defineProperty(Object.assign(gated, { [ORIGINAL]: middleware }, middleware), 'name', {
      value: middleware.name,
    })
  }
}
