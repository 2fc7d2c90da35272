import { STATUS_CODES } from 'node:http'
import { attempt } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import { closeSource, dropBodyHeaders, guardMembers } from '@curfew/core/internal'
import { problem, refusalError, retryAfterOf } from '@curfew/exchange'
import { isHttp2 } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'

const HEADER_SETTERS = ['setHeader', 'appendHeader', 'removeHeader']

/**
 * Takes the place of a `CutOff` for a request that `shed` refuses. Its route has not started, so no handler holds the
 * response, and it can do without the guard, which is most of what a timeout costs.
 */
export class Refusal {
  readonly #host: NodeHost
  #reason: TimeoutError | undefined

  constructor(host: NodeHost) {
    this.#host = host
  }

  /** The error that middleware gets if it is already running. */
  get reason(): TimeoutError {
    const { limit, settings } = this.#host.machine
    this.#reason ??= refusalError(limit, settings)
    return this.#reason
  }

  /** Responds, and then fails the middleware that is already running. */
  start(): void {
    const host = this.#host
    attempt(host, () => this.#answer())
    const { deadline } = host.machine
    if (deadline.inUse) deadline.abort(this.reason)
    else deadline.release()
    const { running } = host
    if (running.length === 0 && !host.interrupt) return
    for (const { onCut } of running.toReversed()) attempt(host, () => onCut?.(this.reason))
    this.interrupt()
  }

  /** Tells middleware that awaits the work. That may still set headers as it ends, as a session does. */
  interrupt(): void {
    if (this.#host.res.headersSent) guardMembers(this.#host.res, HEADER_SETTERS, this)
    this.#host.interrupt?.(this.reason)
  }

  isOpen(): boolean {
    return false
  }

  closed(): void {}

  afterAnswer(listener: () => void): void {
    queueMicrotask(() => attempt(this.#host, listener))
  }

  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T {
    return fn
  }

  refused(_member: string, [value]: unknown[]): void {
    closeSource(value, this.reason)
  }

  #answer(): void {
    const { req, res } = this.#host
    const { settings } = this.#host.machine
    this.#host.releaseHeaders()
    const { status = 503 } = settings
    const body = problem(status, 'EOVERLOADED', STATUS_CODES[status])
    if (res.getHeaderNames().length > 0) dropBodyHeaders(res)
    if (!isHttp2(req)) res.statusMessage = ''
    // One write of the headers and one of the body, since a refusal must cost much less than serving the request.
    res.writeHead(status, {
      'Content-Type': 'application/problem+json',
      'Content-Length': body.length,
      'Cache-Control': 'no-store',
      'Retry-After': retryAfterOf('shed', settings),
    })
    res.end(body)
  }
}
