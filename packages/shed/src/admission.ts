import type { Phase } from '@curfew/core'
import type { HttpRequest } from '@curfew/exchange'
import { hasExemptions } from '@curfew/exchange'
import { clock } from './clock.ts'
import { keyOf } from './key-of.ts'
import type { Lane } from './lane.ts'
import { loopWait, timeInTurn } from './loop-wait.ts'
import { Passage } from './passage.ts'
import { type Seen, shapeOf } from './path-memory.ts'
import { Service } from './service.ts'
import type { Stage } from './stage.ts'
import type { Arrival } from './wait-gate.ts'

const ALLOWS_ORIGIN = 'access-control-allow-origin'
const NO_WAIT: Arrival = { waited: 0, inTurn: 0, unaccepted: 0 }

/**
 * One request under `shed`. It is judged at its route, where the route is known, its options are final and CORS has run.
 * It is refused sooner only where that would be too late: when CPU is short, and in front of middleware that is slow itself.
 */
export class Admission {
  /** Whether its route has started, or it is over. */
  isDecided = false
  /** Whether a route has turned `shed` off for an earlier request with its path. */
  readonly wasExempt: boolean
  readonly #request: HttpRequest
  readonly #service: Service
  readonly #passage: Passage
  readonly #shape: string
  readonly #seen: Seen | undefined
  readonly #firstLimit: number
  #arrival: Arrival = NO_WAIT
  /** What the gate has said of that, and for which limit. */
  #verdict: { limit: number; admits: boolean } | undefined
  /** The middleware that it is in, until it has reached its route. */
  #stage: Stage | undefined
  #route: string | undefined
  #isScout = false

  constructor(option: object, request: HttpRequest) {
    const service = Service.of(request, option)
    this.#request = request
    this.#service = service
    this.#passage = new Passage(service.shedder, request)
    this.#shape = shapeOf(request)
    this.#seen = service.paths.seen(this.#shape)
    this.wasExempt = service.paths.isExempt(this.#shape)
    this.#firstLimit = request.machine.limit
  }

  /** Whether a route further on may yet turn `shed` off. */
  get mayBeExempt(): boolean {
    return this.wasExempt || (this.#seen === undefined && hasExemptions())
  }

  /** Its route's pattern, or else that of the last request with its path. */
  get route(): string | undefined {
    return this.#route ?? this.#request.routePattern() ?? this.#seen?.route
  }

  /** Returns false if the request is to be refused now. `queued` is its wait so far, where a proxy has told. */
  arrive(option: object, queued: number | undefined): boolean {
    const now = clock.now()
    const inLoop = loopWait(now, this.#expectedLimit)
    this.#arrival = {
      waited: queued ?? inLoop,
      inTurn: timeInTurn(now),
      unaccepted: this.#service.acceptQueue.standsFor(now),
    }
    // A refusal could not be written to every kind of handshake, and an open connection is no work in flight.
    this.isDecided = this.#request.wantsUpgrade
    return this.enter(false, option)
  }

  /** The request is about to start `step`, which may be `intoRoute`. Returns false if it is to be refused now. */
  enter(intoRoute: boolean, step: object | undefined): boolean {
    if (this.isDecided || (!intoRoute && step === undefined)) return true
    const now = clock.now()
    this.#stage?.notePass()
    this.#passage.passOn(now)
    this.#stopScouting()
    this.#stage = intoRoute ? undefined : this.#service.stageOf(step as object)
    return this.#stage ? this.#enterMiddleware(this.#stage, now) : this.#enterRoute(step, now)
  }

  /** A route has turned `shed` off. */
  exempt(): void {
    this.#service.paths.noteExempt(this.#shape)
    this.drop()
  }

  /** The request is over, in a way that says nothing of its route's speed. A second call does nothing. */
  drop(): void {
    this.#passage.drop()
    this.#stopScouting()
    this.#stage = undefined
    this.isDecided = true
  }

  /** The handler has begun its response, taken the connection over, or given up on a client that has left. */
  begin(): void {
    const { status } = this.#request
    // An error or a redirect may have come from middleware, before a route that would have exempted the request.
    if (this.#stage && status !== undefined && status < 300) this.#remember()
    // A request that has found no route has not ended in the last middleware that it passed.
    if (status === undefined || (this.#stage && status === 404)) this.drop()
    else this.#finish(false)
  }

  /** The limit of `phase` has passed. */
  expire(phase: Phase): void {
    // A budget or an upload that runs out is the client's doing. With the client gone, the handler may just have returned.
    if (phase === 'timeout' && !this.#request.machine.clientLeft) this.#finish(true)
    else this.drop()
  }

  get #expectedLimit(): number {
    const { limit } = this.#request.machine
    return limit === this.#firstLimit ? (this.#seen?.limit ?? limit) : limit
  }

  #enterRoute(step: object | undefined, now: number): boolean {
    const { shedder } = this.#service
    const { method, machine } = this.#request
    this.isDecided = true
    this.#route = this.#request.routePattern()
    this.#remember()
    const name = this.#route ?? (step ? this.#service.stageOf(step).name : this.#shape)
    const lane = shedder.lane(`${method} ${name}`, keyOf(this.#request))
    if (machine.limit !== Infinity && !(this.#hasCpu(now, machine.limit) && shedder.admits(lane, now))) return false
    this.#passage.start(lane, now, true)
    return true
  }

  #enterMiddleware(stage: Stage, now: number): boolean {
    const { shedder } = this.#service
    const limit = this.#expectedLimit
    if (this.wasExempt || limit === Infinity) return true
    const hasCpu = this.#hasCpu(now, limit)
    const { isLast } = stage
    const lane = isLast ? this.#laneAt(stage) : stage.lane
    let fits = hasCpu || !(isLast || (this.#seen && !this.#awaitsCors()))
    if (isLast || lane.isSlow) fits &&= shedder.admits(lane, now)
    if (!fits && !this.#scout()) return false
    this.#passage.start(lane, now, isLast)
    return true
  }

  /** With no route and no key, the path is all that tells one kind of request from another. */
  #laneAt(stage: Stage): Lane {
    const request = this.#request
    const [route, key] = [request.routePattern(), stage.isSurelyLast ? keyOf(request) : undefined]
    if (route === undefined) return this.#service.shedder.lane(stage.name, key ?? this.#shape)
    return this.#service.shedder.lane(`${request.method} ${route}`, key)
  }

  #hasCpu(now: number, limit: number): boolean {
    if (this.#verdict?.limit !== limit)
      this.#verdict = { limit, admits: this.#service.gate.admits(now, this.#arrival, limit) }
    return this.#verdict.admits
  }

  /** A browser hides an answer to another origin that lacks CORS headers, which middleware further on may set. */
  #awaitsCors(): boolean {
    const request = this.#request
    return this.#service.hasCors && request.header('origin') !== undefined && !request.hasResponseHeader(ALLOWS_ORIGIN)
  }

  /** Lets a request for an unknown path go on though it does not fit, one at a time. */
  #scout(): boolean {
    if (this.#seen || this.#service.isScouting) return false
    this.#isScout = this.#service.isScouting = true
    return true
  }

  #stopScouting(): void {
    if (this.#isScout) this.#isScout = this.#service.isScouting = false
  }

  /** The request has come to where its options are final, and is not exempt. */
  #remember(): void {
    const { machine } = this.#request
    const limit = machine.limit === this.#firstLimit ? undefined : machine.limit
    if (!this.#seen || this.#seen.limit !== limit) this.#service.paths.note(this.#shape, { route: this.route, limit })
  }

  #finish(isLate: boolean): void {
    const request = this.#request
    this.#service.hasCors ||= request.header('origin') !== undefined && request.hasResponseHeader(ALLOWS_ORIGIN)
    this.#stage?.noteEnd()
    this.#passage.finish(clock.now(), isLate)
    this.drop()
  }
}
