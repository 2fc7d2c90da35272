import { warn } from '@curfew/core/internal'
import { type HttpRequest, hasExemptions } from '@curfew/exchange'
import { clock, loopWait, timeInTurn } from './loop-wait.ts'
import { type Seen, Service, type Stage, shapeOf } from './service.ts'
import type { Ticket } from './shedder.ts'
import type { Arrival } from './wait-gate.ts'

const ALLOWS_ORIGIN = 'access-control-allow-origin'
/** From a wait of this part of the timeout on, Curfew learns the app's paths and middleware, in case refusals begin. */
const NOTABLE = 1 / 10
/** A timeout is not held against a step that has had less than this part of the request's time. */
const FAIR_CHANCE = 1 / 4
/** A request that fails after waiting for this part of a pool's own timeout has run out of time there. */
const POOL_TIMEOUT = 0.9

/** Why a request is refused, in the words of the log line. */
const CAUSES = {
  queue: 'requests wait too long before this process reads them',
  timeouts: 'similar requests are timing out',
}

/**
 * Follows one request under `shed` from step to step. It is judged at its route, where its options are final and CORS has
 * run. It is refused sooner only where that would be too late: when CPU is short, and in front of middleware that hangs.
 */
export class Admission implements Ticket {
  since: number = clock.now()
  /** Whether its route has started, or it is over. */
  isDecided: boolean
  poolWait = 0
  /** The longest wait for a wrapped pool, as a part of that pool's own timeout. */
  #poolLatency = 0
  readonly #request: HttpRequest
  readonly #service: Service
  readonly #firstLimit: number
  readonly #arrival: Arrival
  /** Whether there is any sign of overload. Without one, nothing is looked up or learned. */
  readonly #isAlert: boolean
  readonly #shape: string | undefined
  readonly #seen: Seen | undefined
  /** What the gate has said, and for which limit. */
  #verdict: { limit: number; admits: boolean } | undefined
  /** The middleware or handler that it is in, as its adapter knows that. */
  #step: object | undefined
  #isAtRoute = false
  #key: string | undefined
  #body: 'unseen' | 'arriving' | 'arrived' = 'unseen'
  #isListed = false

  /** `queued` is its wait so far, where a proxy has told. */
  constructor(option: { key?: unknown }, request: HttpRequest, queued: number | undefined) {
    const [service, now, { limit }] = [Service.of(request, option), this.since, request.machine]
    const [waited, inTurn] = [queued ?? loopWait(now, limit), timeInTurn(now)]
    const { acceptQueue, gate, shedder } = service
    this.#request = request
    this.#service = service
    this.#firstLimit = limit
    const [unaccepted, isAbandoned] = [acceptQueue.standsFor(now), acceptQueue.isAbandoned]
    this.#arrival = { waited, isFromProxy: queued !== undefined, inTurn, unaccepted, isAbandoned }
    this.#isAlert =
      !!option.key || waited > limit * NOTABLE || isAbandoned || gate.isRefusing(now) || shedder.isActive(now)
    this.#shape = this.#isAlert ? shapeOf(request) : undefined
    this.#seen = this.#shape === undefined ? undefined : service.paths.get(this.#shape)
    // A refusal could not be written to every kind of handshake, and an open connection is no work in flight.
    this.isDecided = request.wantsUpgrade
  }

  get timeout(): number {
    return this.#request.machine.limit
  }

  /** Whether a route has turned `shed` off for an earlier request with its path. */
  get wasExempt(): boolean {
    return this.#shape !== undefined && this.#service.exemptPaths.get(this.#shape) === true
  }

  /** Whether a route further on may yet turn `shed` off. */
  get mayBeExempt(): boolean {
    return this.wasExempt || (this.#seen === undefined && hasExemptions())
  }

  /** Its route's pattern, or else that of the last request with its path. */
  get route(): string | undefined {
    return this.#request.routePattern() ?? this.#seen?.route
  }

  /** The request is about to start `step`, which may be `intoRoute`. Returns the cause if it is to be refused now. */
  enter(intoRoute: boolean, step: object | undefined): string | undefined {
    if (this.isDecided || (!intoRoute && step === undefined)) return undefined
    const now = this.#isListed ? clock.now() : this.since
    const { shedder } = this.#service
    const needsSlot = !this.#isListed || shedder.isActive(now)
    if (this.#isAlert) this.#stage?.notePass()
    if (needsSlot) this.#leave(now, (now - this.since) / this.timeout)
    this.since = now
    this.poolWait = 0
    this.#step = step
    this.#isAtRoute = this.isDecided = intoRoute
    const limit = intoRoute || this.timeout !== this.#firstLimit ? this.timeout : (this.#seen?.limit ?? this.timeout)
    const extended = this.#shape === undefined ? undefined : this.#service.resetLimits.get(this.#shape)
    const hasCpu = this.#hasCpu(now, Math.max(limit, extended ?? 0))
    if (this.#isAlert) {
      this.#key = intoRoute || this.#stage?.isSurelyLast ? keyOf(this.#request) : undefined
      if (intoRoute) this.#remember()
    }
    const mayRefuse = limit !== Infinity && (intoRoute || !this.wasExempt)
    const isInPlace = !hasCpu && (intoRoute || this.#stage?.isLast || (this.#seen && !this.#awaitsCors()))
    if (mayRefuse && isInPlace && !this.#scouts()) return CAUSES.queue
    this.#isListed = !needsSlot || shedder.enter(this, mayRefuse) || (this.#scouts() && shedder.enter(this, false))
    return this.#isListed ? undefined : CAUSES.timeouts
  }

  identify(): [route: string, key: string | undefined] {
    const request = this.#request
    const pattern = this.#isAtRoute ? request.routePattern() : undefined
    if (pattern !== undefined) return [`${request.method} ${pattern}`, this.#key]
    // With no route and no key, the path is all that tells one kind of request from another.
    const stage = this.#step && this.#service.stageOf(this.#step)
    return [stage?.name ?? '', this.#key ?? (stage?.onlyPassesOn ? undefined : (this.#shape ?? shapeOf(request)))]
  }

  /** The time that a client takes to send is no load, so a request counts only once its body has arrived. */
  isLoad(): boolean {
    const request = this.#request
    request.machine.noticeHead()
    if (!request.machine.waiting || this.timeout === Infinity) return false
    request.watchHead()
    if (this.#body === 'unseen') this.#body = request.awaitBody(() => this.#bodyArrived()) ? 'arriving' : 'arrived'
    return this.#body === 'arrived'
  }

  /** A route has turned `shed` off. */
  exempt(): void {
    this.#service.exemptPaths.set(this.#shape ?? shapeOf(this.#request), true)
    this.end()
  }

  /** Later requests with its path are taken to extend their limit too. */
  noteReset(limit: number): void {
    if (this.#shape !== undefined && limit > this.timeout) this.#service.resetLimits.set(this.#shape, limit)
  }

  notePoolWait(ms: number, poolTimeout: number): void {
    this.poolWait += ms
    this.#poolLatency = Math.max(this.#poolLatency, ms / poolTimeout)
  }

  /** The client has disconnected before the response. */
  noteAbandoned(): void {
    this.#service.acceptQueue.noteAbandoned()
  }

  /** The handler has begun its response, taken the connection over, or given up on a client that has disconnected. */
  noteResponse(): void {
    if (!this.#isListed) return
    const request = this.#request
    const { status } = request
    const now = clock.now()
    this.#service.hasCors ||= request.header('origin') !== undefined && request.hasResponseHeader(ALLOWS_ORIGIN)
    // A request that has found no route has not ended in the last middleware that it passed.
    if (status !== undefined && (this.#isAtRoute || status !== 404)) {
      // An error or a redirect may have come from middleware, before a route that would have exempted the request.
      if (this.#isAlert && !this.#isAtRoute && status < 300) this.#remember()
      if (this.#isAlert) this.#stage?.noteEnd()
      const isLate = status >= 500 && this.#poolLatency >= POOL_TIMEOUT
      this.#leave(now, isLate ? Infinity : Math.max((now - this.since) / this.timeout, this.#poolLatency))
    }
    this.end()
  }

  noteTimeout(): void {
    const now = clock.now()
    if (now - this.since < this.timeout * FAIR_CHANCE) return
    if (this.#isAlert) this.#stage?.noteEnd()
    this.#leave(now, Infinity)
  }

  /** The request is over, or is no longer under `shed`. A second call does nothing. */
  end(): void {
    this.#leave(this.since)
    this.isDecided = true
  }

  get #stage(): Stage | undefined {
    return this.#step && !this.#isAtRoute ? this.#service.stageOf(this.#step) : undefined
  }

  #leave(now: number, latency?: number): void {
    if (this.#service.scout === this) this.#service.scout = undefined
    if (!this.#isListed) return
    this.#isListed = false
    this.#service.shedder.leave(this, now, latency)
  }

  #bodyArrived(): void {
    this.#body = 'arrived'
    this.since = clock.now()
    if (this.#isListed) this.#service.shedder.enter(this, false)
  }

  #hasCpu(now: number, limit: number): boolean {
    if (this.#verdict?.limit !== limit)
      this.#verdict = { limit, admits: this.#service.gate.admits(now, this.#arrival, limit) }
    return this.#verdict.admits
  }

  /** A browser hides a response to another origin that lacks CORS headers, which middleware further on may set. */
  #awaitsCors(): boolean {
    const request = this.#request
    return this.#service.hasCors && request.header('origin') !== undefined && !request.hasResponseHeader(ALLOWS_ORIGIN)
  }

  /** The route of an unknown path may turn `shed` off, so middleware lets one such request through at a time. */
  #scouts(): boolean {
    if (this.#isAtRoute || this.#seen || !hasExemptions()) return false
    this.#service.scout ??= this
    return this.#service.scout === this
  }

  /** The request has come to where its options are final, and is not exempt. */
  #remember(): void {
    const limit = this.timeout === this.#firstLimit ? undefined : this.timeout
    if (this.#seen?.limit !== limit || !this.#seen)
      this.#service.paths.set(this.#shape as string, { route: this.route, limit })
  }
}

const warned = new WeakSet<object>()

/** What the app's `shed.key` gives for `request`, if anything. One that fails costs the request only its key. */
function keyOf(request: HttpRequest): string | undefined {
  const { shed } = request.machine.settings
  if (!shed || shed.key === undefined) return undefined
  try {
    const key = shed.key(request.subject)
    if (typeof key === 'string' || typeof key === 'number') return String(key).slice(0, 200)
    if (key === undefined || key === null) return undefined
    // An async function's rejection would end the process.
    if (key instanceof Promise) key.catch(() => {})
    const given = key instanceof Promise ? 'a promise' : `a value of type ${typeof key}`
    throw new TypeError(`It returned ${given} instead of a string.`)
  } catch (error) {
    const message =
      'Curfew: `shed.key` has failed, so the request is treated as one with no key. Make it return a string or undefined for every request.'
    if (!warned.has(shed)) warn('CURFEW_SHED_KEY', message, error instanceof Error ? error.stack : undefined)
    warned.add(shed)
    return undefined
  }
}
