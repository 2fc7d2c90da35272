import { CancelledError } from '@curfew/core'
import { causesOf, comesFrom, copyError, isAbortError } from '@curfew/core/internal'
import { isRead } from './options/reads.ts'
import type { Settings } from './options/settings.ts'

/** nginx's status for a client that has disconnected. */
const CLIENT_LEFT = { status: 499, statusCode: 499 }

/** Whether the signal is to abort when the client disconnects, unless the request is a dry run. */
export function abortsOnDeparture({ cancelOnDisconnect = true }: Settings, method: string): boolean {
  return cancelOnDisconnect === 'reads' ? isRead(method) : cancelOnDisconnect
}

/** The reason that the signal aborts with at a disconnect. It has no status, since shared work takes it to other requests. */
export function departure(): CancelledError {
  return new CancelledError({ disconnected: true })
}

/**
 * Whether `error` only says that work stopped because the client disconnected. Some libraries drop the reason, so any
 * abort error counts if the signal was in use. An error that has a status of its own is the app's, and does not count.
 */
export function excuse(error: unknown, { departure, inUse }: { departure?: Error; inUse: boolean }): boolean {
  if (!departure) return false
  try {
    const isAbort = comesFrom(error, departure) || (inUse && causesOf(error).some(isAbortError))
    return isAbort && (statusOf(error) ?? 499) === 499
  } catch {
    // An error that cannot be read goes on untouched.
    return false
  }
}

/** What to give the error handlers in place of an error that `excuse` has accepted: a copy of it with status 499. */
export function withDisconnectStatus(error: unknown): unknown {
  return statusOf(error) === 499 ? error : Object.assign(copyError(error as object), CLIENT_LEFT)
}

function statusOf(error: unknown): unknown {
  const { status, statusCode } = error as Partial<typeof CLIENT_LEFT>
  return status ?? statusCode
}
