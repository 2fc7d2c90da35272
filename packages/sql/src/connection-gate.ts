import { isJob, originOf, reasonOf, warnIfShieldIsVoid } from '@curfew/context'
import type { Deadline } from '@curfew/core'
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
    // A rollback is sent whatever the deadline says.
    if (job && !isRollback(statement.sql, statement.dialect))
      warnIfShieldIsVoid(job, refuser ?? this.#loan?.terms.deadline)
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
