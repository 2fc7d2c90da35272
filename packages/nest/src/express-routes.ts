import type { IncomingMessage } from 'node:http'
import type { Settings } from '@curfew/node'
import { settingsOnHandler } from './route-settings.ts'

interface Layer {
  match(path: string): boolean
  route: { path: unknown; methods: Record<string, boolean>; stack: { handle: object }[] }
}

type Route = { layer: Layer; settings: Settings | undefined }

/**
 * On Express, Nest first shows a handler's metadata to a guard, which is after middleware and JSON parsing. This looks
 * ahead in the router, so that a route's longer limit covers those too. Where it cannot tell, the guard decides.
 */
export function expressRoutes(app: { router?: { stack?: Layer[] } }): (req: IncomingMessage) => Settings | undefined {
  let routes: Route[] | undefined
  return (req) => {
    routes ??= list(app.router?.stack ?? [])
    if (routes.length === 0) return undefined
    const { path } = req as IncomingMessage & { path: string }
    const method = req.method === 'HEAD' ? 'get' : String(req.method).toLowerCase()
    const matches = ({ layer }: Route): boolean => layer.route.methods[method] === true && layer.match(path)
    try {
      // Few routes have settings, so ask those first. An earlier route may still take the request.
      return routes.some((route) => route.settings && matches(route)) ? routes.find(matches)?.settings : undefined
    } catch {
      // A path that cannot be decoded, which the router will refuse.
      return undefined
    }
  }
}

function list(stack: Layer[]): Route[] {
  const layers = stack.filter((layer) => layer.route)
  const name = ({ route }: Layer): string => `${Object.keys(route.methods)} ${route.path}`
  const routes = layers.map((layer) => {
    const settings = layer.route.stack[0] && settingsOnHandler(layer.route.stack[0].handle)
    // Versions and hosts share a path, and are told apart later.
    const shared = settings && layers.some((other) => other !== layer && name(other) === name(layer))
    return { layer, settings: shared ? undefined : settings }
  })
  return routes.slice(0, routes.findLastIndex(({ settings }) => settings) + 1)
}
