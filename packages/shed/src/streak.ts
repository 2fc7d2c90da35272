/** A run of bad requests, which a good one here and there does not end. */
export class Streak {
  length = 0
  readonly #max: number
  readonly #goodWeight: number
  #since = 0
  #until = 0

  /** It stops growing at `max`, so that it soon ends when the trouble has. One good request makes up for `goodWeight` bad ones. */
  constructor(max: number, goodWeight: number) {
    this.#goodWeight = goodWeight
    this.#max = max
  }

  /** The time from its first bad request to its last. */
  get duration(): number {
    return this.#until - this.#since
  }

  addBad(now: number): void {
    if (this.length === 0) this.#since = now
    // Those that are noticed at one moment all count, since the good ones of the same span do.
    this.length = (now === this.#until ? this.length : Math.min(this.length, this.#max - 1)) + 1
    this.#until = now
  }

  addGood(): void {
    this.length = Math.max(this.length - this.#goodWeight, 0)
  }
}
