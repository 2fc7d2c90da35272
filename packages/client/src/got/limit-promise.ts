import { nextTurn } from '@curfew/core/internal'
import type { Options, RequestError } from 'got'
import type { HttpCall } from '../http-call.ts'
import { explain, runErrorHooks } from './errors.ts'
import { replaceSignal, restoreSignal } from './replace-signal.ts'

/** Up to got 14, the promise has `cancel`. */
type Result = Promise<unknown> & { cancel?: () => void }

/** Starts a call that is awaited, and ends it with `call`. */
export function limitPromise(call: HttpCall, options: Options, start: () => Result): Promise<unknown> {
  const controller = replaceSignal(call, options)
  const result = start()
  if (result.cancel) restoreSignal(options, controller)
  call.watch((reason) => {
    controller.abort(reason)
    if (!call.abortedByCaller) result.cancel?.()
  })
  const limited = call
    .waitFor(result)
    .catch(async (error: RequestError | undefined) => {
      if (call.aborted) result.cancel?.()
      if (call.refused) await nextTurn()
      const { request, response, timings } = error ?? {}
      const details = { options: error?.options ?? options, request, response, timings }
      const explained = explain(call, error, details)
      throw await (runErrorHooks(call, explained, details) ?? explained)
    })
    .finally(() => call.finish())
  return result.cancel ? settleAs(result, limited) : limited
}

/**
 * Makes got's own cancelable promise settle as `limited` does. Another promise cannot take its place: `cancel()` works
 * only on the original, and in most of those versions `json()` and `text()` wait for the original too.
 */
function settleAs(original: Result, limited: Promise<unknown>): Result {
  // Not as own properties, which `json()` copies to the promise that it returns.
  const layer = Object.create(Object.getPrototypeOf(original))
  for (const name of ['then', 'catch', 'finally'] as const) layer[name] = limited[name].bind(limited)
  return Object.setPrototypeOf(original, layer)
}
