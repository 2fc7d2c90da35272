import type { CurfewEvent } from '@curfew/context'
import { channels, ignoreErrorsOf } from '@curfew/context'
import { CancelledError, Deadline, TimeoutError } from '@curfew/core'
import { checkKeys, parseLimit, withOwnReason } from '@curfew/core/internal'
import type { PoolOptions } from './options.ts'

const LIMITS = Symbol.for('curfew.sql.limits')

/** A pool's own limit, and what it tells the outside. */
export class Limits {
  timeout: number
  readonly #host: () => string
  #warned = false

  constructor(timeout: number, host: () => string) {
    this.timeout = timeout
    this.#host = host
  }

  /** A deadline for one call under `parent`, or undefined if the pool has no limit. */
  start(parent?: Deadline): Deadline | undefined {
    return this.timeout === Infinity ? undefined : new Deadline(this.timeout, parent && { parent })
  }

  /** When a call began, for the events. The clock is read only for a subscriber. */
  now(): number | undefined {
    return channels.finish.hasSubscribers || channels.timeout.hasSubscribers ? performance.now() : undefined
  }

  finished(since: number | undefined): void {
    this.#publish('finish', 'QUERY', since, {})
  }

  failed(method: 'CONNECT' | 'QUERY', since: number | undefined, reason: Error): void {
    if (!(reason instanceof TimeoutError)) return
    this.#publish('timeout', method, since, { limit: reason.timeout, phase: reason.phase })
  }

  /** Warns of a statement that could not be stopped, but not again until one has been. */
  cancelFailed(cause: unknown): void {
    if (this.#warned) return
    this.#warned = true
    const { message, code } = cause as NodeJS.ErrnoException
    process.emitWarning(
      `Curfew could not stop a statement on ${this.#host()}, and closed its connection. The statement may still be running.`,
      { code: 'CURFEW_CANCEL_FAILED', detail: message || code },
    )
  }

  /** Warns of a commit that the server has not answered, and returns the error for its caller. */
  commitUnknown(cause: Error | undefined): Error {
    const code = 'CURFEW_COMMIT_UNKNOWN'
    const message = 'The server has not answered a commit, so its outcome is unknown: it may or may not have happened'
    process.emitWarning(`Curfew: ${this.#host()}: ${message}.`, { code })
    return Object.assign(new Error(message, { cause }), { code })
  }

  cancelWorked(): void {
    this.#warned = false
  }

  #publish(name: 'finish' | 'timeout', method: string, since: number | undefined, more: Partial<CurfewEvent>): void {
    if (since === undefined) return
    const elapsed = performance.now() - since
    const event: CurfewEvent = { kind: 'call', method, host: this.#host(), limit: this.timeout, elapsed, ...more }
    channels[name].publish(event)
  }
}

/** Gives `pool` its limits. Returns undefined if it was wrapped before, by any copy of Curfew: then they only change. */
export function setLimits(pool: object, options: PoolOptions, host: () => string): Limits | undefined {
  checkKeys('options', options, ['timeout'])
  const timeout = parseLimit(options.timeout ?? false, 'timeout')
  const known = (pool as { [LIMITS]?: Limits })[LIMITS]
  if (known) {
    if (options.timeout !== undefined) known.timeout = timeout
    return undefined
  }
  const limits = new Limits(timeout, host)
  Object.defineProperty(pool, LIMITS, { value: limits })
  return limits
}

/** What calls fail with once `deadline` has ended. Drivers take a falsy error for success, and write to its stack. */
export function reasonOf(deadline: Deadline): Error {
  const { reason } = deadline
  const isUsable = typeof reason === 'object' && reason !== null && Object.isExtensible(reason)
  const error = isUsable ? (reason as Error) : Object.assign(new CancelledError(), { cause: reason })
  // A query that nobody awaits would not have failed without Curfew. An error that the app gave to `cancel` is the app's.
  if (!isUsable || withOwnReason.has(deadline)) ignoreErrorsOf(error)
  return error
}
