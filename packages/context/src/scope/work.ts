import { isRead, type Machine, type Reporter } from '@curfew/exchange'
import { isPromise, type Step } from '../ambient/step.ts'
import { channels, publish } from '../events/report.ts'
import { type DrainedWork, type Leftover, list, unlist } from './drain-link.ts'

/** A handler that has no promise and never ends its response is taken to have stopped after this long at most. */
const MAX_UNSEEN = 60_000

/** A request that runs more steps than this, as a GraphQL subscription does, has them watched, so that they are let go. */
const MAX_KEPT = 200

interface WorkScope extends Reporter {
  readonly server: object | undefined
  /** Whether the handler waits for room to write, which a closed response never has. */
  waitsToWrite?(): boolean
}

/**
 * Tells whether a request's steps are still running, by the promises that they have returned. Only after an abort or a
 * disconnect does anyone ask, so until then the promises are kept and not listened to.
 */
export class Work implements DrainedWork {
  readonly #scope: WorkScope
  #kept: [Promise<unknown>, Step | undefined][] | undefined
  /** Set once the promises are listened to. */
  #pending: Set<Promise<unknown>> | undefined
  /** True while the promises that had settled before then report back. */
  #isCatchingUp = false
  /** When the request timed out or lost its client, in ms after its arrival. */
  #leftAt: number | undefined
  /** Whether anything has shown the handler to be done since then. */
  #hasEnded = false
  #leftover: Leftover | undefined
  /** Whether `curfew:settled` is yet to be published. */
  #owesEvent = false
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(scope: WorkScope) {
    this.#scope = scope
  }

  get machine(): Machine {
    return this.#scope.machine
  }

  /** A handler that has no promise is taken to obey the signal. */
  get goesOn(): boolean {
    const { waiting, state, deadline } = this.machine
    if (this.#leftAt === undefined || state === 'cut') return false
    return this.#isRunning ? waiting || !deadline.aborted : state !== 'done' && !this.#hasEnded && !deadline.aborted
  }

  /** A stream's handler that was told to stop may wait for ever on the closed response, so it counts only for a time. */
  get isLeftOver(): boolean {
    const { machine } = this
    if (machine.waiting || machine.state === 'cut') return !this.#hasStopped
    if (!this.#isRunning || !machine.deadline.aborted) return this.goesOn
    return !this.#scope.waitsToWrite?.() && machine.elapsed() < (this.#leftAt ?? 0) + machine.limit
  }

  /** Resolves when the steps that are running have settled. */
  settled(): Promise<unknown> {
    return Promise.allSettled(this.#pending ?? [])
  }

  /** Takes what `step` has returned. */
  follow(result: unknown, step: Step | undefined): void {
    const { state, clientLeft } = this.machine
    if (!isPromise(result) || (state === 'done' && !clientLeft)) return
    step?.setAwaited(true)
    if (this.#pending) this.#listen(result, step)
    else if (this.#kept === undefined) this.#kept = [[result, step]]
    else if (this.#kept.push([result, step]) > MAX_KEPT) this.watch()
  }

  /** The promises so far only wait for the response, and say nothing more of the handler. */
  unfollow(): void {
    for (const [, step] of this.#kept ?? []) step?.setAwaited(false)
    this.#kept = undefined
    if (this.machine.state !== 'cut') this.#pending?.clear()
  }

  /** Listens to the promises from now on. Call it before the abort. A second call does nothing. */
  watch(): void {
    if (this.#pending) return
    this.#pending = new Set()
    this.#isCatchingUp = true
    for (const [promise, step] of this.#kept ?? []) this.#listen(promise, step, true)
    this.#kept = undefined
    // This runs after the reactions of those that have settled, and before any that the abort sets off.
    Promise.resolve().then(() => {
      this.#isCatchingUp = false
      this.check()
    })
  }

  /** No connection waits for the handler any more, so only this object can tell `drain` of it. */
  leave(): void {
    this.watch()
    this.#leftAt ??= this.machine.elapsed()
    this.#leftover ??= list(this.#scope.server, this)
  }

  /** Callbacks that feed a response which has `begun` are taken to stop when it is broken. */
  timeOut(begun: boolean): void {
    this.leave()
    this.#hasEnded ||= begun
    if (this.#leftover) this.#leftover.work = undefined
    Promise.resolve().then(() => {
      this.#owesEvent = true
      this.check()
      if (this.#isRunning || this.#hasEnded) return
      if (this.#leftover) this.#leftover.stopsAt = performance.now() + MAX_UNSEEN
      // The timer keeps the request in memory, so it is only for a subscriber.
      if (!channels.settled.hasSubscribers) return
      this.#timer = setTimeout(() => this.noteStop(), MAX_UNSEEN)
      this.#timer.unref?.()
    })
  }

  /** After the timeout, the handler has ended its response, has failed, or has come to a step that is not started. */
  noteStop(): void {
    if (this.machine.state !== 'cut') return
    this.#hasEnded = true
    this.check()
  }

  /** Tells `drain` and `curfew:settled` if the work has stopped. */
  check(): void {
    const { state, cutBy, clientLeft } = this.machine
    const leftover = this.#leftover
    const isSettled = this.#owesEvent && this.#hasStopped
    if (leftover) leftover.hasStopped = this.#hasStopped
    if (leftover && (state === 'cut' ? this.#hasStopped || cutBy === 'shed' : state === 'done' && !this.#isRunning)) {
      unlist(leftover)
      this.#leftover = undefined
    }
    if (clientLeft && (state === 'responding' || state === 'done')) this.#awaitStreamEnd()
    if (!isSettled) return
    this.#owesEvent = false
    clearTimeout(this.#timer)
    publish(this.#scope, channels.settled, { phase: cutBy })
  }

  /** Nothing may ever end a stream that has no client. A write that uses callbacks gets one more `timeout` to do so. */
  #awaitStreamEnd(): void {
    const { machine } = this
    const hasStopped = this.#hasEnded || machine.deadline.aborted || machine.over || isRead(machine.transport.method)
    const ms = hasStopped ? 0 : Math.min(machine.limit, MAX_UNSEEN)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#isRunning || machine.stepsEnded(), ms)
    this.#timer.unref?.()
  }

  get #isRunning(): boolean {
    return Boolean(this.#pending?.size)
  }

  get #hasStopped(): boolean {
    return this.#hasEnded && !this.#isRunning
  }

  /** A promise that comes after the timeout is an error handler's, and does not count as the request's work. */
  #listen(promise: Promise<unknown>, step: Step | undefined, counts = this.machine.state !== 'cut'): void {
    const settle = (hasFailed: boolean): void => {
      step?.settle(hasFailed, this.#isCatchingUp)
      if (!this.#pending?.delete(promise) || this.#isCatchingUp || this.#leftAt === undefined) return
      this.#hasEnded = true
      this.check()
    }
    if (counts) this.#pending?.add(promise)
    promise.then(
      () => settle(false),
      () => settle(true),
    )
  }
}
