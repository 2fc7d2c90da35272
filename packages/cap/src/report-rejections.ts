import { claimRejections } from '@curfew/node/internal'
import cds from '@sap/cds'
import { hasFailedCall } from './failed-calls.ts'
import { exchangeOf, scopeOf } from './scope-of.ts'
import { abortedDeadlineOf } from './transaction.ts'

/**
 * Reports an unhandled rejection as a late error, where Curfew has failed a call in the same request. CAP would shut the
 * server down, and a `catch` may have made it from Curfew's error without leaving a trace. Since it may as well be the
 * app's own, it is never dropped. Node announces a rejection in the async context of its promise.
 */
export function reportRejections(): void {
  claimRejections((error) => {
    const { context } = cds
    const scope = context && abortedDeadlineOf(context) && scopeOf(context)
    if (!scope || !hasFailedCall(scope.rollback)) return false
    exchangeOf(context)?.report(error)
    return true
  })
}
