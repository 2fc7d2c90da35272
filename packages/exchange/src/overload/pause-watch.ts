/** A silence this much longer than usual, as a part of the limit, is a pause. It must be below the controller's `RISE`. */
const PAUSE = 1 / 12

/**
 * Notices when a route that had no queue finishes nothing for a while, as when the event loop or a database stands
 * still. That makes requests slow, but not for the number in flight, so it must not count against the capacity.
 */
export class PauseWatch {
  #silentSince = 0
  #wasCalm = true
  #from = -Infinity
  #to = -Infinity

  /** A request finishes, which as a rule it would have at `usualEnd`. `isCalm` says that it leaves no queue behind. */
  note(now: number, usualEnd: number, limit: number, isCalm: boolean): void {
    const due = Math.max(this.#silentSince, usualEnd)
    if (this.#wasCalm && now - due > limit * PAUSE) {
      this.#from = due
      this.#to = now
    }
    this.#silentSince = now
    this.#wasCalm = isCalm
  }

  /** How much of the last pause came after `time`. */
  since(time: number): number {
    return Math.max(this.#to - Math.max(this.#from, time), 0)
  }
}
