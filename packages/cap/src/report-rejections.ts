import { causesOf, claimFailures } from '@curfew/node/adapter'
import cds from '@sap/cds'
import { deadlinesOf, exchangeOf } from './deadlines-of.ts'
import { abortedDeadlineOf, isRefusal } from './transaction.ts'

/**
 * CAP shuts the server down on whatever nobody handles, and a rollback by Curfew fails calls that would have succeeded.
 * So in such a request, an error that comes from the rollback is dropped, even as an exception. Any other rejection is
 * reported, since a `catch` may have made it from one. Node announces both in the async context where they arose.
 */
export function reportRejections(): void {
  claimFailures((error, isRejection) => {
    const { context } = cds
    const deadline = abortedDeadlineOf(context)
    if (!context || !deadline || !deadlinesOf(context)) return false
    if (causesOf(error).some((cause) => isRefusal(cause) || cause === deadline.reason)) {
      exchangeOf(context)?.ignore(error)
      return true
    }
    if (isRejection) exchangeOf(context)?.report(error)
    return isRejection
  })
}
