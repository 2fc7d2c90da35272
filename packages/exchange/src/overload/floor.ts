import type { Batch } from './batch.ts'

/** With this part as many in flight, a queue's wait would be clearly shorter than this part of what it was. */
const FEWER = { inFlight: 0.6, wait: 0.9 }
const MAX_WAIT = 0.9

/**
 * The wait that refusals do not cure, as a part of the spare time. It is 0 unless the work has become slower in itself,
 * which shows when fewer in flight are no faster.
 */
export class Floor {
  wait = 0
  /** The batch with the most in flight, since requests have waited longer than their target. */
  #before: Batch | undefined

  /** `isLowest` says that the cap cannot fall any further. */
  note(batch: Batch, target: number, isLowest: boolean): void {
    const before = this.#before
    if (batch.late > 0) {
      this.wait /= 2
      this.#before = undefined
      return
    }
    const isFewer = before !== undefined && batch.meanInFlight < before.meanInFlight * FEWER.inFlight
    const isNoFaster = before !== undefined && (isFewer || isLowest) && batch.wait > before.wait * FEWER.wait
    this.wait = Math.max(Math.min(batch.wait, isNoFaster ? Math.min(before.wait, MAX_WAIT) : this.wait), 0)
    if (batch.wait < target) this.#before = undefined
    else if (before === undefined || isFewer || isLowest || batch.meanInFlight > before.meanInFlight)
      this.#before = batch
  }
}
