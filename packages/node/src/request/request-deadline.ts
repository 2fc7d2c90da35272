import { type CancelledError, Deadline, type Duration, parseDuration } from '@curfew/core'
import { isDisconnect } from '@curfew/core/internal'
import { ignoreErrorsOf } from '../context/abort-errors.ts'
import { runWithDeadline } from '../context/ambient.ts'

/** What a request's deadline asks of the request. */
export interface Owner {
  readonly settings: { readonly ignoreAbortErrors?: boolean }
  attach(): void
  noticeHead(): void
  resetLimit(limit: number): void
  limitPassed(): void
  report(error: unknown): void
}

/** The deadline that a handler sees. What its expiry means is left to its owner. */
export class RequestDeadline extends Deadline {
  readonly #owner: Owner
  /** Keeps the time once the signal has aborted for another reason, because the limit must still pass. */
  #standby: Deadline | undefined
  /** The request's age when this deadline was made. */
  #age = 0
  #holdsProcess = true
  /** Whether anything has listened for the abort. */
  inUse = false
  /** When it aborted, by `performance.now()`. */
  abortedAt: number | undefined

  /** It has no end until its owner calls `arm`, so whatever reads the end has the owner attach first. */
  constructor(owner: Owner) {
    super(Infinity)
    this.#owner = owner
  }

  /** How a request is found again, by any installed copy of Curfew. */
  get lifecycle(): Owner {
    return this.#owner
  }

  /** The reason, if the signal has aborted because the client left. */
  get departure(): CancelledError | undefined {
    const reason = this.#standby && this.reason
    return isDisconnect(reason) ? reason : undefined
  }

  override get signal(): AbortSignal {
    this.inUse = true
    this.#owner.attach()
    return super.signal
  }

  override get aborted(): boolean {
    this.#owner.attach()
    return super.aborted
  }

  override get reason(): unknown {
    this.#owner.attach()
    return super.reason
  }

  override onAbort(listener: (reason: unknown) => unknown): () => void {
    this.inUse = true
    return super.onAbort(listener)
  }

  override remaining(): number {
    this.#owner.attach()
    this.#owner.noticeHead()
    return super.remaining()
  }

  override elapsed(): number {
    return super.elapsed() + this.#age
  }

  override reset(limit: Duration): void {
    const ms = parseDuration(limit)
    // Work that goes on without its client may still ask for more time.
    if (!this.aborted || this.departure) this.#owner.resetLimit(ms)
  }

  override cancel(reason?: unknown): void {
    if (this.aborted) return
    this.#standBy(this.remaining())
    this.#abort(reason)
  }

  /** Aborts because the client has left. The limit is still to pass. */
  depart(reason: CancelledError): void {
    this.#ignoreErrorsOf(reason)
    this.cancel(reason)
  }

  override release(): void {
    this.#standby?.release()
    super.release()
  }

  override unref(): this {
    this.#holdsProcess = false
    this.#standby?.unref()
    return super.unref()
  }

  /** Sets the end to `ms` from now. */
  arm(ms: number): void {
    if (this.#standby === undefined) this.schedule(ms)
    else this.#standBy(ms)
  }

  /** Aborts for good: a limit has passed. */
  abort(reason: Error): void {
    this.#ignoreErrorsOf(reason)
    this.#standby?.release()
    this.#abort(reason)
  }

  /** Releases this deadline, whose client has left, and gives one with a live signal and no end yet. */
  renew(): RequestDeadline {
    this.release()
    const next = new RequestDeadline(this.#owner).unref()
    next.#age = this.elapsed()
    return next
  }

  protected override expire(): void {
    this.#owner.limitPassed()
  }

  protected override listenerFailed(error: unknown): void {
    this.#owner.report(error)
  }

  #ignoreErrorsOf(reason: Error): void {
    ignoreErrorsOf(reason, this.#owner.settings.ignoreAbortErrors !== false)
  }

  #abort(reason: unknown): void {
    this.abortedAt ??= performance.now()
    // Abort listeners are clean-up.
    runWithDeadline(undefined, () => super.cancel(reason))
  }

  #standBy(ms: number): void {
    this.#standby?.release()
    this.#standby = new Deadline(Math.max(ms, 1))
    if (!this.#holdsProcess) this.#standby.unref()
    this.#standby.onAbort(() => this.expire())
  }
}
