import { holdShutdown, isRehearsing, reasonOf, runWithDeadline } from '@curfew/context'
import { Deadline } from '@curfew/core'
import { mayStillBeUsed, statementCall, type Terms } from './borrow.ts'
import type { Handover } from './handover.ts'
import { isRollback, onlyRollsBack } from './intent.ts'
import type { Link, Statement } from './link.ts'
import { Outstanding } from './outstanding.ts'
import type { PoolLimits } from './pool-limits.ts'
import { awaitCommits, GRACE, stopStatements } from './stop-statements.ts'

/**
 * One borrower's time with one connection.
 *
 *     open ◄──► recovering ──► closed
 *       └──► over
 *
 * While it is recovering, a cancel, a rollback or a check of the session is on its way: new statements are held, and the
 * connection stays out of the pool even if it is released. It is over once the pool has the connection again, or the
 * connection is lost. A closed loan has closed its connection, and refuses every statement.
 */
export class Loan {
  readonly terms: Terms
  #state: 'open' | 'recovering' | 'closed' | 'over' = 'open'
  readonly #link: Link
  readonly #limits: PoolLimits
  readonly #deadline: Deadline | undefined
  readonly #statements: Outstanding
  readonly #unsubscribe: (() => void) | undefined
  /** Why the deadline ended. From then on only a rollback starts. */
  #ended: Error | undefined
  /** The latest reason that a statement was failed for. */
  #reason: Error | undefined
  /** The pool's own release, once the borrower has asked for it. */
  #handBack: (() => void) | undefined
  /** Whether the borrower has asked for the connection to be closed. */
  #discarded = false
  /** What is owed after an interruption: `rollback` if a transaction may be open, and then a `check` of the session. */
  #owed: 'rollback' | 'check' | undefined
  #review: NodeJS.Timeout | undefined
  /** The time that a borrower whose deadline has ended has left to release the connection. */
  #lastCall: Deadline | undefined
  #stopCatching: (() => void) | undefined

  /** The deadline of `terms` must still be pending. */
  constructor(link: Link, limits: PoolLimits, terms: Terms) {
    this.#link = link
    this.#limits = limits
    this.terms = terms
    this.#deadline = terms.limit ?? terms.deadline
    this.#statements = new Outstanding(link, limits, terms)
    this.#unsubscribe = this.#deadline?.onAbort(() => this.#noticeEnd())
  }

  get isOver(): boolean {
    return this.#state === 'over'
  }

  /** Whether the deadline has ended during the loan. */
  get hasEnded(): boolean {
    return this.#ended !== undefined
  }

  /** `job` is the one that makes the statement, if any. It may have a shorter limit than the borrower. */
  submit(statement: Statement, job: Deadline | undefined): void {
    this.#noticeEnd()
    const { single, handover } = this.terms
    if (!this.#ended && handover?.takesBack(statement)) this.#interrupt(this.#takeBack(handover))
    const submitted = { statement, call: statementCall(this.terms, this.#limits, statement), job }
    if (this.#state === 'closed' || (this.#ended && !onlyRollsBack(statement.sql, this.#link.dialect))) {
      this.#statements.refuse(submitted, this.#reason as Error)
      return
    }
    const inner = job && job !== this.terms.deadline && !isRollback(statement.sql, this.#link.dialect) ? job : undefined
    const limit = single || this.#ended ? undefined : (this.#limits.start(inner) ?? inner?.child(Infinity))
    this.#statements.add(submitted, limit, this.#state === 'recovering' || limit?.aborted === true)
    limit?.onAbort((reason) => this.#interrupt(reason as Error, statement))
  }

  /** The connection is done with `statement`. */
  finish(statement: Statement): void {
    if (!this.#statements.finish(statement)) return
    // The driver is about to send the next one, and the deadline's timer may be behind the clock.
    if (!this.#statements.isEmpty) this.#noticeEnd()
    // The statement's callback may yet start another.
    else if (this.#handBack) setImmediate(() => this.#settle())
  }

  /** The borrower is done. Calls `handBack` as soon as the connection is fit for another, which is usually now. */
  release(handBack: () => void): void {
    if (this.#state === 'over') handBack()
    else if (this.#state !== 'closed') {
      this.#handBack = handBack
      if (!this.#ended && this.terms.handover?.isOvertaken) this.#takeBack(this.terms.handover)
      if (this.#ended && mayStillBeUsed(this.terms)) this.#statements.session.doubt()
      this.#settle()
      if (this.isOver) return
      this.#catchErrors()
      setImmediate(() => this.stopTimedOut())
      this.#review ??= setInterval(() => this.#reviewLeftovers(), GRACE).unref()
    }
  }

  /** The borrower wants the connection closed. A statement that has been failed is stopped first. */
  discard(handBack: () => void): void {
    const discard = (): void => {
      this.stopTimedOut()
      this.#discarded = true
      this.release(handBack)
    }
    // pg shows that it has timed a statement out only after it has told the caller.
    if (this.#state !== 'open' || !this.#statements.anyRunning) discard()
    else {
      this.#catchErrors()
      process.nextTick(discard)
    }
  }

  /** Stops a statement that the driver's own timeout has failed, which the driver leaves running. */
  stopTimedOut(): void {
    const statement = this.#statements.timedOut
    if (statement) this.#interrupt(new Error('The driver has timed out a statement on this connection'), statement)
  }

  /** The connection has failed or closed by itself. The driver fails the statements that it has. */
  lose(): void {
    if (this.#state === 'closed' || this.#state === 'over') return
    // Its errors stay caught, and the pool gets it only after the one that is being emitted now.
    this.#stopCatching = undefined
    this.#end()
    if (this.#handBack) process.nextTick(this.#handBack)
  }

  #noticeEnd(): void {
    // Reading `aborted` can bring the expiry about, and so run this method first.
    if (!this.#deadline?.aborted || this.#ended) return
    const { deadline } = this.terms
    const reason = deadline?.aborted ? reasonOf(deadline) : (this.#deadline.reason as Error)
    this.#ended = reason
    this.#interrupt(reason)
  }

  /** Refuses the handler's statements from now on. Nothing tells those from a next borrower's, so there is to be none. */
  #takeBack({ deadline }: Handover): Error {
    this.#ended = this.#reason = reasonOf(deadline)
    this.#owed = 'rollback'
    this.#statements.session.doubt()
    return this.#ended
  }

  /** Fails every statement, or only the one that has passed the pool's limit. */
  #interrupt(reason: Error, only?: Statement): void {
    if (this.#state === 'closed' || this.#state === 'over') return
    this.#reason = this.#ended ?? reason
    this.#statements.interrupt(reason, only)
    this.#owed = this.#ended ? 'rollback' : 'check'
    if (this.#state === 'open') void this.#recover()
  }

  /** Stops what was interrupted, and tidies up. Never rejects. */
  async #recover(): Promise<void> {
    this.#state = 'recovering'
    this.#catchErrors()
    // A server runs a statement to its end, with its locks, even if this process has exited.
    const letGo = holdShutdown(this.terms.deadline)
    try {
      if (this.#statements.anyCommitting) await awaitCommits(this.#statements, this.#limits, this.#reason)
      await stopStatements(this.#statements, this.#link, this.#limits, () => this.#tidy())
    } catch (error) {
      this.#close(error as Error)
    } finally {
      letGo()
    }
    if (this.#state !== 'recovering') return
    this.#state = 'open'
    if (!this.#discarded) this.#statements.sendHeld()
    if (this.#ended) {
      this.#lastCall ??= new Deadline(GRACE).unref()
      this.#lastCall.onAbort(() => this.#close())
    } else if (!this.#handBack) this.#stopCatchingErrors()
    this.#settle()
  }

  /** Rolls back if the borrower can no longer commit. Once it has released the connection, checks the session. */
  async #tidy(): Promise<void> {
    const statements = this.#statements
    if (this.#state !== 'recovering' || this.#discarded || statements.holdsRollback) return
    const mayBeOpen = this.#owed === 'rollback' ? this.#link.inTransaction(true) : this.#isLeftOpen()
    this.#owed &&= 'check'
    if (mayBeOpen && statements.session.anySent) await this.#link.rollBack()
    if (this.#state !== 'recovering' || !this.#owed || !this.#handBack || !statements.isEmpty) return
    this.#owed = undefined
    if (!(await statements.session.isClean()))
      throw new Error('The state of the session has changed since it was borrowed')
  }

  /** Whether the borrower has released the connection inside a transaction, and nothing is left that could end it. */
  #isLeftOpen(): boolean {
    const statements = this.#statements
    if (!this.#handBack || !statements.isEmpty || !statements.session.anySent) return false
    // A transaction that is spread over queries on the pool is left as the plain pool leaves it.
    return (!this.terms.single || this.#ended !== undefined) && this.#link.inTransaction(false)
  }

  /** Gives a released connection back, if nothing is left to do on it. */
  #settle(): void {
    const handBack = this.#handBack
    if (this.#state !== 'open' || !handBack) return
    const isPlain =
      (!this.#deadline || isRehearsing(this.#deadline)) && this.#limits.timeout === Infinity && !this.#owed
    if (this.#discarded || isPlain) this.#giveBack(handBack)
    else if (!this.#statements.isEmpty) return
    else if (this.#owed || this.#isLeftOpen()) void this.#recover()
    else this.#giveBack(handBack)
  }

  /** The borrower has left statements behind. If no limit will ever end them, the pool gets them, as a plain one would. */
  #reviewLeftovers(): void {
    this.stopTimedOut()
    const limit = Math.min(this.#limits.timeout, this.#deadline?.remaining() ?? Infinity)
    if (this.#state === 'open' && !this.#owed && limit === Infinity) this.#giveBack(this.#handBack as () => void)
  }

  #giveBack(handBack: () => void): void {
    this.#end()
    // The pool's listeners may use the connection, and must not count as its last borrower.
    if (this.#ended) runWithDeadline(undefined, handBack)
    else handBack()
  }

  #close(error?: Error): void {
    if (this.#state === 'closed' || this.#state === 'over') return
    this.#state = 'closed'
    this.#reason ??= error
    const reason = this.#reason as Error
    this.#stopTimers()
    this.#statements.failAll(reason)
    this.#link.close(reason)
  }

  #end(): void {
    this.#stopTimers()
    this.#state = 'over'
    this.#statements.forget(this.#reason)
    this.#stopCatchingErrors()
  }

  #stopTimers(): void {
    this.#unsubscribe?.()
    this.terms.limit?.release()
    this.#lastCall?.release()
    clearInterval(this.#review)
  }

  #catchErrors(): void {
    this.#stopCatching ??= this.#link.catchErrors()
  }

  #stopCatchingErrors(): void {
    this.#stopCatching?.()
    this.#stopCatching = undefined
  }
}
