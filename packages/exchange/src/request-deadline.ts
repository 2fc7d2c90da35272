import { type CancelledError, Deadline, type Duration, parseDuration } from '@curfew/core'
import { isDisconnect } from '@curfew/core/internal'
import type { Feature, Transport } from './feature.ts'

export type AbortCause = 'timeout' | 'disconnect'

/** The request's machine, which keeps the time. */
interface Owner {
  readonly transport: Transport
  readonly alarm: { unref(): void; set(atMs: number): void }
  readonly rehearsing: boolean
  tell(event: (feature: Feature) => void): void
  noticeHead(): void
  noticeEnd(): void
  resetLimit(limit: number): void
  wake(): void
}

/** The deadline that a handler sees. It has no timer: its machine has, which runs on if the signal aborts early. */
export class RequestDeadline extends Deadline {
  readonly #owner: Owner
  /** The request's age when this deadline was made. */
  #age = 0
  /** Whether anything has listened for the abort. */
  inUse = false
  /** Whether the request's limits have been ended for good. */
  released = false
  /** When it aborted, by `performance.now()`. */
  abortedAt: number | undefined
  /** In a dry run: when it would have aborted. */
  wouldAbortAt: number | undefined
  #wouldAbortBy: AbortCause | undefined

  constructor(owner: Owner, parent?: Deadline) {
    super(Infinity, parent && { parent })
    this.#owner = owner
  }

  /** How a request is found again. Other installed copies of Curfew know it by this name. */
  get lifecycle(): unknown {
    return this.#owner.transport.exchange
  }

  /** Whether the request has `enforce: false`. */
  get rehearsing(): boolean {
    return this.#owner.rehearsing
  }

  /** In a dry run: what would have aborted it by now. A limit that has passed outranks an earlier disconnect. */
  get wouldAbortBy(): AbortCause | undefined {
    if (!this.rehearsing) return undefined
    this.#owner.noticeEnd()
    return this.#wouldAbortBy
  }

  /** What carries the request, for reports about its calls. */
  get transport(): Transport {
    return this.#owner.transport
  }

  /** The reason, if the signal has aborted because the client disconnected. */
  get departure(): CancelledError | undefined {
    const reason = this.abortedAt !== undefined && this.reason
    return isDisconnect(reason) ? reason : undefined
  }

  override get signal(): AbortSignal {
    this.inUse = true
    return super.signal
  }

  override onAbort(listener: (reason: unknown) => unknown): () => void {
    this.inUse = true
    return super.onAbort(listener)
  }

  override track<T>(name: string, promise: PromiseLike<T>): Promise<T> {
    const tracked = super.track(name, promise)
    this.#owner.tell((feature) => feature.onTrack?.(name, tracked))
    // A new one, so that a rejection which the app does not handle stays unhandled.
    return tracked.then()
  }

  override remaining(): number {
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

  /** Aborts the signal. The handler may still respond, within its limit. */
  override cancel(reason?: unknown): void {
    // The base constructor cancels for a parent that has aborted, before this class has its fields.
    if (!(#owner in this)) super.cancel(reason)
    else if (!this.aborted) this.#abort(reason, undefined)
  }

  /** Ends the request's limits without aborting. */
  override release(): void {
    this.released = true
    this.#owner.alarm.set(Infinity)
    super.release()
  }

  override unref(): this {
    this.#owner.alarm.unref()
    return this
  }

  /** For a pool: tells `shed` of a wait for a connection. */
  notePoolWait(ms: number, poolTimeout: number): void {
    this.#owner.tell((feature) => feature.onPoolWait?.(ms, poolTimeout))
  }

  /** For the machine: the request's end, by which `remaining` and `aborted` go. */
  endAt(atMs: number): void {
    this.expireAt(atMs - this.#age)
  }

  /** For the machine and its transport: aborts for a reason that Curfew has made. */
  abort(reason: Error): void {
    this.#abort(reason, reason)
  }

  /** For the machine: takes the place of `abort` in a dry run. */
  noteWouldAbort(cause: AbortCause): void {
    this.wouldAbortAt ??= performance.now()
    if (this.#wouldAbortBy !== 'timeout') this.#wouldAbortBy = cause
  }

  /** A deadline with a live signal, to take the place of this one, which has aborted. */
  renew(): RequestDeadline {
    const next = new RequestDeadline(this.#owner)
    next.#age = this.elapsed()
    return next
  }

  /** Code that blocks the event loop has looked at the deadline after its end. */
  protected override expire(): void {
    this.#owner.wake()
  }

  protected override listenerFailed(error: unknown): void {
    this.#owner.transport.report(error)
  }

  #abort(reason: unknown, own: Error | undefined): void {
    this.abortedAt ??= performance.now()
    this.#owner.transport.runAbort(() => super.cancel(reason), own)
  }
}
