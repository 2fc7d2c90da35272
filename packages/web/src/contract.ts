import type { BaseExchange, RunningStep } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import type { StatusError } from '@curfew/exchange'

export type { StatusError }

/** What a framework on a fetch-style server adds to one request. */
export interface WebAdapter {
  /** What the app's `timeout`, `onTimeout` and `onLate` functions get. */
  readonly subject: unknown
  /** What the runtime has given the handler after the request: Bun's server, Deno's info, or Node's two objects. */
  readonly env: unknown
  /** Has the app's error handlers make the timeout response. If they give none, Curfew sends the default one. */
  answer(error: StatusError): unknown
  /** Cloudflare's context, if that is the runtime. */
  executionContext(): unknown
  /** The headers that the response has so far, where the framework collects them ahead of it. */
  headers?(): Headers
  /** `isListed` says whether the `routes` option has an entry for a pattern. */
  routePattern?(isListed: (pattern: string) => boolean): string | undefined
}

export interface WebStep extends RunningStep {
  /** What `begin` was given. Curfew does not call it here, since the adapter's `answer` decides what each step gets. */
  readonly onCut: ((error: TimeoutError) => unknown) | undefined
  /** Calls `fn` with this step as `currentStep`, and starts nothing. */
  within<T>(fn: () => T): T
}

/** One request on a fetch-style server, as an adapter sees it. */
export interface WebExchange extends BaseExchange {
  readonly expiry: StatusError | undefined
  readonly running: readonly WebStep[]
  /** The step from `begin` that the running code was started in, if it is one of this request's. */
  readonly currentStep: WebStep | undefined
  begin(onCut?: (error: TimeoutError) => unknown): WebStep
  routePattern(): string | undefined
  /** The handler has given `response` in time. It may be anything, such as undefined if Bun has upgraded the connection. */
  respond(response: Response): void
  /** The handler has thrown `error`. Gives that to `reject` if the server is still waiting for the handler's own outcome. */
  fail(error: unknown, reject: (error: unknown) => void): void
  /** Call it with a step's result before the framework rebuilds that, so that `stream` still knows Bun's own bodies. */
  noteResponse(result: unknown): void
  /** Middleware has put `copy` in the request's place. Its signal then aborts with the request's. */
  noteCopy(copy: Request): void
  /** Calls `listener` when a limit passes, just before the signal aborts. Returns the unsubscribe. */
  onCutOff(listener: (error: StatusError) => void): () => void
  /** Once cut off: the default timeout response. */
  defaultResponse(): Response
  /** A copy of the headers that the framework has collected, without those that describe a body. */
  keptHeaders(): Headers
  /** Once cut off: reports a late call to `member` that the adapter has dropped. */
  reportLateWrite(member: string): void
  /** Runs a step that uses an object of the app, the framework or the runtime. If it throws, logs that and gives undefined. */
  tryTo<T>(step: () => T): T | undefined
}
