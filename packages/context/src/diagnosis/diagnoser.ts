import type { TimeoutError, Wait } from '@curfew/core'
import { type Feature, type HttpRequest, labelOf, type Reporter, type Settings, type State } from '@curfew/exchange'
import { runWithDeadline } from '../ambient/ambient.ts'
import { stepContext } from '../ambient/step.ts'
import { attempt } from '../events/report.ts'
import { diagnosisOf } from './line.ts'
import { LogRate } from './log-rate.ts'
import { suspectRedis } from './redis-down.ts'
import { listenToSources } from './sources.ts'
import { type OpenWait, Waits } from './waits.ts'

/** The process counts as having been busy if it was for this share of the request's time. */
const BUSY_SHARE = 0.5

/** A job or a message has no body. */
type Diagnosed = Reporter & Partial<Pick<HttpRequest, 'awaitBody' | 'hasUnreadBody' | 'isBlocked'>>

const rates = new WeakMap<object, LogRate>()

/** The `diagnose` option: follows what a request waits for, and tells that when a limit passes. */
export class Diagnoser implements Feature {
  readonly waits: Waits
  /** Let go when the request is over, since its async context may outlive it. */
  #request: Diagnosed | undefined
  readonly #since: number = performance.now()
  readonly #idleBefore: number = idleTime()
  readonly #body: OpenWait | undefined

  constructor(request: Diagnosed) {
    this.#request = request
    this.waits = new Waits(() => this.#request?.routePattern(), request.isRequest ? undefined : stepContext().waits)
    listenToSources()
    if (request.awaitBody?.(() => this.#body?.end()))
      this.#body = this.waits.begin({ kind: 'body', target: 'the client' })
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.diagnose)
  }

  onOptions({ diagnose }: Settings): void {
    if (diagnose !== undefined) this.waits.takesStacks = diagnose !== false && diagnose.stacks
  }

  onTrack(name: string, promise: Promise<unknown>): void {
    const wait = this.waits.beginOwn({ kind: 'custom', target: name })
    const end = (): void => wait?.end()
    promise.then(end, end)
  }

  onExpiry(error: TimeoutError, enforced: boolean): void {
    const request = this.#request
    const option = request?.machine.settings.diagnose
    // A request within another is given that one's error.
    if (request && option && !error.diagnosis) attempt(request, () => this.#diagnose(request, option, error, enforced))
  }

  onState(state: State): void {
    if (state !== 'done' && state !== 'cut') return
    this.waits.close()
    this.#request = undefined
  }

  #diagnose(request: Diagnosed, option: object, error: TimeoutError, enforced: boolean): void {
    // A body that the app is not reading is not the client's fault.
    if (this.#body && request.hasUnreadBody) this.waits.drop(this.#body)
    const phase = error.phase === 'timeout' ? '' : ` (${error.phase})`
    const heading = `${labelOf(request)} ${enforced ? '' : 'would have '}timed out after ${Math.round(error.timeout)} ms${phase}`
    const [elapsed, snapshot] = [performance.now() - this.#since, this.waits.snapshot(this.#busyTime())]
    // Whatever feeds a response that nobody reads, such as a database cursor, is only waiting for the client too.
    const isStalled = error.phase === 'stream.idle' && request.isBlocked?.()
    const waitingOn: Wait[] = isStalled
      ? [{ kind: 'body', target: 'the client', elapsed: error.timeout }]
      : suspectRedis(snapshot, elapsed)
    const groups = waitingOn.map((wait) => ({ ...wait, count: 1 }))
    error.diagnosis = diagnosisOf(heading, elapsed, groups.length > 0 ? { ...snapshot, waitingOn, groups } : snapshot)
    // Each job has an option of its own, so they share one rate.
    const key = request.isRequest ? option : Diagnoser
    const rate = rates.get(key) ?? new LogRate()
    rates.set(key, rate)
    const line = rate.admit(error.diagnosis)
    // A logger takes the request's id from the async context, and another request's code may have noticed the expiry.
    if (line) request.inContext(() => runWithDeadline(undefined, () => request.warn(line)))
  }

  #busyTime(): number | undefined {
    const [elapsed, idle] = [performance.now() - this.#since, idleTime()]
    const busy = elapsed - (idle - this.#idleBefore)
    return idle > 0 && busy >= elapsed * BUSY_SHARE ? busy : undefined
  }
}

/** How long the event loop has waited for work so far. 0 on a runtime that does not say. */
function idleTime(): number {
  return (performance as { nodeTiming?: { idleTime?: number } }).nodeTiming?.idleTime ?? 0
}
