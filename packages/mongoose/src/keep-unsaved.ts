import { currentDeadline } from '@curfew/context'
import { CancelledError, TimeoutError } from '@curfew/core'
import type { Collection, Connection } from './private-members.ts'
import { transactionOf } from './transaction.ts'
import { wrapMethod } from './wrap-method.ts'

const wrapped = new WeakSet<Collection>()

/** Keeps Mongoose from marking documents as saved when a deadline has stopped their write. Saving them again would do nothing. */
export function keepUnsaved(connection: Connection): void {
  // Mongoose restores a transaction's documents if its function throws, but not if its commit fails.
  wrapMethod(connection, 'transaction', (plain) => (fn, options) => {
    const limited: typeof fn = async (session) => {
      const result = await fn(session)
      await transactionOf(session)?.refuseIfLate()
      return result
    }
    return plain(limited, options)
  })
  for (const collection of Object.values(connection.collections)) if (collection) unwrapBulkErrors(collection)
  wrapMethod(
    connection,
    'collection',
    (plain) =>
      (...args) =>
        unwrapBulkErrors(plain(...args)),
  )
}

/** The driver puts any error of a bulk write into one that lists no failed document, which Mongoose reads as success. */
function unwrapBulkErrors(collection: Collection): Collection {
  if (wrapped.has(collection)) return collection
  wrapped.add(collection)
  for (const name of ['bulkWrite', 'insertMany'] as const) {
    wrapMethod(collection, name, (plain) => (...args) => {
      const deadline = currentDeadline()
      const result = plain(...args) as Promise<unknown> | undefined
      if (typeof result?.catch !== 'function') return result
      return result.catch((error) => {
        const cause = error?.errorResponse
        const isOurs = cause instanceof TimeoutError || cause instanceof CancelledError || cause === deadline?.reason
        throw cause && isOurs ? cause : error
      })
    })
  }
  return collection
}
