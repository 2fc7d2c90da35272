import { runStep, runWithDeadline, Step } from '@curfew/context'
import { TimeoutError } from '@curfew/core'
import { tapEmit } from '@curfew/core/internal'
import type { Settings, State } from '@curfew/exchange'
import { isObservable, Observable } from 'rxjs'
import { MessageTransport } from '../message-transport.ts'
import { type Invocation, spareEndedRequests } from '../private-members.ts'
import { followCaller } from './follow-caller.ts'
import { type ServerCall, streamsRequest, streamsResponse } from './server-call.ts'
import { rpcExceptionFor, statusFor } from './status.ts'
import { watchResponse } from './watch-response.ts'

type Callback = (...args: unknown[]) => void

/** Carries one gRPC call. Unlike other messages it has a caller that can leave, and a response that can be a stream. */
export class GrpcTransport extends MessageTransport {
  /** Whether the handler responds by itself, as with `@GrpcStreamCall`. Curfew then sends the status too, not Nest. */
  readonly isRaw: boolean
  isFailing = false
  readonly #serverCall: ServerCall
  /** How a raw handler sends its one response. */
  #callback: Callback | undefined
  /** How many runs of the handler have yet to settle. */
  #running = 0
  #isFinished = false

  constructor(invocation: Invocation, settings: Settings, call: ServerCall) {
    super(invocation, settings, undefined)
    const { args } = invocation
    this.#serverCall = call
    this.isRaw = args[0] === call
    if (streamsResponse(call)) watchResponse(call, this)
    else if (this.isRaw && typeof args[1] === 'function') args[1] = this.#watchCallback(args[1] as Callback)
    if (!streamsRequest(call)) return
    if (settings.ambient === true) this.#bindRequests()
    const { machine } = this
    if (!this.isRaw && streamsResponse(call))
      spareEndedRequests(call, () => machine.state === 'cut' || machine.clientLeft)
  }

  override start(): void {
    super.start()
    followCaller(this.machine, this.#serverCall)
  }

  /** Runs the pipes and the handler. As with `@Sse()`, a stream has begun once the handler has returned. */
  async runHandler(start: () => Promise<unknown>): Promise<unknown> {
    this.#running++
    try {
      const result = await start()
      if (streamsResponse(this.#serverCall)) this.begin()
      return this.machine.settings.ambient === true && isObservable(result) ? this.#bindSubscription(result) : result
    } finally {
      this.#running--
      if (this.#isFinished) this.finish()
    }
  }

  /** The response stream has begun, which ends `timeout`. Work for a caller that has left stays under it. */
  begin(): void {
    if (!this.machine.clientLeft) this.machine.headWritten()
  }

  /** The response is over. A handler that its caller has left behind keeps its limit until it settles. */
  finish(): void {
    this.#isFinished = true
    if (!this.machine.clientLeft || this.#running === 0) this.machine.ended()
  }

  onState(state: State): void {
    if (state === 'cut' && !this.isRaw) this.isFailing = true
  }

  override cutOff(error: TimeoutError): void {
    // Before the abort, whose listeners may end the response.
    this.#answerRaw(error)
    super.cutOff(error)
  }

  protected override exceptionFor(reason: unknown): Promise<unknown> {
    this.#answerRaw(reason)
    return reason instanceof TimeoutError ? rpcExceptionFor(reason) : Promise.resolve(reason)
  }

  /** Nest itself unsubscribes from a stream whose caller has left, without an error. */
  protected override errorAtAbort(reason: unknown): unknown {
    return (this.isRaw || this.machine.state !== 'responding') && reason
  }

  /** A second call does nothing. */
  #answerRaw(reason: unknown): void {
    if (!this.isRaw || this.#isFinished) return
    this.#isFinished = true
    const call = this.#serverCall
    if (call.cancelled) return
    if (this.#callback) this.#callback(statusFor(reason))
    else call.emit('error', statusFor(reason))
  }

  #watchCallback(callback: Callback): Callback {
    this.#callback = callback
    return (...args) => {
      if (this.machine.state === 'cut') return
      this.finish()
      callback(...args)
    }
  }

  /** The caller's messages come in the async context of its connection. */
  #bindRequests(): void {
    const { deadline } = this.machine
    tapEmit(this.#serverCall, (emit, event, args) =>
      (event === 'data' || event === 'end') && !deadline.aborted
        ? runWithDeadline(deadline, () => emit(event, ...args))
        : emit(event, ...args),
    )
  }

  /** An Observable's work begins when Nest subscribes, which is outside the handler's async context. */
  #bindSubscription(source: Observable<unknown>): Observable<unknown> {
    return new Observable((subscriber) => {
      const step = new Step(this.machine.deadline)
      subscriber.add(() => step.end())
      runStep(step, () => source.subscribe(subscriber))
    })
  }
}
