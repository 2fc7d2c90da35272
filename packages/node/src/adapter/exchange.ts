import type { Deadline, TimeoutError } from '@curfew/core'
import type { Settings } from '../options/settings.ts'

/** One request under a deadline, as an adapter sees it. */
export interface Exchange<Args extends unknown[] = unknown[]> {
  readonly deadline: Deadline
  readonly args: Args
  /** Whether a limit has passed or the client has left, so that the handler no longer owns the response. */
  readonly cutOff: boolean
  /** Whether the request is cut off and the code that is running now is not writing the answer. Start nothing then. */
  readonly abandoned: boolean
  /** Lays a route's settings over those in force, counted from the request's arrival. */
  configure(settings: Settings): void
  /** Calls `fn(arg)` with the ambient deadline that the settings ask for. */
  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T
  /**
   * As `run`, for a framework whose error path is the code that awaits `work`. On cut-off, `interrupt` gets the error
   * to throw there, or nothing if the answer comes from elsewhere. Call `leave` once the work has settled.
   */
  enclose<T>(work: () => T, interrupt: (error?: TimeoutError) => void): T
  leave(): void
  /** Once cut off: makes the named methods and setters of `target` do nothing for abandoned code. */
  guard(target: object, names: readonly string[]): void
  /** Hands over an error that surfaced after the cut-off, whether from the work or from the error path. */
  report(error: unknown): void
  /** Once cut off: hands over a result that will never be sent. A stream is closed. */
  discard(result: unknown): void
  /** Breaks the connection, so that a response that has begun does not look whole. */
  break(): void
}
