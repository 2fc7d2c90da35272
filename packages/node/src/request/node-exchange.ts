import { AsyncResource } from 'node:async_hooks'
import { Stream } from 'node:stream'
import { Call, type CallTarget, channels, Diagnoser, publish, Step, stepOf } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import { guardMembers } from '@curfew/core/internal'
import type { Settings } from '@curfew/exchange'
import type { Exchange } from '../adapter/exchange.ts'
import { breakConnection } from '../connection/connection.ts'
import { CutOff } from '../cut-off/cut-off.ts'
import { Refusal } from '../cut-off/refusal.ts'
import { HeldResponse } from './held-response.ts'
import { NodeTransport } from './node-transport.ts'
import { noteSource } from './piped-sources.ts'

/** The members that an adapter on Node calls, beyond those of every scope. `Exchange` says what each one does. */
export class NodeExchange extends NodeTransport implements Exchange {
  get exchange(): this {
    return this
  }

  override get abandoned(): boolean {
    return this.cut?.isOpen() === false
  }

  get undecided(): boolean {
    return this.decide !== undefined
  }

  override configure(settings: Settings): void {
    super.configure(settings)
    this.showDeadline()
  }

  admit(intoRoute = true): void {
    this.decide?.(intoRoute)
  }

  override enter(intoRoute?: boolean, id?: object): boolean {
    if (Object.hasOwn(this.res, 'end')) HeldResponse.addTo(this)
    return super.enter(intoRoute, id)
  }

  override runStep<T, A>(step: Step | undefined, fn: (arg: A) => T, arg?: A): T {
    const count = this.stepCount + 1
    const result = super.runStep(step, fn, arg)
    // Error handlers run in the innermost step's async context. The timer has the first one's already.
    if (count === this.stepCount && count > 1 && this.machine.waiting && !this.res.writableEnded) {
      this.context = new AsyncResource('curfew')
    }
    return result
  }

  follow<T>(result: T): T {
    this.work.follow(result, stepOf(this.deadline))
    return result
  }

  unfollow(): void {
    this.work.unfollow()
    stepOf(this.deadline)?.setAwaited(false)
  }

  enclose<T>(work: () => T, interrupt: (error?: TimeoutError) => void): T {
    this.enclosed = new Step(this.deadline, this)
    this.enclosed.isTracked = true
    this.interrupt = interrupt
    if (this.cut instanceof Refusal) this.cut.interrupt()
    return this.enclosed.run(work)
  }

  leave(): void {
    this.interrupt = undefined
  }

  onCutOff(unwind: (error: TimeoutError) => unknown): void {
    this.begin(unwind)
  }

  noteBody(body: unknown): void {
    if (body instanceof Stream) noteSource.call(this.res, body)
  }

  afterAnswer(listener: () => void): void {
    this.cut?.afterAnswer(listener)
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    return this.cut?.bind(fn) ?? fn
  }

  guard(target: object, names: readonly string[]): void {
    if (this.cut instanceof CutOff) guardMembers(target, names, this.cut)
  }

  discard(result: unknown): void {
    this.cut?.refused('return', [result])
  }

  reportPartTimeout(error: TimeoutError): void {
    if (this.machine.over || this.hasPartTimedOut) return
    this.hasPartTimedOut = true
    this.machine.find(Diagnoser)?.onExpiry(error, true)
    const { timeout: limit, phase, diagnosis } = error
    publish(this, channels.timeout, { limit, phase, error, ...(diagnosis && { diagnosis }) })
  }

  reportCall(target: CallTarget, refusedFor?: unknown): void {
    const call = new Call(this.deadline, () => target)
    if (refusedFor === undefined) call.noteSent()
    else call.noteRefused(this.deadline, refusedFor)
  }

  break(): void {
    breakConnection(this.req, this.res)
  }
}
