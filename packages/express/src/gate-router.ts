import type { IncomingMessage, ServerResponse } from 'node:http'
import { callHook } from '@curfew/core/internal'
import { type Exchange, findExchange } from '@curfew/node'
import { noteMount } from './route-pattern.ts'

// Nothing public stops a late `next()` from starting the route, or a late error from reaching finalhandler. So the
// router's Layer is patched, once. The patch calls whatever method it found and leaves `layer.handle` alone, which is
// where OpenTelemetry and express-async-errors work. A request without a deadline passes straight through.

export type Next = (signal?: unknown) => void
type Request = IncomingMessage & { app?: unknown; next?: Next }
/** `next` is that of the layer that the request is in now. */
export type Args = [req: Request, res: ServerResponse, next: Next]

type Layer = { name?: string; handle: (...args: unknown[]) => unknown }
type Router = { stack?: Layer[] }
type App = { _router?: Router; router?: Router; lazyrouter?: unknown }
type Handle<A extends unknown[]> = (this: Layer, ...args: A) => unknown

const GATED = Symbol.for('curfew.gated')
const standIns = new WeakMap<Layer, Layer>()
let lastApp: unknown

export function gateRouter(candidate: unknown): void {
  if (candidate === lastApp || candidate === undefined) return
  lastApp = candidate
  const app = candidate as App
  // In Express 4, reading `app.router` throws.
  const v4 = app.lazyrouter !== undefined
  const first = (v4 ? app._router : app.router)?.stack?.[0]
  const layers = first && Object.getPrototypeOf(first)
  const [onRequest, onError] = v4 ? ['handle_request', 'handle_error'] : ['handleRequest', 'handleError']
  if (typeof layers?.[onRequest] !== 'function' || typeof layers[onError] !== 'function' || layers[GATED]) return
  layers[GATED] = true

  const handleRequest: Handle<Args> = layers[onRequest]
  layers[onRequest] = function (req, res, next) {
    const exchange = findExchange(req) as Exchange<Args> | undefined
    if (exchange === undefined) return handleRequest.call(this, req, res, next)
    if (exchange.abandoned) return
    noteMount(req, this.name)
    return handleRequest.call(v4 ? standIn(this) : this, req, res, enter(exchange, next))
  } satisfies Handle<Args>

  const handleError: Handle<[unknown, ...Args]> = layers[onError]
  layers[onError] = function (error, req, res, next) {
    const exchange = findExchange(req) as Exchange<Args> | undefined
    if (exchange === undefined) return handleError.call(this, error, req, res, next)
    if (exchange.abandoned) return exchange.report(error)
    return handleError.call(standIn(this), error, req, res, enter(exchange, next))
  } satisfies Handle<[unknown, ...Args]>
}

function enter(exchange: Exchange<Args>, next: Next): Next {
  // An Express app may also run inside another adapter, whose arguments end sooner.
  if (exchange.args.length === 3) exchange.args[2] = next
  return gateNext(exchange, next)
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
  }
}

/**
 * The layer, with a handler that shows us its failure. Express 4 catches no rejection, our own abort included, and
 * both majors pass an error handler's throw on as if it had called `next`.
 */
function standIn(layer: Layer): Layer {
  let found = standIns.get(layer)
  if (found === undefined) {
    const handle = (...args: unknown[]): void => {
      const { handle: own } = layer
      callHook(
        () => own(...args),
        (error) => {
          const [req, , next] = args.slice(-3) as Args
          const exchange = findExchange(req)
          if (exchange?.cutOff && error !== args[0]) exchange.report(error)
          else next(error || new Error('Rejected promise'))
        },
      )
    }
    // Express tells error handlers by their arity.
    Object.defineProperty(handle, 'length', { value: layer.handle.length })
    found = Object.create(layer, { handle: { value: handle } }) as Layer
    standIns.set(layer, found)
  }
  return found
}
