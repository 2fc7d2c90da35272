import { Controller } from './controller.ts'
import type { Pace } from './pace.ts'
import { Streak } from './streak.ts'

/** After a streak of so many slow requests, a lane is known to be slow. */
const KNOWN_SLOW = 4
/** For so many limits, a lane that was fast while others were slow is known to be apart from them. */
const APART_FOR = 3

/** The requests of one route, or of one middleware, or of one key on either. */
export class Lane {
  readonly controller: Controller = new Controller()
  /** Undefined until a request has ended in time. */
  pace: Pace | undefined
  readonly #slow = new Streak(2 * KNOWN_SLOW)
  #apartUntil = -Infinity

  /** Whether its last requests give any reason to think that it waits in a queue. */
  get mayBeSlow(): boolean {
    return this.#slow.length > 0
  }

  get isCalm(): boolean {
    return this.controller.onset.isCalm && !this.controller.isRefusing
  }

  get isSlow(): boolean {
    return this.#slow.length >= KNOWN_SLOW
  }

  /** Whether it has lately shown that it does not wait in the queue that slows other lanes. */
  isApart(now: number): boolean {
    return now < this.#apartUntil && !this.isSlow
  }

  setApart(now: number, limit: number): void {
    this.#apartUntil = now + APART_FOR * limit
  }

  vote(now: number, isSlow: boolean): void {
    this.controller.onset.vote(now, isSlow)
    if (isSlow) this.#slow.addBad(now)
    else this.#slow.addGood()
    if (this.isSlow) this.#apartUntil = -Infinity
  }
}
