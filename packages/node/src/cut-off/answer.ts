import type { TimeoutError } from '@curfew/core'
import { callHook, dropBodyHeaders } from '@curfew/core/internal'
import { runWithDeadline } from '../ambient.ts'
import { isBodyPending, isHttp2 } from '../connection/connection.ts'
import type { Lifecycle } from '../request/lifecycle.ts'
import { currentTurn, holdTurns, isWork, runInTurn } from './authorship.ts'
import { writeProblem } from './write-problem.ts'

/** How long an error path may stay silent. */
const PATIENCE = 1000

type Method = (...args: unknown[]) => unknown

/**
 * The one answer to a request that ran out of time. The response passes from one author to the next, never back:
 * `awaiter` is any code outside the enclosed work, `hook` is `onTimeout` or an error path that Curfew calls, and
 * `direct` is Curfew itself.
 */
export class Answer {
  readonly #lifecycle: Lifecycle
  readonly #error: TimeoutError
  readonly #status: number
  readonly #headers: [string, unknown][]
  #author: 'nobody' | 'awaiter' | 'hook' | 'direct' | 'closed' = 'nobody'
  /** Marks the current author's async context. */
  #turn: { answer: Answer } | undefined
  #progress: 'none' | 'writing' | 'stalled' | 'ended' = 'none'
  #timer: NodeJS.Timeout | undefined
  #releaseTurns: (() => void) | undefined

  /** Claims the response. It must not be guarded yet. */
  constructor(lifecycle: Lifecycle, error: TimeoutError) {
    const { req, res, settings, adapter } = lifecycle
    const upload = error.phase.startsWith('upload')
    this.#lifecycle = lifecycle
    this.#error = error
    this.#status = upload ? 408 : (settings.status ?? 503)
    callHook(
      () => adapter.releaseHeaders?.(lifecycle),
      (failure) => lifecycle.report(failure),
    )
    this.#claim()
    if (settings.retryAfter && !upload) res.setHeader('Retry-After', Math.ceil(settings.retryAfter / 1000))
    if (!isHttp2(req) && isBodyPending(req)) res.setHeader('Connection', 'close')
    this.#headers = Object.entries(res.getHeaders())
    // Where frameworks look. Never `headers`: work that is shared can carry this error to another client.
    Object.assign(error, { status: this.#status, statusCode: this.#status })
    for (const name of ['writeHead', 'write', 'end'] as const) this.#track(name)
  }

  /** Whether an author has written anything. */
  get started(): boolean {
    return this.#progress !== 'none'
  }

  isAuthor(): boolean {
    if (this.#turn !== undefined && currentTurn() === this.#turn) return true
    return this.#author === 'awaiter' && this.#progress !== 'ended' && !isWork(this.#lifecycle)
  }

  wasAuthor(): boolean {
    return (currentTurn() as { answer?: Answer } | undefined)?.answer === this
  }

  send(): void {
    const lifecycle = this.#lifecycle
    const { adapter, settings, args, interrupt } = lifecycle
    const { onTimeout, forward = adapter.forwardsByDefault } = settings
    const error = this.#error
    if (this.#author === 'closed' || onTimeout || !forward) interrupt?.()
    if (this.#author === 'closed') return
    this.#releaseTurns = holdTurns()
    this.#timer = setTimeout(() => this.#check(), PATIENCE)
    if (onTimeout) {
      const { callOnTimeout } = adapter
      this.#handTo('hook', () =>
        callOnTimeout ? callOnTimeout(onTimeout, error, lifecycle) : onTimeout(...args, error),
      )
    } else if (forward && interrupt) this.#handTo('awaiter', () => interrupt(error))
    else if (forward && adapter.forward) this.#handTo('hook', () => adapter.forward?.(error, lifecycle))
    else this.fallBack()
  }

  /** The error path has failed: the direct answer goes out, or else what has begun is broken. */
  fallBack(): void {
    const { res } = this.#lifecycle
    if (this.#author === 'closed' || (this.#progress === 'ended' && res.headersSent)) return
    if (res.headersSent || this.#author === 'direct') {
      this.#lifecycle.break()
      return
    }
    this.#handTo('direct', () => {
      this.#claim()
      for (const [name, value] of this.#headers) res.setHeader(name, value as string)
      writeProblem(res, this.#status, 'ETIMEDOUT')
    })
  }

  close(): void {
    this.#author = 'closed'
    this.#turn = undefined
    this.#rest()
  }

  #claim(): void {
    const { req, res } = this.#lifecycle
    dropBodyHeaders(res)
    res.statusCode = this.#status
    if (!isHttp2(req)) res.statusMessage = ''
  }

  #handTo(author: 'awaiter' | 'hook' | 'direct', write: () => unknown): void {
    this.#author = author
    this.#turn = { answer: this }
    // Without the spent deadline for good: a hook may go on to make calls after it has answered.
    runInTurn(this.#turn, () =>
      runWithDeadline(undefined, () => callHook(write, (error) => this.#lifecycle.report(error))),
    )
  }

  /** Notes progress. The turn covers what a neighbour, such as compression, goes on to write later. */
  #track(name: 'writeHead' | 'write' | 'end'): void {
    const res = this.#lifecycle.res as unknown as Record<typeof name, Method>
    const method = res[name]
    res[name] = (...args) => {
      if (this.#progress !== 'ended') this.#progress = name === 'end' ? 'ended' : 'writing'
      return runInTurn(this.#turn, () => method.apply(res, args))
    }
  }

  #check(): void {
    const begun = this.#lifecycle.res.headersSent
    if (begun && this.#progress === 'ended') {
      this.#rest()
      return
    }
    if (begun && this.#progress === 'writing') this.#progress = 'stalled'
    else this.fallBack()
    this.#timer?.refresh()
  }

  #rest(): void {
    clearTimeout(this.#timer)
    this.#releaseTurns?.()
    this.#timer = this.#releaseTurns = undefined
  }
}
