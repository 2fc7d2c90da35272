import type { Deadline } from '@curfew/core'
import type { Terms } from './borrow.ts'
import { type Limits, reasonOf } from './limits.ts'
import type { Link, Statement } from './link.ts'
import { Loan } from './loan.ts'

/** Decides on each statement for one connection, through all its loans. */
export class Gate {
  #loan: Loan | undefined
  /** Deadlines that ended while the app had this connection. A framework may release it while the handler runs on. */
  #outlived: WeakSet<Deadline> | undefined

  /** The loan in force. There is none while the connection is idle, or lent with no limit. */
  get loan(): Loan | undefined {
    if (this.#loan?.isOver) {
      const { outlived } = this.#loan
      if (outlived) this.#outlived = (this.#outlived ?? new WeakSet()).add(outlived)
      this.#loan = undefined
    }
    return this.#loan
  }

  lend(link: Link, limits: Limits, terms: Terms): Loan {
    this.loan?.lose()
    this.#loan = new Loan(link, limits, terms)
    return this.#loan
  }

  /** Whether a statement that is made under `deadline` must go through `submit`. Any other is the driver's alone. */
  governs(deadline: Deadline | undefined): boolean {
    return this.loan !== undefined || this.#isOutlived(deadline)
  }

  submit(statement: Statement, deadline: Deadline | undefined): void {
    if (this.#isOutlived(deadline)) statement.refuse(reasonOf(deadline as Deadline))
    else this.#loan?.submit(statement)
  }

  #isOutlived(deadline: Deadline | undefined): boolean {
    return deadline !== undefined && this.#outlived?.has(deadline) === true
  }
}
