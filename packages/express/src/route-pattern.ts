import type { IncomingMessage } from 'node:http'
import { findMounts } from './find-mounts.ts'
import { mountPattern } from './mount-pattern.ts'
import { type App, isMiddleware, type Layer, type Route } from './private-members.ts'

// A route's pattern is that of each mount that the request is in, and then its own. `req.baseUrl` is text from the URL,
// and only serves to ask those mounts.

type Request = IncomingMessage & { app?: App; baseUrl?: string; route?: Route }
type Next = (signal?: unknown) => void

/** A mount or a route that a request has entered. */
interface Place<Target extends Layer | Route = Layer | Route> {
  readonly target: Target
  readonly baseUrl: string
  readonly app: App | undefined
  /** The mount that it lies in, unless the request entered that before it had a deadline. */
  readonly outer: Mount | undefined
}

/** Stands for the app itself, once the request has been seen outside all mount paths. */
const TOP = { baseUrl: '' } as const
type Mount = Place<Layer> | typeof TOP

interface Trail {
  /** The innermost mount that has not passed the request on. */
  mount: Mount | undefined
  /** The last route. It keeps its pattern while the error handlers outside its router run. */
  route: (Place<Route> & { pattern?: string | undefined }) | undefined
  endpoint: string | undefined
}

// The router is patched by one installed copy of Curfew, and the others read what that one notes.
const TRAIL: unique symbol = Symbol.for('curfew.express.trail')
const ENDPOINT: unique symbol = Symbol.for('curfew.express.endpoint')
type Exchange = object & { [TRAIL]?: Trail }

/** Makes a route of `layer`, which another library has added and which passes no request on. */
export function declareEndpoint(layer: Layer, pattern: string): void {
  Object.assign(layer, { [ENDPOINT]: pattern })
}

export function endpointOf(layer: Layer): string | undefined {
  return (layer as { [ENDPOINT]?: string })[ENDPOINT]
}

/** The pattern of the declared endpoint that the request has reached. */
export function reachedEndpoint(exchange: Exchange): string | undefined {
  return exchange[TRAIL]?.endpoint
}

/** Call this where a request gets its deadline, since the mounts that it enters from there on are all seen. */
export function followMounts(exchange: Exchange, req: Request): Trail {
  exchange[TRAIL] ??= { mount: undefined, route: undefined, endpoint: undefined }
  const trail = exchange[TRAIL]
  if (!req.baseUrl) trail.mount = TOP
  return trail
}

/** Notes that the request enters `layer`. Returns the `next` to give that layer. */
export function noteLayer(exchange: Exchange, req: Request, layer: Layer, next: Next): Next {
  const trail = followMounts(exchange, req)
  const outer = trail.mount
  trail.endpoint ??= endpointOf(layer)
  if (!isMiddleware(layer)) {
    // With `timeout()` on the route itself, the first layer to be seen is one inside the route.
    if (req.route && (layer.route || req.route !== trail.route?.target)) trail.route = placeOf(req, req.route, outer)
    return next
  }
  if ((req.baseUrl ?? '') === outer?.baseUrl) return next
  trail.mount = placeOf(req, layer, outer)
  return (signal) => {
    trail.mount = outer
    next(signal)
  }
}

function placeOf<Target extends Layer | Route>(req: Request, target: Target, outer: Place['outer']): Place<Target> {
  return { target, baseUrl: req.baseUrl ?? '', app: req.app, outer }
}

/** The matched route's pattern, with those of its mounts. Undefined if one of them is not known for sure. */
export function routePattern(exchange: Exchange, req: Request): string | undefined {
  const { route } = req
  if (route === undefined) return undefined
  const entered = exchange[TRAIL]?.route
  // The request is in a `param` callback or the route's own `timeout()`, or had left the route before it had a deadline.
  if (entered?.target !== route) return join(findMounts(req, req.app, route, req.baseUrl ?? ''), String(route.path))
  entered.pattern ??= join(mountsOf(req, entered), String(route.path))
  return entered.pattern
}

/** The pattern for the `baseUrl` of `place`. */
function mountsOf(req: Request, place: Place | Mount): string | undefined {
  if (!('target' in place)) return ''
  const { target, baseUrl, app, outer } = place
  if (baseUrl === outer?.baseUrl) return mountsOf(req, outer)
  if (!outer || !('handle' in target)) return findMounts(req, app, target, baseUrl)
  return join(mountsOf(req, outer), mountPattern(target, baseUrl.slice(outer.baseUrl.length)))
}

function join(outer: string | undefined, inner: string | undefined): string | undefined {
  return outer === undefined || inner === undefined ? undefined : outer + inner
}
