import { CancelledError, type Deadline, type TimeoutError } from '@curfew/core'
import { choices, followSignal, nextTurn } from '@curfew/core/internal'
import type { Settings } from '@curfew/exchange'
import { currentDeadline } from '../ambient/ambient.ts'
import { runAsStep } from '../ambient/run-as-step.ts'
import { ignoreErrorsOf, warnOfErrorsOf } from '../process/abort-errors.ts'
import { type JobReporting, JobScope } from '../scope/job-scope.ts'
import { waitUntil } from './clean-up.ts'
import { JobDeadline, type Unfinished } from './job-deadline.ts'

export type Work<T> = (deadline: Deadline) => T | PromiseLike<T>

/** What a job has besides the settings of a request. */
export interface JobTerms extends JobReporting {
  readonly signal?: AbortSignal | undefined
  /** In milliseconds. */
  readonly cleanUp?: number | undefined
  /** A shield does not end with the ambient deadline. */
  readonly isShield?: boolean
}

/** One run of a function under a deadline of its own. Its timeout response is the rejection of its promise. */
export class Job extends JobScope {
  readonly method = ''
  readonly #terms: JobTerms
  readonly #unfinished: Unfinished | undefined
  #reject: ((error: unknown) => void) | undefined
  #stopFollowing: (() => void) | undefined
  /** What the caller gets in place of the deadline's reason. */
  #error: unknown

  /** Starts the limit. `settings` must have `ambient: true`. */
  constructor(terms: JobTerms, settings: Settings) {
    super(terms, settings, terms.isShield ? undefined : currentDeadline(), JobDeadline)
    const deadline = this.deadline as JobDeadline
    const { signal, cleanUp, isShield } = terms
    this.#terms = terms
    deadline.isShield = isShield === true
    if (cleanUp) {
      this.#unfinished = { count: 0, isOver: false }
      deadline.unfinished = [...deadline.unfinished, this.#unfinished]
    }
    if (deadline.aborted) this.noteCancel()
    else if (signal?.aborted) this.#cancel(signal.reason)
    else if (signal) this.#stopFollowing = followSignal(signal, (reason) => this.#cancel(reason))
    this.machine.start()
  }

  /** Settles as `fn` does, or rejects when the deadline aborts. Starts nothing if it has aborted. */
  start<T>(fn: Work<T>): Promise<T> {
    if (this.cutOff) return this.#refuse()
    return this.call((deadline) => {
      try {
        return Promise.resolve(fn(deadline))
      } catch (error) {
        return Promise.reject(error)
      }
    }) as Promise<T>
  }

  /** As `start`, but always calls `fn`. If that throws, or returns no promise, the job is over and so does this. */
  call(fn: Work<unknown>): unknown {
    const deadline = this.deadline as JobDeadline
    const letGo = deadline.holdCleanUp()
    let result: unknown
    // A query builder starts when it is awaited, so that is done inside.
    const step = (): unknown => {
      const value = fn(deadline) as Partial<PromiseLike<unknown>> | undefined
      return typeof value?.then === 'function' ? Promise.resolve(value) : value
    }
    try {
      result = this.cutOff ? runAsStep(deadline, step) : this.run(step)
      return result instanceof Promise ? this.#follow(result, letGo) : result
    } finally {
      if (!(result instanceof Promise)) this.#settle(letGo)
    }
  }

  timeOut(error: TimeoutError): void {
    this.expiry = error
    this.noteTimeout(error, false)
    this.machine.deadline.abort(error)
  }

  /** Every abort of the deadline comes through here. */
  override runAbort(abort: () => void, reason?: Error): void {
    const { deadline, settings } = this.machine
    if (deadline.released) return
    if (reason && reason === this.expiry) warnOfErrorsOf(reason, settings.ignoreAbortErrors)
    this.noteCancel()
    ;(deadline as JobDeadline).whileAborting(() => super.runAbort(abort, reason))
    this.#stopFollowing?.()
    this.#fail()
  }

  discard(): void {}

  #follow(work: Promise<unknown>, letGo: (() => void) | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#reject = reject
      if (this.cutOff) this.#fail()
      work.then(
        (value) => {
          if (!this.cutOff) resolve(value)
          this.#settle(letGo)
        },
        (error) => {
          if (this.cutOff) this.report(error)
          else reject(error)
          this.#settle(letGo)
        },
      )
    })
  }

  #settle(letGo: (() => void) | undefined): void {
    this.#stopFollowing?.()
    this.end()
    letGo?.()
    // `curfew:settled` is still to be published in the job's async context.
    if (this.cutOff) queueMicrotask(() => this.#unlink())
    else this.#unlink()
  }

  /** Lets go of all that leads to the job which has started this one. */
  #unlink(): void {
    ;(this.deadline as JobDeadline).dryRun = this.context = this.#reject = undefined
    if (this.#unfinished && !this.cutOff) this.#unfinished.isOver = true
  }

  #fail(): void {
    const [reject, unfinished] = [this.#reject, this.#unfinished]
    const fail = (): void => {
      if (unfinished) unfinished.isOver = true
      reject?.(this.#error ?? this.deadline.reason)
    }
    if (reject && unfinished) void waitUntil(() => unfinished.count === 0, this.#terms.cleanUp as number).then(fail)
    else if (reject) fail()
  }

  async #refuse(): Promise<never> {
    this.#settle(undefined)
    throw await nextTurn(this.#error ?? this.deadline.reason)
  }

  /** Other work may share the signal's reason, so the deadline gets an error of its own, which Curfew can recognise. */
  #cancel(cause: unknown): void {
    const reason = new CancelledError()
    Object.defineProperty(reason, 'cause', { value: cause, writable: true, configurable: true })
    // BullMQ aborts with a string, which is no use as a job's error.
    if (typeof cause === 'object') this.#error = cause
    ignoreErrorsOf(reason, !choices().throwsAbortErrors)
    this.machine.deadline.abort(reason)
  }
}
