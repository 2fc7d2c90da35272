import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Deadline, TimeoutError } from '@curfew/core'
import { guardMembers } from '@curfew/core/internal'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { breakConnection, isEnded, isHttp2 } from '../connection/connection.ts'
import { runStep, runWithDeadline } from '../context/ambient.ts'
import { noteAmbientUnset } from '../context/missing-ambient.ts'
import { Step } from '../context/step.ts'
import { runAsWork } from '../cut-off/authorship.ts'
import { CutOff, type Interrupt, type Unwind } from '../cut-off/cut-off.ts'
import { noteUpstreams } from '../cut-off/piped-upstreams.ts'
import { Heartbeat } from '../heartbeat/heartbeat.ts'
import { channels } from '../observing/events.ts'
import { attempt, publish, reportLate } from '../observing/report.ts'
import type { Late } from '../options/options.ts'
import { DEFAULT_LIMIT, limitOf, type Settings } from '../options/settings.ts'
import { Admission } from '../overload/admission.ts'
import { queueWait } from '../overload/queue-wait.ts'
import { Refusal } from '../overload/refusal.ts'
import { emitWithDeadline } from './ambient-events.ts'
import { hasFakeTimers } from './attach-soon.ts'
import { excuse } from './departure.ts'
import { Lifecycle } from './lifecycle.ts'

/** Joins a request's state machine to its framework: what adapters call, and what they and subscribers are told. */
export class RequestExchange extends Lifecycle implements Exchange {
  adapter: Adapter
  args: unknown[]
  /** Undefined unless the work is enclosed, and null once it has settled. */
  interrupt: Interrupt | null | undefined
  unwinds: Unwind[] | undefined
  context: AsyncResource | undefined
  #steps = 0
  #cut: CutOff | Refusal | undefined
  #admission: Admission | undefined
  /** Whether `ambient` has ever been on, and whether the events have been tapped for it. */
  #ambient: boolean
  #tapped = false

  /** The caller must see to it that `attach` is called in this turn of the event loop. */
  constructor(adapter: Adapter, settings: Settings, req: IncomingMessage, res: ServerResponse, args: unknown[]) {
    super(req, res, settings, limitOf(settings, args[0]) ?? DEFAULT_LIMIT)
    this.adapter = adapter
    this.args = args
    this.#ambient = settings.ambient === true
    if (settings.ambient === undefined) noteAmbientUnset()
    noteUpstreams(req)
    if ((settings.queueHeader || settings.shed) && !this.#heedOverload(settings)) return
    const timed = channels.finish.hasSubscribers
    if (timed) this.watchHead()
    const { stream, upload, heartbeat, budgetHeader } = settings
    if (timed || stream || upload || heartbeat || budgetHeader || this.limit <= (this.queued ?? 0)) this.apply()
    // On HTTP/2 even the `finish` of a response that ends at once comes from the session's context.
    else if ((this.#ambient && isHttp2(req)) || hasFakeTimers()) this.attach()
  }

  get cutOff(): boolean {
    return this.#cut !== undefined
  }

  get expiry(): TimeoutError | undefined {
    return this.#cut?.reason
  }

  get abandoned(): boolean {
    return this.#cut !== undefined && !this.#cut.isOpen()
  }

  configure(settings: Settings): void {
    this.noticeHead()
    if (!this.waiting) return
    this.limit = limitOf(settings, this.args[0]) ?? this.limit
    this.settings = { ...this.settings, ...settings }
    this.#ambient ||= settings.ambient === true
    if (!this.#heedOverload(settings)) return
    if (this.#admission) this.watchHead()
    this.apply()
    this.#tapEvents()
  }

  get undecided(): boolean {
    return this.#admission?.pending !== undefined
  }

  admit(intoRoute = true): void {
    this.noticeHead()
    const admission = this.#admission
    if (admission?.pending && this.waiting && !admission.decide(intoRoute)) this.#refuse(admission)
  }

  routePattern(): string | undefined {
    return this.adapter.route?.(this)
  }

  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T {
    const step = ++this.#steps
    const result = this.#ambient ? this.#runAmbient(() => fn(arg as A)) : fn(arg as A)
    // Steps nest, and only the innermost context counts. The timer has the first one's.
    if (step === this.#steps && step > 1 && this.waiting && !this.res.writableEnded) {
      this.context = new AsyncResource('curfew')
    }
    return result
  }

  get ambientDeadline(): Deadline | undefined {
    return this.settings.ambient ? this.deadline : undefined
  }

  get endedInTime(): boolean {
    return !this.cutOff && !this.clientLeft && isEnded(this.req, this.res)
  }

  enclose<T>(work: () => T, interrupt: Interrupt): T {
    this.interrupt = interrupt
    if (this.#cut instanceof Refusal) this.#cut.interrupt(interrupt)
    return runAsWork(this, this.#ambient ? () => this.run(work) : work)
  }

  leave(): void {
    this.interrupt &&= null
  }

  onCutOff(unwind: Unwind): void {
    if (this.unwinds) this.unwinds.push(unwind)
    else this.unwinds = [unwind]
  }

  afterAnswer(listener: () => void): void {
    this.#cut?.afterAnswer(listener)
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    return this.#cut?.bind(fn) ?? fn
  }

  guard(target: object, names: readonly string[]): void {
    if (this.#cut instanceof CutOff) guardMembers(target, names, this.#cut)
  }

  report(error: unknown): void {
    if (this.#cut) this.#cut.report(error)
    else if (!this.excuse(error)) this.reportLate({ kind: 'error', error })
  }

  discard(result: unknown): void {
    this.#cut?.refused('return', [result])
  }

  excuse(error: unknown): boolean {
    const reason = this.clientLeft && this.deadline.departure
    if (!reason || !excuse(error, reason, this.deadline.inUse)) return false
    // Fastify writes a second head for an error in mid-response. That is logged, and crashes older versions.
    if (this.res.headersSent) this.res.writeHead = () => this.res
    return true
  }

  break(): void {
    breakConnection(this.req, this.res)
  }

  hasHeader(name: string): boolean {
    return this.adapter.hasHeader?.(name, this) ?? this.res.hasHeader(name)
  }

  releaseHeaders(): void {
    this.adapter.releaseHeaders?.(this)
  }

  reportLate(late: Late): void {
    reportLate(this, late)
  }

  attempt(step: () => unknown): void {
    attempt(this, step)
  }

  protected override makeHeartbeat(): Heartbeat {
    return new Heartbeat(this)
  }

  protected override onCut(error: TimeoutError, begun: boolean): void {
    const cut = new CutOff(this, error)
    this.#cut = cut
    this.#admission?.expire(error.phase)
    publish(this, channels.timeout, { limit: error.timeout, phase: error.phase })
    cut.start(begun, () => this.deadline.abort(error))
  }

  protected override onDisconnect(abort: () => void): void {
    publish(this, channels.disconnect)
    // Nothing else may ever end it.
    if (this.limit === Infinity) this.#admission?.drop()
    abort()
    if (!this.cutOff) this.attempt(() => this.adapter.clientLeft?.(this))
  }

  override finish(): void {
    if (this.clientLeft) this.onHead()
    super.finish()
  }

  protected override onHead(): void {
    this.#admission?.begin()
  }

  protected override onFinish(): void {
    this.onHead()
    this.unwinds = this.context = undefined
    if (channels.finish.hasSubscribers) publish(this, channels.finish, { elapsed: this.worked })
  }

  protected override listen(): void {
    super.listen()
    if (this.#admission) {
      this.watchHead()
      this.noticeHead()
    }
    this.#tapEvents()
  }

  protected override closed(): void {
    super.closed()
    this.#cut?.closed()
  }

  /** Applies `queueHeader` and `shed`, as given just now. Returns false if the request has been refused. */
  #heedOverload({ queueHeader, shed }: Settings): boolean {
    if (queueHeader === false) this.backdate(undefined)
    else if (queueHeader && this.queued === undefined) {
      const wait = queueWait(queueHeader, this.req, this.limit)
      this.backdate(wait && Math.max(wait - this.deadline.elapsed(), 0))
    }
    if (shed === false) {
      this.#admission?.exempt()
      this.#admission = undefined
    }
    if (!shed || this.#admission) return true
    const admission = new Admission(shed, this)
    this.#admission = admission
    const { queued } = this
    // Its route may turn `queueHeader` off, and the limit must not pass before then.
    if (admission.lane.exempted || (this.limit <= (queued ?? 0) && admission.mayBeExempt)) this.backdate(undefined)
    // One that has no time left gets the timeout's answer instead.
    if (admission.arrive(queued) || this.limit <= (this.queued ?? 0)) return true
    this.#refuse(admission)
    return false
  }

  #refuse(admission: Admission): void {
    const refusal = new Refusal(this, this.limit)
    this.#cut = refusal
    admission.drop()
    this.dismiss()
    publish(this, channels.shed, admission.lane.route ? { route: admission.lane.route } : undefined)
    refusal.start()
  }

  #runAmbient<T>(fn: () => T): T {
    if (!this.settings.ambient || this.cutOff) return runWithDeadline(undefined, fn)
    return runStep(new Step(this.deadline, this), fn)
  }

  #tapEvents(): void {
    if (this.#tapped || !this.#ambient) return
    this.#tapped = true
    emitWithDeadline(this.req, this)
    emitWithDeadline(this.res, this)
  }
}
