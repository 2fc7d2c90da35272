// Without Curfew, work that obeys `request.signal`, as Hono's proxy does, stops when its client gives up. A client that
// has had the timeout answer never does, so that signal must abort at the limit too.

const CONTROLLER: unique symbol = Symbol('curfew.signal')
type Overlaid = Request & { [CONTROLLER]?: AbortController }

const overlay: PropertyDescriptor & ThisType<Overlaid> = {
  configurable: true,
  get() {
    return controllerOf(this).signal
  },
}

/** Gives `request` a signal that follows its own one, and that `abortRequestSignal` aborts. It is made on first use. */
export function overlaySignal(request: Request): void {
  if (!Object.hasOwn(request, 'signal')) Reflect.defineProperty(request, 'signal', overlay)
}

export function abortRequestSignal(request: Request, reason: Error): void {
  controllerOf(request).abort(reason)
}

function controllerOf(request: Overlaid): AbortController {
  if (request[CONTROLLER]) return request[CONTROLLER]
  const controller = new AbortController()
  const own: AbortSignal | undefined = Reflect.get(Object.getPrototypeOf(request), 'signal', request)
  if (own?.aborted) controller.abort(own.reason)
  else own?.addEventListener('abort', () => controller.abort(own.reason))
  request[CONTROLLER] = controller
  return controller
}
