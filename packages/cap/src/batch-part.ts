import { Deadline, type Duration, parseDuration } from '@curfew/core'
import type { EventDeadlines } from './event-deadlines.ts'
import { Expiry } from './expiry.ts'

/** One part of a `$batch`. Whatever ends in its request ends in it too, and its batch times it. */
export class BatchPart implements EventDeadlines {
  readonly deadline: Deadline
  readonly rollback: Deadline
  readonly expiry: Expiry
  /** When the part's time is up, counted from the batch's arrival. */
  end = 0
  /** How many of its requests have begun. Only a change set has several. */
  requests = 0
  /** Whether the batch's answer waits for it. Its limit then lasts until the last `done` handler has returned. */
  awaited = false

  constructor(request: EventDeadlines, onReset: (limit: number) => void) {
    this.expiry = new Expiry({ parent: request.expiry })
    this.rollback = new Deadline(Infinity, { parent: this.expiry, signal: request.rollback.signal })
    this.deadline = new PartDeadline(this.rollback, request.deadline, onReset)
  }

  /** The part is over. If its client has left, the limit still passes for the calls that are under way. */
  release(): void {
    if (this.rollback.aborted) this.expiry.linger()
    else for (const each of [this.deadline, this.rollback, this.expiry]) each.release()
  }
}

class PartDeadline extends Deadline {
  readonly #onReset: (limit: number) => void
  #request: Deadline | undefined

  constructor(rollback: Deadline, request: Deadline, onReset: (limit: number) => void) {
    super(Infinity, { parent: rollback, signal: request.signal })
    this.#request = request
    this.#onReset = onReset
  }

  override remaining(): number {
    return Math.min(super.remaining(), this.#request?.remaining() ?? Infinity)
  }

  override reset(limit: Duration): void {
    const ms = parseDuration(limit)
    if (!this.aborted) this.#onReset(ms)
  }

  override release(): void {
    this.#request = undefined
    super.release()
  }
}
