/** The limit never falls below this, so that some requests always find out whether the trouble is over. */
const MIN = 4
/** The wait that is aimed at, as a part of the timeout. It is never more than half of the time that the work leaves. */
const TARGET = 2 / 5
/** Slow start multiplies the limit by up to this in each round trip. */
const SLOW_START = 3
/** A response raises the limit by up to this times its latency, or by one, so that slow work recovers about as soon. */
const INCREASE = 8
/** After slow start, which TCP calls congestion avoidance, the limit grows at this part of that rate. */
const AVOIDANCE = 1 / 8
/** Each timeout lowers the limit by this. */
const DECREASE = 1 / 2
/** The weight of the latest response in the moving averages. */
const WEIGHT = 1 / 4

/**
 * An adaptive limit on the requests in flight, in the manner of TCP Vegas. It starts at its minimum, where the latency is
 * that of the work itself. It then grows for as long as more requests in flight do not mean a longer wait. Every latency
 * here is a part of the request's timeout, so that routes with different timeouts can share the limit.
 */
export class ConcurrencyLimit {
  inFlight = 0
  #limit = MIN
  /** The limit at which the wait last passed its target. Slow start ends there. */
  #threshold = Infinity
  /** Moving averages over the responses: their latency, their wait for wrapped pools, and how many were in flight when they started. */
  #latency: number | undefined
  #poolWait = 0
  #concurrency = 0
  /** The lowest average latency less that wait, which is taken for that of the work itself. */
  #baseline = 1

  /** Whether the limit admits a request as one of `concurrency`. */
  covers(concurrency: number): boolean {
    return concurrency < this.#limit + 1
  }

  restart(): void {
    this.#limit = MIN
    this.#latency = undefined
  }

  noteTimeout(): void {
    this.#limit = Math.max(this.#limit - DECREASE, MIN)
  }

  /** A request that started as one of `concurrency` has been answered in time. */
  noteResponse(latency: number, poolWait: number, concurrency: number): void {
    // A response that is far faster than the average, as from a cache, says little about the queue.
    const relevance = this.#latency ? Math.min((4 * latency) / this.#latency, 1) : 1
    const weight = this.#latency ? WEIGHT * relevance : 1
    const average = weight * latency + (1 - weight) * (this.#latency ?? 0)
    this.#latency = average
    this.#concurrency += weight * (concurrency - this.#concurrency)
    this.#poolWait += weight * (poolWait - this.#poolWait)
    const work = Math.max(average - this.#poolWait, 0)
    this.#baseline = Math.min(this.#baseline, work)
    const target = this.#baseline + Math.min(TARGET, (1 - this.#baseline) / 2)
    // By Little's law, the latency in a full queue is proportional to the number in flight.
    const fitting = (this.#concurrency * target) / average
    if (average > target) {
      this.#limit = this.#threshold = Math.max(fitting, MIN)
      // Fewer in flight has not shortened the wait, so the work itself has become slower.
      if (fitting < MIN) [this.#baseline, this.#threshold] = [work, Infinity]
      return
    }
    const headroom = (target - average) / (target - this.#baseline || 1)
    const wanted = Math.max(fitting, Math.min(concurrency * (1 + (SLOW_START - 1) * headroom), this.#threshold))
    const step = Math.max(latency * INCREASE, relevance) * (this.#limit < this.#threshold ? 1 : AVOIDANCE)
    this.#limit = Math.max(this.#limit, Math.min(this.#limit + step, wanted))
  }
}
