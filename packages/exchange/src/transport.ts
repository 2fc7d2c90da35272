import type { TimeoutError } from '@curfew/core'
import type { Feature } from './feature.ts'

/** What the machine asks of whatever carries its request. A transport also hears the events, before any feature. */
export interface Transport extends Feature {
  readonly method: string
  /** What the request's adapter holds of it, if it has one. */
  readonly exchange?: unknown
  /** Whether the handler has begun its response, or has taken the connection over. */
  hasBegun(): boolean
  /**
   * A limit has passed. Takes the response from the handler, calls `deadline.abort(error)`, and answers. A response that
   * has `begun` is broken instead.
   */
  timeOut(error: TimeoutError, begun: boolean): void
  /** A limit has passed that is not enforced. */
  rehearse?(error: TimeoutError): void
  routePattern?(): string | undefined
  /** Whether the handler has ended its response. The machine hears of that only when the response has been sent. */
  hasEnded?(): boolean
  /** Writes a line to the framework's log. */
  warn?(line: string): unknown
  /** Calls `abort`, which runs the app's abort listeners. `reason` is given if Curfew has made it, and not the app. */
  runAbort(abort: () => void, reason?: Error): void
  /** Takes an error that no caller can be given, such as an abort listener's. */
  report(error: unknown): void
}
