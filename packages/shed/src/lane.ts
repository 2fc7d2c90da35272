import { Controller } from './controller.ts'
import type { Pace } from './pace.ts'
import { Streak } from './streak.ts'
import { Tally } from './tally.ts'

/** After a streak of so many slow requests, a lane is known to be slow. */
const KNOWN_SLOW = 4
const STREAK = { max: 2 * KNOWN_SLOW, goodWeight: 3 }
/** A lane is apart from a queue once this share of at least so many of its requests have been fast beside it. */
const APART = { count: 2, share: 0.75 }

/** What a request has turned out to be. A `hit` is fast too, but has not done the usual work, as when a cache had its answer. */
export type Verdict = 'hit' | 'fast' | 'slow'

/** The requests of one route, or of one middleware, or of one key or path on either. */
export class Lane {
  readonly controller: Controller = new Controller()
  /** For a key's or a path's lane, one that hears the votes of all those on its route. */
  readonly parent: Lane | undefined
  /** Undefined until a request has ended in time. */
  pace: Pace | undefined
  readonly #slow = new Streak(STREAK.max, STREAK.goodWeight)
  /** Those that were fast while others were slow. */
  readonly #besideSlow = new Tally()
  readonly #hits = new Tally()

  constructor(parent?: Lane) {
    this.parent = parent
  }

  /** Whether its last requests give any reason to think that it waits in a queue. */
  get mayBeSlow(): boolean {
    return this.#slow.length > 0
  }

  get isSlow(): boolean {
    return this.#slow.length >= KNOWN_SLOW
  }

  get isCalm(): boolean {
    return this.controller.onset.isCalm && !this.controller.isRefusing
  }

  /** Whether it has lately shown that it does not wait in the queue that slows others. */
  isApart(now: number): boolean {
    return !this.isSlow && this.#besideSlow.shows(now, APART.count, APART.share)
  }

  /** Whether half of its requests do not wait there. While it is refusing by itself, they are fast for that reason. */
  isHalfFast(now: number): boolean {
    return !this.controller.isRefusing && (this.#hits.showsHalf(now) || this.#besideSlow.showsHalf(now))
  }

  vote(now: number, limit: number, verdict: Verdict, othersAreSlow: boolean): void {
    const { onset, isRefusing } = this.controller
    const isSlow = verdict === 'slow'
    if (othersAreSlow || (onset.isSlow && !isRefusing)) this.#besideSlow.add(now, limit, !isSlow)
    this.#hits.add(now, limit, verdict === 'hit')
    onset.vote(now, isSlow)
    this.#count(now, isSlow)
    if (this.parent) this.parent.#count(now, isSlow)
  }

  #count(now: number, isSlow: boolean): void {
    if (isSlow) this.#slow.addBad(now)
    else this.#slow.addGood()
  }
}
