import type { TimeoutError } from '@curfew/core'
import type { HttpRequest } from '@curfew/exchange'
import type { NodeEnv } from './node-server.ts'

export type Expiry = TimeoutError & { status: number }

/** What a framework on a fetch-style server adds to one request. */
export interface WebAdapter {
  /** What the app's `timeout`, `onTimeout` and `onLate` functions get. */
  readonly subject: unknown
  /** What the runtime has given the handler after the request: Bun's server, Deno's info, or Node's two objects. */
  readonly env: unknown
  /** Has the app's error path make the answer. Without one from there, the direct answer goes out. */
  answer(error: Expiry): unknown
  /** Cloudflare's context, if that is the runtime. */
  executionContext(): unknown
  /** The headers that the response has so far, where the framework collects them ahead of it. */
  headers?(): Headers
  /** `isListed` says whether the `routes` option has an entry for a pattern. */
  routePattern?(isListed: (pattern: string) => boolean): string | undefined
}

/** A request on a fetch-style server, as this package's features see it. */
export interface Host extends HttpRequest {
  readonly request: Request
  readonly adapter: WebAdapter
  readonly node: NodeEnv | undefined
  /** Set by `stream`: gives a response whose body is watched, and then tells the machine of its end. */
  watchBody: ((response: Response) => Response | undefined) | undefined
  /** Gives the server `response` ahead of the handler's own, which then goes to `relay`. */
  sendEarly(response: Response, relay: (response: Response) => void): void
  /** Calls `listener` when a limit passes, just before the signal aborts. */
  onCutOff(listener: (error: Expiry) => void): () => void
  /** Ends a body that the server is sending, in a way that no client can take for its proper end. */
  break(body: ReadableStreamDefaultController, error: unknown): void
  /** The server is done with the response. It was sent `whole`, or else the client has left. */
  closed(whole: boolean): void
  report(error: unknown): void
  /** Runs a step that uses an object of the app, the framework or the runtime. If it throws, logs that and gives undefined. */
  tryTo<T>(step: () => T): T | undefined
  /** A copy of the headers that the framework has collected for the response, if it has any that can be read. */
  responseHeaders(): Headers | undefined
}
