import type { ServerResponse } from 'node:http'
import { CancelledError } from '@curfew/core'
import { causesOf, comesFrom, isAbortError, type Method } from '@curfew/core/internal'

/** nginx's status for a client that has left. */
const CLIENT_LEFT = { status: 499, statusCode: 499 }

/** The reason that the signal aborts with when the client leaves. */
export function departure(): CancelledError {
  return Object.assign(new CancelledError({ disconnected: true }), CLIENT_LEFT)
}

/**
 * Gives `error` status 499 if it only says that work stopped for `reason`, and returns whether so. Some libraries drop
 * the reason, so any abort error counts where the signal was `inUse`. An error with a status of its own is the app's.
 */
export function excuse(error: unknown, reason: CancelledError, inUse: boolean): boolean {
  if (!comesFrom(error, reason) && !(inUse && causesOf(error).some(isAbortError))) return false
  const { status, statusCode } = error as Partial<typeof CLIENT_LEFT>
  if ((status ?? statusCode ?? 499) !== 499) return false
  for (const [key, value] of Object.entries(CLIENT_LEFT)) Reflect.set(error as object, key, value)
  return true
}

/** Tells `notice` when the handler writes to or ends a response whose client has left. Node emits nothing for those. */
export function watchOrphan(res: ServerResponse, notice: (ended: boolean) => void): void {
  const methods = res as unknown as Record<string, Method>
  for (const name of ['write', 'end', 'destroy']) {
    const method = methods[name] as Method
    methods[name] = (...args) => {
      notice(name !== 'write')
      return method.apply(res, args)
    }
  }
  res.once('pipe', () => notice(false))
}
