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
