import { Controller } from './controller.ts'
import type { Lane, Verdict } from './lane.ts'
import { FEW } from './onset.ts'
import { Tally } from './tally.ts'

/** A slow vote shows for this part of the limit that there is a queue. */
const RECENT = 1 / 10

/** A count of the requests that were let in during refusals, because their lane was not known to be slow. */
export interface Trials {
  inFlight: number
}

/** The queue that lanes may share, such as a pool's: whether there is one, and who may still join it. */
export class Commons {
  readonly controller: Controller = new Controller()
  /** A slow route with very many keys must not use up the trials that healthy routes need. */
  readonly #trials = { onSlowRoutes: { inFlight: 0 }, onOthers: { inFlight: 0 } }
  /** The votes during a slow streak, hits among them. */
  readonly #votes = new Tally()
  /** The lane of the last slow vote, unless a fast one has come since. */
  #lastSlow: Lane | undefined
  #lastSlowAt = -Infinity
  /** The shortest limit among the lanes that are slow. */
  #shortest = { limit: Infinity, until: -Infinity }

  get isTroubled(): boolean {
    return this.controller.isRefusing || this.controller.onset.isSlow
  }

  /** Whether a request that is fast now shows that it does not wait here. */
  isSlow(now: number, limit: number): boolean {
    return this.isTroubled && (this.#lastSlow !== undefined || now - this.#lastSlowAt < limit * RECENT)
  }

  admits(lane: Lane, now: number): boolean {
    const { controller } = this
    if ((!controller.isRefusing && this.#votes.showsHalf(now)) || controller.admits(now)) return true
    // Trials on healthy lanes end at once, and so leave room. Only those that wait in the queue use it up.
    const trials = this.trialsOf(lane)
    return trials !== undefined && trials.inFlight < Math.max(FEW, controller.cap / 2)
  }

  /** What a request on `lane` counts among if it is let in now. */
  trialsOf(lane: Lane): Trials | undefined {
    if (lane.isSlow || !this.controller.isRefusing) return undefined
    return lane.parent?.isSlow ? this.#trials.onSlowRoutes : this.#trials.onOthers
  }

  /** A lane with a long limit must not keep a queue that is too long for the others in it. */
  limitFor(lane: Lane, now: number, limit: number): number {
    return now < this.#shortest.until ? Math.min(limit, this.#shortest.limit + (lane.pace?.usual ?? 0)) : limit
  }

  vote(lane: Lane, now: number, limit: number, verdict: Verdict): void {
    const { onset } = this.controller
    if (onset.isSlow) this.#votes.add(now, limit, verdict !== 'slow')
    if (verdict === 'hit') return
    // It takes more than one lane to make a slow streak.
    if (verdict === 'fast' || lane !== this.#lastSlow) onset.vote(now, verdict === 'slow')
    this.#lastSlow = verdict === 'slow' ? lane : undefined
    if (verdict === 'fast') return
    this.#lastSlowAt = now
    if (limit <= this.#shortest.limit || now > this.#shortest.until) this.#shortest = { limit, until: now + 2 * limit }
  }
}
