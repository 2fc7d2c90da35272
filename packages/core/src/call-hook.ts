import { logError } from './log.ts'

/** Calls code that is not ours. What it throws, or its promise rejects with, goes to `onError`. */
export function callHook(hook: () => unknown, onError: (error: unknown) => void = logError): void {
  try {
    const result = hook() as PromiseLike<unknown> | undefined
    if (typeof result?.then === 'function') Promise.resolve(result).catch(onError)
  } catch (error) {
    onError(error)
  }
}
