import type { Deadline, TimeoutError } from '@curfew/core'
import type { Settings } from '@curfew/exchange'

// What an adapter may call on every transport. `Scope` implements it, and each transport adds members of its own.

/** A middleware or handler that an adapter has begun with `begin`. */
export interface RunningStep {
  /** Calls `fn` as this step, in the way of `BaseExchange.run`. */
  run<T>(fn: () => T): T
  /** Says that the step has ended, so that it does not hear of a timeout. Returns false if that had been said before. */
  end(): boolean
}

/** One request or message under a deadline, as an adapter sees it. */
export interface BaseExchange {
  /** Read it again after `configure`: a route that ignores a disconnect gets a new one if the old one has aborted. */
  readonly deadline: Deadline
  /** The options in force. */
  readonly settings: Settings
  /** Whether a limit has passed or `shed` has refused, so that the handler no longer owns the response. A disconnect is not that. */
  readonly cutOff: boolean
  /** Once cut off: why. The signal has another reason if it had aborted before. */
  readonly expiry: TimeoutError | undefined
  /** The steps that have been begun and not ended, the innermost last. */
  readonly running: readonly RunningStep[]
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
   * `id` is any object that stands for the middleware or handler in every request. With it, `shed` can tell one that is slow.
   */
  enter(intoRoute?: boolean, id?: object): boolean
  /**
   * Calls `fn(arg)` as a step, with the ambient deadline that the settings ask for. If that aborts, `fn` keeps it until its
   * promise settles, or for two seconds if it returns none. `drain` waits for that promise. Error handlers run in the async
   * context of the last call.
   */
  run<T, A = undefined>(fn: (arg: A) => T, arg?: A): T
  /** Begins a step that something awaits. If it has not ended at the timeout, `onCut` is to fail whatever awaits it. */
  begin(onCut?: (error: TimeoutError) => unknown): RunningStep
  /** Says that the running step has turned to clean-up, as an error handler has. It no longer keeps an aborted deadline. */
  beginCleanUp(): void
  /** Hands over an error that no handler of the app is to get, such as one after the timeout. It is logged or ignored. */
  report(error: unknown): void
  /** Hands over an error that the adapter knows to be caused by the abort. It is only published on `curfew:ignored`. */
  ignore(error: unknown): void
  /** Once cut off: hands over a result that will never be sent. A stream is closed. */
  discard(result: unknown): void
  /** Whether `error` only says that work stopped because the client disconnected. If so, respond with 499 and log nothing. */
  excuse(error: unknown): boolean
  /** What to give the app's error handlers: a copy with status 499 if `excuse` accepts `error`, and otherwise `error`. */
  forHandlers(error: unknown): unknown
  /**
   * The handler is done. If its client has disconnected, this ends `timeout`, as ending the response would. `body` is what
   * the framework would have sent, since the work behind a stream keeps its limit.
   */
  finish(body?: unknown): void
}
