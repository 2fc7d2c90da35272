import type { Deadline } from '@curfew/core'
import { warn } from '@curfew/core/internal'
import { callingRoute, isRequest, isShielded, rootOf } from '../ambient/owner.ts'

// The warnings that every store with transactions gives.

/** The routes that have been warned of. Their patterns are the app's, so there are few. */
const warned = new Set<string>()

/** Warns, once for each route, if `caller` is a shield and its connection or transaction is under a request's deadline. */
export function warnIfShieldIsVoid(caller: Deadline | undefined, owner: Deadline | undefined): void {
  const request = owner && isShielded(caller) ? rootOf(owner) : undefined
  if (!isRequest(request)) return
  const route = `${request.transport.method} ${callingRoute(request) ?? '(no route)'}`.trim()
  if (warned.has(route)) return
  warned.add(route)
  warn(
    'CURFEW_SHIELD_VOID',
    `Curfew: a shield in ${route} uses a connection or transaction that belongs to the request, so it protects nothing there.`,
    'That transaction is rolled back when the request aborts. Borrow the connection and begin the transaction inside the shield.',
  )
}

/** Warns of a commit that the server has not answered, and returns the error for its caller. */
export function commitUnknown(host: string, cause: Error | undefined): Error {
  const code = 'CURFEW_COMMIT_UNKNOWN'
  const message =
    'The database did not respond to a commit, so its outcome is unknown. Check whether it was saved before you try again'
  warn(code, `Curfew: ${host}: ${message}.`)
  return Object.assign(new Error(message, { cause }), { code })
}
