import type { Sample } from './batch.ts'
import { SlowRun } from './slow-run.ts'
import { Streak } from './streak.ts'

/**
 * A streak of slow requests raises a `doubt` at one length, and is `sure` at another. It grows while more than three in five
 * are slow, so also behind a cache with some hits.
 */
const SLOW = { doubt: 5, sure: 16, goodWeight: 1.5 }
/** So many must have run out of time, over so many limits, before that is more than one stall. */
const LATE = { count: 24, time: 1.25, goodWeight: 3 }
const MAX_STREAK = 32
/** A difference in the number in flight that may be chance. */
export const FEW = 6

/** Tells when an overload has begun. There are two signs: a queue that outgrows the limit, and requests that all time out. */
export class Onset {
  readonly #slow = new Streak(MAX_STREAK, SLOW.goodWeight)
  readonly #late = new Streak(MAX_STREAK, LATE.goodWeight)
  #run: SlowRun | undefined
  #limit = Infinity

  /** Whether enough requests have been slow of late to raise a doubt. */
  get isSlow(): boolean {
    return this.#slow.length >= SLOW.doubt
  }

  /** Whether no request has been slow or late for a while. */
  get isCalm(): boolean {
    return this.#slow.length === 0 && this.#late.length === 0
  }

  get isFailing(): boolean {
    return (
      this.#slow.length >= SLOW.sure &&
      this.#late.length >= LATE.count &&
      this.#late.duration >= this.#limit * LATE.time
    )
  }

  /** A request has turned out slow, which is known before it ends, or fast. */
  vote(now: number, isSlow: boolean): void {
    if (isSlow) this.#slow.addBad(now)
    else this.#slow.addGood()
    if (!this.isSlow) this.#run = undefined
  }

  /** A request has ended, and leaves `inFlight` behind. While some are being refused, one that is slow is as planned. */
  note(now: number, sample: Sample, inFlight: number, isRefusing: boolean): void {
    const { outcome, limit } = sample
    this.#limit = limit
    if (outcome === 'late') this.#late.addBad(now)
    else if (outcome === 'fast' || isRefusing) this.#late.addGood()
    if (outcome !== 'slow' || !this.isSlow) return
    if (this.#run) this.#run.add(now, sample, inFlight)
    else this.#run = new SlowRun(now, sample, inFlight)
  }

  /** Whether a queue seems to be building up. */
  mayBeQueueing(inFlight: number): boolean {
    return this.#run?.mayBeQueue(inFlight) === true
  }

  /** `capacity` is how many can end within one limit. */
  isOverloaded(inFlight: number, capacity: number): boolean {
    if (this.isFailing) return inFlight >= FEW
    if (this.#run === undefined || this.#slow.length < SLOW.sure) return false
    // The number in flight varies by chance, by about its square root.
    const atLeast = inFlight - Math.max(FEW, 1.5 * Math.sqrt(inFlight))
    return atLeast > capacity && this.#run.isGrowingQueue(atLeast)
  }
}
