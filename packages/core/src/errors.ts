import type { Diagnosis } from './diagnosis.ts'

const TIMEOUT = Symbol.for('curfew.TimeoutError')
const CANCELLED = Symbol.for('curfew.CancelledError')

/** Which limit passed, or with `shed` would have. The last three are limits of Node's own `fetch`. */
export type Phase =
  | 'timeout'
  | 'budget'
  | 'queue'
  | 'shed'
  | 'shutdown'
  | 'idle'
  | 'stream.first'
  | 'stream.idle'
  | 'stream.total'
  | 'upload.idle'
  | 'upload.total'
  | 'fetch.connect'
  | 'fetch.headers'
  | 'fetch.body'

/** A limit passed. `instanceof` also holds for an error made by another installed copy of Curfew. */
export class TimeoutError extends Error {
  readonly code = 'ETIMEDOUT'
  /** The limit, in milliseconds. */
  readonly timeout: number
  readonly phase: Phase
  #diagnosis: Diagnosis | undefined

  constructor(timeout: number, options: { phase?: Phase; message?: string; cause?: unknown } = {}) {
    const { phase = 'timeout', message, cause } = options
    const which = phase === 'timeout' ? '' : ` (${phase})`
    super(message ?? `Timed out after ${Math.round(timeout)} ms${which}`, cause === undefined ? undefined : { cause })
    this.timeout = timeout
    this.phase = phase
  }

  /** With the `diagnose` option, what the request was waiting for. It is no own property, so no serialiser finds it. */
  get diagnosis(): Diagnosis | undefined {
    // A library may have copied the error onto this prototype.
    return #diagnosis in this ? this.#diagnosis : undefined
  }

  set diagnosis(diagnosis: Diagnosis | undefined) {
    this.#diagnosis = diagnosis
  }
}

/** Work was cancelled before its limit. Shaped like Node's own abort errors. */
export class CancelledError extends Error {
  readonly code = 'ABORT_ERR'
  /** Whether the cause was that the client disconnected. */
  readonly disconnected: boolean

  constructor(options: { disconnected?: boolean } = {}) {
    super(options.disconnected ? 'The client disconnected' : 'The operation was cancelled')
    this.disconnected = options.disconnected === true
  }
}

/** Whether `reason` says that the client disconnected. */
export function isDisconnect(reason: unknown): reason is CancelledError {
  return reason instanceof CancelledError && reason.disconnected
}

function brand(type: new (...args: never[]) => Error, name: string, mark: symbol): void {
  Object.defineProperty(type.prototype, 'name', { value: name, writable: true, configurable: true })
  Object.defineProperty(type.prototype, mark, { value: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === type ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}

brand(TimeoutError, 'TimeoutError', TIMEOUT)
brand(CancelledError, 'AbortError', CANCELLED)
