import type { IncomingMessage } from 'node:http'
import { type App, declareEndpoint, type Layer, mountPattern, routerOf } from '@curfew/express/adapter'
import { hasBody, isSameRoute, type Settings } from '@curfew/node/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { takes } from './route-filter.ts'
import { isRouteHandler, settingsOnRoute } from './route-settings.ts'

type RouteLayer = Layer & Required<Pick<Layer, 'route'>>

interface Route {
  layer: RouteLayer
  settings: Settings
  pattern: string
  hasParams: boolean
  /** Earlier layers that may take a request from this route, as one for `/graphql` does from `/:slug`. */
  rivals: Layer[]
}

/** The settings of the route that a request will reach. A list means that it may reach one of those, or none. */
type Ahead = Settings | (Settings | undefined)[] | undefined

/** Express finds a route only after middleware and body parsing, which its limit must cover. This looks ahead. */
export function expressRoutes(app: App): (req: IncomingMessage) => Ahead {
  let routes: Route[] = []
  let listed = 0
  let stack: Layer[] | undefined
  return (req) => {
    stack ??= routerOf(app)?.stack ?? []
    if (stack.length !== listed) [routes, listed] = [list(stack), stack.length]
    if (routes.length === 0) return undefined
    const { path } = req as IncomingMessage & { path: string }
    const method = String(req.method).toLowerCase()
    const first = routes.find(
      ({ layer, pattern }) => allows(layer, method) && (path === pattern || matches(layer, path)),
    )
    if (first === undefined) return undefined
    const isReached = (layer: Layer): boolean => allows(layer, method) && matches(layer, path)
    let route: Route | undefined = first
    if (!takes(handlerOf(first.layer), req) || first.rivals.some(isReached)) {
      const [open, refusing] = contenders(stack, isReached, req)
      // Middleware may serve a request that every route turns down, or change its host or version.
      const candidates = new Set(open.length > 0 ? open.map(settingsOf) : [undefined, ...refusing.map(settingsOf)])
      if (candidates.size > 1) return [...candidates]
      route = routes.find(({ layer }) => layer === open[0])
      if (route === undefined || route.rivals.some((layer) => !isRoute(layer) && isReached(layer))) return undefined
    }
    // Middleware for every path may serve some of those that a parameter matches: static files, for one.
    return !route.hasParams || hasBody(req) ? route.settings : [route.settings]
  }
}

/** The routes that `req` comes to, up to one that is sure to take it: those that may take it, and those that will not. */
function contenders(stack: Layer[], isReached: (layer: Layer) => boolean, req: IncomingMessage): [Layer[], Layer[]] {
  const [open, refusing]: [Layer[], Layer[]] = [[], []]
  for (const layer of stack) {
    if (!layer.route || !isReached(layer) || !isRoute(layer)) continue
    const verdict = takes(handlerOf(layer), req)
    ;(verdict === false ? refusing : open).push(layer)
    if (verdict) break
  }
  return [open, refusing]
}

function settingsOf(layer: Layer): Settings | undefined {
  return settingsOnRoute(handlerOf(layer) as object)
}

function handlerOf({ route }: Pick<Layer, 'route'>): object | undefined {
  return route?.stack[0]?.handle
}

export function isRoute(layer: Pick<Layer, 'route'>): layer is RouteLayer {
  return isRouteHandler(handlerOf(layer))
}

function allows({ route }: Layer, method: string): boolean {
  return !route || route.methods[method] === true || (method === 'head' && route.methods.get === true)
}

function matches(layer: Layer, path: string): boolean {
  try {
    return Boolean(layer.match(path))
  } catch {
    // A path that cannot be decoded, which the router will refuse.
    return false
  }
}

/** The routes that have settings, in the router's order. */
function list(stack: Layer[]): Route[] {
  return stack.filter(isRoute).flatMap((layer) => {
    const settings = settingsOf(layer)
    if (settings === undefined) return []
    // Middleware that matches the pattern itself stands before every URL of the route, so it must pass requests on.
    const pattern = String(layer.route.path)
    const hasParams = /[:*{]/.test(pattern)
    const earlier = stack.slice(0, stack.indexOf(layer))
    const rivals = earlier.filter((other) =>
      hasParams ? isRoute(other) || !matches(other, pattern) : isRoute(other) && matches(other, pattern),
    )
    return [{ layer, settings, pattern, hasParams, rivals }]
  })
}

type GraphQLModule = { completeOptions?: { path?: unknown } }

/**
 * Makes a route of each GraphQL module's endpoint. Its driver adds that to Express with `all` or `use`, where it looks
 * like any of Nest's middleware. Call this once the app has started, since only then is the path known.
 */
export function declareGraphqlEndpoints(app: App, modules: ModulesContainer): void {
  for (const each of modules.values()) {
    const path = each.name === 'GraphQLModule' && (each.instance as GraphQLModule).completeOptions?.path
    if (typeof path !== 'string') continue
    // The driver adds its layer after the app's middleware for the same path.
    const layer = routerOf(app)?.stack.findLast((layer) => {
      const pattern = layer.route ? String(layer.route.path) : mountPattern(layer, path)
      return pattern !== undefined && isSameRoute(pattern, path) && !isRoute(layer)
    })
    if (layer) declareEndpoint(layer, path)
  }
}
