/** About so many requests are remembered, until there has been none for so many limits. */
const MEMORY = { requests: 64, limits: 3 }

/** It takes so many requests to tell a half, and chance may put their share this far down. */
const HALF = { count: 24, share: 0.42 }

/** How many of the last requests were fast. */
export class Tally {
  #fast = 0
  #all = 0
  #until = -Infinity

  add(now: number, limit: number, isFast: boolean): void {
    const kept = now < this.#until ? 1 - 1 / MEMORY.requests : 0
    this.#fast = this.#fast * kept + Number(isFast)
    this.#all = this.#all * kept + 1
    this.#until = now + MEMORY.limits * limit
  }

  /** Whether there have been `count` requests, and `share` of them were fast. */
  shows(now: number, count: number, share: number): boolean {
    return now < this.#until && this.#all > count - 1 && this.#fast >= this.#all * share
  }

  showsHalf(now: number): boolean {
    return this.shows(now, HALF.count, HALF.share)
  }
}
