/** A request is slow if it has taken this much longer than usual: a part of its spare time, and a multiple of the spread. */
const SLOW = { ofSpare: 1 / 10, ofSpread: 2 }
/** The usual time is a mean over so many limits, so that a queue which builds up within one hardly moves it. */
const MEMORY = 10
/** The most that one request moves it. */
const MAX_WEIGHT = 1 / 4

/** Whether a request was so fast that it cannot have done the usual work, as when a cache had its answer. */
export function isHit(took: number, usual: number): boolean {
  return took < usual / 4
}

/** How long a kind of request takes when it meets no queue. All times are in milliseconds. */
export class Pace {
  usual: number
  /** The mean distance from that. */
  #spread = 0
  readonly #bornAt: number
  #learnedAt: number

  constructor(now: number, usual: number) {
    this.usual = usual
    this.#bornAt = this.#learnedAt = now
  }

  /** The time from which a request with `limit` is slow. */
  slowAfter(limit: number): number {
    return this.usual + Math.max((limit - this.usual) * SLOW.ofSpare, this.#spread * SLOW.ofSpread)
  }

  /** A request has ended in time. If it `mayHaveQueued`, it can only show that the usual time is shorter. */
  learn(now: number, took: number, limit: number, mayHaveQueued: boolean): void {
    const memory = Math.min(now - this.#bornAt + limit, MEMORY * limit)
    const weight = Math.min((now - this.#learnedAt) / memory, MAX_WEIGHT)
    this.#learnedAt = now
    if (mayHaveQueued && (took > this.usual || isHit(took, this.usual))) return
    if (!mayHaveQueued) this.#spread += (Math.abs(took - this.usual) - this.#spread) * weight
    this.usual += (took - this.usual) * weight
  }
}
