import { CancelledError, TimeoutError } from '@curfew/core'
import { copyError, isDisconnect } from '@curfew/node/adapter'
import cds from '@sap/cds'
import type { EventDeadlines } from './event-deadlines.ts'

type Failure = { status?: unknown; details?: unknown }

const owners = new WeakMap<Failure, object>()

/**
 * What to hand to CAP when `owner`, a request or a transaction, fails with `error`. CAP rewrites the error
 * that it responds with, and CAP 9 shuts down if it gets the same one again. But one abort fails many calls, and work
 * that is shared carries its error to other requests. An app's error that is used once stays the same object.
 */
export function errorFor(owner: object, deadlines: EventDeadlines, thrown: unknown): unknown {
  if (typeof thrown !== 'object' || thrown === null) return thrown
  const error: Failure = thrown
  if (isDisconnect(thrown)) {
    if (isDisconnect(deadlines.rollback.reason))
      return Object.assign(copyError(error), { status: 499, statusCode: 499 })
    const shared = new Error('Work that was shared with another request was cancelled. Send the request again.', {
      cause: error,
    })
    return Object.assign(shared, { code: 'ABORT_ERR', status: 503, statusCode: 503 })
  }
  const { details } = error
  const own = claim(owner, error) ? error : copyError(error)
  if (!Array.isArray(details)) return own
  // `req.error()` collects errors as the details of a new one, and may be given the same one twice.
  const ownDetails = details.map((each, index) =>
    errorFor(details.indexOf(each) === index ? owner : {}, deadlines, each),
  )
  if (ownDetails.every((each, index) => each === details[index])) return own
  return Object.assign(own === error ? copyError(error) : own, { details: ownDetails })
}

/** Whether `owner` may hand `error` itself to CAP. */
function claim(owner: object, error: Failure): boolean {
  if (error instanceof TimeoutError || error instanceof CancelledError) return false
  if (!cds.version.startsWith('9.')) return true
  if (!owners.has(error)) owners.set(error, owner)
  return owners.get(error) === owner
}
