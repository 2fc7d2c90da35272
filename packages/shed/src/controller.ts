// Decides how many requests may be in flight. It does no I/O and reads no clock.
//
// Until `Onset` sees an overload there is no cap. From then on, each batch of ended requests shows how their time depends
// on the number in flight, and the cap is set to the number at which they wait for a third of their spare time.

import { Batch, type Sample } from './batch.ts'
import { Floor } from './floor.ts'
import { FEW, Onset } from './onset.ts'
import { isHit } from './pace.ts'
import { Proof } from './proof.ts'

/** The part of their spare time that requests are to wait while some are being refused. */
const TARGET = 1 / 3
/** Against that target, the waits that show no queue, a queue with room to spare, and far too long a queue. */
const WAIT = { none: 0.45, short: 0.8, long: 1.4 }
/** A batch has at least this many requests, and covers at least this part of the limit. */
const BATCH = { count: 4, time: 1 / 20 }
/** So many are always let through, to find out whether the trouble is over. */
const PROBES = 2

export class Controller {
  readonly onset: Onset = new Onset()
  inFlight = 0
  /** How many of those have turned out slow. */
  overdue = 0
  /** Infinite while nothing is being refused. */
  cap: number = Infinity
  /** The limit of the last request to end. Every span of time here is measured in it. */
  #limit = Infinity
  #refusedAt = 0
  #batch = new Batch()
  /** What the last batch showed, and when. */
  #capacity = Infinity
  #wanted = 0
  #judgedAt = -Infinity
  #floor = new Floor()
  readonly #proof = new Proof()

  get isRefusing(): boolean {
    return this.cap !== Infinity
  }

  /** Whether requests that end now may have waited in a queue. */
  get mayBeQueueing(): boolean {
    return this.isRefusing || this.onset.mayBeQueueing(this.inFlight)
  }

  /** Whether a request that arrives `now` should be served. */
  admits(now: number): boolean {
    // Requests that never end can fill the cap, so refusals also stop when there is nothing left to judge by.
    if (now - this.#judgedAt > 3 * this.#limit) this.cap = Infinity
    else if (this.isRefusing) {
      if (now - this.#refusedAt > this.#limit) this.cap = Infinity
    } else if (this.onset.isOverloaded(this.inFlight, this.#capacity)) {
      this.cap = Math.max(Math.min(this.#wanted, this.inFlight), PROBES)
      this.#floor = new Floor()
      this.#refusedAt = now
    }
    if (this.inFlight < this.cap) return true
    this.#refusedAt = now
    return false
  }

  /** A request has ended, and is no longer counted in `inFlight`. */
  note(now: number, sample: Sample): void {
    const { limit } = sample
    const batch = this.#batch
    this.#limit = limit
    this.onset.note(now, sample, this.inFlight, this.isRefusing)
    if (this.#isOutsider(sample)) return
    if (sample.outcome === 'fast' && !this.isRefusing && !this.onset.isSlow)
      this.#proof.note(now, sample.inFlight, limit)
    batch.add(sample, this.#target)
    const duration = now - this.#judgedAt
    if (batch.count < Math.min(BATCH.count, this.cap) || duration < limit * BATCH.time) return
    // Work of several steps seems to have less capacity while its queue grows, but has no less than it gets done.
    this.#capacity = Math.max(batch.capacity, (batch.slow * limit) / duration)
    this.#wanted = batch.wanted
    this.#judgedAt = now
    this.#batch = batch.next()
    if (this.isRefusing) this.#steer(now, batch)
  }

  /** Whether a request was not in the queue: it was late among fast ones, fast among slow ones, or a cache's hit. */
  #isOutsider({ outcome, took, usual }: Sample): boolean {
    if (outcome === 'late') return !this.onset.isSlow
    return outcome === 'fast' && (this.overdue > this.inFlight / 2 || isHit(took, usual))
  }

  get #target(): number {
    return this.#floor.wait + (1 - this.#floor.wait) * TARGET
  }

  #steer(now: number, batch: Batch): void {
    const { most, meanInFlight } = batch
    // Where work is slow in itself, one here and there is late with no queue.
    const isLate = batch.late > (this.#floor.wait > 0 ? batch.count / 4 : 0)
    this.#floor.note(batch, this.#target, this.cap < PROBES + 0.5 && most <= FEW + PROBES)
    // As a part of the wait that is aimed at.
    const wait = isLate ? Infinity : (batch.wait - this.#floor.wait) / (this.#target - this.#floor.wait)
    const proof = this.#proof
    // A fresh proof outweighs chance, and a few slow requests.
    if (proof.isFresh(now, this.#limit) ? wait > WAIT.long && most > proof.most / 2 : wait > 1 && most > PROBES)
      proof.refute()
    let cap = Math.max(Math.min(batch.wanted, 2 * most + FEW), PROBES)
    // How long a late request would have taken is a guess, and no reason to let more in.
    if (isLate) cap = Math.min(cap, this.cap)
    // Requests that were let in far below the cap say little against it.
    if (wait < (most < this.cap / 2 ? WAIT.long : WAIT.short)) cap = Math.max(cap, this.cap)
    // The mean of two probes is mostly chance.
    if (wait < (most <= PROBES ? WAIT.short : WAIT.none))
      cap = Math.max(cap, meanInFlight * 1.2, proof.allows(now, meanInFlight, this.#limit))
    this.cap = cap
  }
}
