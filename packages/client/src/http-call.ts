import {
  Call,
  type CallTarget,
  currentDeadline,
  dryRunOf,
  ownCall,
  requestOf,
  warnIfAmbientMissing,
  warnOfErrorsOf,
} from '@curfew/context'
import { Deadline, type Phase, TimeoutError } from '@curfew/core'
import { nextTurn, writeBudget } from '@curfew/core/internal'
import { summarize } from './client-errors.ts'
import type { CallSettings } from './options.ts'
import { noteReported } from './unsent.ts'

/** Where a call goes. Asked only for a subscriber or a diagnosis. */
export type Describe = () => { method: string | undefined; url: unknown }

/** One outgoing call's deadline. Its client must `watch` it before sending, and `finish` it. */
export class HttpCall extends Deadline {
  readonly settings: CallSettings
  /** Whether it had no time left from the start. It must fail in a later turn, or a retry loop would freeze the process. */
  readonly refused: boolean
  readonly #describe: Describe
  readonly #call: Call
  readonly #parent: Deadline | undefined
  /** Set once the call has been reported as unsent. */
  #forgetReport: (() => void) | undefined
  #ownError: TimeoutError | undefined
  #byCaller = false
  #finished = false

  /** `spent` is what earlier attempts have used of the timeout. */
  constructor(settings: CallSettings, signal: AbortSignal | null | undefined, describe: Describe, spent = 0) {
    const parent = settings.deadline ?? currentDeadline()
    super(Infinity, { parent, signal: signal ?? undefined })
    if (!parent && !signal) warnIfAmbientMissing('an outgoing call')
    this.settings = settings
    this.#parent = parent
    if (signal) this.onAbort(() => (this.#byCaller = signal.aborted))
    this.#describe = describe
    const dryRun = dryRunOf(parent, settings.isDeadlineGiven)
    this.#call = new Call(parent, () => this.#target(), { dryRun, since: performance.now() - spent })
    this.#call.beginWait(() => {
      const url = this.#url()
      return url && ownCall(url)
    })
    if (this.#call.waits) this.onAbort(() => this.#call.endWait())
    this.schedule(settings.timeout - spent)
    this.refused = this.aborted && !this.#byCaller
  }

  /** Whether it was the caller's own signal that ended the call. Each client has its own error for that. */
  get abortedByCaller(): boolean {
    return this.aborted && this.#byCaller
  }

  /** Whether one of the call's own limits ended it, and not its signal or the deadline above it. */
  get timedOut(): boolean {
    return this.aborted && this.reason === this.#ownError
  }

  get finished(): boolean {
    return this.#finished
  }

  /** Reports a write that a deadline keeps from being sent, or in a dry run would. A second call does nothing. */
  reportIfUnsent(): void {
    if (this.#forgetReport) return
    const parent = this.#parent
    // A caller's own signal counts if it is a request's.
    const refuser = this.aborted && (parent?.aborted ? parent : requestOf(this.reason)?.machine.deadline)
    if (!(refuser ? this.#call.noteRefused(refuser) : this.#call.noteSent())) return
    this.#forgetReport = noteReported(this.#target(), refuser || (parent as Deadline))
    // Only `request` still makes its call, and does so at once.
    if (refuser) queueMicrotask(this.#forgetReport)
  }

  /** Calls `stop` when the call must end, which may be now. */
  watch(stop: (reason: unknown) => void): void {
    this.reportIfUnsent()
    this.onAbort((reason) => {
      this.#call.noteFailed(reason)
      stop(reason)
    })
  }

  /** As `race`, but after an abort the client has one turn of the event loop to fail with an error of its own. */
  waitFor<T>(result: PromiseLike<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.onAbort((reason) => nextTurn().then(() => reject(reason)))
      result.then(resolve, reject)
    })
  }

  /** The budget header's value for an attempt that starts now, if there is one to send. */
  get budget(): string | undefined {
    const { budgetHeader } = this.settings
    return budgetHeader ? writeBudget(budgetHeader, this.remaining()) : undefined
  }

  /** Hands `set` the budget header, if there is one to send. */
  stamp(set: (name: string, value: string) => void): void {
    const { budget } = this
    if (budget) set(this.settings.budgetHeader as string, budget)
  }

  /** One of the call's own limits has passed. */
  timeOut(limit: number, phase: Phase, cause?: unknown): void {
    this.#ownError = new TimeoutError(limit, { phase, cause })
    this.cancel(this.#ownError)
  }

  /** The call is about to fail a body. Nothing may be listening there, as when it is piped. */
  spareProcess(): void {
    if (this.timedOut) warnOfErrorsOf(this.reason as Error)
  }

  /** What the caller gets in place of the client's own error. */
  explain(error: unknown): unknown {
    if (!this.aborted || this.abortedByCaller) return error
    const own = this.#ownError
    // A parent's reason passes unchanged, so that whoever owns the parent knows it again.
    if (own === undefined || own !== this.reason || own === error || own.cause) return this.reason
    return new TimeoutError(own.timeout, { phase: own.phase, cause: summarize(error) })
  }

  /** The last byte has arrived, or the call has failed. A second call does nothing. */
  finish(): void {
    this.#finished = true
    this.release()
    if (!this.aborted) this.#call.noteFinished()
  }

  override release(): void {
    this.#call.endWait()
    this.#forgetReport?.()
    super.release()
  }

  protected override expire(): void {
    this.timeOut(this.settings.timeout, 'timeout')
  }

  #url(): URL | undefined {
    const url = String(this.#describe().url)
    return URL.canParse(url) ? new URL(url) : undefined
  }

  #target(): CallTarget {
    const method = String(this.#describe().method ?? 'GET').toUpperCase()
    return { method, host: this.#url()?.host, limit: this.settings.timeout }
  }
}
