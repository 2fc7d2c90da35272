/**
 * Gives `error` the members that a client's plugins read from the client's own errors. None is enumerable, since they
 * hold the request's credentials and a logger would print them.
 */
export function addMembers<Target extends object>(error: Target, members: Record<string, unknown>): Target {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(error, name, { value, writable: true, configurable: true })
  }
  return error
}

/** `__CANCEL__` and `isAxiosError` are how axios recognises its errors. */
const KEPT = ['name', 'stack', 'code', '__CANCEL__', 'isAxiosError']

/**
 * A copy of a client's error with its class, message and code, and nothing of the request. An app that takes the request
 * off an error before logging it does not look in the `cause`.
 */
export function summarize(error: unknown): Error | undefined {
  if (typeof error !== 'object' || error === null) return undefined
  const given = error as Record<string, unknown>
  const copy: Error = Object.setPrototypeOf(new Error(String(given.message)), Object.getPrototypeOf(error))
  for (const name of KEPT) {
    const value = given[name]
    if (value === undefined || typeof value === 'object') continue
    addMembers(copy, { [name]: value })
    if (name === 'code') Object.defineProperty(copy, name, { enumerable: true })
  }
  return copy
}
