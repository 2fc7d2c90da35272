import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Scope, Step } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import type { HttpRequest } from '@curfew/exchange'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'

type OfScope = Pick<Scope, 'context' | 'running' | 'hasBegun' | 'report' | 'reportLateWrite' | 'runAbort'>

/** A request on `node:http` or `node:http2`, as this package's features and its cut-off see it. */
export interface NodeHost extends HttpRequest, OfScope {
  /** What the request's adapter holds of it. */
  readonly exchange: Exchange & { readonly adapter: Adapter }
  readonly req: IncomingMessage
  readonly res: ServerResponse
  /** On HTTP/1.1. Node clears `req.socket` when a reader gives up on the body. */
  readonly socket: Socket | undefined
  /** The step that holds all the work, if the adapter has called `enclose`, as on Koa. */
  readonly enclosed: Step | undefined
  /** Fails the code that awaits the enclosed work, while that is running. */
  readonly interrupt: ((error?: TimeoutError) => void) | undefined
  /** Set by a heartbeat. `committing` is while it sends headers of its own, which do not begin the handler's response. */
  beatHead: 'none' | 'committing' | 'sent'
  /** Set by `stream`. At a timeout, ends the body with the app's final chunk if it can, and returns whether it did. */
  endStream: ((error: TimeoutError) => boolean) | undefined
  /** Starts the timer and listens for the response's end now, and not at the end of this turn of the event loop. */
  attach(): void
  /** Moves the headers that the framework holds back onto `res`. */
  releaseHeaders(): void
}
