import { Call, type Caller, commitUnknown } from '@curfew/context'
import { Deadline, type Duration } from '@curfew/core'
import { checkKeys, parseLimit, warn } from '@curfew/core/internal'
import { type Dialect, mayWrite } from './intent.ts'

const LIMITS = Symbol.for('curfew.sql.limits')

/** A statement, or a connection whose statements are not known yet. */
export type Asked = { readonly sql: unknown; readonly dialect: Dialect; readonly preparatory?: boolean } | 'connection'

type SqlWait = 'sql' | 'sql.connect'

/** A pool's own limit, and what it tells the outside. */
export class PoolLimits {
  timeout: number
  readonly #host: () => string
  readonly #traced: readonly SqlWait[]
  #warned = false

  /** `traced` are the waits that the driver publishes, so that a diagnosis has them already. */
  constructor(timeout: number, host: () => string, traced: readonly SqlWait[]) {
    this.#traced = traced
    this.timeout = timeout
    this.#host = host
  }

  /** A deadline for one call under `parent`, or undefined if the pool has no limit. */
  start(parent?: Deadline): Deadline | undefined {
    return this.timeout === Infinity ? undefined : new Deadline(this.timeout, parent && { parent })
  }

  /** The call that asks for `asked` now. A statement that only prepares the next one is not reported. */
  callFor(asked: Asked, deadline: Deadline | undefined, caller?: Caller): Call {
    const isWrite = (): boolean => asked === 'connection' || mayWrite(asked.sql, asked.dialect)
    const method = asked === 'connection' ? 'CONNECT' : 'QUERY'
    const isSilent = asked !== 'connection' && asked.preparatory
    const describe = () =>
      isSilent ? undefined : { method, host: this.#host(), limit: this.timeout, mayWrite: isWrite }
    return new Call(deadline, describe, caller)
  }

  beginWait(call: Call, kind: SqlWait): void {
    if (!this.#traced.includes(kind)) call.beginWait(() => ({ kind, target: this.#host() }))
  }

  /** Warns of a statement that could not be stopped, but not again until one has been. */
  cancelFailed(cause: unknown): void {
    if (this.#warned) return
    this.#warned = true
    const { message, code } = cause as NodeJS.ErrnoException
    const text = `Curfew could not stop a statement on ${this.#host()}, and closed its connection.`
    warn(
      'CURFEW_CANCEL_FAILED',
      `${text} The statement may still be running. Look for it on the database server, and check that the app can open another connection there.`,
      message || code,
    )
  }

  /** Warns of a commit that the server has not answered, and returns the error for its caller. */
  commitUnknown(cause: Error | undefined): Error {
    return commitUnknown(this.#host(), cause)
  }

  cancelWorked(): void {
    this.#warned = false
  }
}

/** Gives `pool` its limits. Returns undefined if it was wrapped before, by any copy of Curfew: then they only change. */
export function setLimits(
  pool: object,
  options: PoolOptions,
  host: () => string,
  traced: readonly SqlWait[] = [],
): PoolLimits | undefined {
  checkKeys('options', options, ['timeout'])
  const timeout = parseLimit(options.timeout ?? false, 'timeout')
  const known = (pool as { [LIMITS]?: PoolLimits })[LIMITS]
  if (known) {
    if (options.timeout !== undefined) known.timeout = timeout
    return undefined
  }
  const limits = new PoolLimits(timeout, host, traced)
  Object.defineProperty(pool, LIMITS, { value: limits })
  return limits
}

export interface PoolOptions {
  /**
   * The limit for one call: a query on the pool with its wait for a connection, the wait to borrow a connection, or one
   * statement on a borrowed connection. Default: none.
   */
  timeout?: Duration | false | undefined
}
