import { unsupported } from '@curfew/web/adapter'
import type { Context, Handler } from 'hono'

// What this package uses of Hono that is not public. Nothing public stops a late `next()` from starting the route, or a
// late error from reaching `onError` a second time. A test fails by name when one goes.

/** A middleware or handler, with its route. The router keeps one such pair for each, and Hono calls what it finds there. */
export type Entry = [handler: Handler, route: { method: string; path: string; handler: Handler }]

let matchKey: symbol | undefined

/** What the router has matched for this request, in order. Hono keeps it under a symbol that it does not export. */
export function matchedEntries({ req }: Context): [Entry, ...unknown[]][] {
  // Each loaded copy of Hono has its own.
  if (matchKey === undefined || !(matchKey in req)) {
    matchKey = Object.getOwnPropertySymbols(Object.getPrototypeOf(req)).find((key) =>
      Array.isArray(Reflect.get(req, key)),
    )
  }
  if (matchKey === undefined) throw unsupported('Hono', '4.8 or later')
  return Reflect.get(req, matchKey)[0]
}

/** Whether the middleware that is running was given for the route with `pattern`. */
export function isOnRoute(c: Context, pattern: string | undefined): boolean {
  return matchedEntries(c)[c.req.routeIndex]?.[0][1].path === pattern
}

/** Hono tells a handler from middleware by its arity. A mounted app's are wrapped, and kept under `__COMPOSED_HANDLER`. */
export function isHandler(handler: Handler): boolean {
  const inner: Handler | undefined = Reflect.get(handler, '__COMPOSED_HANDLER')
  return inner ? isHandler(inner) : handler.length < 2
}

/** A context for the same request that has no response yet. Hono exports the class only as a type. */
export function blankContext(c: Context): Context {
  const Blank = c.constructor as new (request: Request, options: { env: unknown }) => Context
  return new Blank(c.req.raw, { env: c.env })
}
