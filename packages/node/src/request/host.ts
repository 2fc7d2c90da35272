import type { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { TimeoutError } from '@curfew/core'
import type { HttpRequest } from '@curfew/exchange'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'

/** A request on `node:http` or `node:http2`, as this package's features and its cut-off see it. */
export interface Host extends HttpRequest {
  /** What the request's adapter holds of it. */
  readonly exchange: Exchange & { readonly adapter: Adapter }
  readonly req: IncomingMessage
  readonly res: ServerResponse
  /** On HTTP/1.1. Node clears `req.socket` when a reader gives up on the body. */
  readonly socket: Socket | undefined
  /** Whether the adapter has called `enclose`, as on Koa, and if so whether that work has settled. */
  readonly work: 'unwrapped' | 'running' | 'settled'
  /** Fails the code that awaits the enclosed work, while that is running. */
  readonly interrupt: ((error?: TimeoutError) => void) | undefined
  /** What `onCutOff` was given, the outermost first. */
  readonly unwinds: ((error: TimeoutError) => unknown)[] | undefined
  /** The async context of the request's latest step. The error path needs the app's own stores from it. */
  readonly context: AsyncResource | undefined
  /** Set by a heartbeat. `committing` is while it writes a head of its own, which does not begin the handler's response. */
  beatHead: 'none' | 'committing' | 'sent'
  /** Set by `stream`. At a cut, ends the body with the app's final chunk if it can, and returns whether so. */
  endStream: ((error: TimeoutError) => boolean) | undefined
  hasBegun(): boolean
  report(error: unknown): void
  /** Starts the timer and listens for the response's end now, and not at the end of this turn of the event loop. */
  attach(): void
  /** Moves the headers that the framework holds back onto `res`. */
  releaseHeaders(): void
}
