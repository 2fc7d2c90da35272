import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { StatusError } from '@curfew/exchange'
import type { Exchange } from './exchange.ts'

export type NodeRequest = IncomingMessage | Http2ServerRequest
export type NodeResponse = ServerResponse | Http2ServerResponse

/** A framework's quirks. `Args` are its usual arguments, the request first. Every member is optional. */
export interface Adapter<Args extends unknown[] = unknown[]> {
  /** The default of the `forward` option. */
  forwardsByDefault?: boolean
  /** Sends `error` to the framework's error handlers, if the `forward` option is on. */
  forward?(error: StatusError, exchange: Exchange<Args>): void
  /** Calls the `onTimeout` option, where `hook(...args, error)` is not enough. */
  callOnTimeout?(hook: (...args: unknown[]) => unknown, error: StatusError, exchange: Exchange<Args>): unknown
  /** Moves headers that the framework holds back onto Node's response. */
  releaseHeaders?(exchange: Exchange<Args>): void
  /** Whether the response has a header so far, where the framework holds some back. */
  hasHeader?(name: string, exchange: Exchange<Args>): boolean
  /** A limit has passed: guard the framework's own objects. Runs before the signal aborts. */
  guard?(exchange: Exchange<Args>): void
  /** The guard has dropped a late call to `member`, or an assignment to it. */
  dropped?(member: string, exchange: Exchange<Args>): void
  /** The client has disconnected before any limit passed, and the signal has aborted if it was to. */
  clientLeft?(exchange: Exchange<Args>): void
  /** Writes a late error to the framework's log, unless `setLogger` has set one. The default is `console.error`. */
  log?(error: unknown, exchange: Exchange<Args>): void
  /** Writes a diagnosis to the framework's log, unless `setLogger` has set one. The default is `console.warn`. */
  warn?(line: string, exchange: Exchange<Args>): void
  /** The matched route's pattern, never the URL. Without it, the patterns of `routes` are matched against the path. */
  route?(exchange: Exchange<Args>): string | undefined
}
