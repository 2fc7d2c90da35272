import { TimeoutError } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import { runAsStep, type Settings, tapEmit } from '@curfew/node/adapter'
import { isObservable, Observable } from 'rxjs'
import { MessageTransport } from '../message-transport.ts'
import { type Invocation, sendGrpcStatus, spareEndedRequests } from '../private-members.ts'
import { rpcExceptionFor, type ServerCall, statusFor, streamsRequest, streamsResponse } from './server-call.ts'
import { watchResponse } from './watch-response.ts'

type Callback = (...args: unknown[]) => void

/** Carries one gRPC call. Unlike other messages it has a caller that can leave, and a response that can be a stream. */
export class GrpcTransport extends MessageTransport {
  /** Whether the handler responds by itself, as with `@GrpcStreamCall`. Curfew then sends the status too, not Nest. */
  readonly isRaw: boolean
  isFailing = false
  isSending: (() => boolean) | undefined
  readonly #serverCall: ServerCall
  /** How a raw handler sends its one response. */
  #callback: Callback | undefined
  /** How many runs of the handler have yet to settle. */
  #running = 0
  #isFinished = false
  /** Whether the handler has ended with nothing that Nest is sure to send. */
  #isUnanswered = false

  constructor(invocation: Invocation, settings: Settings, call: ServerCall) {
    super(invocation, settings)
    const { args } = invocation
    this.#serverCall = call
    this.isRaw = args[0] === call
    if (streamsResponse(call)) this.isSending = watchResponse(call, this)
    else if (this.isRaw && typeof args[1] === 'function') args[1] = this.#watchCallback(args[1] as Callback)
    if (!streamsRequest(call)) return
    if (settings.ambient === true) this.#bindRequests()
    const { exchange } = this
    if (!this.isRaw && streamsResponse(call)) spareEndedRequests(call, () => exchange.cutOff || exchange.clientLeft)
  }

  /**
   * Starts the limits, with the caller's deadline as the budget. If that passed during the guards, the handler does not
   * start.
   */
  start(): void {
    const call = this.#serverCall
    this.exchange.start(Math.max(Number(call.getDeadline()) - Date.now(), 0))
    if (call.cancelled) this.exchange.disconnect()
    // Ahead of Nest's listener, which unsubscribes as if the handler had finished.
    else call.prependOnceListener('cancelled', () => (this.#isUnanswered ? this.finish() : this.exchange.disconnect()))
  }

  /** Runs the pipes and the handler. As with `@Sse()`, a stream has begun once the handler has returned. */
  async runHandler(start: () => Promise<unknown>): Promise<unknown> {
    this.#running++
    try {
      const result = await start()
      if (streamsResponse(this.#serverCall)) this.exchange.beginResponse()
      return this.exchange.settings.ambient === true && isObservable(result) ? this.#bindSubscription(result) : result
    } finally {
      this.#running--
      if (this.#isFinished) this.finish()
    }
  }

  /** The response is over. A handler that its caller has left behind keeps its limit until it settles. */
  finish(): void {
    this.#isFinished = true
    if (!this.exchange.clientLeft || this.#running === 0) this.exchange.end()
  }

  /** The handler has given no response. Nest 10 and 11 may then leave the call open, so its limit holds until it is over. */
  finishUnanswered(): void {
    if (this.#serverCall.cancelled || this.exchange.cutOff) this.finish()
    else this.#isUnanswered = true
  }

  /** This runs before the abort, whose listeners may end the response. */
  guard(reason: unknown): void {
    this.isFailing = !this.isRaw
    this.#answerRaw(reason)
    if (!this.#isUnanswered) return
    sendGrpcStatus(this.#serverCall, statusFor(reason))
    this.finish()
  }

  protected override exceptionFor(reason: unknown): Promise<unknown> {
    return reason instanceof TimeoutError ? rpcExceptionFor(reason) : Promise.resolve(reason)
  }

  /** Nest itself unsubscribes from a stream whose caller has disconnected, without an error. */
  protected override errorAtAbort(reason: unknown): unknown {
    return (this.isRaw || !this.exchange.responding) && reason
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
      if (this.exchange.cutOff) return
      this.finish()
      callback(...args)
    }
  }

  /** The caller's messages come in the async context of its connection. */
  #bindRequests(): void {
    const { deadline } = this.exchange
    tapEmit(this.#serverCall, (emit, event, args) =>
      (event === 'data' || event === 'end') && !deadline.aborted
        ? runWithDeadline(deadline, () => emit(event, ...args))
        : emit(event, ...args),
    )
  }

  /** An Observable's work begins when Nest subscribes, which is outside the handler's async context. */
  #bindSubscription(source: Observable<unknown>): Observable<unknown> {
    return new Observable((subscriber) => {
      runAsStep(this.exchange.deadline, (end) => {
        subscriber.add(end)
        source.subscribe(subscriber)
      })
    })
  }
}
