import type { CurfewEvent } from '@curfew/context'
import {
  callingRoute,
  channels,
  ignoreErrorsOf,
  type OpenWait,
  type RequestDeadline,
  reportCancelledWrite,
  reportIfWouldBeUnsent,
  reportUnsent,
  type Waits,
  type Write,
} from '@curfew/context'
import { CancelledError, Deadline, TimeoutError } from '@curfew/core'
import { checkKeys, parseLimit, withOwnReason } from '@curfew/core/internal'
import { type Dialect, mayWrite } from './intent.ts'
import type { PoolOptions } from './options.ts'

const LIMITS = Symbol.for('curfew.sql.limits')

/** When a call began and who made it, for the events and for a diagnosis. */
export interface Origin {
  readonly since: number
  readonly route: string | undefined
  readonly waits: Waits | undefined
}

/** A statement, or a connection whose statements are not known yet. */
export type Asked = { readonly sql: unknown; readonly dialect: Dialect } | 'connection'

function isWrite(asked: Asked): boolean {
  return asked === 'connection' || mayWrite(asked.sql, asked.dialect)
}

/** A pool's own limit, and what it tells the outside. */
export class Limits {
  timeout: number
  readonly #host: () => string
  readonly #isTraced: boolean
  #warned = false

  /** `isTraced` says that the driver publishes its calls, so that a diagnosis has them already. */
  constructor(timeout: number, host: () => string, isTraced: boolean) {
    this.#isTraced = isTraced
    this.timeout = timeout
    this.#host = host
  }

  /** A deadline for one call under `parent`, or undefined if the pool has no limit. */
  start(parent?: Deadline): Deadline | undefined {
    return this.timeout === Infinity ? undefined : new Deadline(this.timeout, parent && { parent })
  }

  /** For a call that begins now, if anyone wants to know. */
  originOf(deadline: Deadline | undefined, waits: Waits | undefined): Origin | undefined {
    const isHeard = channels.finish.hasSubscribers || channels.timeout.hasSubscribers
    if (!isHeard && waits === undefined) return undefined
    return { since: performance.now(), route: isHeard ? callingRoute(deadline) : undefined, waits }
  }

  beginWait(kind: 'sql' | 'sql.connect', origin: Origin | undefined): OpenWait | undefined {
    return this.#isTraced ? undefined : origin?.waits?.begin({ kind, target: this.#host() })
  }

  finished(origin: Origin | undefined): void {
    this.#publish('finish', 'QUERY', origin, {})
  }

  failed(method: 'CONNECT' | 'QUERY', origin: Origin | undefined, reason: Error): void {
    if (!(reason instanceof TimeoutError)) return
    this.#publish('timeout', method, origin, { limit: reason.timeout, phase: reason.phase })
  }

  /** `deadline` has aborted, and keeps `asked` from being sent. */
  refused(asked: Asked, deadline: Deadline): void {
    if (isWrite(asked)) reportUnsent(this.#describe(asked), deadline)
  }

  /** `deadline` has aborted while the server was working on `asked`. */
  cancelled(asked: Asked, deadline: Deadline): void {
    if (isWrite(asked)) reportCancelledWrite(this.#describe(asked), deadline)
  }

  /** `asked` is being sent. It is reported if `dryRun` would have kept it back. */
  sending(asked: Asked, dryRun: RequestDeadline | undefined): void {
    if (dryRun?.wouldAbortBy && isWrite(asked)) reportIfWouldBeUnsent(this.#describe(asked), dryRun)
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

  #describe(asked: Asked): Write {
    return { method: asked === 'connection' ? 'CONNECT' : 'QUERY', host: this.#host(), limit: this.timeout }
  }

  #publish(name: 'finish' | 'timeout', method: string, origin: Origin | undefined, more: Partial<CurfewEvent>): void {
    if (origin === undefined || !channels[name].hasSubscribers) return
    const { since, route } = origin
    const [host, elapsed] = [this.#host(), performance.now() - since]
    const event: CurfewEvent = { kind: 'call', method, host, route, limit: this.timeout, elapsed, ...more }
    channels[name].publish(event)
  }
}

/** Gives `pool` its limits. Returns undefined if it was wrapped before, by any copy of Curfew: then they only change. */
export function setLimits(
  pool: object,
  options: PoolOptions,
  host: () => string,
  isTraced = false,
): Limits | undefined {
  checkKeys('options', options, ['timeout'])
  const timeout = parseLimit(options.timeout ?? false, 'timeout')
  const known = (pool as { [LIMITS]?: Limits })[LIMITS]
  if (known) {
    if (options.timeout !== undefined) known.timeout = timeout
    return undefined
  }
  const limits = new Limits(timeout, host, isTraced)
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
