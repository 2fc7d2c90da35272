import { type CancelledError, TimeoutError } from '@curfew/core'
import { closeSource, type Gate, isCausedByAbort } from '@curfew/core/internal'
import { reportLate } from '../observing/report-late.ts'
import type { Lifecycle } from '../request/lifecycle.ts'
import { Answer } from './answer.ts'
import { isWork, runAsWork } from './authorship.ts'
import { sealRequest } from './seal-request.ts'
import { sealResponse } from './seal-response.ts'

/** A request that the handler has lost: the gate on its response, and the sorting of whatever comes late. */
export class CutOff implements Gate {
  readonly #lifecycle: Lifecycle
  readonly #reason: TimeoutError | CancelledError
  readonly #reported = new Set<unknown>()
  #answer: Answer | undefined
  #wroteLate = false

  constructor(lifecycle: Lifecycle, reason: TimeoutError | CancelledError) {
    this.#lifecycle = lifecycle
    this.#reason = reason
  }

  /** Claims, guards, aborts and answers, in that order: abort listeners run synchronously, and may write. */
  start(answerable: boolean): void {
    const lifecycle = this.#lifecycle
    const { req, res, adapter } = lifecycle
    const answer = answerable ? new Answer(lifecycle, this.#reason as TimeoutError) : undefined
    this.#answer = answer
    sealResponse(res, this, this.#reason, () => answer?.started === true)
    const abortBody = sealRequest(req, res, this, answerable)
    adapter.guard?.(lifecycle)
    const abort = (): void => {
      lifecycle.deadline.abort(this.#reason)
      abortBody(this.#reason)
    }
    if (lifecycle.enclosed) runAsWork(lifecycle, abort)
    else abort()
    // Not at once: a handler that reads `deadline.aborted` brings about the expiry from inside its own stack.
    queueMicrotask(() => (answer ? answer.send() : lifecycle.interrupt?.()))
  }

  /** The response has closed. */
  close(): void {
    this.#answer?.close()
  }

  isOpen(): boolean {
    return this.#answer?.isAuthor() === true
  }

  refused(member: string, [value]: unknown[]): void {
    closeSource(value, this.#reason)
    if (value instanceof Error) this.report(value)
    else if (!this.#wroteLate && this.#reason instanceof TimeoutError && this.#isFromWork()) {
      this.#wroteLate = true
      reportLate(this.#lifecycle, { kind: 'write', member })
    }
  }

  report(error: unknown): void {
    if (this.isOpen()) this.#answer?.fallBack()
    // The two reasons differ if the handler had cancelled its own work.
    if (this.#reported.has(error) || isCausedByAbort(error, this.#reason, this.#lifecycle.deadline.reason)) return
    this.#reported.add(error)
    reportLate(this.#lifecycle, { kind: 'error', error })
  }

  #isFromWork(): boolean {
    return this.#lifecycle.enclosed ? isWork(this.#lifecycle) : !this.#answer?.wasAuthor()
  }
}
