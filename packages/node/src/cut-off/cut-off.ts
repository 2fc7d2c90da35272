import { attempt, runBesideSteps, stepContext } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import { abortNodeSignal, callHook, closeSource, type Method, type WriteGate } from '@curfew/core/internal'
import { isSparedWrite, retryAfterOf, type StatusError, withStatus } from '@curfew/exchange'
import { isBodyPending, isHttp2 } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'
import { Answer } from './answer.ts'
import { runInTurn } from './authorship.ts'
import { dropSocketCalls } from './guard-socket.ts'
import { LateWriters } from './late-writers.ts'
import { closeUpstreams } from './piped-upstreams.ts'
import { sealRequest } from './seal-request.ts'
import { failWaiters, sealResponse } from './seal-response.ts'

/** How long the error handlers wait for middleware to clean up. A rollback can be stuck behind the slow query. */
const GRACE = 250

/** The calls with which a handler ends its response: Node's, and the helpers of Express and Fastify. */
const ENDINGS = new Set(['end', 'destroy', 'send', 'json', 'sendFile', 'redirect'])

/** Takes a response from its handler at a timeout, and decides on each later call to it. README.md has the rules. */
export class CutOff implements WriteGate {
  readonly reason: StatusError
  readonly #host: NodeHost
  readonly #answer: Answer
  #writers: LateWriters | undefined
  /** Whether a final chunk has ended the response, which middleware may still be sending. */
  #endedCleanly = false

  constructor(host: NodeHost, reason: TimeoutError) {
    const error = withStatus(reason, host.machine.settings)
    this.#host = host
    this.reason = error
    this.#answer = new Answer(host, error.status)
  }

  /** Whether any of the timeout response has been written. */
  get answered(): boolean {
    return this.#answer.started || this.#endedCleanly
  }

  get canFinish(): boolean {
    return this.#answer.canFinish
  }

  /**
   * Resets the status and headers, guards the response, aborts the signal, and responds. The guard comes before the abort,
   * whose listeners may write. A response that has `begun` gets its final chunk or is broken. Any of these steps may throw.
   */
  start(begun: boolean): void {
    const host = this.#host
    const { req, res, socket, machine, exchange } = host
    attempt(host, () => (this.#endedCleanly = host.endStream?.(this.reason) === true))
    if (begun || this.#endedCleanly) this.#answer.close()
    if (machine.clientLeft) this.#answer.responseClosed()
    this.#asWork(() => {
      if (!this.#endedCleanly) attempt(host, () => (begun ? exchange.break() : this.#claim()))
      attempt(host, () => exchange.adapter.guard?.(exchange))
      attempt(host, () => sealResponse(res, this))
      let abortBody: ((reason: Error) => void) | undefined
      attempt(
        host,
        () => (abortBody = sealRequest(req, res, socket, this, isSparedWrite(machine.settings, host.method))),
      )
      if (machine.deadline.inUse) dropSocketCalls({ socket, gate: this })
      machine.deadline.abort(this.reason)
      attempt(host, () => host.runAbort(() => abortNodeSignal(req, this.reason), this.reason))
      attempt(host, () => closeUpstreams(req, this.reason))
      if (abortBody) attempt(host, () => abortBody?.(this.reason))
    })
    // Not at once: a handler that reads `deadline.aborted` brings about the expiry from inside its own stack.
    const send = (): void => runBesideSteps(machine.deadline, () => this.#answer.orSendBare(() => this.#send()))
    queueMicrotask(() => host.inContext(send))
  }

  /** The response has closed. */
  closed(): void {
    this.#answer.responseClosed()
  }

  afterAnswer(listener: () => void): void {
    this.#answer.onClose(listener)
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    return this.#answer.bind(fn)
  }

  isOpen(member?: string, value?: unknown): boolean {
    return this.#answer.isAuthor(member, value)
  }

  isLate(): boolean {
    return this.#isFromWork() || this.#answer.isBypassedMiddleware()
  }

  pass(member: string, method: Method, target: unknown, args: unknown[]): unknown {
    return this.#answer.pass(member, method, target, args)
  }

  refused(member: string, [value]: unknown[], by?: Method): void {
    if (ENDINGS.has(member) && this.#isFromWork()) this.#host.machine.ended()
    this.closeSource(value)
    if (value instanceof Error) this.report(value)
    else if (this.#isFromWork() && this.#host.reportLateWrite(member)) {
      // `finished(res)` must fail for the handler, but only once it is known that the timeout response is no stream.
      if (this.#answer.closed) failWaiters(this.#host.res)
      else this.afterAnswer(() => failWaiters(this.#host.res))
    }
    const { exchange } = this.#host
    attempt(this.#host, () => exchange.adapter.dropped?.(member, exchange))
    if (by === undefined || (member !== 'write' && member !== 'end')) return
    this.#writers ??= new LateWriters(this.#host.res, this)
    this.#writers.fail(member, by)
  }

  /** Closes a stream that will never be sent. */
  closeSource(source: unknown): void {
    if (Object(source) === source) attempt(this.#host, () => this.#asWork(() => closeSource(source, this.reason)))
  }

  report(error: unknown): void {
    this.#host.report(error)
  }

  /** An error is being reported. If it comes from the code that was to respond, Curfew sends the default response. */
  noteFailure(): void {
    if (this.isOpen()) this.#answer.orSendBare(() => this.#answer.sendDirect())
  }

  /** Whether the running code is the handler's, and does not belong to an error handler or `onTimeout`. */
  #isFromWork(): boolean {
    const { enclosed } = this.#host
    return !this.#answer.wasAuthor() && (enclosed === undefined || stepContext().tracked === enclosed)
  }

  /** Runs `fn` so that the listeners which it sets off count as the handler's. */
  #asWork(fn: () => void): void {
    const { enclosed } = this.#host
    runInTurn(undefined, enclosed ? () => enclosed.within(fn) : fn)
  }

  #claim(): void {
    const { req, res, machine } = this.#host
    attempt(this.#host, () => this.#host.releaseHeaders())
    this.#answer.claim()
    const retryAfter = retryAfterOf(this.reason.phase, machine.settings)
    if (retryAfter) res.setHeader('Retry-After', retryAfter)
    // The next request on this connection would be mixed up with the rest of the body, or with a late handshake.
    if (!isHttp2(req) && (isBodyPending(req) || this.#host.wantsUpgrade)) res.setHeader('Connection', 'close')
  }

  #send(): void {
    const host = this.#host
    const answer = this.#answer
    const { exchange, interrupt } = host
    const { adapter } = exchange
    const { onTimeout, forward = adapter.forwardsByDefault } = host.machine.settings
    const error = this.reason
    if (!answer.closed && !onTimeout && forward && interrupt) {
      answer.delegate('awaiter', () => this.#unwindThen(() => interrupt(error)))
      return
    }
    if (interrupt) attempt(host, interrupt)
    if (answer.closed || !(onTimeout || (forward && adapter.forward))) {
      if (host.running.length > 0) answer.aside(() => this.#unwind())
      answer.sendDirect()
      return
    }
    const write = (): unknown => {
      if (!onTimeout) return adapter.forward?.(error, exchange)
      return adapter.callOnTimeout
        ? adapter.callOnTimeout(onTimeout, error, exchange)
        : onTimeout(...exchange.args, error)
    }
    answer.delegate('hook', () => this.#unwindThen(write))
  }

  /** Tells each running step of the timeout, the innermost first. Returns the promises of their clean-up. */
  #unwind(): Promise<unknown>[] {
    const pending: Promise<unknown>[] = []
    const report = (error: unknown): void => this.#answer.aside(() => this.report(error))
    for (const { onCut } of this.#host.running.toReversed()) {
      callHook(() => {
        const result = onCut?.(this.reason)
        if (result instanceof Promise) pending.push(result.catch(report))
      }, report)
    }
    return pending
  }

  #unwindThen(write: () => unknown): unknown {
    const pending = this.#unwind()
    if (pending.length === 0) return write()
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, GRACE)
      if (this.#host.machine.clientLeft) timer.unref()
      Promise.all(pending).then(() => resolve(clearTimeout(timer)))
    }).then(write)
  }
}
