import type { IncomingMessage, ServerResponse } from 'node:http'
import { hasBody } from '../connection/connection.ts'
import { wantsUpgrade } from '../connection/takeover.ts'
import { hasExemptions } from '../options/settings.ts'
import { BodyProgress } from '../transfer/body-progress.ts'
import { type Lane, Lanes } from './lanes.ts'
import { loopWait } from './loop-wait.ts'
import { WaitGate } from './wait-gate.ts'

/** What an admission needs of its request. */
export interface AdmissionHost {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  releaseHeaders(): void
}

/** For each `shed: true` that the app has given. */
const states = new WeakMap<object, { lanes: Lanes; gate: WaitGate }>()

function stateOf(option: object): { lanes: Lanes; gate: WaitGate } {
  let state = states.get(option)
  if (state === undefined) {
    state = { lanes: new Lanes(), gate: new WaitGate() }
    states.set(option, state)
  }
  return state
}

/** One request under `shed`: whether to refuse it, and its place among those in flight. */
export class Admission {
  readonly lane: Lane
  /** Whether it is to be refused unless its route, which has not been reached yet, says otherwise. */
  pending = false
  readonly #gate: WaitGate
  readonly #waited: number
  readonly #firstLimit: number
  #startedAt: number
  #state: 'new' | 'receiving' | 'counted' | 'over' = 'new'
  #inFlight = 0

  /** `waited` is the time before its arrival, where a proxy has told. */
  constructor(option: object, req: IncomingMessage, limit: number, waited: number | undefined) {
    const { lanes, gate } = stateOf(option)
    const now = performance.now()
    this.lane = lanes.find(req.method ?? '', (req as { originalUrl?: string }).originalUrl ?? req.url ?? '', now)
    this.#gate = gate
    this.#waited = waited ?? loopWait(now)
    this.#firstLimit = limit
    this.#startedAt = now
  }

  /** On arrival, when a route may yet change the options. Returns false if the request is to be refused now. */
  arrive(host: AdmissionHost): boolean {
    const { lane } = this
    const { req } = host
    // A refusal could not be written to every kind of handshake, and an open connection is no work in flight.
    if (wantsUpgrade(req)) return true
    if (!this.#fits(this.#startedAt, lane.limit ?? this.#firstLimit)) {
      // Only earlier requests of the same shape can tell that no route will exempt this one.
      const isSure = lane.seen === 'governed' && !(lane.mixed && hasExemptions())
      // A browser hides an answer that lacks the CORS headers, which middleware further on may set.
      if (isSure && (lane.routeless || !lacksCors(host))) return false
      this.pending = true
    }
    if (req.complete === false && hasBody(req)) this.#awaitBody(req)
    else this.#count(this.#startedAt)
    return true
  }

  /** The options are final. Returns false if the request is to be refused now. */
  decide(limit: number): boolean {
    this.pending = false
    const wasCounted = this.#state === 'counted'
    if (wasCounted) this.lane.controller.drop()
    const fits = this.#fits(performance.now(), limit)
    if (wasCounted) this.lane.controller.start(this.#startedAt)
    return fits
  }

  /** A route has turned `shed` off. */
  exempt(): void {
    if (!this.lane.mixed) this.lane.seen = 'exempt'
    this.drop()
  }

  /** The request is over, in a way that says nothing of its route's speed. A second call does nothing. */
  drop(): void {
    if (this.#state === 'counted') this.lane.controller.drop()
    this.#state = 'over'
    this.pending = false
  }

  /** The answer has begun with `status`, or else the `limit` has passed. A second call does nothing. */
  finish(limit: number, status: number | undefined): void {
    const { lane } = this
    if (this.#state === 'over') return
    if (this.pending && status !== undefined && status < 400) lane.routeless = true
    // An error may have come from middleware, before a route that would have exempted the request.
    if (lane.seen === 'nothing' && status !== undefined && status < 400) lane.seen = 'governed'
    if (status !== undefined && status < 400) lane.limit = limit === this.#firstLimit ? undefined : limit
    if (this.#state === 'counted' && limit > 0 && limit !== Infinity) {
      this.#state = 'over'
      lane.controller.finish(performance.now(), this.#startedAt, this.#inFlight, limit, status === undefined)
    }
    this.drop()
  }

  #fits(now: number, limit: number): boolean {
    return limit === Infinity || (this.#gate.admits(now, this.#waited, limit) && this.lane.controller.admits(now))
  }

  /** The time that a client takes to send is no load. */
  #awaitBody(req: IncomingMessage): void {
    this.#state = 'receiving'
    new BodyProgress(req, () => this.#state === 'receiving' && this.#count(performance.now()))
  }

  #count(now: number): void {
    this.#state = 'counted'
    this.#startedAt = now
    this.#inFlight = this.lane.controller.start(now)
  }
}

function lacksCors(host: AdmissionHost): boolean {
  const { headers } = host.req
  if (headers.origin === undefined || headers['sec-fetch-site'] === 'same-origin') return false
  host.releaseHeaders()
  return !host.res.hasHeader('access-control-allow-origin')
}
