import { CancelledError } from '@curfew/core'
import { causesOf, comesFrom, isAbortError } from '@curfew/core/internal'
import type { Settings } from './options/settings.ts'

/** nginx's status for a client that has left. */
const CLIENT_LEFT = { status: 499, statusCode: 499 }

/** Whether the signal is to abort when the client leaves. */
export function abortsOnDeparture({ cancelOnDisconnect = true, enforce }: Settings, method: string): boolean {
  if (enforce === false) return false
  return cancelOnDisconnect === 'reads' ? /^(GET|HEAD|OPTIONS)$/.test(method) : cancelOnDisconnect
}

/** The reason that the signal aborts with when the client leaves. */
export function departure(): CancelledError {
  return Object.assign(new CancelledError({ disconnected: true }), CLIENT_LEFT)
}

/**
 * Gives `error` status 499 if it only says that work stopped because the client left, and returns whether so. Some
 * libraries drop the reason, so any abort error counts if the signal was in use. An error with a status is the app's.
 */
export function excuse(error: unknown, { departure, inUse }: { departure?: Error; inUse: boolean }): boolean {
  if (!departure || !(comesFrom(error, departure) || (inUse && causesOf(error).some(isAbortError)))) return false
  const { status, statusCode } = error as Partial<typeof CLIENT_LEFT>
  if ((status ?? statusCode ?? 499) !== 499) return false
  for (const [key, value] of Object.entries(CLIENT_LEFT)) Reflect.set(error as object, key, value)
  return true
}
