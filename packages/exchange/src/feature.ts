import type { TimeoutError } from '@curfew/core'
import type { Settings } from './options/settings.ts'

/**
 * - `receiving`: the body is arriving under the `upload` option, and `timeout` has yet to start.
 * - `working`: the handler has not begun its response.
 * - `responding`: it has.
 * - `done`: it has ended the response within its limits.
 * - `cut`: a limit has passed, or `shed` has refused the request.
 */
export type State = 'receiving' | 'working' | 'responding' | 'done' | 'cut'

/** Hears what happens to one request, and may act on its machine. Features hear each event in the order they were added. */
export interface Feature {
  /** Options have come: the app's on arrival, and later a route's. `given` are the new ones alone. */
  onOptions?(given: Settings): void
  /** The request has entered `state`. It starts out `working` without this call. */
  onState?(state: State): void
  /** A limit has passed. If it is `enforced`, the request is about to be cut. */
  onExpiry?(error: TimeoutError, enforced: boolean): void
  /** After the timeout, the handler or a middleware has ended the response, failed, or tried to pass the request on. */
  onLateEnd?(): void
  /** The request has waited `ms` for the connection of a wrapped pool, whose own timeout may be Infinity. */
  onPoolWait?(ms: number, poolTimeout: number): void
  /** The app has called `deadline.reset` before its response. */
  onReset?(limit: number): void
  /** The app has called `deadline.track`. */
  onTrack?(name: string, promise: Promise<unknown>): void
  /** The client has disconnected before the request was done or cut. The signal is about to abort. */
  onClientLeft?(): void
  /** The response is over, in whatever state and for whatever reason. It may be called twice. */
  onClose?(): void
}

/** How a transport knows which features a request needs. */
export interface FeatureKind<Request> {
  isWanted(settings: Settings, request: Request): boolean
  new (request: Request): Feature
}

/** What the machine asks of whatever carries its request. A transport also hears the events, before any feature. */
export interface Transport extends Feature {
  readonly method: string
  /** What the request's adapter holds of it, if it has one. */
  readonly exchange?: unknown
  /** Whether the handler has begun its response, or has taken the connection over. */
  hasBegun(): boolean
  /**
   * A limit has passed. Takes the response from the handler, calls `deadline.abort(error)`, and responds. A response that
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
