// A process that is short of CPU makes requests wait before it sees them, where no count of those in flight shows it.
// This refuses by that wait, as CoDel does: it lets a queue be long for a while, and keeps a standing one short. It does
// no I/O and reads no clock. Each constant is a part of the request's limit.

/** Refusals begin at this wait, so a burst that can be served in time is served. */
const TOO_LONG = 0.9
/** From then on, until none has been needed for one limit, they keep the wait at this. */
const TARGET = 1 / 3
/** Load makes the wait grow a little with each request. A larger step from a short wait is a pause, which is over. */
const PAUSE = 1 / 4

export class WaitGate {
  #last = 0
  #excusedUntil = -Infinity
  #refusingUntil = -Infinity

  /** Whether to serve a request that has a `limit`, and has `waited` until `now`. */
  admits(now: number, waited: number, limit: number): boolean {
    const refusing = now < this.#refusingUntil
    const step = waited - this.#last
    if (this.#last < limit * PAUSE && step > limit * PAUSE) this.#excusedUntil = now + limit + step / 2
    this.#last = waited
    if (refusing ? waited <= limit * TARGET : waited <= limit * TOO_LONG || now < this.#excusedUntil) return true
    this.#refusingUntil = now + limit
    return false
  }
}
