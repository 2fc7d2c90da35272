// Decides how many requests one route may have in flight. It does no I/O and reads no clock.
//
// A request's `share` is the part of its limit that it took. If the route's work waits in a queue, a request that found
// `n` in flight has a share of about `n / capacity`, where `capacity` is how many the route can finish in one limit. So
// finished requests tell the capacity, and the capacity tells whether one more would finish in time.

import { PauseWatch } from './pause-watch.ts'

/** The part of the spare time that requests are to spend in the queue while some are being refused. */
const TARGET = 1 / 3
/** Requests are judged in batches, of at least this many and over at least this part of the limit. */
const BATCH = { count: 5, time: 1 / 20 }
/** A rise in a request's share that is no noise. */
const RISE = 1 / 10
/** A share of up to so many times the usual one shows no queue. */
const AS_USUAL = 1.3
/** For so many limits a capacity that was shown is trusted. A longer failure is more than a surge's backlog. */
const PROOF_LASTS = 8
/** So many slow requests, more or less in a row, are no chance. */
const SLOW = 4
/** Fewer than this in flight are never too many, until refusals have begun. */
const FEW = 6
/** So many are always let through, to find out whether the route has recovered. */
const PROBES = 2

interface Means {
  share: number
  inFlight: number
}

export class Controller {
  #inFlight = 0
  /** Infinite while nothing is being refused. */
  #cap = Infinity
  #refusedAt = 0
  /** The limit of the last request to finish. Every span of time here is measured in it. */
  #limit = Infinity
  #capacity = Infinity
  /** The capacity to go back to after a spell in which requests ran out of time, and when it was last shown. */
  #proven = 0
  #provenAt = 0
  /** The mean share when there is no queue, and when it was first known. */
  #base: number | undefined
  #bornAt = 0
  /** Goes up with each request that was clearly slower than that, and down with each other one. */
  #slowness = 0
  /** Whether the last batch saw the queue grow fast, or found it too long already. */
  #worsening = false
  /** Whether nearly all of it ran out of time. Its shares then say only that the capacity is lower. */
  #failing = false
  /**
   * The highest capacity of the span that began `at`, and of the span `before` it, so that a whole limit is always
   * covered. Work of several steps seems to have less while its queue grows.
   */
  readonly #peak = { capacity: 0, before: 0, at: -Infinity }
  /** How many were in flight when the last batch was judged, and when that was. */
  #inFlightThen = 0
  #judgedAt = -Infinity
  /** While refusing: the batch against which to see whether fewer in flight are any faster. */
  #before: Means | undefined
  /** Of the batch so far, but for `least`, which is the lowest share ever. */
  readonly #sum = { count: 0, late: 0, least: 1, share: 0, inFlight: 0 }
  readonly #pauses = new PauseWatch()

  /** Whether a request that arrives `now` should be served. */
  admits(now: number): boolean {
    if (this.#cap === Infinity) {
      if (!this.#isOverloaded(now)) return true
      this.#before = undefined
      this.#steer()
    } else if (this.#isOver(now)) this.#cap = Infinity
    if (this.#inFlight < this.#cap) return true
    this.#refusedAt = now
    return false
  }

  /** A request starts. Returns how many are in flight with it, for `finish`. */
  start(): number {
    return ++this.#inFlight
  }

  /** A request that was started is over, and says nothing of the route's speed. */
  drop(): void {
    this.#inFlight--
  }

  /** A request that was started at `startedAt` has begun its answer, or has run out of time. */
  finish(now: number, startedAt: number, inFlight: number, limit: number, timedOut: boolean): void {
    this.#inFlight--
    this.#limit = limit
    // A route that is slow by nature has many in flight without any queue.
    const calmUpTo = Math.max(this.#capacity / 4, 2 * (this.#base ?? 0) * this.#bestCapacity, 1)
    const isCalm = this.#cap === Infinity && this.#inFlight < calmUpTo
    this.#pauses.note(now, startedAt + limit * (this.#base ?? Infinity), limit, isCalm)
    const paused = this.#pauses.since(startedAt)
    if (paused > 0 && timedOut) return
    const sum = this.#sum
    sum.count++
    if (timedOut) sum.late++
    const share = timedOut ? 1 : Math.min((now - startedAt - paused) / limit, 1)
    const base = this.#base ?? 1
    // A route that is slow by nature gets more in flight as its load grows, and is none the worse for it.
    const isSlow = share >= Math.min(Math.max(2 * base, base + RISE), 1)
    this.#slowness = isSlow ? Math.min(this.#slowness + 1, 2 * SLOW) : Math.max(this.#slowness - 1, 0)
    sum.share += share
    sum.least = Math.min(sum.least, share)
    sum.inFlight += inFlight
    if (sum.count < Math.min(BATCH.count, this.#cap) || now - this.#judgedAt < limit * BATCH.time) return
    this.#judge(now, { share: sum.share / sum.count, inFlight: sum.inFlight / sum.count })
    sum.count = sum.late = sum.share = sum.inFlight = 0
  }

  /** Requests that never finish can fill the cap, so refusals also end when there is nothing left to judge by. */
  #isOver(now: number): boolean {
    if (now - this.#judgedAt > 3 * this.#limit) return true
    return now - this.#refusedAt > this.#limit && !this.#isSlow(now)
  }

  #isSlow(now: number): boolean {
    return this.#slowness >= SLOW && now - this.#judgedAt < 2 * this.#limit
  }

  #isOverloaded(now: number): boolean {
    if (!this.#isSlow(now) || !this.#worsening) return false
    if (this.#failing) return this.#inFlight >= FEW
    // A burst may yet be served, so the doubt goes to the best recent capacity, and the queue must still be growing.
    const capacity = Math.min(this.#bestCapacity * 1.25, this.#capacity * 8)
    return this.#inFlight >= Math.max(capacity, this.#inFlightThen, FEW)
  }

  #judge(now: number, means: Means): void {
    const { share } = means
    if (this.#base === undefined) this.#bornAt = now
    // The first batch may have met a queue already.
    const base = this.#base ?? this.#sum.least
    this.#capacity = this.#capacityOf(now, means, base)
    const peak = this.#peak
    if (now - peak.at > this.#limit) Object.assign(peak, { capacity: 0, before: peak.capacity, at: now })
    peak.capacity = Math.max(peak.capacity, this.#capacity)
    const growth = ((this.#inFlight - this.#inFlightThen) * this.#limit) / (now - this.#judgedAt)
    this.#inFlightThen = this.#inFlight
    this.#failing = this.#sum.late > this.#sum.count * 0.8
    this.#worsening = growth > this.#inFlight / 2 || share > 0.7
    if (this.#cap === Infinity) {
      // A mean over the last ten limits, so that a queue which builds up within one hardly moves it.
      const memory = Math.min(now - this.#bornAt + this.#limit, 10 * this.#limit)
      this.#base = base + (share - base) * Math.min((now - Math.max(this.#judgedAt, this.#bornAt)) / memory, 0.25)
    } else {
      this.#base = this.#isUnqueued(means) ? share : Math.min(base, share)
      this.#steer()
    }
    this.#judgedAt = now
  }

  /**
   * Requests that met no queue show only that the capacity is at least so much. After a fall to `PROBES`, a route that
   * needs half its limit would take many limits to climb back by that alone.
   */
  #capacityOf(now: number, { share, inFlight }: Means, base: number): number {
    const shown = inFlight / share
    if (now - this.#provenAt > PROOF_LASTS * this.#limit) this.#proven = 0
    const isCapped = this.#cap !== Infinity
    // Probes say nothing against what was proven. They may be slow for the work that is ahead of them.
    const counts = !isCapped || inFlight > FEW
    if (this.#sum.late > 0) {
      if (counts && inFlight < this.#proven) this.#proven = inFlight / 2
      // These were let in before the cap fell, and show only that the capacity is lower.
      if (counts && inFlight > 2 * this.#cap && this.#proven > 0) return Math.min(shown, this.#proven)
    } else if (isCapped && share < Math.min(base * AS_USUAL, this.#target)) return Math.max(shown, this.#proven)
    else if (counts) [this.#proven, this.#provenAt] = [shown, now]
    return shown
  }

  /** Whether the route has become slower in itself, so that refusing more would not make it any faster. */
  #isUnqueued(means: Means): boolean {
    const before = this.#before
    const isSlow = means.share > this.#target && means.share < 0.9
    const isFewer = before !== undefined && means.inFlight < before.inFlight * 0.7
    if (!isSlow) this.#before = undefined
    else if (before === undefined || isFewer || means.inFlight > before.inFlight) this.#before = means
    return isSlow && (means.inFlight <= PROBES || (isFewer && means.share > before.share * 0.9))
  }

  get #bestCapacity(): number {
    return Math.max(this.#peak.capacity, this.#peak.before)
  }

  get #target(): number {
    const base = Math.min(this.#base ?? 0, 0.9)
    return base + (1 - base) * TARGET
  }

  #steer(): void {
    const wanted = this.#failing ? 0 : Math.min(this.#capacity * this.#target, Number.MAX_SAFE_INTEGER)
    this.#cap = Math.max(wanted, PROBES)
  }
}
