import type { Deadline, Phase, TimeoutError } from '@curfew/core'
import { withLimitAfter } from '@curfew/core/internal'
import { Alarm } from './alarm.ts'
import { abortsOnDeparture, departure } from './departure.ts'
import { type End, earliest, isFirm, stacklessTimeout } from './ends.ts'
import type { Feature, State, Transport } from './feature.ts'
import { LimitAfterDeparture } from './limit-after-departure.ts'
import { DEFAULT_LIMIT, type Settings } from './options/settings.ts'
import { RequestDeadline } from './request-deadline.ts'

/**
 * One request's state machine. It does no I/O: a transport tells it what has happened, and it tells its features.
 *
 *     receiving ◄──► working ──► responding ──► done
 *         └─────────────┴────────────┴────────► cut
 *
 * A disconnect is no state: the signal aborts, and the request goes on to `done` or `cut`. With `enforce: false`
 * the machine tells of the first limit that passes, and stays as it is.
 * All times are in ms after the request's arrival.
 */
export class Machine {
  readonly transport: Transport
  readonly alarm: Alarm = new Alarm(this)
  state: State = 'working'
  /** A route that ignores disconnects gets a new one if its client disconnected before that was known. */
  deadline: RequestDeadline
  settings: Settings
  /** The request's own limit on beginning its response: `timeout`, or what `deadline.reset` has given. */
  limit: number
  /** When the limit began. Negative if the request queued at a proxy. */
  limitStartMs = 0
  clientLeft = false
  /** Whether the handler has ended its response, or has tried to after the timeout. */
  handlerEnded = false
  /** Whether the response was a stream that has been dropped for want of a client. The work that fed it cannot be seen. */
  droppedStream = false
  /** Once cut: which limit has passed. */
  cutBy: Phase | undefined
  /** In a dry run: which limit would have cut the request. */
  wouldCutBy: Phase | undefined
  /** The ends that the features have set, one for each phase. */
  #ends: Map<Phase, End> | undefined
  #headAtMs: number | undefined
  /** Set once a disconnect has aborted `deadline`. */
  #limitAfterDeparture: LimitAfterDeparture | undefined
  /** The first is the transport. */
  readonly #features: Feature[]
  /** While features hear of new options, an end that one sets may be taken back by the next. */
  #isConfiguring = false

  /** Add the features, and then call `start`. The deadline also aborts with `parent`. */
  constructor(
    transport: Transport,
    settings: Settings,
    limit: number,
    parent?: Deadline,
    Kind: typeof RequestDeadline = RequestDeadline,
  ) {
    this.transport = transport
    this.settings = settings
    this.limit = limit
    this.#features = [transport]
    this.deadline = new Kind(this, parent)
  }

  /** Whether the request has neither begun its response nor been cut. */
  get waiting(): boolean {
    return this.state === 'working' || this.state === 'receiving'
  }

  get over(): boolean {
    return this.state === 'done' || this.state === 'cut'
  }

  get rehearsing(): boolean {
    return this.settings.enforce === false
  }

  /** The `timeout` in force, for the events. */
  get timeout(): number {
    const { timeout = DEFAULT_LIMIT } = this.settings
    return typeof timeout === 'number' ? timeout : this.limit
  }

  /** The time that the request's own limit has governed. */
  get workedMs(): number {
    return (this.#headAtMs ?? this.elapsed()) - this.limitStartMs
  }

  elapsed(): number {
    return this.deadline.elapsed()
  }

  add<F extends Feature>(feature: F): F {
    this.#features.push(feature)
    return feature
  }

  find<F extends Feature>(kind: new (...args: never[]) => F): F | undefined {
    return this.#features.find((feature): feature is F => feature instanceof kind)
  }

  /** A feature that throws is reported, and keeps neither the others nor the timeout response from going on. */
  tell(event: (feature: Feature) => void): void {
    for (const feature of this.#features) {
      try {
        event(feature)
      } catch (error) {
        this.transport.report(error)
      }
    }
  }

  /** Starts the limits. One that leaves no time cuts the request at once. */
  start(): void {
    this.#tellOptions(this.settings)
    this.#schedule(0)
  }

  /** The route is known. Lays its options over those in force, unless the response has begun. */
  configure(given: Settings, limit: number = this.limit): void {
    if (!this.waiting) return
    this.limit = limit
    this.settings = { ...this.settings, ...given }
    this.#tellOptions(given)
    if (this.clientLeft && !this.over) this.#heedDeparture()
    this.#schedule()
  }

  /**
   * Has the request expire with `phase` at `atMs`, unless another end comes first. Nothing else moves that end, so set
   * Infinity to remove it. `limit` is the duration that the error names.
   */
  setEnd(phase: Phase, atMs: number, limit: number = atMs): void {
    this.#ends ??= new Map()
    this.#ends.set(phase, { phase, atMs, limit })
    this.#schedule()
  }

  /** For `deadline.reset`: starts the request's own limit anew, or that of its response if that has begun. */
  resetLimit(limit: number): void {
    this.noticeHead()
    if (this.state === 'responding') this.setEnd('stream.total', this.elapsed() + limit, limit)
    if (!this.waiting) return
    this.tell((feature) => feature.onReset?.(limit))
    this.#startLimit(limit)
  }

  /** Holds the request's own limit back until `bodyEnded`. With false, it counts as if it had never been held. */
  holdForBody(holds: boolean): void {
    if (this.state !== (holds ? 'working' : 'receiving')) return
    this.#enter(holds ? 'receiving' : 'working')
    this.#schedule()
  }

  bodyEnded(): void {
    if (this.state === 'receiving') this.#startLimit(this.limit)
  }

  /** The handler has begun its response, which ends `timeout`. */
  headWritten(): void {
    if (!this.waiting) return
    this.#limitAfterDeparture?.keep(this.#nextEnd())
    this.#headAtMs = this.elapsed()
    this.#enter('responding')
    this.#schedule()
  }

  /** Asks the transport whether the handler has begun, so that no transport need watch every response for it. */
  noticeHead(): void {
    if (this.waiting && this.#hasBegun()) this.headWritten()
  }

  /** The handler has ended its response. */
  ended(droppedStream = false): void {
    this.handlerEnded = true
    if (this.state === 'cut') this.tell((feature) => feature.onLateEnd?.())
    if (this.over) return
    this.droppedStream = droppedStream
    this.#endLimits()
    if (!this.over) this.#enter('done')
  }

  /** The response has lost its client, and no step is running any more. */
  stepsEnded(): void {
    if (this.state === 'responding') this.ended(true)
    else if (this.state === 'done' && !this.droppedStream && this.deadline.abortedAt === undefined) {
      this.deadline.release()
      this.#limitAfterDeparture?.release()
    }
  }

  /** The client has disconnected. The limit still passes, so that a hung handler is cleaned up after. */
  loseClient(): void {
    if (this.over || this.clientLeft) return
    this.clientLeft = true
    this.alarm.unref()
    this.bodyEnded()
    this.tell((feature) => feature.onClientLeft?.())
    if (!this.over) this.#heedDeparture()
  }

  /** The response is over. */
  closed(): void {
    this.tell((feature) => feature.onClose?.())
  }

  /** Brings about an expiry that the clock shows before the timer has run. */
  noticeEnd(): void {
    if (!this.over && !this.deadline.released && this.#nextEnd().atMs <= this.elapsed()) this.wake()
  }

  /** The earliest end has come. */
  wake(): void {
    const { state } = this
    this.noticeHead()
    // The limit that has passed was one on beginning the response.
    if (this.state !== state) return
    const { phase, limit } = this.#nextEnd()
    this.expire(stacklessTimeout(limit, phase))
  }

  /** A limit has passed, whether one of the ends or one that a feature times by itself. */
  expire(error: TimeoutError, enforced: boolean = !this.rehearsing || isFirm(error.phase)): void {
    if (this.state === 'done' && isFirm(error.phase)) this.#limitAfterDeparture?.pass(error)
    if (this.over || (!enforced && this.wouldCutBy)) return
    this.tell((feature) => feature.onExpiry?.(error, enforced))
    if (enforced) {
      const begun = this.state === 'responding' || this.#hasBegun()
      this.cut(error.phase)
      this.transport.timeOut(error, begun)
      this.#limitAfterDeparture?.pass(error)
    } else {
      this.transport.rehearse?.(error)
      this.spare(error.phase)
    }
  }

  /** In a dry run, takes the place of `cut`. */
  spare(phase: Phase): void {
    this.wouldCutBy = phase
    // A request that `shed` refuses never starts, and so loses no work.
    if (phase !== 'shed') this.deadline.noteWouldAbort('timeout')
    this.#schedule()
  }

  /** Takes the request from its handler. The caller sees to the abort and the response. */
  cut(phase: Phase): void {
    if (this.over) return
    this.cutBy = phase
    this.alarm.set(Infinity)
    this.deadline.endAt(Infinity)
    this.#enter('cut')
  }

  /** The earliest of the request's own end and its features'. After a dry run has reported a timeout, only a shutdown is left. */
  #nextEnd(): End {
    const isSpared = this.wouldCutBy !== undefined && this.rehearsing
    const atMs = this.state === 'working' && !isSpared ? this.limitStartMs + this.limit : Infinity
    const other = this.#ends && earliest(this.#ends, isSpared)
    if (other && other.atMs < atMs) return other
    return { phase: this.limitStartMs < 0 && atMs <= 0 ? 'queue' : 'timeout', atMs, limit: this.limit }
  }

  /** A response that has lost its client ends early, and its work may go on. The request's end still holds for that work. */
  #endLimits(): void {
    const { deadline, settings } = this
    const goesOn = this.clientLeft && !deadline.released
    // With `cancelOnDisconnect: false` the signal has not aborted, and nothing tells whether any work still uses it.
    const keepsSignal = goesOn && deadline.abortedAt === undefined && !this.rehearsing
    if (keepsSignal && settings.stream && this.droppedStream) this.headWritten()
    if (keepsSignal && this.state === 'responding' && this.#nextEnd().atMs !== Infinity) {
      this.alarm.set(Infinity)
      this.#limitAfterDeparture = new LimitAfterDeparture(this.transport)
      this.#limitAfterDeparture.onAbort((reason) => deadline.abort(reason as Error))
    } else deadline.release()
    if (goesOn) this.#limitAfterDeparture?.outlive(this.#nextEnd(), this.elapsed())
    else this.#limitAfterDeparture?.release()
  }

  #tellOptions(given: Settings): void {
    this.#isConfiguring = true
    for (const feature of this.#features) if (!this.over) feature.onOptions?.(given)
    this.#isConfiguring = false
  }

  #startLimit(limit: number): void {
    this.limit = limit
    this.limitStartMs = this.elapsed()
    if (this.state !== 'working') this.#enter('working')
    this.#schedule(this.limitStartMs)
  }

  #enter(state: State): void {
    this.state = state
    this.tell((feature) => this.state === state && feature.onState?.(state))
  }

  /** If the transport cannot say, the client is owed a response. */
  #hasBegun(): boolean {
    try {
      return this.transport.hasBegun()
    } catch (error) {
      this.transport.report(error)
      return false
    }
  }

  #schedule(now?: number): void {
    if (this.over || this.#isConfiguring || this.deadline.released) return
    const endMs = this.#nextEnd().atMs
    this.deadline.endAt(this.rehearsing ? (earliest(this.#ends, true)?.atMs ?? Infinity) : endMs)
    if (endMs !== Infinity && endMs <= (now ?? this.elapsed())) this.wake()
    else this.alarm.set(endMs)
  }

  /** Makes the signal agree with `cancelOnDisconnect`, which a route may change after its client has disconnected. */
  #heedDeparture(): void {
    const aborts = abortsOnDeparture(this.settings, this.transport.method)
    if (aborts && !this.rehearsing) {
      this.#limitAfterDeparture ??= new LimitAfterDeparture(this.transport)
      this.deadline.abort(withLimitAfter(departure(), this.#limitAfterDeparture))
    } else if (this.deadline.departure) this.deadline = this.deadline.renew()
    if (aborts && this.rehearsing) this.deadline.noteWouldAbort('disconnect')
  }
}
