// Decides which requests to serve. It does no I/O and reads no clock.
//
// Each lane has a controller of its own, which is enough for one that is busy, or that hangs alone. But what runs short is
// as a rule shared, and a quiet lane sees too few requests to judge by. So one more controller judges the lanes together.
// It leaves out those that are fast while the others are slow, and those on which everything times out.

import type { Sample } from './batch.ts'
import { Controller } from './controller.ts'
import { Lane } from './lane.ts'
import { FEW } from './onset.ts'
import { Pace } from './pace.ts'
import { RecentMap } from './recent-map.ts'

const MAX_LANES = 1000
/** The requests in flight are looked at this often, as a part of the shortest limit, and at least every so many ms. */
const LOOK = { ofLimit: 1 / 20, ms: 50 }

/** A request's place among those in flight. */
export interface Place {
  readonly lane: Lane
  readonly since: number
  limit: number
  /** How many were in flight with it in its lane, and under the shared controller. That is 0 if it is left out. */
  readonly inLane: number
  readonly inShared: number
  /** Whether it was let in during refusals, on a lane that is not known to be slow. */
  readonly isTrial: boolean
  /** Whether it may have waited in the shared queue, so that its time is to steer the shared controller. */
  isWitness: boolean
}

export class Shedder {
  readonly #lanes = new RecentMap<Lane>(MAX_LANES)
  readonly #shared = new Controller()
  #trials = 0
  /** Those in flight that have yet to turn out slow or fast. */
  readonly #unjudged = new Set<Place>()
  #lookAt = 0
  /** The lane of the last slow vote, unless a fast one has come since. */
  #lastSlow: Lane | undefined
  /** The shortest limit among the lanes that are slow. */
  #shortest = { limit: Infinity, until: -Infinity }
  /** What the first requests of lanes have taken, and the latest start among the requests that have ended in time. */
  #newcomers: Pace | undefined
  #latestStart = -Infinity

  lane(name: string): Lane {
    const known = this.#lanes.get(name)
    if (known) return known
    const lane = new Lane()
    this.#lanes.set(name, lane)
    return lane
  }

  admits(lane: Lane, now: number): boolean {
    if (now >= this.#lookAt) this.#look(now)
    if (!lane.controller.admits(now)) return false
    if (lane.isApart(now) || this.#shared.admits(now)) return true
    // Trials on healthy lanes end at once, and so leave room. Only those that wait in the queue use it up.
    return !lane.isSlow && this.#trials < Math.max(FEW, this.#shared.cap / 2)
  }

  /**
   * The caller must give the result to `finish` or `drop`, once. Any route may wait in the shared queue. Most middleware
   * waits for nothing, so that is counted there only once it has been slow.
   */
  start(lane: Lane, now: number, limit: number, isRoute = true): Place {
    if (now >= this.#lookAt) this.#look(now)
    const isShared = (isRoute || lane.mayBeSlow) && !lane.isApart(now) && !lane.controller.onset.isFailing
    const isTrial = isShared && this.#shared.isRefusing && !lane.isSlow
    const inShared = isShared ? ++this.#shared.inFlight : 0
    const place = { lane, since: now, limit, inLane: ++lane.controller.inFlight, inShared, isTrial, isWitness: false }
    if (isTrial) this.#trials++
    this.#unjudged.add(place)
    return place
  }

  /** The request is over, in a way that says nothing of its lane's speed. */
  drop(place: Place): void {
    this.#unjudged.delete(place)
    place.lane.controller.inFlight--
    if (place.inShared > 0) this.#shared.inFlight--
    if (place.isTrial) this.#trials--
  }

  /** The request has begun its answer, has been passed on, or `isLate`. */
  finish(place: Place, now: number, isLate: boolean): void {
    const { lane, limit } = place
    const took = Math.min(now - place.since, limit)
    const outcome = isLate ? 'late' : this.#isSlow(place, now) ? 'slow' : 'fast'
    if (this.#unjudged.has(place)) this.#vote(place, now, outcome !== 'fast')
    this.drop(place)
    if (!isLate) this.#learnPace(place, now, took)
    const usual = (lane.pace ?? this.#newcomers)?.usual ?? 0
    const sample: Sample = { outcome, took, usual, limit, inFlight: place.inLane }
    lane.controller.note(now, sample)
    // One lane's timeouts are its own matter.
    if (!place.isWitness || lane.controller.onset.isFailing || (isLate && !this.#isTroubled)) return
    this.#shared.note(now, { ...sample, limit: this.#sharedLimit(place, now), inFlight: place.inShared })
  }

  get #isTroubled(): boolean {
    return this.#shared.isRefusing || this.#shared.onset.isSlow
  }

  /** Finds the requests that have become slow. In an overload those would end too late, and too few, to go by. */
  #look(now: number): void {
    let shortest = Infinity
    for (const place of this.#unjudged) {
      shortest = Math.min(shortest, place.limit)
      if (this.#isSlow(place, now)) this.#vote(place, now, true)
    }
    this.#lookAt = now + Math.min(shortest * LOOK.ofLimit, LOOK.ms)
  }

  #isSlow(place: Place, now: number): boolean {
    // A lane's first request may be slow by nature. If it waits in a queue, no later one has overtaken it.
    const mayQueue = place.since >= this.#latestStart || this.#shared.isRefusing
    const pace = place.lane.pace ?? (mayQueue ? this.#newcomers : undefined)
    return pace !== undefined && now - place.since > pace.slowAfter(this.#sharedLimit(place, now))
  }

  /** A lane with a long limit must not keep a queue that is too long for the others in it. */
  #sharedLimit({ lane, limit }: Place, now: number): number {
    return now < this.#shortest.until ? Math.min(limit, this.#shortest.limit + (lane.pace?.usual ?? 0)) : limit
  }

  /** Each request votes once. A lane that has been fast has no say in the shared vote, so healthy ones hide no queue. */
  #vote(place: Place, now: number, isSlow: boolean): void {
    const { lane, limit } = place
    const hasSay = place.inShared > 0 && (lane.mayBeSlow || !lane.pace) && !lane.controller.onset.isFailing
    this.#unjudged.delete(place)
    place.isWitness = hasSay || (isSlow && place.inShared > 0)
    if (hasSay) {
      // It takes more than one lane to make a slow streak.
      if (!isSlow || lane !== this.#lastSlow) this.#shared.onset.vote(now, isSlow)
      this.#lastSlow = isSlow ? lane : undefined
      const shortest = this.#shortest
      if (isSlow && (limit <= shortest.limit || now > shortest.until))
        this.#shortest = { limit, until: now + 2 * limit }
    } else if (!isSlow && !lane.mayBeSlow && this.#lastSlow && this.#isTroubled) lane.setApart(now, limit)
    lane.vote(now, isSlow)
  }

  #learnPace({ lane, since, limit }: Place, now: number, took: number): void {
    const isQueueing = this.#shared.mayBeQueueing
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
