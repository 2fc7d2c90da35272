import type { Sample } from './batch.ts'

/** The number in flight must have grown by this factor, over at least this part of the limit. After a stall it shrinks. */
const GROWTH = { factor: 1.4, time: 1 / 10 }
/** The last so many requests must have waited this much longer than those of the limit before. */
const RISE = { count: 8, factor: 1.3 }

/**
 * The slow requests that have ended during one slow streak. In a growing queue, both their wait and the number in flight
 * rise. When work is slower in itself and the load grows, only the number does.
 */
export class SlowRun {
  readonly #since: number
  #until: number
  #limit: number
  #least: number
  /** Two means of the time that they took beyond the usual. */
  #recentWait: number
  #earlierWait: number

  constructor(now: number, { took, usual, limit }: Sample, inFlight: number) {
    this.#since = this.#until = now
    this.#limit = limit
    this.#least = inFlight
    this.#recentWait = this.#earlierWait = took - usual
  }

  /** One more has ended, and leaves `inFlight` behind. */
  add(now: number, { took, usual, limit }: Sample, inFlight: number): void {
    this.#recentWait += (took - usual - this.#recentWait) / RISE.count
    this.#earlierWait += (this.#recentWait - this.#earlierWait) * Math.min((now - this.#until) / limit, 1)
    this.#until = now
    this.#limit = limit
    this.#least = Math.min(this.#least, inFlight)
  }

  /** Requests that stay slow for long have rather become slower in themselves. */
  mayBeQueue(inFlight: number): boolean {
    return inFlight > this.#least * GROWTH.factor && this.#until - this.#since < 3 * this.#limit
  }

  isGrowingQueue(inFlight: number): boolean {
    if (this.#until - this.#since < this.#limit * GROWTH.time) return false
    return inFlight > this.#least * GROWTH.factor && this.#recentWait > this.#earlierWait * RISE.factor
  }
}
