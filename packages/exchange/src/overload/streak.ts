/** One good request makes up for so many bad ones. A streak therefore grows only while over three quarters are bad. */
const GOOD_WEIGHT = 3

/** A run of bad requests, which a good one here and there does not end. */
export class Streak {
  length = 0
  readonly #max: number
  #since = 0
  #until = 0

  /** It stops growing at `max`, so that it soon ends when the trouble has. */
  constructor(max: number) {
    this.#max = max
  }

  /** The time from its first bad request to its last. */
  get duration(): number {
    return this.#until - this.#since
  }

  addBad(now: number): void {
    if (this.length === 0) this.#since = now
    this.#until = now
    this.length = Math.min(this.length + 1, this.#max)
  }

  addGood(): void {
    this.length = Math.max(this.length - GOOD_WEIGHT, 0)
  }
}
