import { CancelledError } from '@curfew/core'
import { causesOf, comesFrom, copyError, isAbortError } from '@curfew/core/internal'
import { isRead, type Settings } from './options/settings.ts'

/** nginx's status for a client that has disconnected. */
const STATUS: PropertyDescriptor = { value: 499, enumerable: true, writable: true, configurable: true }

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
  try {
    return statusOf(error) === 499
      ? error
      : Object.defineProperties(workingCopy(error as object), { status: STATUS, statusCode: STATUS })
  } catch {
    // An error that cannot be read goes on untouched.
    return error
  }
}

/** A copy whose getters and methods run on `error` itself, since they may use its private fields. */
function workingCopy(error: object): object {
  const copy = copyError(error)
  for (
    let type = Object.getPrototypeOf(error);
    type !== null && Object.getPrototypeOf(type) !== null;
    type = Object.getPrototypeOf(type)
  ) {
    for (const key of Reflect.ownKeys(type)) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue
      const get = (): unknown => {
        const member: unknown = Reflect.get(error, key)
        return typeof member === 'function' ? member.bind(error) : member
      }
      const set = (value: unknown): unknown => Object.defineProperty(copy, key, { value, writable: true })
      Object.defineProperty(copy, key, { get, set, configurable: true })
    }
  }
  return copy
}

function statusOf(error: unknown): unknown {
  const { status, statusCode } = error as { status?: unknown; statusCode?: unknown }
  return status ?? statusCode
}
