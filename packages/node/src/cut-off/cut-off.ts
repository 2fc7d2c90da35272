import type { AsyncResource } from 'node:async_hooks'
import type { Socket } from 'node:net'
import type { Deadline, TimeoutError } from '@curfew/core'
import { callHook, closeSource, type Gate, isCausedByAbort, type Method } from '@curfew/core/internal'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { isBodyPending, isHttp2 } from '../connection/connection.ts'
import { wantsUpgrade } from '../connection/takeover.ts'
import type { Late } from '../options/options.ts'
import type { Settings } from '../options/settings.ts'
import { Answer, type AnswerHost } from './answer.ts'
import { isWork, runAsWork, runInTurn } from './authorship.ts'
import { LateWriters } from './late-writers.ts'
import { closeUpstreams } from './piped-upstreams.ts'
import { sealRequest } from './seal-request.ts'
import { failWaiters, sealResponse } from './seal-response.ts'
import { raiseShield } from './shield-socket.ts'

export type Interrupt = (error?: TimeoutError) => void
export type Unwind = (error: TimeoutError) => unknown

/** What a cut-off needs of its request, besides what the adapter does. */
export interface CutOffHost extends Exchange, AnswerHost {
  /** `inUse` says whether anything listens for the abort. */
  readonly deadline: Deadline & { readonly inUse: boolean }
  readonly socket: Socket | undefined
  readonly adapter: Adapter
  readonly settings: Settings
  readonly clientLeft: boolean
  handlerEnded: boolean
  /** Undefined unless the work is enclosed, and null once it has settled. */
  readonly interrupt: Interrupt | null | undefined
  /** The async context that the request was last seen in. The error path needs the app's own stores from it. */
  readonly context: AsyncResource | undefined
  readonly unwinds: Unwind[] | undefined
  releaseHeaders(): void
  reportLate(late: Late): void
  attempt(step: () => unknown): void
}

/** How long the error path waits for clean-up. A rollback can be stuck behind the very query that was too slow. */
const GRACE = 250

/** The calls with which a handler ends its response: Node's, and the helpers of Express and Fastify. */
const ENDINGS = new Set(['end', 'destroy', 'send', 'json', 'sendFile', 'redirect'])

/** A request that the handler has lost: the gate on its response, and the sorting of whatever comes late. */
export class CutOff implements Gate {
  readonly reason: TimeoutError
  readonly #host: CutOffHost
  readonly #answer: Answer
  #reported: Set<unknown> | undefined
  #writers: LateWriters | undefined
  #wroteLate = false

  constructor(host: CutOffHost, reason: TimeoutError) {
    const status = reason.phase.startsWith('upload') ? 408 : (host.settings.status ?? 503)
    this.#host = host
    // Where frameworks look. Never `headers`: work that is shared can carry this error to another client.
    this.reason = Object.assign(reason, { status, statusCode: status })
    this.#answer = new Answer(host, status)
  }

  /** Whether any of the answer has been written. */
  get answered(): boolean {
    return this.#answer.started
  }

  get canFinish(): boolean {
    return this.#answer.canFinish
  }

  /**
   * Claims, guards, aborts and answers, in that order: abort listeners run synchronously, and may write. A response
   * that has `begun` is broken instead. No step's failure keeps the next from running.
   */
  start(begun: boolean, abort: () => void): void {
    const host = this.#host
    const { req, res, socket } = host
    if (begun) this.#answer.close()
    if (host.clientLeft) this.#answer.responseClosed()
    this.#asWork(() => {
      host.attempt(() => (begun ? host.break() : this.#claim()))
      host.attempt(() => host.adapter.guard?.(host))
      host.attempt(() => sealResponse(res, this))
      let abortBody: ((reason: Error) => void) | undefined
      host.attempt(() => (abortBody = sealRequest(req, res, socket, this)))
      if (host.deadline.inUse) raiseShield({ socket, gate: this })
      abort()
      host.attempt(() => closeUpstreams(req, this.reason))
      if (abortBody) host.attempt(() => abortBody?.(this.reason))
    })
    // Not at once: a handler that reads `deadline.aborted` brings about the expiry from inside its own stack.
    const send = (): void => host.attempt(() => this.#send())
    queueMicrotask(() => (host.context ? host.context.runInAsyncScope(send) : send()))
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
    return this.#isFromWork() || this.#answer.wasPassedBy()
  }

  pass(member: string, method: Method, target: unknown, args: unknown[]): unknown {
    return this.#answer.pass(member, method, target, args)
  }

  refused(member: string, [value]: unknown[], by?: Method): void {
    if (ENDINGS.has(member) && this.#isFromWork()) this.#host.handlerEnded = true
    this.closeSource(value)
    if (value instanceof Error) this.report(value)
    else if (!this.#wroteLate && this.#isFromWork()) {
      this.#wroteLate = true
      this.#host.reportLate({ kind: 'write', member })
      // Only then is it known what kind of answer there was.
      if (this.#answer.closed) failWaiters(this.#host.res)
      else this.afterAnswer(() => failWaiters(this.#host.res))
    }
    this.#host.attempt(() => this.#host.adapter.dropped?.(member, this.#host))
    if (by === undefined || (member !== 'write' && member !== 'end')) return
    this.#writers ??= new LateWriters(this.#host.res, this)
    this.#writers.fail(member, by)
  }

  /** Closes a stream that will never be sent. */
  closeSource(source: unknown): void {
    if (Object(source) === source) this.#host.attempt(() => this.#asWork(() => closeSource(source, this.reason)))
  }

  report(error: unknown): void {
    if (this.isOpen()) this.#answer.sendDirect()
    // The two reasons differ if the signal had aborted before the limit passed.
    if (this.#reported?.has(error) || isCausedByAbort(error, this.reason, this.#host.deadline.reason)) return
    this.#reported ??= new Set()
    this.#reported.add(error)
    this.#host.reportLate({ kind: 'error', error })
  }

  /** Whether the code that is running now is the handler's, and no part of the error path. */
  #isFromWork(): boolean {
    return !this.#answer.wasAuthor() && (this.#host.interrupt === undefined || isWork(this.#host))
  }

  /** Runs `fn` so that the listeners which it sets off count as the handler's. */
  #asWork(fn: () => void): void {
    runInTurn(undefined, this.#host.interrupt === undefined ? fn : () => runAsWork(this.#host, fn))
  }

  #claim(): void {
    const { req, res, settings } = this.#host
    this.#host.attempt(() => this.#host.releaseHeaders())
    this.#answer.claim()
    if (settings.retryAfter && !this.reason.phase.startsWith('upload')) {
      res.setHeader('Retry-After', Math.ceil(settings.retryAfter / 1000))
    }
    // Neither the rest of a body nor a late handshake may meet the connection's next request.
    if (!isHttp2(req) && (isBodyPending(req) || wantsUpgrade(req))) res.setHeader('Connection', 'close')
  }

  #send(): void {
    const host = this.#host
    const answer = this.#answer
    const { adapter, interrupt } = host
    const { onTimeout, forward = adapter.forwardsByDefault } = host.settings
    const error = this.reason
    if (!answer.closed && !onTimeout && forward && interrupt) {
      answer.delegate('awaiter', () => this.#unwindThen(() => interrupt(error)))
      return
    }
    if (interrupt) host.attempt(interrupt)
    if (answer.closed || !(onTimeout || (forward && adapter.forward))) {
      if (host.unwinds) answer.aside(() => this.#unwind())
      answer.sendDirect()
      return
    }
    const write = (): unknown => {
      if (!onTimeout) return adapter.forward?.(error, host)
      return adapter.callOnTimeout ? adapter.callOnTimeout(onTimeout, error, host) : onTimeout(...host.args, error)
    }
    answer.delegate('hook', () => this.#unwindThen(write))
  }

  /** Tells all that has begun, the innermost first. Returns the clean-up that is still under way. */
  #unwind(): Promise<unknown>[] {
    const pending: Promise<unknown>[] = []
    const report = (error: unknown): void => this.#answer.aside(() => this.report(error))
    for (const unwind of this.#host.unwinds?.toReversed() ?? []) {
      callHook(() => {
        const result = unwind(this.reason)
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
      if (this.#host.clientLeft) timer.unref()
      Promise.all(pending).then(() => resolve(clearTimeout(timer)))
    }).then(write)
  }
}
