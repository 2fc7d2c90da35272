import type { Deadline, TimeoutError } from '@curfew/core'
import type { Settings } from '@curfew/exchange'

/** One request under a deadline, as an adapter sees it. */
export interface Exchange<Args extends unknown[] = unknown[]> {
  /** Read it again after `configure`: a route that ignores a disconnect gets a new one if the old one has aborted. */
  readonly deadline: Deadline
  readonly args: Args
  /** The `Adapter` that the request was last given to `watchRequest` with. */
  readonly adapter: object
  /** Whether a limit has passed or `shed` has refused, so that the handler no longer owns the response. A disconnect is not that. */
  readonly cutOff: boolean
  /** Once cut off: why. The signal has another reason if it had aborted before. */
  readonly expiry: TimeoutError | undefined
  /** Whether the request is cut off and the code that is running now is not writing the answer. Start nothing then. */
  readonly abandoned: boolean
  /** Lays a route's settings over those in force, counted from the request's arrival. */
  configure(settings: Settings): void
  /**
   * Call it once the route is known, and before any options of its own are configured: applies the route's entry in
   * `routes`. A second call for one route does nothing. With `own`, the route's options that are in force already, it
   * applies the rest of the entry each time. Returns whether the options have changed: then start the route within `run`.
   */
  reachRoute(own?: Settings): boolean
  /**
   * Call it before each step of the framework, and start that step only if it returns true. `intoRoute` says that the
   * step is the route's own and that all the route's options are in force, which is the last moment for `shed` to refuse.
   * `step` is any object that stands for the middleware or handler in every request. With it, `shed` can tell one that is slow.
   */
  enter(intoRoute?: boolean, step?: object): boolean
  /** Whether `shed` may yet refuse the request, so that `enter` needs a true `intoRoute`. */
  readonly undecided: boolean
  /** The part of `enter` that lets `shed` decide on an undecided request, which is `cutOff` afterwards if it was refused. */
  admit(intoRoute?: boolean): void
  /**
   * Calls `fn(arg)` with the ambient deadline that the settings ask for. If that aborts, `fn` keeps it until its promise
   * settles, or for two seconds if it returns none. An error path runs in the last call's async context.
   */
  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T
  /** Takes the result of a handler that the framework has called from within `run`. Returns what is to take its place. */
  follow<T>(result: T): T
  /**
   * As `run`, for a framework whose error path is the code that awaits `work`. On cut-off, `interrupt` gets the error
   * to throw there, or nothing if the answer comes from elsewhere. Call `leave` once the work has settled.
   */
  enclose<T>(work: () => T, interrupt: (error?: TimeoutError) => void): T
  leave(): void
  /**
   * Calls `unwind` at the cut-off, however the request is answered, so that what has begun sees the error. The last one
   * given runs first. An error handler or `onTimeout` waits a quarter of a second at most for the promise it returns.
   */
  onCutOff(unwind: (error: TimeoutError) => unknown): void
  /** Once cut off: calls `listener` when the answer has gone, or will never go. */
  afterAnswer(listener: () => void): void
  /**
   * Once cut off: `fn`, with the right to the response that the code running now has. Wrap the callbacks that an error
   * path is given, since a shared connection may call them from another async context.
   */
  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T
  /** Once cut off: makes the named methods and setters of `target` do nothing for abandoned code. */
  guard(target: object, names: readonly string[]): void
  /** Hands over an error that surfaced after the cut-off, whether from the work or from the error path. */
  report(error: unknown): void
  /** Once cut off: hands over a result that will never be sent. A stream is closed. */
  discard(result: unknown): void
  /** Whether `error` only says that work stopped because the client disconnected. If so, respond with 499 and log nothing. */
  excuse(error: unknown): boolean
  /** The handler is done. If its client has left, this ends the limit, as ending the response would. */
  finish(): void
  /** Breaks the connection, so that a response that has begun does not look whole. */
  break(): void
}
