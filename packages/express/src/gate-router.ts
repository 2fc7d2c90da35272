import type { IncomingMessage, ServerResponse } from 'node:http'
import { isPromise } from 'node:util/types'
import { type Exchange, findExchange, warnOfMissing } from '@curfew/node/adapter'
import {
  type App,
  type Handler,
  isMiddleware,
  type Layer,
  methodsOf,
  type Router,
  routerOf,
} from './private-members.ts'
import { endpointOf, noteLayer } from './route-pattern.ts'

// The router's Layer is patched, once. The patch calls whatever method it found and leaves `layer.handle` alone, which
// is where OpenTelemetry and express-async-errors work. A request without a deadline passes straight through.

export type Next = (signal?: unknown) => void
type Request = IncomingMessage & { app?: App; next?: Next }
/** `next` is that of the layer that the request is in now. */
export type Args = [req: Request, res: ServerResponse, next: Next]

/** An adapter with `hasOwnRoutes`, as Nest's, has routes within Express's, and applies the `routes` option itself. */
export type Quirks = { hasOwnRoutes?: boolean }

type Handle<A extends unknown[]> = (this: Layer, ...args: A) => unknown

const GATED = Symbol.for('curfew.gated')
const standIns = new WeakMap<Layer, Layer>()

/** `startsRoute` says whether a layer is the first of a route whose options are all in force. Only `shed` needs that. */
export function gateRouter(app: App, startsRoute: (exchange: Exchange<Args>, layer: Layer) => boolean): void {
  const router = routerOf(app)
  const layers = router?.stack?.[0] && Object.getPrototypeOf(router.stack[0])
  const [onRequest, onError, onParams] = methodsOf(app)
  if (!layers) return
  if (typeof layers[onRequest] !== 'function' || typeof layers[onError] !== 'function') {
    const consequence = 'a route may still start after its timeout, and the `routes` option has no effect'
    warnOfMissing('Express', `Layer with ${onRequest} and ${onError}`, consequence)
    return
  }
  if (layers[GATED]) return
  layers[GATED] = true

  const handleRequest: Handle<Args> = layers[onRequest]
  layers[onRequest] = function (req, res, next) {
    const exchange = findExchange(req) as Exchange<Args> | undefined
    if (exchange === undefined) return handleRequest.call(this, req, res, next)
    const onward = noteLayer(exchange, req, this, next)
    const isRoute = (this.route && !(exchange.adapter as Quirks).hasOwnRoutes) || endpointOf(this)
    const hasNewOptions = isRoute && exchange.reachRoute()
    if (!exchange.enter(exchange.undecided && startsRoute(exchange, this), this)) return
    if (hasNewOptions) exchange.run(() => start(this, exchange, req, res, onward))
    else start(this, exchange, req, res, onward)
  } satisfies Handle<Args>

  function start(layer: Layer, exchange: Exchange<Args>, req: Request, res: ServerResponse, next: Next): void {
    handleRequest.call(layer.route ? layer : standIn(layer), req, res, nextFor(layer, exchange, req, next))
  }

  const handleError: Handle<[unknown, ...Args]> = layers[onError]
  layers[onError] = function (error, req, res, next) {
    const exchange = findExchange(req) as Exchange<Args> | undefined
    if (exchange === undefined) return handleError.call(this, error, req, res, next)
    if (exchange.abandoned) return exchange.report(error)
    const own = exchange.forHandlers(error)
    exchange.beginCleanUp()
    return handleError.call(standIn(this), own, req, res, nextFor(this, exchange, req, next))
  } satisfies Handle<[unknown, ...Args]>

  if (onParams) catchParams(Object.getPrototypeOf(router), onParams)
}

function nextFor(layer: Layer, exchange: Exchange<Args>, req: Request, next: Next): Next {
  // An Express app may also run inside another adapter, whose arguments end sooner.
  if (exchange.args.length === 3) exchange.args[2] = next
  const gated = exchange.bind(gateNext(exchange, next))
  // Express gives middleware the very function that is `req.next`.
  if (isMiddleware(layer)) req.next = gated
  return gated
}

/** A `next` that abandoned code cannot move the request with. */
export function gateNext(exchange: Exchange<Args>, next: Next): Next {
  let passed: unknown
  return (signal) => {
    // express-async-errors and a stand-in both catch the same rejection.
    if (signal && signal === passed) return
    passed = signal
    if (!exchange.abandoned) exchange.run(next, signal)
    else if (signal && signal !== 'route' && signal !== 'router') exchange.report(signal)
    // After the timeout no further step starts. `enter` records that this middleware has finished.
    else exchange.enter(false)
  }
}

/**
 * Calls `handler`, and sees its failure. Express 4 catches no rejection, our own abort included, and both majors pass
 * an error handler's throw on as if it had called `next`. `at` is where `args` has the request.
 */
function callCaught(handler: Handler, args: unknown[], at: number): unknown {
  const [req, , next] = args.slice(at) as Args
  const fail = (error: unknown): void => {
    const exchange = findExchange(req)
    if (exchange?.cutOff && error !== args[0]) exchange.report(error)
    // Here already, since a tracer such as Sentry's wraps `next`, and reports an error that has no status.
    else next((exchange?.forHandlers(error) ?? error) || new Error('Rejected promise'))
  }
  try {
    const result = handler(...args)
    // Not any thenable: `then` would run a query builder that the handler happens to return.
    if (!isPromise(result)) return result
    return void (findExchange(req)?.follow(result) ?? result).catch(fail)
  } catch (error) {
    return fail(error)
  }
}

/** A copy of `layer` whose handler is called through `callCaught`, so that the app's own layer stays as it is. */
function standIn(layer: Layer): Layer {
  let found = standIns.get(layer)
  if (found === undefined) {
    const handle: Handler = (...args) => callCaught(layer.handle, args, -3)
    // Express tells error handlers by their arity.
    Object.defineProperty(handle, 'length', { value: layer.handle.length })
    found = Object.create(layer, { handle: { value: handle } }) as Layer
    standIns.set(layer, found)
  }
  return found
}

function catchParams(routers: Record<string, Handler>, method: string): void {
  const processParams = routers[method]
  const caught =
    (callback: Handler): Handler =>
    (...args) =>
      callCaught(callback, args, 0)
  routers[method] = function (this: Router, ...args) {
    const names = Object.keys(this.params)
    if (names.length === 0 || !findExchange(args[2] as Request)) return processParams?.apply(this, args)
    const params = Object.fromEntries(names.map((name) => [name, this.params[name]?.map(caught)]))
    return processParams?.apply({ params }, args)
  }
}

const added = new WeakSet<Layer>()

/**
 * Express logs every error that no handler takes, whatever its status. This ends `app` with a handler that takes those
 * of work that stopped because its client disconnected. The app's own handlers, even ones added later, still get them first.
 */
export function addLastHandler(app: App): void {
  const stack = routerOf(app)?.stack
  if (stack === undefined || added.has(stack.at(-1) as Layer)) return
  const length = stack.length + 1
  const clientLeft = (error: unknown, req: Args[0] & { baseUrl?: string }, res: Args[1], next: Args[2]): void => {
    if (stack.length !== length || req.baseUrl || !findExchange(req)?.excuse(error)) next(error)
    else if (res.headersSent) res.end()
    else res.writeHead(499).end()
  }
  app.use(clientLeft as Handler)
  added.add(stack.at(-1) as Layer)
}
