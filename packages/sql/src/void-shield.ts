import { callingRoute, isRequest, isShielded, rootOf } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { warn } from '@curfew/core/internal'
import { isRollback } from './intent.ts'
import type { Statement } from './link.ts'

/** The routes that have been warned of. Their patterns are the app's, so there are few. */
const warned = new Set<string>()

/** Warns, once for each route, if `caller` is a shield and its connection is under `borrower`, a request's deadline. */
export function warnIfShieldIsVoid(
  caller: Deadline,
  borrower: Deadline | undefined,
  { sql, dialect }: Statement,
): void {
  const request = borrower && isShielded(caller) ? rootOf(borrower) : undefined
  // A rollback is sent whatever the deadline says.
  if (!isRequest(request) || isRollback(sql, dialect)) return
  const route = `${request.transport.method} ${callingRoute(request) ?? '(no route)'}`.trim()
  if (warned.has(route)) return
  warned.add(route)
  warn(
    'CURFEW_SHIELD_VOID',
    `Curfew: a shield in ${route} uses a connection or transaction that belongs to the request, so it protects nothing there.`,
    'That connection is rolled back when the request aborts. Borrow the connection and begin the transaction inside the shield.',
  )
}
