// A process that is short of CPU makes requests wait before it sees them, where no count of those in flight shows it.
// This refuses by that wait, as CoDel does: it lets a queue be long for a while, and keeps a standing one short. It does
// no I/O and reads no clock. Each constant is a part of the request's limit.

/** Refusals begin when the wait outgrows the limit. Until none has been needed for one limit, they then keep it at this. */
const TARGET = 1 / 5
/** A wait at the proxy is taken off the limit, so one of this length leaves next to no time for the work. */
const OVERDUE_AT_PROXY = 9 / 10
/** Load makes the wait grow a little with each request. A larger step from a short wait is a pause, which is over. */
const PAUSE = 1 / 4
/**
 * Node accepts one connection in each turn, so long turns starve new ones. Once those have been `waiting` for so long, a
 * `turn` takes in requests only for so long. The first pair begins the refusals if clients give up, and the second holds
 * during them.
 */
const STARVED = { before: { waiting: 2 / 3, turn: 1 / 50 }, during: { waiting: 1 / 20, turn: 1 / 250 } }

/** What a request has met on its way in, in milliseconds. */
export interface Arrival {
  /** How long it has waited before it was read. Unless a proxy has told, it may have waited less. */
  readonly waited: number
  readonly isFromProxy: boolean
  /** How long its turn of the event loop had been taking in requests. It has waited at least so long. */
  readonly inTurn: number
  /** For how long there had been connections waiting to be accepted. */
  readonly unaccepted: number
  /** Whether the clients of those connections were giving up. */
  readonly isAbandoned: boolean
}

export class WaitGate {
  #last = 0
  /** The largest step on the way to that wait. It is kept, since the request that met it may have had a longer limit. */
  readonly #rise = { from: 0, by: 0 }
  #excusedUntil = -Infinity
  #refusingUntil = -Infinity

  isRefusing(now: number): boolean {
    return now < this.#refusingUntil
  }

  /** Whether to serve a request that has `limit`. */
  admits(now: number, arrival: Arrival, limit: number): boolean {
    const { waited, isFromProxy, inTurn, unaccepted, isAbandoned } = arrival
    this.#noticePause(now, waited, limit)
    const isRefusing = this.isRefusing(now)
    if (!isRefusing && now < this.#excusedUntil) return true
    const starved = isRefusing ? STARVED.during : STARVED.before
    const starves = (isRefusing || isAbandoned) && unaccepted > limit * starved.waiting && inTurn > limit * starved.turn
    // The wait spans this turn and the last. Some request has surely waited for the whole of each.
    const isOverdue = isFromProxy ? waited > limit * OVERDUE_AT_PROXY : Math.max(inTurn, waited - inTurn) > limit
    if (!starves && (isRefusing ? waited <= limit * TARGET : !isOverdue)) return true
    // The work that has been admitted may keep the next request away for as long as this one has waited.
    this.#refusingUntil = Math.max(this.#refusingUntil, now + limit + Math.min(waited, 3 * limit))
    return false
  }

  #noticePause(now: number, waited: number, limit: number): void {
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
  }
}
