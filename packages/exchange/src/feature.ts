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
  /** After the cut, the handler or a middleware has ended the response, failed, or tried to pass the request on. */
  onLateEnd?(): void
  /** The app has called `deadline.track`. */
  onTrack?(name: string, promise: Promise<unknown>): void
  /** The client has left before the request was done or cut. The signal is about to abort. */
  onClientLeft?(): void
  /** The response is over, in whatever state and for whatever reason. It may be called twice. */
  onClose?(): void
}

/** How a transport knows which features a request needs. */
export interface FeatureKind<Request> {
  isWanted(settings: Settings, request: Request): boolean
  new (request: Request): Feature
}
