import { hiddenStep, type Step } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { commits, isRollback } from './intent.ts'
import type { Statement } from './link.ts'

/**
 * A connection that middleware has borrowed for a write under `ambient: 'reads'`, and may have handed to the handler. At
 * the limit that middleware ends its transaction and releases the connection, while the handler runs on. The handler's
 * next statement would then commit by itself, or run in the next borrower's transaction.
 */
export class Handover {
  readonly #borrower: Step
  #isShared = false

  /** For a connection that is being asked for now. Undefined if no such request is asking. */
  static begin(): Handover | undefined {
    const step = hiddenStep()
    return step && !step.isCut ? new Handover(step) : undefined
  }

  private constructor(borrower: Step) {
    this.#borrower = borrower
  }

  get deadline(): Deadline {
    return this.#borrower.deadline
  }

  /** Whether the request has timed out in a later step than the one that has borrowed the connection. */
  get isOvertaken(): boolean {
    return this.#borrower.isCut && !this.#borrower.isLatest
  }

  /** Notes who makes `statement`. Returns whether it is clean-up that ends a transaction which the handler is using. */
  takesBack({ sql, dialect }: Statement): boolean {
    const step = hiddenStep()
    if (step?.deadline === this.deadline && step.isLatest) {
      this.#isShared ||= step !== this.#borrower
      return false
    }
    return this.#isShared && this.isOvertaken && (isRollback(sql, dialect) || commits(sql, dialect, false))
  }
}
