import type { IncomingMessage } from 'node:http'
import { type App, type Layer, routerOf } from '@curfew/express/internal'
import type { Settings } from '@curfew/node'
import { hasBody } from '@curfew/node/internal'
import { isRouteHandler, settingsOnRoute } from './route-settings.ts'

type RouteLayer = Layer & Required<Pick<Layer, 'route'>>

interface Route {
  layer: RouteLayer
  /** This route's settings, and those of the later ones that differ from it only by version or host. */
  candidates: (Settings | undefined)[]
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
    const route = routes.find(
      ({ layer, pattern }) => allows(layer, method) && (path === pattern || matches(layer, path)),
    )
    if (route === undefined || route.rivals.some((layer) => allows(layer, method) && matches(layer, path)))
      return undefined
    // Middleware for every path may serve some of those that a parameter matches: static files, for one.
    const sure = route.candidates.length === 1 && (!route.hasParams || hasBody(req))
    return sure ? route.candidates[0] : route.candidates
  }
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

/** The routes that have settings. */
function list(stack: Layer[]): Route[] {
  const handlerOf = ({ route }: Layer): object | undefined => route?.stack[0]?.handle
  const isRoute = (layer: Layer): layer is RouteLayer => isRouteHandler(handlerOf(layer))
  const byPattern = new Map<string, RouteLayer[]>()
  for (const layer of stack.filter(isRoute)) {
    const pattern = `${Object.keys(layer.route.methods)} ${layer.route.path}`
    byPattern.set(pattern, [...(byPattern.get(pattern) ?? []), layer])
  }
  return [...byPattern.values()].flatMap((twins) => {
    const candidates = [...new Set(twins.map((twin) => settingsOnRoute(handlerOf(twin) as object)))]
    const layer = twins[0] as RouteLayer
    if (!candidates.some(Boolean)) return []
    // Middleware that matches the pattern itself stands before every URL of the route, so it must pass requests on.
    const pattern = String(layer.route.path)
    const hasParams = /[:*{]/.test(pattern)
    const earlier = stack.slice(0, stack.indexOf(layer))
    const rivals = earlier.filter((other) =>
      hasParams ? isRoute(other) || !matches(other, pattern) : isRoute(other) && matches(other, pattern),
    )
    return [{ layer, candidates, pattern, hasParams, rivals }]
  })
}
