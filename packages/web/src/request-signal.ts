// Without Curfew, work that obeys `request.signal`, as Hono's proxy does, stops when its client gives up. A client that
// has had the timeout response never does, so that signal must abort at the limit too.

const CONTROLLER: unique symbol = Symbol('curfew.signal')
const SIGNAL: unique symbol = Symbol('curfew.followedSignal')
const ORIGINAL: unique symbol = Symbol('curfew.original')
type Overlaid = Request & { [CONTROLLER]?: AbortController; [SIGNAL]?: AbortSignal; [ORIGINAL]?: Request }

// Next hands its routes a Proxy, on which the members of `Request.prototype` throw from Node 24 on. It gives these two the
// request behind it as `this`, so only they may use the prototype.
const signal: PropertyDescriptor & ThisType<Overlaid> = {
  configurable: true,
  get() {
    this[SIGNAL] ??= follow(controllerOf(this), [ownSignal(this), this[ORIGINAL]?.signal])
    return this[SIGNAL]
  },
}

const clone: PropertyDescriptor & ThisType<Overlaid> = {
  configurable: true,
  writable: true,
  value(): Request {
    return linkCopy(Object.getPrototypeOf(this).clone.call(this), this)
  },
}

/**
 * Gives `request` a signal that follows its own one, and that `abortRequestSignal` aborts. It is made on first use.
 * The signals of its clones follow that one.
 */
export function overlaySignal(request: Request): void {
  if (!Object.hasOwn(request, 'signal')) Reflect.defineProperty(request, 'signal', signal)
  if (!Object.hasOwn(request, 'clone')) Reflect.defineProperty(request, 'clone', clone)
}

/** Has the signal of `copy`, and of its clones, abort with that of `original`. Returns `copy`. */
export function linkCopy(copy: Request, original: Request): Request {
  if (!Object.hasOwn(copy, 'signal')) Reflect.set(copy, ORIGINAL, original)
  overlaySignal(copy)
  return copy
}

export function abortRequestSignal(request: Request, reason: Error): void {
  controllerOf(request).abort(reason)
}

/** The signal that the runtime has given `request`, beneath the overlay. */
export function ownSignal(request: Request): AbortSignal | undefined {
  return Reflect.get(Object.getPrototypeOf(request), 'signal', request)
}

function controllerOf(request: Overlaid): AbortController {
  request[CONTROLLER] ??= new AbortController()
  return request[CONTROLLER]
}

function follow(controller: AbortController, sources: (AbortSignal | undefined)[]): AbortSignal {
  for (const source of sources) {
    if (source?.aborted) controller.abort(source.reason)
    else source?.addEventListener('abort', () => controller.abort(source.reason))
  }
  return controller.signal
}
