import type { IncomingMessage } from 'node:http'
import { type App, type Layer, routerOf } from '@curfew/express/internal'
import type { Settings } from '@curfew/node'
import { hasBody } from '@curfew/node/internal'
import { takes } from './route-filter.ts'
import { isRouteHandler, settingsOnRoute } from './route-settings.ts'

type RouteLayer = Layer & Required<Pick<Layer, 'route'>>

interface Route {
  layer: RouteLayer
  settings: Settings | undefined
  /** The settings of this route and of those that differ from it only by version or host. */
  twins: (Settings | undefined)[]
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
    const mayTake = (layer: Layer): boolean =>
      allows(layer, method) && matches(layer, path) && takes(handlerOf(layer), req) !== false
    // If no route wants the request as it is, middleware may yet give it a version.
    const other =
      takes(handlerOf(first.layer), req) === false && stack.find((layer) => isRoute(layer) && mayTake(layer))
    const route = other ? routes.find(({ layer }) => layer === other) : first
    if (route === undefined || route.rivals.some(mayTake)) return undefined
    const candidates = route.twins.length > 1 && takes(handlerOf(route.layer), req) ? [route.settings] : route.twins
    // Middleware for every path may serve some of those that a parameter matches: static files, for one.
    return candidates.length === 1 && (!route.hasParams || hasBody(req)) ? candidates[0] : candidates
  }
}

function handlerOf({ route }: Layer): object | undefined {
  return route?.stack[0]?.handle
}

function isRoute(layer: Layer): layer is RouteLayer {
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

/** The routes that have settings, or a twin that has, in the router's order. */
function list(stack: Layer[]): Route[] {
  const keyOf = ({ route }: RouteLayer): string => `${Object.keys(route.methods)} ${route.path}`
  const settingsOf = (layer: Layer): Settings | undefined => settingsOnRoute(handlerOf(layer) as object)
  const layers = stack.filter(isRoute)
  const byKey = new Map<string, Set<Settings | undefined>>()
  for (const layer of layers) byKey.set(keyOf(layer), new Set(byKey.get(keyOf(layer))).add(settingsOf(layer)))
  return layers.flatMap((layer) => {
    const twins = [...(byKey.get(keyOf(layer)) ?? [])]
    if (!twins.some(Boolean)) return []
    // Middleware that matches the pattern itself stands before every URL of the route, so it must pass requests on.
    const pattern = String(layer.route.path)
    const hasParams = /[:*{]/.test(pattern)
    const earlier = stack.slice(0, stack.indexOf(layer))
    const rivals = earlier.filter((other) =>
      hasParams ? isRoute(other) || !matches(other, pattern) : isRoute(other) && matches(other, pattern),
    )
    return [{ layer, settings: settingsOf(layer), twins, pattern, hasParams, rivals }]
  })
}
