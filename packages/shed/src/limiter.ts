import { ConcurrencyLimit } from './concurrency-limit.ts'
import { RecentMap } from './recent-map.ts'

/** Refusals begin at this score, with a sign of a queue and without. A timeout that follows one of its kind adds 1. */
const THRESHOLD = { queue: 20, hang: 30 }
/** The timeouts must span this part of a timeout. Those of one burst, or of one pause of the process, come at once. */
const MIN_SPAN = 1 / 20
/** A response that has used this part of its time has nearly timed out. A growing queue gives such, and a hang does not. */
export const NEARLY: number = 3 / 4
/** While there is a queue, a request that has waited for this part of its time is taken to be in it. */
const QUEUED = 1 / 3
/** A queue that has been empty for this part of a timeout is no standing one, so the overload is over. */
const IDLE = 1 / 10
/** After this many of a route's keys in a row have timed out at first sight, its new keys are limited from the start. */
const FAILED_KEYS = 5
/** A kind may be taken to hang once it has not responded for this many times its timeout. */
const SILENT = 5

/** The requests of one route or middleware, or of one key or path on it. */
class Kind {
  /** For a key: the record of how its route's keys have fared at first sight. */
  readonly route: Kind | undefined
  state: 'free' | 'limited' | 'hung' = 'free'
  inFlight = 0
  /** Since when it has had a request in flight. */
  busySince = 0
  /** When it last responded in time, and how many of its requests have timed out since. */
  respondedAt: number = -Infinity
  timeouts = 0
  hasNearlyTimedOut = false
  /** Whether the concurrency limit has refused its last request. */
  wasRefused = false

  constructor(route: Kind | undefined) {
    this.route = route
  }

  /** `route`, as long as no request of this key has ended. */
  get routeIfNew(): Kind | undefined {
    return this.timeouts === 0 && this.respondedAt === -Infinity ? this.route : undefined
  }
}

/** One request in flight. */
export interface Slot {
  readonly kind: Kind
  readonly since: number
  /** How many were in flight under the concurrency limit with this one. Zero if it is not under that limit. */
  readonly concurrency: number
}

/** Decides which requests to refuse, from the first timeout on. It reads no clock. docs/internals/architecture.md has the algorithm. */
export class Limiter {
  isShedding = false
  readonly #kinds = new RecentMap<Kind>()
  readonly #limit = new ConcurrencyLimit()
  #score = 0
  /** Whether a kind has nearly timed out, and then timed out. */
  #hasQueue = false
  /** When the score last rose from zero. */
  #risingSince = 0
  /** When the timeouts began that have led to the refusals. */
  #troubleSince = 0
  /** The latest start and the latest end of a request under the concurrency limit that was answered in time. */
  readonly #lastGood = { start: -Infinity, end: -Infinity }

  kindOf(route: string, key?: string): Kind {
    const name = key === undefined ? route : `${route} ${key}`
    const keys = key === undefined ? undefined : this.kindOf(`keys of ${route}`)
    return this.#kinds.get(name) ?? this.#kinds.set(name, new Kind(keys))
  }

  admits(kind: Kind, now: number, timeout: number): boolean {
    if (!this.isShedding) return true
    const hasResponded = kind.respondedAt >= this.#troubleSince
    const isFailing = hasResponded ? kind.timeouts > 1 : kind.timeouts > 0 || (kind.route?.timeouts ?? 0) >= FAILED_KEYS
    const isIdle = this.#limit.inFlight === 0 && now - this.#lastGood.end > timeout * IDLE
    if (kind.state === 'limited' && isIdle) kind.state = 'free'
    if (kind.state === 'free' && isFailing) kind.state = 'limited'
    // Kinds that hang may hold every slot, and must not keep one that has recovered from showing it.
    const isProbe = !this.#hasQueue && !kind.route && kind.inFlight === 0 && kind.wasRefused
    kind.wasRefused = kind.state === 'limited' && !isProbe && !this.#limit.covers(this.#limit.inFlight + 1)
    if (kind.state === 'limited') return !kind.wasRefused
    if (kind.state === 'hung') return kind.inFlight < 2
    return !this.#hasQueue || hasResponded || kind.inFlight === 0 || now - kind.busySince < timeout * QUEUED
  }

  start(kind: Kind, since: number): Slot {
    if (kind.inFlight++ === 0) kind.busySince = since
    return { kind, since, concurrency: kind.state === 'limited' ? ++this.#limit.inFlight : 0 }
  }

  /** The request is over. Call this for every slot, and then one of the next two if its outcome says anything. */
  release({ kind, concurrency }: Slot): void {
    kind.inFlight--
    if (concurrency > 0) this.#limit.inFlight--
  }

  /** `latency` is the part of its timeout that the request has used, and `poolWait` the part spent on wrapped pools. */
  noteResponse(slot: Slot, now: number, latency: number, poolWait: number): void {
    const { kind, since, concurrency } = slot
    const route = concurrency === 0 ? kind.routeIfNew : undefined
    // Beside timeouts, a queue gives only responses that have avoided it or have nearly timed out.
    const relief = latency > 1 / 4 && latency < NEARLY ? 10 : 2
    if (this.#isEvidence(slot) && (kind.timeouts || route?.timeouts)) this.#score = Math.max(this.#score - relief, 0)
    if (route) route.timeouts = 0
    kind.timeouts = 0
    kind.respondedAt = now
    kind.hasNearlyTimedOut ||= latency > NEARLY
    if (!this.#hasQueue && !kind.route) kind.state = 'free'
    else if (kind.state === 'hung' || (this.isShedding && this.#hasQueue && poolWait > QUEUED)) kind.state = 'limited'
    if (concurrency === 0) return
    this.#lastGood.start = Math.max(this.#lastGood.start, since)
    this.#lastGood.end = now
    this.#limit.noteResponse(latency, poolWait, concurrency)
  }

  noteTimeout(slot: Slot, now: number): void {
    const { kind, since, concurrency } = slot
    const [route, waited] = [kind.routeIfNew, now - since]
    if (route) route.timeouts++
    kind.timeouts++
    this.#hasQueue ||= kind.hasNearlyTimedOut
    // In a queue nobody is overtaken, so this kind waits for something else than the other limited ones do.
    if (concurrency > 0 && since < this.#lastGood.start && now - kind.respondedAt > waited * SILENT) kind.state = 'hung'
    if (!this.#isEvidence(slot)) return
    this.#limit.noteTimeout()
    if (Math.max(kind.timeouts, route?.timeouts ?? 0) < 2) return
    if (this.#score++ === 0) this.#risingSince = now
    if (
      this.#score < (this.#hasQueue ? THRESHOLD.queue : THRESHOLD.hang) ||
      now - this.#risingSince < waited * MIN_SPAN
    )
      return
    if (!this.isShedding) this.#troubleSince = this.#risingSince
    this.isShedding = true
    this.#score = 0
    this.#limit.restart()
  }

  /** Once refusals have begun, only a request that the present limit would have admitted says whether that is too high. */
  #isEvidence({ kind, concurrency }: Slot): boolean {
    return !this.isShedding || (concurrency > 0 && this.#limit.covers(concurrency) && kind.state !== 'hung')
  }
}
