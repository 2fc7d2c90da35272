import type { Phase } from '@curfew/core'
import type { HttpRequest } from '../http-request.ts'
import { hasExemptions } from '../options/settings.ts'
import { clock } from './clock.ts'
import { type Lane, Lanes } from './lanes.ts'
import { loopWait, timeInTurn } from './loop-wait.ts'
import { WaitGate } from './wait-gate.ts'

/** A `shed: true` that the app has given, and what has been learned under it. */
type Option = { state?: { lanes: Lanes; gate: WaitGate } }

/** One request under `shed`: whether to refuse it, and its place among those in flight. */
export class Admission {
  readonly lane: Lane
  /** What it is waiting for, if it would have been refused on arrival: its route's options, or CORS headers. */
  pending: 'route' | 'cors' | undefined
  readonly #request: HttpRequest
  readonly #shared: Required<Option>['state']
  readonly #firstLimit: number
  #waited = 0
  #startedAt: number = clock.now()
  #state: 'new' | 'receiving' | 'counted' | 'over' = 'new'
  #inFlight = 0

  constructor(option: Option, request: HttpRequest) {
    const { method, path } = request
    this.#request = request
    option.state ??= { lanes: new Lanes(), gate: new WaitGate() }
    this.#shared = option.state
    this.#firstLimit = request.machine.limit
    const lane = this.#shared.lanes.find(method, path, this.#startedAt)
    const route = lane.mixed ? request.routePattern() : undefined
    this.lane = route === undefined ? lane : this.#shared.lanes.ofRoute(`${method} ${route}`)
  }

  /** Whether a route further on may yet turn `shed` off. Only earlier requests of the same shape can tell that none will. */
  get mayBeExempt(): boolean {
    const { lane } = this
    const isKnown = lane.seen === 'served' || lane.routeless
    return lane.exempted || ((lane.mixed || !isKnown) && hasExemptions())
  }

  /** Returns false if the request is to be refused now. `queued` is its wait so far, where a proxy has told. */
  arrive(queued: number | undefined): boolean {
    const { lane } = this
    const limit = lane.limit ?? this.#firstLimit
    const inLoop = loopWait(this.#startedAt, limit)
    this.#waited = queued ?? inLoop
    // A refusal could not be written to every kind of handshake, and an open connection is no work in flight.
    if (this.#request.wantsUpgrade) return true
    if (!this.#fits(this.#startedAt, limit) && lane.seen !== 'nothing') {
      if (this.mayBeExempt) this.pending = 'route'
      else if (lane.cors.isAwaited(this.#request)) this.pending = 'cors'
      else return false
    }
    // The time that a client takes to send is no load.
    if (this.#request.awaitBody(() => this.#state === 'receiving' && this.#count(clock.now())))
      this.#state = 'receiving'
    else this.#count(this.#startedAt)
    return true
  }

  /** A pending request is about to take a step, which may be `intoRoute`. Returns false if it is to be refused now. */
  decide(intoRoute: boolean): boolean {
    if (!intoRoute && (this.pending === 'route' || this.lane.cors.isAwaited(this.#request))) return true
    this.pending = undefined
    const wasCounted = this.#state === 'counted'
    if (wasCounted) this.lane.controller.drop()
    const fits = this.#fits(clock.now(), this.#request.machine.limit)
    if (wasCounted) this.lane.controller.start()
    return fits
  }

  /** A route has turned `shed` off. */
  exempt(): void {
    if (!this.lane.mixed) this.lane.exempted = true
    this.drop()
  }

  /** The request is over, in a way that says nothing of its route's speed. A second call does nothing. */
  drop(): void {
    if (this.#state === 'counted') this.lane.controller.drop()
    this.#state = 'over'
    this.pending = undefined
  }

  /** The handler has begun its response, taken the connection over, or given up on a client that has left. */
  begin(): void {
    const { lane } = this
    const { status } = this.#request
    if (status === undefined) this.drop()
    else this.#finish(status)
    if (!lane.mixed) lane.route ??= this.#request.routePattern()
  }

  /** The limit of `phase` has passed. */
  expire(phase: Phase): void {
    // A budget or an upload that runs out is the client's doing. With the client gone, the handler may just have returned.
    if (phase === 'timeout' && !this.#request.machine.clientLeft) this.#finish(undefined)
    else this.drop()
  }

  /** The answer has begun with `status`, or else the limit has passed. A second call does nothing. */
  #finish(status: number | undefined): void {
    const { limit } = this.#request.machine
    if (this.#state === 'over') return
    this.#learn(status)
    if (this.#state === 'counted' && limit > 0 && limit !== Infinity) {
      this.#state = 'over'
      this.lane.controller.finish(clock.now(), this.#startedAt, this.#inFlight, limit, status === undefined)
    }
    this.drop()
  }

  #learn(status: number | undefined): void {
    const { lane } = this
    const { limit } = this.#request.machine
    const succeeded = status !== undefined && status < 400
    // An error, a redirect or a timeout may have come in middleware, before a route that would have exempted the request.
    if (status === 404) this.#shared.lanes.forget(lane)
    else if (succeeded && (status < 300 || this.#request.routePattern() !== undefined)) {
      lane.seen = 'served'
      lane.limit = limit === this.#firstLimit ? undefined : limit
    } else if (lane.seen === 'nothing' && !lane.exempted) lane.seen = 'failed'
    if (status === undefined && this.pending === 'route') lane.routeless = true
    lane.cors.learn(this.#request, this.pending === 'cors', succeeded)
  }

  #fits(now: number, limit: number): boolean {
    if (limit === Infinity) return true
    return this.#shared.gate.admits(now, this.#waited, limit, timeInTurn(now)) && this.lane.controller.admits(now)
  }

  #count(now: number): void {
    this.#state = 'counted'
    this.#startedAt = now
    this.#inFlight = this.lane.controller.start()
  }
}
