// A process that is short of CPU makes requests wait before it sees them, where no count of those in flight shows it.
// This refuses by that wait, as CoDel does: it lets a queue be long for a while, and keeps a standing one short. It does
// no I/O and reads no clock. Each constant is a part of the request's limit.

/** Refusals begin at this wait, so a burst that can be served in time is served. */
const TOO_LONG = 0.9
/** From then on, until none has been needed for one limit, they keep the wait at this. */
const TARGET = 1 / 3
/** Load makes the wait grow a little with each request. A larger step from a short wait is a pause, which is over. */
const PAUSE = 1 / 4
/** A wait this long while refusing is that of a new connection, of which Node accepts one a turn. Turns are then cut short. */
const BACKLOG = { wait: 2 / 3, turn: 1 / 250, lasts: 1 / 4 }

export class WaitGate {
  #last = 0
  /** The largest step on the way to that wait. It is kept, since the request that met it may have had a longer limit. */
  readonly #rise = { from: 0, by: 0 }
  #excusedUntil = -Infinity
  #refusingUntil = -Infinity
  #backlogUntil = -Infinity

  /** Whether to serve a request that has a `limit`, has `waited` until `now`, and is `inTurn` behind its turn's first. */
  admits(now: number, waited: number, limit: number, inTurn = 0): boolean {
    const rise = this.#rise
    if (waited - this.#last > rise.by || waited < rise.by) {
      rise.from = this.#last
      rise.by = waited - this.#last
    }
    if (rise.from < limit * PAUSE && rise.by > limit * PAUSE) {
      // Pauses that keep coming are load.
      if (now > this.#excusedUntil + limit) this.#excusedUntil = now + limit + rise.by / 2
      rise.by = 0
    }
    this.#last = waited
    if (now >= this.#refusingUntil) {
      if (waited <= limit * TOO_LONG || now < this.#excusedUntil) return true
    } else if (waited <= limit * TARGET) return now >= this.#backlogUntil || inTurn <= limit * BACKLOG.turn
    if (waited > limit * BACKLOG.wait) this.#backlogUntil = now + limit * BACKLOG.lasts
    this.#refusingUntil = now + limit
    return false
  }
}
