import { Deadline, type Duration, parseDuration } from '@curfew/core'
import type { Lifecycle } from './lifecycle.ts'

/** The deadline that a handler sees. What its expiry means is left to the lifecycle. */
export class RequestDeadline extends Deadline {
  readonly #lifecycle: Lifecycle
  /** Keeps the time after the handler has cancelled its own work, because the client is still owed an answer. */
  #standby: Deadline | undefined

  /** `limit` is above zero. */
  constructor(lifecycle: Lifecycle, limit: number) {
    super(limit)
    this.#lifecycle = lifecycle
  }

  /** How a request's lifecycle is found again, by any installed copy of Curfew. */
  get lifecycle(): Lifecycle {
    return this.#lifecycle
  }

  override remaining(): number {
    this.#lifecycle.noticeHead()
    return super.remaining()
  }

  override reset(limit: Duration): void {
    const ms = parseDuration(limit)
    if (!this.aborted) this.#lifecycle.resetLimit(ms)
  }

  override cancel(reason?: unknown): void {
    if (this.aborted) return
    this.#standBy(this.remaining())
    super.cancel(reason)
  }

  override release(): void {
    this.#standby?.release()
    super.release()
  }

  /** Sets the end to `ms` from now. */
  arm(ms: number): void {
    if (this.#standby === undefined) this.schedule(ms)
    else this.#standBy(ms)
  }

  abort(reason: unknown): void {
    this.#standby?.release()
    super.cancel(reason)
  }

  protected override expire(): void {
    this.#lifecycle.limitPassed()
  }

  protected override listenerFailed(error: unknown): void {
    this.#lifecycle.report(error)
  }

  #standBy(ms: number): void {
    this.#standby?.release()
    this.#standby = new Deadline(Math.max(ms, 1))
    this.#standby.onAbort(() => this.expire())
  }
}
