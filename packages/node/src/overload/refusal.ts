import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TimeoutError } from '@curfew/core'
import { closeSource, dropBodyHeaders, guardMembers, isCausedByAbort } from '@curfew/core/internal'
import { isHttp2 } from '../connection/connection.ts'
import type { Interrupt, Unwind } from '../cut-off/cut-off.ts'
import { stacklessTimeout } from '../cut-off/stackless-timeout.ts'
import { problem } from '../cut-off/write-problem.ts'
import type { Late } from '../options/options.ts'
import type { Settings } from '../options/settings.ts'

const HEADER_SETTERS = ['setHeader', 'appendHeader', 'removeHeader']

/** What a refusal needs of its request. */
export interface RefusalHost {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly settings: Settings
  readonly deadline: { readonly inUse: boolean; abort(reason: Error): void; release(): void }
  readonly interrupt: Interrupt | null | undefined
  readonly unwinds: Unwind[] | undefined
  releaseHeaders(): void
  reportLate(late: Late): void
  attempt(step: () => unknown): void
}

/**
 * Takes the place of a `CutOff` for a request that `shed` refuses. Its route has not started, so no handler holds the
 * response, and it can do without the guard, which is most of what a timeout costs.
 */
export class Refusal {
  readonly #host: RefusalHost
  readonly #limit: number
  #reason: TimeoutError | undefined

  constructor(host: RefusalHost, limit: number) {
    this.#host = host
    this.#limit = limit
  }

  /** What middleware that has begun is told. */
  get reason(): TimeoutError {
    const { status = 503 } = this.#host.settings
    this.#reason ??= Object.assign(stacklessTimeout(this.#limit, 'shed'), {
      message: 'Refused, because it would not have finished in time',
      status,
      statusCode: status,
    })
    return this.#reason
  }

  /** Answers, and then tells whatever has begun. */
  start(): void {
    const host = this.#host
    host.attempt(() => this.#answer())
    if (host.deadline.inUse) host.deadline.abort(this.reason)
    else host.deadline.release()
    if (!host.unwinds && !host.interrupt) return
    for (const unwind of host.unwinds?.toReversed() ?? []) host.attempt(() => unwind(this.reason))
    this.interrupt(host.interrupt)
  }

  /** Tells middleware that awaits the work. That may still set headers as it ends, as a session does. */
  interrupt(tell: Interrupt | null | undefined): void {
    if (this.#host.res.headersSent) guardMembers(this.#host.res, HEADER_SETTERS, this)
    tell?.(this.reason)
  }

  isOpen(): boolean {
    return false
  }

  closed(): void {}

  afterAnswer(listener: () => void): void {
    queueMicrotask(() => this.#host.attempt(listener))
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    return fn
  }

  refused(_member: string, [value]: unknown[]): void {
    closeSource(value, this.reason)
  }

  report(error: unknown): void {
    if (!isCausedByAbort(error, this.reason)) this.#host.reportLate({ kind: 'error', error })
  }

  #answer(): void {
    const { req, res, settings } = this.#host
    this.#host.releaseHeaders()
    const { status = 503, retryAfter } = settings
    const body = problem(status, 'EOVERLOADED')
    if (res.getHeaderNames().length > 0) dropBodyHeaders(res)
    if (!isHttp2(req)) res.statusMessage = ''
    // One head and one write, as a flood of these must cost less than the answers that it replaces.
    res.writeHead(status, {
      'Content-Type': 'application/problem+json',
      'Content-Length': body.length,
      'Cache-Control': 'no-store',
      'Retry-After': Math.ceil((retryAfter || 1000) / 1000),
    })
    res.end(body)
  }
}
