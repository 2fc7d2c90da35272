import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { joinDrain, needsSteps, noteRequest, reportSkippedStep, runAsStep, stepOf } from '@curfew/context'
import type { Deadline, TimeoutError } from '@curfew/core'
import { guardMembers } from '@curfew/core/internal'
import { addFeatures, limitOf, RouteEntry, type Settings } from '@curfew/exchange'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { breakConnection } from '../connection/connection.ts'
import { runAsWork } from '../cut-off/authorship.ts'
import { CutOff } from '../cut-off/cut-off.ts'
import { Refusal } from '../cut-off/refusal.ts'
import { FEATURES } from './features.ts'
import { HeldResponse } from './held-response.ts'
import { NodeTransport } from './node-transport.ts'

/** What an adapter holds of a request. `Exchange` says what each member does. */
export class NodeExchange implements Exchange {
  adapter: Adapter
  args: unknown[]
  readonly transport: NodeTransport
  #steps = 0
  #needsSteps: boolean
  #routeEntry: RouteEntry | undefined

  /** The caller must see to it that the transport attaches in this turn of the event loop. */
  constructor(adapter: Adapter, settings: Settings, req: IncomingMessage, res: ServerResponse, args: unknown[]) {
    this.adapter = adapter
    this.args = args
    this.#needsSteps = needsSteps(settings)
    noteRequest(settings)
    this.transport = new NodeTransport(this, settings, req, res)
    addFeatures(this.transport, FEATURES, settings)
    this.transport.machine.start()
    joinDrain(res, this.transport.machine, this.transport.socket === undefined)
    this.transport.results.noteStop()
  }

  get deadline(): Deadline {
    return this.transport.machine.deadline
  }

  get cutOff(): boolean {
    return this.transport.cut !== undefined
  }

  get expiry(): TimeoutError | undefined {
    return this.transport.cut?.reason
  }

  get abandoned(): boolean {
    return this.transport.cut?.isOpen() === false
  }

  get undecided(): boolean {
    return this.transport.decide !== undefined
  }

  configure(settings: Settings): void {
    const { transport } = this
    const { machine } = transport
    machine.noticeHead()
    if (!machine.waiting) return
    if (this.#routeEntry?.isReplacedBy(settings)) {
      settings = { ...this.#routeEntry.undo(machine.settings), ...settings }
      this.#routeEntry = undefined
    }
    const limit = limitOf(settings, transport.subject)
    this.#needsSteps ||= needsSteps(settings)
    addFeatures(transport, FEATURES, settings)
    machine.configure(settings, limit)
    transport.showDeadline()
    transport.results.noteStop()
  }

  reachRoute(own?: Settings): boolean {
    const { transport } = this
    const { routes } = transport.machine.settings
    const pattern = routes && transport.routePattern()
    if (!routes || !pattern || (pattern === this.#routeEntry?.pattern && !own)) return false
    const given = routes.settingsFor(transport.method, pattern, own)
    this.#routeEntry = new RouteEntry(pattern, given, transport.machine.settings, this.#routeEntry)
    const { change } = this.#routeEntry
    if (change) this.configure(change)
    return change !== undefined
  }

  admit(intoRoute = true): void {
    this.transport.decide?.(intoRoute)
  }

  enter(intoRoute = true, step?: object): boolean {
    const { transport } = this
    transport.decide?.(intoRoute, step)
    if (Object.hasOwn(transport.res, 'end')) HeldResponse.addTo(transport)
    if (!this.abandoned) return true
    reportSkippedStep(transport)
    transport.results.noteStop()
    return false
  }

  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T {
    const { transport } = this
    const step = ++this.#steps
    const result = this.#needsSteps ? runAsStep(transport.machine, () => fn(arg as A)) : fn(arg as A)
    transport.results.add(result)
    // Steps nest, and only the innermost context counts. The timer has the first one's.
    if (step === this.#steps && step > 1 && transport.machine.waiting && !transport.res.writableEnded) {
      transport.context = new AsyncResource('curfew')
    }
    return result
  }

  follow<T>(result: T): T {
    this.transport.results.add(result)
    return stepOf(this.deadline)?.follow(result) ?? result
  }

  enclose<T>(work: () => T, interrupt: (error?: TimeoutError) => void): T {
    const { transport } = this
    transport.work = 'running'
    transport.interrupt = interrupt
    if (transport.cut instanceof Refusal) transport.cut.interrupt()
    const result = runAsWork(transport, this.#needsSteps ? () => this.run(work) : work)
    transport.results.add(result)
    return result
  }

  leave(): void {
    if (this.transport.work !== 'running') return
    this.transport.work = 'settled'
    this.transport.interrupt = undefined
  }

  onCutOff(unwind: (error: TimeoutError) => unknown): void {
    if (this.transport.unwinds) this.transport.unwinds.push(unwind)
    else this.transport.unwinds = [unwind]
  }

  afterAnswer(listener: () => void): void {
    this.transport.cut?.afterAnswer(listener)
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    return this.transport.cut?.bind(fn) ?? fn
  }

  guard(target: object, names: readonly string[]): void {
    const { cut } = this.transport
    if (cut instanceof CutOff) guardMembers(target, names, cut)
  }

  report(error: unknown): void {
    this.transport.report(error)
  }

  discard(result: unknown): void {
    this.transport.cut?.refused('return', [result])
  }

  excuse(error: unknown): boolean {
    return this.transport.excuse(error)
  }

  finish(): void {
    const { machine } = this.transport
    if (machine.clientLeft && !machine.over) machine.ended()
  }

  break(): void {
    breakConnection(this.transport.req, this.transport.res)
  }

  /** For `configureServer`, whose limit on the body may pass before any route has been reached, and is never rehearsed. */
  expire(error: TimeoutError): void {
    this.transport.machine.expire(error, true)
  }
}
