import type { Options } from 'got'
import type { HttpCall } from '../http-call.ts'

const replaced = new WeakMap<AbortSignal, { call: HttpCall; given: AbortSignal | undefined }>()

/**
 * Gives got a signal of ours in place of the caller's, and returns its controller. It is not the call's own signal,
 * because a stream must get our error before got gives it one.
 */
export function replaceSignal(call: HttpCall, options: Options): AbortController {
  const controller = new AbortController()
  replaced.set(controller.signal, { call, given: callerSignal(options) })
  options.signal = controller.signal
  return controller
}

/**
 * Up to got 14, the signal is read before any handler runs, and again to stop listening, so the caller's must go back.
 * If there was none ours stays, since those versions refuse `undefined`.
 */
export function restoreSignal(options: Options, { signal }: AbortController): void {
  options.signal = replaced.get(signal)?.given ?? signal
}

/** The caller's own signal. Pagination can start a call from the options of a finished one, which still hold ours. */
export function callerSignal({ signal }: Options): AbortSignal | undefined {
  const earlier = signal && replaced.get(signal)
  return earlier?.call.finished ? earlier.given : signal
}
