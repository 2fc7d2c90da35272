import { describe, unsupported } from '@curfew/node/adapter'

// What this package uses of Express that is not public. Nothing public stops a late `next()` from starting the route,
// or a late error from reaching finalhandler. A test fails by name when one goes.

export type Handler = (...args: unknown[]) => unknown

export interface Route {
  path: unknown
  methods: Record<string, boolean>
  stack: Layer[]
}

/** One entry of a router's or a route's stack. */
export interface Layer {
  handle: Handler
  /** Set on a router's entry for a route. */
  route?: Route
  /** Present on the entries inside a route. */
  method?: string
  /** That of the function that it was made with. */
  name?: string
  match(path: string): unknown
}

export interface Router {
  stack: Layer[]
  /** The `param` callbacks, by name. */
  params: Record<string, Handler[]>
}

export interface App {
  /** The app that this one is mounted in. */
  parent?: App
  /** The path that it was last mounted at. */
  mountpath?: unknown
  use(handler: Handler): unknown
}

export function isExpress4(app: App): boolean {
  return 'lazyrouter' in app
}

/** Throws for Express 3, and for a 4 from before its `Layer` ran the handlers. Nothing in an app says its version. */
export function checkVersion(app: App): void {
  const layer = isExpress4(app) ? routerOf(app)?.stack[0] : undefined
  if (layer ? !('handle_request' in layer) : 'configure' in app && 'routes' in app) {
    throw unsupported('Express', '4.6 or a later 4, or 5')
  }
}

/**
 * Calls `listener` just before anything next reaches for the router of `app`. Express makes its router on first use, from
 * the settings of that moment, so an earlier `use` would lose such as `case sensitive routing` and `query parser`.
 */
export function beforeRouterUse(app: App, listener: () => void): void {
  const name = isExpress4(app) ? 'lazyrouter' : 'router'
  const own = describe(app, name)
  Object.defineProperty(app, name, {
    configurable: true,
    get() {
      Object.defineProperty(app, name, own)
      listener()
      return Reflect.get(app, name)
    },
  })
}

export function routerOf(app: App): Router | undefined {
  // In Express 4, reading `app.router` throws.
  return Reflect.get(app, isExpress4(app) ? '_router' : 'router')
}

/** The methods of `Layer` that start a handler and an error handler, and Express 4's that starts `param` callbacks. */
export function methodsOf(app: App): [onRequest: string, onError: string, onParams?: string] {
  return isExpress4(app) ? ['handle_request', 'handle_error', 'process_params'] : ['handleRequest', 'handleError']
}

/** The router that `layer` mounts, or `app` for an app, which Express hides in a function of this name. */
export function mountedIn({ handle, name }: Layer): Router | 'app' | undefined {
  if (name === 'mounted_app' || 'mountpath' in handle) return 'app'
  return Array.isArray(Reflect.get(handle, 'stack')) ? (handle as unknown as Router) : undefined
}

/** The start of `path` that `layer` is mounted at, if it is, without a last slash. */
export function prefixOf(layer: Layer, path: string): string | undefined {
  // Older routers leave the result on the layer, and newer ones return it.
  const copy = Object.create(layer)
  try {
    const match = copy.match(path || '/')
    return match ? (match.path ?? copy.path).replace(/\/$/, '') : undefined
  } catch {
    return undefined
  }
}

/** Express 4 keeps a mount path only as `regexp`, with an entry in `keys` for each of its groups. */
export function regexpOf(layer: Layer): { regexp?: RegExp; keys?: { name: string | number }[] } {
  return layer as object
}

export type Params = Record<string, string | string[] | undefined>
type Match = { path: string; params: Params }
export type Matcher = (path: string) => Match | false

/**
 * Before its router's version 2.3, Express 5 keeps only `matchers`, a function for each of a layer's paths. This gives the
 * one that takes `path`, unless that hides a regular expression. Only then do its `params` have a prototype.
 */
export function matcherFor(layer: Layer, path: string): [Matcher, Match] | undefined {
  for (const matcher of (layer as { matchers?: Matcher[] }).matchers ?? []) {
    const match = matcher(path)
    if (match) return Object.getPrototypeOf(match.params) === null ? [matcher, match] : undefined
  }
  return undefined
}

/** Whether `layer` was added with `use`. */
export function isMiddleware(layer: Layer): boolean {
  return layer.route === undefined && !('method' in layer)
}

/** The `request` listeners of the server that has accepted `req`. Nothing public leads from a socket to its server. */
export function listenersOf({ socket }: { socket: unknown }): object[] {
  return (socket as { server?: { listeners?(event: string): object[] } } | null)?.server?.listeners?.('request') ?? []
}
