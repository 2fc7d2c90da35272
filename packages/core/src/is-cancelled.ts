import { causesOf, isAbortError } from './causes.ts'
import { CancelledError } from './errors.ts'
import { isTimeout } from './is-timeout.ts'

/**
 * Whether `error`, or any `cause` behind it, says that work was cancelled and did not fail: by a client's disconnect, by
 * `cancel()`, or by any abort that no timeout caused. A circuit breaker should not count it, and a retry should stop.
 */
export function isCancelled(error: unknown): boolean {
  const chain = causesOf(error)
  const isAbort = chain.some(
    (cause) => cause instanceof CancelledError || cause.code === 'ABORT_ERR' || isAbortError(cause),
  )
  return isAbort && !isTimeout(error) && !chain.some((cause) => isTimeout(signalOf(cause)?.reason))
}

/** axios and got drop the abort's reason, but keep the signal. */
function signalOf(error: object): AbortSignal | undefined {
  const { config, options } = error as Record<string, { signal?: AbortSignal } | undefined>
  return config?.signal ?? options?.signal
}
