import type { HttpRequest } from '@curfew/exchange'
import type { WebAdapter, WebExchange } from './contract.ts'
import type { NodeEnv } from './node-server.ts'

/** A request on a fetch-style server, as this package's features see it. */
export interface WebHost extends HttpRequest, Pick<WebExchange, 'onCutOff' | 'report' | 'tryTo' | 'defaultResponse'> {
  readonly request: Request
  readonly adapter: WebAdapter
  readonly node: NodeEnv | undefined
  /** Set by `stream`: gives a response whose body is watched, and then tells the machine of its end. */
  watchBody: ((response: Response) => Response | undefined) | undefined
  /** Gives the server `response` ahead of the handler's own, which then goes to `relay`. */
  sendEarly(response: Response, relay: (response: Response) => void): void
  /** Ends a body that the server is sending, in a way that no client can take for its proper end. */
  break(body: ReadableStreamDefaultController, error: unknown): void
  /** The server is done with the response. It was sent `whole`, or else the client has disconnected. */
  closed(whole: boolean): void
  /** A copy of the headers that the framework has collected for the response, if it has any that can be read. */
  responseHeaders(): Headers | undefined
}
