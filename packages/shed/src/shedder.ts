// Decides which requests to serve. It does no I/O and reads no clock.
//
// Each lane has a controller of its own, which is enough for one that is busy, or that hangs alone. But what runs short is
// as a rule shared, and a quiet lane sees too few requests to judge by. So the commons judges the lanes together. It
// leaves out those that are fast while the others are slow, and those on which everything times out.

import type { Sample } from './batch.ts'
import { Commons, type Trials } from './commons.ts'
import { Lane, type Verdict } from './lane.ts'
import { isHit, Pace } from './pace.ts'
import { RecentMap } from './recent-map.ts'

const MAX_LANES = 1000
/** The requests in flight are looked at this often, as a part of the shortest limit, and at least every so many ms. */
const LOOK = { ofLimit: 1 / 20, ms: 50 }

/** A request's place among those in flight. */
export interface Place {
  readonly lane: Lane
  readonly since: number
  limit: number
  /** How many were in flight with it in its lane, and in the commons. That is 0 if it is left out. */
  readonly inLane: number
  readonly inCommons: number
  readonly trials: Trials | undefined
  verdict: Verdict | undefined
  /** Whether it may have waited in the commons, so that its time is to steer that. */
  isWitness: boolean
  isOver: boolean
}

export class Shedder {
  readonly #lanes = new RecentMap<Lane>(MAX_LANES)
  readonly #commons = new Commons()
  /** Those that had no verdict at the last look, or have come since. A list costs a request less than a set. */
  #unjudged: Place[] = []
  #lookAt = 0
  /** What the first requests of lanes have taken, and the latest start among the requests that have ended in time. */
  #newcomers: Pace | undefined
  #latestStart = -Infinity

  /** The lane of `route`, or of one `key` on it. */
  lane(route: string, key?: string): Lane {
    const name = key === undefined ? route : `${route} ${key}`
    const known = this.#lanes.get(name)
    if (known) return known
    const lane = new Lane(key === undefined ? undefined : this.lane(route))
    this.#lanes.set(name, lane)
    return lane
  }

  admits(lane: Lane, now: number): boolean {
    if (now >= this.#lookAt) this.#look(now)
    if (lane.isHalfFast(now)) return true
    return lane.controller.admits(now) && (lane.isApart(now) || this.#commons.admits(lane, now))
  }

  /**
   * The caller must give the result to `finish` or `drop`, once. Any route may wait in the commons. Most middleware waits
   * for nothing, so that is counted there only once it has been slow.
   */
  start(lane: Lane, now: number, limit: number, isRoute = true): Place {
    if (now >= this.#lookAt) this.#look(now)
    const commons = this.#commons
    const isCounted = (isRoute || lane.mayBeSlow) && !lane.isApart(now) && !lane.controller.onset.isFailing
    const place: Place = {
      lane,
      since: now,
      limit,
      inLane: ++lane.controller.inFlight,
      inCommons: isCounted ? ++commons.controller.inFlight : 0,
      trials: isCounted ? commons.trialsOf(lane) : undefined,
      verdict: undefined,
      isWitness: false,
      isOver: false,
    }
    if (place.trials) place.trials.inFlight++
    this.#unjudged.push(place)
    return place
  }

  /** The request is over, in a way that says nothing of its lane's speed. */
  drop(place: Place): void {
    place.isOver = true
    if (this.#unjudged.at(-1) === place) this.#unjudged.pop()
    place.lane.controller.inFlight--
    if (place.inCommons > 0) this.#commons.controller.inFlight--
    if (place.verdict === 'slow') this.#countOverdue(place, -1)
    if (place.trials) place.trials.inFlight--
  }

  /** The request has begun its answer, has been passed on, or `isLate`. */
  finish(place: Place, now: number, isLate: boolean): void {
    const { lane, limit } = place
    const commons = this.#commons
    const took = Math.min(now - place.since, limit)
    const outcome = isLate ? 'late' : this.#isSlow(place, now) ? 'slow' : 'fast'
    if (!place.verdict) this.#vote(place, now, outcome === 'fast' ? this.#hitOrFast(lane, took) : 'slow')
    this.drop(place)
    if (!isLate) this.#learnPace(place, now, took)
    const usual = (lane.pace ?? this.#newcomers)?.usual ?? 0
    const sample: Sample = { outcome, took, usual, limit, inFlight: place.inLane }
    lane.controller.note(now, sample)
    // One lane's timeouts are its own matter.
    if (!place.isWitness || lane.controller.onset.isFailing || (isLate && !commons.isTroubled)) return
    commons.controller.note(now, { ...sample, limit: commons.limitFor(lane, now, limit), inFlight: place.inCommons })
  }

  #countOverdue({ lane, inCommons }: Place, change: number): void {
    lane.controller.overdue += change
    if (inCommons > 0) this.#commons.controller.overdue += change
  }

  /** Finds the requests that have become slow. In an overload those would end too late, and too few, to go by. */
  #look(now: number): void {
    let shortest = Infinity
    this.#unjudged = this.#unjudged.filter(({ isOver, verdict }) => !isOver && !verdict)
    for (const place of this.#unjudged) {
      shortest = Math.min(shortest, place.limit)
      if (this.#isSlow(place, now)) this.#vote(place, now, 'slow')
    }
    this.#lookAt = now + Math.min(shortest * LOOK.ofLimit, LOOK.ms)
  }

  #isSlow({ lane, since, limit }: Place, now: number): boolean {
    // A lane's first request may be slow by nature. If it waits in a queue, no later one has overtaken it.
    const mayQueue = since >= this.#latestStart || this.#commons.controller.isRefusing
    const pace = lane.pace ?? (mayQueue ? this.#newcomers : undefined)
    return pace !== undefined && now - since > pace.slowAfter(this.#commons.limitFor(lane, now, limit))
  }

  /** A quiet lane may have had only hits so far. */
  #hitOrFast({ pace }: Lane, took: number): Verdict {
    return isHit(took, Math.max(pace?.usual ?? 0, this.#newcomers?.usual ?? 0)) ? 'hit' : 'fast'
  }

  /** Each request votes once. A lane that has been fast has no say in the commons, so healthy ones hide no queue. */
  #vote(place: Place, now: number, verdict: Verdict): void {
    const { lane, limit, inCommons } = place
    const hasSay = inCommons > 0 && (lane.mayBeSlow || !lane.pace) && !lane.controller.onset.isFailing
    place.verdict = verdict
    place.isWitness = verdict === 'slow' ? inCommons > 0 : hasSay && verdict === 'fast'
    if (verdict === 'slow') this.#countOverdue(place, 1)
    lane.vote(now, limit, verdict, this.#commons.isSlow(now, limit))
    if (hasSay) this.#commons.vote(lane, now, limit, verdict)
  }

  #learnPace({ lane, since, limit }: Place, now: number, took: number): void {
    const isQueueing = this.#commons.controller.mayBeQueueing
    this.#latestStart = Math.max(this.#latestStart, since)
    if (lane.pace) {
      lane.pace.learn(now, took, limit, lane.controller.mayBeQueueing || (isQueueing && !lane.isApart(now)))
      return
    }
    this.#newcomers ??= new Pace(now, took)
    this.#newcomers.learn(now, took, limit, isQueueing)
    lane.pace = new Pace(now, isQueueing ? Math.min(took, this.#newcomers.usual) : took)
  }
}
