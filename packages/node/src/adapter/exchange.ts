import type { BaseExchange, CallTarget } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'

/**
 * One request on `node:http` or `node:http2`, as an adapter sees it. At a timeout, each running step's `onCut` is called,
 * the innermost first. An error handler or `onTimeout` waits a quarter of a second at most for a promise that it returns.
 */
export interface Exchange<Args extends unknown[] = unknown[]> extends BaseExchange {
  readonly args: Args
  /** The `Adapter` that the request was last given to `watchRequest` with. */
  readonly adapter: object
  /** Whether the request is cut off and the running code is not writing the timeout response. Start nothing then. */
  readonly abandoned: boolean
  /** Whether `shed` may yet refuse the request, so that `enter` needs a true `intoRoute`. */
  readonly undecided: boolean
  /** The part of `enter` that lets `shed` decide on an undecided request, which is `cutOff` afterwards if it was refused. */
  admit(intoRoute?: boolean): void
  /** Takes the result of a handler that the framework has called from within `run`, and returns it. */
  follow<T>(result: T): T
  /** Says that the handler's promise now only waits for the response, and so no longer tells when the handler stops. */
  unfollow(): void
  /**
   * As `run`, for a framework whose error handlers are the code that awaits `work`. At the timeout, `interrupt` gets the
   * error to throw there, or nothing if the response comes from elsewhere. Call `leave` once the work has settled.
   */
  enclose<T>(work: () => T, interrupt: (error?: TimeoutError) => void): T
  leave(): void
  /** As `begin`, for a step that never ends. */
  onCutOff(unwind: (error: TimeoutError) => unknown): void
  /** Says that the framework will send `body` once the app's hooks have run. If it is a stream, its errors are the request's. */
  noteBody(body: unknown): void
  /** Once cut off: calls `listener` when the timeout response has been sent, or never will be. */
  afterAnswer(listener: () => void): void
  /**
   * Once cut off: `fn`, with the right to the response that the code running now has. Wrap the callbacks that an error
   * handler is given, since a shared connection may call them from another async context.
   */
  bind<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => T
  /** Once cut off: makes the named methods and setters of `target` do nothing for abandoned code. */
  guard(target: object, names: readonly string[]): void
  /**
   * For a response in several parts, as that of a batch: the limit of one has passed, and the others go on. Publishes
   * `curfew:timeout` with its diagnosis, in place of `curfew:finish`. Only the first call does anything.
   */
  reportPartTimeout(error: TimeoutError): void
  /**
   * For a framework that makes calls of its own. With `refusedFor`, the abort's reason, the call has been refused.
   * Without, it is being sent, which a dry run may have refused. If it may write, either is reported as unsent.
   */
  reportCall(target: CallTarget, refusedFor?: unknown): void
  /** Breaks the connection, so that a response that has begun does not look whole. */
  break(): void
}
