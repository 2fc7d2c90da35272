import { createHistogram, type RecordableHistogram } from 'node:perf_hooks'

const DAY_IN_MICROSECONDS = 86_400e6

/** How long the requests of one route, or the calls to one host, have taken. Times are in milliseconds. */
export class Samples {
  /** Limits that have passed, enforced or not. */
  timeouts = 0
  refusals = 0
  /** Requests in a dry run that have passed their limit or lost their client, and have yet to end. */
  unfinished = 0
  readonly #durations: RecordableHistogram = histogram()
  /** How many of the durations a timeout has cut short. */
  #cutShort = 0
  /** How many of the refusals were enforced, so that those requests have no duration. */
  #turnedAway = 0
  /** When clients gave up on requests whose end is not known. */
  #departures: RecordableHistogram | undefined

  get count(): number {
    return this.#durations.count
  }

  /** The samples, and the requests that have none because they were refused or have not ended. */
  get arrivals(): number {
    return this.count + this.unfinished + this.#turnedAway
  }

  addRefusal(enforced: boolean): void {
    this.refusals++
    if (enforced) this.#turnedAway++
  }

  add(ms: number): void {
    record(this.#durations, ms)
  }

  /** A timeout counts at its elapsed time, the least that it needed. Lower percentiles stay true that way. */
  addCutShort(ms: number): void {
    this.add(ms)
    this.#cutShort++
  }

  addDeparture(ms: number): void {
    this.#departures ??= histogram()
    record(this.#departures, ms)
  }

  at(percentile: number): number {
    return this.#durations.percentile(percentile) / 1000
  }

  /** What keeps 1% or more of the requests from showing how long they need, if anything does. */
  get hiddenBy(): 'timeouts' | 'disconnects' | undefined {
    const departures = this.#departures
    const onePercent = (this.count + this.unfinished + (departures?.count ?? 0)) / 100
    if (this.#cutShort + this.unfinished >= onePercent) return 'timeouts'
    if (departures === undefined || departures.count < onePercent) return undefined
    // A client that disconnects early says nothing against the p99. One that has waited longer than that does.
    const late = departures.percentile(Math.max(100 * (1 - onePercent / departures.count), Number.MIN_VALUE))
    return late / 1000 > this.at(99) ? 'disconnects' : undefined
  }
}

function histogram(): RecordableHistogram {
  return createHistogram({ highest: DAY_IN_MICROSECONDS, figures: 2 })
}

function record(into: RecordableHistogram, ms: number): void {
  into.record(Math.min(Math.max(1, Math.round(ms * 1000)), DAY_IN_MICROSECONDS))
}
