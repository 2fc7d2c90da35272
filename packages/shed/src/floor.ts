import type { Batch } from './batch.ts'

/** With this part as many in flight, a queue's wait would be clearly shorter than this part of what it was. */
const FEWER = { inFlight: 0.6, wait: 0.85 }
const MAX_WAIT = 0.9
/** Waits vary, so a mean is taken of this many, or of a few rounds where fewer are let in. */
const SAMPLE = { count: 20, rounds: 2 }

interface Means {
  readonly inFlight: number
  readonly wait: number
}

/**
 * The wait that refusals do not cure, as a part of the spare time. It is 0 unless the work has become slower in itself,
 * which shows when fewer in flight are no faster.
 */
export class Floor {
  wait = 0
  #sums = { count: 0, inFlight: 0, wait: 0 }
  /** The sample with the most in flight, since requests have waited longer than their target. */
  #before: Means | undefined

  /** `isLowest` says that the cap cannot fall any further. */
  note(batch: Batch, target: number, isLowest: boolean): void {
    const sums = this.#sums
    sums.count += batch.count
    sums.inFlight += batch.meanInFlight * batch.count
    sums.wait += batch.wait * batch.count
    const means = { inFlight: sums.inFlight / sums.count, wait: sums.wait / sums.count }
    if (batch.isFailing) [this.wait, this.#before] = [0, undefined]
    else if (sums.count < Math.min(SAMPLE.count, SAMPLE.rounds * means.inFlight)) return
    else this.#compare(means, target, isLowest)
    this.#sums = { count: 0, inFlight: 0, wait: 0 }
  }

  #compare(now: Means, target: number, isLowest: boolean): void {
    const before = this.#before
    const isFewer = isLowest || (before !== undefined && now.inFlight < before.inFlight * FEWER.inFlight)
    const isNoFaster = before !== undefined && isFewer && now.wait > before.wait * FEWER.wait && now.wait < MAX_WAIT
    this.wait = Math.max(Math.min(now.wait, isNoFaster ? before.wait : this.wait), 0)
    if (now.wait < target) this.#before = undefined
    else if (before === undefined || isFewer || now.inFlight > before.inFlight) this.#before = now
  }
}
