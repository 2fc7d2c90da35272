import type { Deadline } from './deadline.ts'

// A client that disconnects aborts the request's deadline and all its children, and they never change again. The reason is
// the one thing that all of them get, so it leads to the limit that is still to pass.

const LIMIT: unique symbol = Symbol.for('curfew.limitAfterDisconnect')

/** Has `reason` lead to `limit`, a deadline that aborts when the limit of its request passes. Returns `reason`. */
export function withLimitAfter<Reason extends Error>(reason: Reason, limit: Deadline): Reason {
  return Object.defineProperty(reason, LIMIT, { value: limit })
}

/** The limit that is left to a request whose deadline has aborted with `reason`, because its client disconnected. */
export function limitAfter(reason: Error): Deadline | undefined {
  return (reason as { [LIMIT]?: Deadline })[LIMIT]
}
