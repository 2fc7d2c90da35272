import { AsyncResource } from 'node:async_hooks'
import type { Deadline, TimeoutError } from '@curfew/core'
import { choices, comesFrom, isCausedByAbort } from '@curfew/core/internal'
import {
  DEFAULT_LIMIT,
  excuse,
  isAmbient,
  isSparedWrite,
  limitOf,
  Machine,
  type Reporter,
  type RequestDeadline,
  RouteEntry,
  type Settings,
  type State,
  type Transport,
  withDisconnectStatus,
} from '@curfew/exchange'
import { runWithDeadline } from '../ambient/ambient.ts'
import { Step, stepContext, stepOf, stepStore } from '../ambient/step.ts'
import { logLoss } from '../calls/unsent.ts'
import { runWithWaits } from '../diagnosis/current.ts'
import { Diagnoser } from '../diagnosis/diagnoser.ts'
import { LogRate } from '../diagnosis/log-rate.ts'
import { reportIgnored } from '../events/ignored.ts'
import { attempt, channels, hasSubscribers, publish, reportLate } from '../events/report.ts'
import { ignoreErrorsOf, requestOf, runListeners } from '../process/abort-errors.ts'
import type { BaseExchange } from './contract.ts'
import { Work } from './work.ts'

const chosen = choices()
/** Apart from that of the timeouts, whose diagnoses a flood of refusals would crowd out. */
let refusalRate: LogRate | undefined

/**
 * One request, message or job, for as long as its work lasts: its machine, its options, its steps, and the sorting of its
 * errors. Each transport extends this class with its way to respond. `BaseExchange` explains the members for adapters.
 */
export abstract class Scope implements BaseExchange, Transport, Reporter {
  readonly machine: Machine
  readonly work: Work = new Work(this)
  abstract readonly method: string
  abstract readonly subject: unknown
  abstract readonly expiry: TimeoutError | undefined
  server: object | undefined
  decide: ((intoRoute: boolean, id?: object) => void) | undefined
  /** The async context in which events, log lines and error handlers run, since they need the app's own stores. */
  context: AsyncResource | undefined
  /** How many steps have been run. */
  protected stepCount = 0
  readonly running: Step[] = []
  /** Whether any options have asked for an async context. It stays true, since a later step must undo an earlier one's. */
  #needsContext: boolean
  #routeEntry: RouteEntry | undefined
  /** What has been reported since the timeout. */
  #reported: Set<unknown> | undefined

  /** Throws only what a `timeout` function throws. The subclass must start the machine. */
  constructor(settings: Settings, subject: unknown, parent?: Deadline, Kind?: typeof RequestDeadline) {
    this.machine = new Machine(this, settings, limitOf(settings, subject) ?? DEFAULT_LIMIT, parent, Kind)
    // A message may start under its request's ambient deadline, which `ambient: false` must hide.
    this.#needsContext = needsContext(settings) || (settings.ambient === false && !this.isRequest)
    if (!this.isRequest) return
    chosen.hasServed = true
    if (settings.ambient === undefined) chosen.ambient ??= 'missing'
    if (settings.diagnose || hasSubscribers()) this.context = new AsyncResource('curfew')
  }

  abstract routePattern(): string | undefined
  abstract hasBegun(): boolean
  abstract timeOut(error: TimeoutError, begun: boolean): void
  abstract discard(result: unknown): void
  abstract log(error: unknown): unknown
  abstract warn(line: string): unknown
  /** Adds the features that the options `given` call for. */
  protected abstract addFeatures(given: Settings): void

  get isRequest(): boolean {
    return true
  }

  get publishes(): boolean {
    return true
  }

  get deadline(): Deadline {
    return this.machine.deadline
  }

  get settings(): Settings {
    return this.machine.settings
  }

  get cutOff(): boolean {
    return this.machine.state === 'cut'
  }

  /** Whether the code that is running now may start nothing more. */
  get abandoned(): boolean {
    return this.cutOff
  }

  // Options.

  configure(settings: Settings): void {
    const { machine } = this
    machine.noticeHead()
    if (!machine.waiting) return
    if (this.#routeEntry?.isReplacedBy(settings)) {
      settings = { ...this.#routeEntry.undo(machine.settings), ...settings }
      this.#routeEntry = undefined
    }
    const limit = limitOf(settings, this.subject)
    this.#needsContext ||= needsContext(settings)
    this.addFeatures(settings)
    machine.configure(settings, limit)
    this.work.noteStop()
  }

  reachRoute(own?: Settings): boolean {
    const { routes } = this.settings
    const pattern = routes && this.routePattern()
    if (!routes || !pattern || (pattern === this.#routeEntry?.pattern && !own)) return false
    const given = routes.settingsFor(this.method, pattern, own)
    this.#routeEntry = new RouteEntry(pattern, given, this.settings, this.#routeEntry)
    const { change } = this.#routeEntry
    if (change) this.configure(change)
    return change !== undefined
  }

  // Steps.

  enter(intoRoute = true, id?: object): boolean {
    this.decide?.(intoRoute, id)
    if (!this.abandoned) return true
    this.#reportSkippedStep()
    this.work.noteStop()
    return false
  }

  begin(onCut?: Step['onCut']): Step {
    const step = new Step(this.deadline, this, onCut)
    this.running.push(step)
    return step
  }

  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T {
    return this.runStep(this.#needsContext ? new Step(this.deadline, this) : undefined, fn, arg)
  }

  runStep<T, A>(step: Step | undefined, fn: (arg: A) => T, arg?: A): T {
    const needsContext = step !== undefined && (this.#needsContext || step.isTracked)
    this.stepCount++
    const result = needsContext ? this.#runInContext(step, () => fn(arg as A)) : fn(arg as A)
    this.work.follow(result, step)
    return result
  }

  beginCleanUp(): void {
    stepOf(this.deadline)?.close()
  }

  finish(body?: unknown): void {
    const { machine } = this
    if (machine.clientLeft && !machine.over) machine.ended(machine.state === 'responding' || isStream(body))
  }

  #runInContext<T>(step: Step, fn: () => T): T {
    const { deadline, settings, rehearsing } = this.machine
    // Only the error handlers start anything after the timeout, and they have no ambient deadline.
    const isAmbientStep = Boolean(settings.ambient) && !this.cutOff
    if (isAmbientStep) {
      step.deadline = deadline
      step.isAmbient = isAmbient(settings, this.method)
      step.start()
    }
    const outer = stepContext()
    const waits = settings.diagnose === undefined ? undefined : this.machine.find(Diagnoser)?.waits
    if (waits) this.context = new AsyncResource('curfew')
    const context = {
      step: isAmbientStep ? step : outer.step,
      tracked: step.isTracked ? step : outer.tracked,
      waits: waits ?? outer.waits,
      isDryRun: rehearsing || (!this.isRequest && outer.isDryRun),
    }
    const run = (): T => stepStore().run(context, waits ? () => runWithWaits(waits, fn) : fn)
    // Without the option, the app may have made a deadline the ambient one by hand.
    if (settings.ambient === undefined) return run()
    return runWithDeadline(isAmbientStep && step.isAmbient ? deadline : undefined, run)
  }

  // Errors, and what else comes late.

  report(error: unknown): void {
    this.work.noteStop()
    if (this.cutOff && !this.#isNew(error)) return
    if (this.cutOff ? this.#isCausedByTimeout(error) : this.excuse(error)) this.ignore(error)
    else reportLate(this, { kind: 'error', error })
  }

  ignore(error: unknown): void {
    reportIgnored(error, this.publishes ? this : requestOf(this.deadline.reason))
  }

  excuse(error: unknown): boolean {
    return this.machine.clientLeft && excuse(error, this.machine.deadline)
  }

  forHandlers(error: unknown): unknown {
    return this.excuse(error) ? withDisconnectStatus(error) : error
  }

  /** For a server with no error handlers. Ignores the error of a disconnect, or of a body that one has cut short. */
  ignoreIfDisconnect(error: unknown): boolean {
    const isDisconnect = this.excuse(error) || (this.machine.clientLeft && isCausedByAbort(error))
    if (isDisconnect) this.ignore(error)
    return isDisconnect
  }

  /** A late call to `member` has been dropped. Only the first is reported. Returns whether this is that one. */
  reportLateWrite(member: string): boolean {
    const isFirst = this.#isNew(LATE_WRITE)
    if (isFirst) reportLate(this, { kind: 'write', member })
    return isFirst
  }

  /** A write that runs on after its limit may be left half made when its next step does not start. */
  #reportSkippedStep(): void {
    const { settings, cutBy, handlerEnded } = this.machine
    const isHalfMade = isSparedWrite(settings, this.method) && cutBy !== 'shed' && !handlerEnded && this.stepCount > 0
    if (!isHalfMade || !this.#isNew(SKIPPED_STEP)) return
    reportLate(this, { kind: 'write', member: 'next' })
    logLoss(
      this.deadline,
      'middleware finished after the timeout, so the rest of the route was not run. Raise the timeout, or do all of the writing in one handler.',
    )
  }

  #isCausedByTimeout(error: unknown): boolean {
    const { deadline, settings } = this.machine
    // Curfew has aborted nothing of a write that never took the signal, so any other abort there is the app's own failure.
    const isUntouched = isSparedWrite(settings, this.method) && !deadline.inUse
    // The two reasons differ if the signal had aborted before the limit passed.
    return isCausedByAbort(error, this.expiry, deadline.reason) && (!isUntouched || comesFrom(error, this.expiry))
  }

  #isNew(report: unknown): boolean {
    this.#reported ??= new Set()
    return !this.#reported.has(report) && Boolean(this.#reported.add(report))
  }

  // What the machine and its features ask for.

  inContext(fn: () => void): void {
    if (this.context) this.context.runInAsyncScope(fn)
    else fn()
  }

  runAbort(abort: () => void, reason?: Error): void {
    this.work.watch()
    if (reason) ignoreErrorsOf(reason, this.settings.ignoreAbortErrors !== false, this.publishes ? this : undefined)
    runListeners(reason, abort)
  }

  rehearse(error: TimeoutError): void {
    this.work.watch()
    this.#publishTimeout(error)
  }

  onState(state: State): void {
    if (state === 'done' && !this.machine.clientLeft) this.work.unfollow()
    else if (this.machine.clientLeft) this.work.check()
  }

  onLateEnd(): void {
    this.work.noteStop()
  }

  onClientLeft(): void {
    const { machine } = this
    this.work.leave()
    publish(this, channels.disconnect, machine.state === 'responding' ? { begunAfter: machine.workedMs } : undefined)
  }

  /** For `timeOut`, before the abort: follows the handler from now on, and publishes the timeout. */
  protected noteTimeout(error: TimeoutError, begun: boolean): void {
    attempt(this, () => this.work.timeOut(begun))
    this.#publishTimeout(error)
  }

  /** `shed` has refused the request, or in a dry run would have. Publishes that, and with `diagnose` logs it. */
  protected noteRefusal(route: string | undefined, cause: string): void {
    publish(this, channels.shed, route ? { route } : undefined)
    if (!this.settings.diagnose) return
    const outcome = this.cutOff ? 'was refused' : 'would have been refused'
    refusalRate ??= new LogRate()
    const line = refusalRate.admit(`${this.method} ${route ?? '(no route)'} ${outcome} by shed, because ${cause}.`)
    if (line) attempt(this, () => runWithDeadline(undefined, () => this.warn(line)))
  }

  #publishTimeout(error: TimeoutError): void {
    const { timeout: limit, phase, diagnosis } = error
    publish(this, channels.timeout, { limit, phase, error, ...(diagnosis && { diagnosis }) })
  }
}

const LATE_WRITE = Symbol('late write')
const SKIPPED_STEP = Symbol('skipped step')

function needsContext({ ambient, diagnose, enforce }: Settings): boolean {
  return Boolean(ambient || diagnose) || enforce === false
}

function isStream(body: unknown): boolean {
  return Symbol.asyncIterator in Object(body) || 'pipe' in Object(body) || 'bodyUsed' in Object(body)
}
