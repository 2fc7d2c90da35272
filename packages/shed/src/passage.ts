import type { HttpRequest } from '@curfew/exchange'
import { clock } from './clock.ts'
import type { Lane } from './lane.ts'
import type { Place, Shedder } from './shedder.ts'

/** Middleware that passes a request on within this part of its limit has nothing to teach, unless it has been slow. */
const QUICK = 1 / 100
/** A timeout is not held against a step that has had less than this part of the limit. */
const FAIR_CHANCE = 1 / 4

/** Keeps a request's place in the lane of the step that it is in. */
export class Passage {
  readonly #shedder: Shedder
  readonly #request: HttpRequest
  #place: Place | undefined
  /** The time that a client takes to send is no load, so a request takes its place only once its body has come. */
  #body: 'unseen' | 'arriving' | 'arrived' = 'unseen'
  #whenArrived: (() => void) | undefined

  constructor(shedder: Shedder, request: HttpRequest) {
    this.#shedder = shedder
    this.#request = request
  }

  start(lane: Lane, now: number, isRoute: boolean): void {
    const { limit } = this.#request.machine
    if (this.#body === 'unseen')
      this.#body = this.#request.awaitBody(() => this.#bodyArrived()) ? 'arriving' : 'arrived'
    if (this.#body === 'arriving') this.#whenArrived = () => this.start(lane, clock.now(), isRoute)
    else if (canPass(limit)) this.#place = this.#shedder.start(lane, now, limit, isRoute)
  }

  /** The step has passed the request on. */
  passOn(now: number): void {
    const place = this.#place
    if (place && now - place.since < place.limit * QUICK && place.lane.isCalm) this.drop()
    else this.finish(now, false)
  }

  /** The answer has begun, or else the request `isLate`. */
  finish(now: number, isLate: boolean): void {
    const place = this.#place
    const { limit } = this.#request.machine
    if (place && canPass(limit) && !(isLate && now - place.since < limit * FAIR_CHANCE)) {
      this.#place = undefined
      // The handler may have set its limit anew.
      place.limit = limit
      this.#shedder.finish(place, now, isLate)
    }
    this.drop()
  }

  /** A second call does nothing. */
  drop(): void {
    if (this.#place) this.#shedder.drop(this.#place)
    this.#place = this.#whenArrived = undefined
  }

  #bodyArrived(): void {
    this.#body = 'arrived'
    this.#whenArrived?.()
  }
}

function canPass(limit: number): boolean {
  return limit > 0 && limit !== Infinity
}
