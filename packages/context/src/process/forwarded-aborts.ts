// Many libraries listen to the signal that they are given, and abort a controller of their own with no reason. The error
// that comes of it would have no trace of Curfew's abort. Listeners run at once, so whatever is aborted meanwhile is
// known to be aborted by it. No hook tells of that, so `abort` is wrapped for just that moment.

/** Runs `abort`. A controller that is aborted with no reason in the course of it gets `cause` on its own `AbortError`. */
export function traceForwardedAborts(cause: Error, abort: () => void): void {
  const { prototype } = AbortController
  const plain = prototype.abort
  let isTracing = true
  function traced(this: AbortController, ...args: [reason?: unknown]): void {
    const isBare = isTracing && args[0] === undefined && !this.signal.aborted
    plain.apply(this, args)
    if (!isBare) return
    Reflect.defineProperty(Object(this.signal.reason), 'cause', { value: cause, writable: true, configurable: true })
  }
  // This fails quietly on a frozen prototype.
  Reflect.set(prototype, 'abort', traced)
  try {
    abort()
  } finally {
    // A listener may have kept the wrapper.
    isTracing = false
    Reflect.set(prototype, 'abort', plain)
  }
}
