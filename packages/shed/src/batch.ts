/** A request that has begun its answer, or has run out of time. All times are in milliseconds. */
export interface Sample {
  readonly outcome: 'fast' | 'slow' | 'late'
  readonly took: number
  /** What it would have taken with no queue. */
  readonly usual: number
  readonly limit: number
  /** How many were in flight when it started, itself among them. */
  readonly inFlight: number
}

/** A request that has run out of time would have taken longer. It counts as so many times its limit. */
const LATE_COUNTS_AS = 1.5

/**
 * In a queue, a request's time is in proportion to the number that were in flight when it started. This fits that line,
 * by least squares, which gives the slowest requests the most weight.
 */
class Line {
  #products = 0
  #squares = 0

  /** The number in flight at which `y` would be 1. */
  get atOne(): number {
    return this.#squares > 0 ? this.#products / this.#squares : Infinity
  }

  add(inFlight: number, y: number): void {
    this.#products += inFlight * y
    this.#squares += y * y
  }

  /** Takes in the points of `other`, at half their weight. */
  inherit(other: Line): void {
    this.#products += other.#products / 2
    this.#squares += other.#squares / 2
  }
}

/** The requests that have ended since the controller last judged. */
export class Batch {
  count = 0
  slow = 0
  late = 0
  /** The most that any of them found in flight. */
  most = 0
  #inFlight = 0
  #waits = 0
  readonly #toLimit = new Line()
  readonly #toTarget = new Line()

  /** How many could be in flight for requests to take their whole limit. */
  get capacity(): number {
    return this.#toLimit.atOne
  }

  /** How many should be in flight for requests to wait as long as their target. */
  get wanted(): number {
    return this.isFailing ? 0 : this.#toTarget.atOne
  }

  get meanInFlight(): number {
    return this.#inFlight / this.count
  }

  /** The mean part of their spare time that they took. Spare time is what the limit leaves of the usual time. */
  get wait(): number {
    return this.#waits / this.count
  }

  /** Whether nearly all ran out of time, so that their times say nothing. */
  get isFailing(): boolean {
    return this.late > this.count * 0.8
  }

  /** `target` is the part of its spare time that the request was meant to take. */
  add({ outcome, took, usual, limit, inFlight }: Sample, target: number): void {
    const spare = Math.max(limit - usual, limit / 20)
    const time = outcome === 'late' ? limit * LATE_COUNTS_AS : took
    this.count++
    if (outcome !== 'fast') this[outcome]++
    this.most = Math.max(this.most, inFlight)
    this.#inFlight += inFlight
    this.#waits += (took - usual) / spare
    this.#toLimit.add(inFlight, time / limit)
    this.#toTarget.add(inFlight, time / (usual + spare * target))
  }

  /** The batch that follows. It remembers this one, so that chance moves `wanted` less. */
  next(): Batch {
    const batch = new Batch()
    if (!this.isFailing) batch.#toTarget.inherit(this.#toTarget)
    return batch
  }
}
