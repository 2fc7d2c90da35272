import { unsupported } from '@curfew/node/adapter'
import type { Context, Middleware } from 'koa'

// What this package uses of Koa and @koa/router that is not public. A test fails by name
// when one goes.

/** koa-compose has no hook between one middleware and the next, but it reads `app.middleware` as it goes. */
export function middlewareOf(ctx: Context): Middleware[] {
  return ctx.app.middleware
}

/** Throws for a Koa from before `handleRequest`. Nothing in an app says its version. */
export function checkVersion(ctx: Context): void {
  if (!('handleRequest' in ctx.app)) throw unsupported('Koa', '2.4 or a later 2, or 3')
}

type Router = { stack?: { stack?: Middleware[]; methods?: string[]; path?: unknown }[] }

/**
 * The router behind a `routes()`, with the middleware of each route, which it reads anew for each request.
 * An entry with no `methods` is the router's own middleware.
 */
export function routerOf(middleware: Middleware): Router | undefined {
  return (middleware as { router?: Router }).router
}

/** `handleRequest` is the only way to have Koa send `ctx.body` without going back through the middleware. */
export function respondAfter(ctx: Context, write: () => Promise<void>): Promise<void> {
  type Responder = { handleRequest(ctx: Context, middleware: () => Promise<void>): Promise<void> }
  return (ctx.app as unknown as Responder).handleRequest(ctx, write)
}

/** `_matchedRoute`, because `routerPath` also follows the router's own middleware. */
export function matchedRoute(ctx: Context): string | undefined {
  return ctx._matchedRoute && String(ctx._matchedRoute)
}
