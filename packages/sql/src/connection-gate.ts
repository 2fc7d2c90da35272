import { callingRoute, isJob, isRequest, isShielded, originOf, reasonOf, rootOf } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { warn } from '@curfew/core/internal'
import type { Terms } from './borrow.ts'
import { isRollback } from './intent.ts'
import type { Link, Statement } from './link.ts'
import { Loan } from './loan.ts'
import type { PoolLimits } from './pool-limits.ts'

/** Decides on each statement for one connection, through all its loans. */
export class ConnectionGate {
  #loan: Loan | undefined
  #limits: PoolLimits | undefined
  /** Deadlines that ended while the app had this connection. A framework may release it while the handler runs on. */
  #outlived: WeakSet<Deadline> | undefined

  /** The loan in force. There is none while the connection is idle, or serves a query on the pool that has no limit. */
  get loan(): Loan | undefined {
    if (this.#loan?.isOver) {
      const { single, deadline } = this.#loan.terms
      if (deadline && !single && this.#loan.hasEnded) this.#outlived = (this.#outlived ?? new WeakSet()).add(deadline)
      this.#loan = undefined
    }
    return this.#loan
  }

  lend(link: Link, limits: PoolLimits, terms: Terms): Loan {
    this.loan?.lose()
    this.#limits = limits
    this.#loan = new Loan(link, limits, terms)
    return this.#loan
  }

  /** Whether a statement that is made under `caller` must go through `submit`. Any other is the driver's alone. */
  governs(caller: Deadline | undefined): boolean {
    return this.loan !== undefined || this.#refuser(caller) !== undefined
  }

  submit(statement: Statement, caller: Deadline | undefined): void {
    const refuser = this.#refuser(caller)
    const job = isJob(caller) ? caller : undefined
    if (job) warnIfShieldIsVoid(job, refuser ?? this.#loan?.terms.deadline, statement)
    if (refuser === undefined) return void this.#loan?.submit(statement, job)
    this.#limits?.callFor(statement, refuser).noteRefused(refuser)
    statement.refuse(reasonOf(refuser))
  }

  /** The aborted deadline, if the code that runs under `caller` has kept the connection from an earlier loan. */
  #refuser(caller: Deadline | undefined): Deadline | undefined {
    if (caller === undefined || this.#outlived?.has(caller)) return caller
    if (!isJob(caller)) return undefined
    if (this.#loan === undefined && caller.aborted) return caller
    // A shield may borrow the connection anew, which its request has lost.
    const [origin, borrower] = [originOf(caller), this.#loan?.terms.deadline]
    return this.#outlived?.has(origin) && (borrower && originOf(borrower)) !== origin ? origin : undefined
  }
}

/** The routes that have been warned of. Their patterns are the app's, so there are few. */
const warned = new Set<string>()

/** Warns, once for each route, if `caller` is a shield and its connection is under `borrower`, a request's deadline. */
function warnIfShieldIsVoid(caller: Deadline, borrower: Deadline | undefined, { sql, dialect }: Statement): void {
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
