import type { FeatureKind } from './feature.ts'
import type { Machine } from './machine.ts'

/** What Curfew needs of a request, a message or a job in order to publish and log what happens to it. */
export interface Reporter {
  readonly machine: Machine
  readonly method: string
  /** False for a job, and for a message such as an RPC call. */
  readonly isRequest: boolean
  /** False for a job that has no name. */
  readonly publishes: boolean
  /** What the app's `timeout` and `onLate` functions get: the framework's request or context. */
  readonly subject: unknown
  /** The matched route's pattern, if the framework has found the route yet, or a job's name. Never the URL. */
  routePattern(): string | undefined
  /** Calls `fn` in the request's async context, which is kept if anyone was subscribed to the events when it arrived. */
  inContext(fn: () => void): void
  /** These two write to the logger that `setLogger` was given, or else to the framework's log. */
  log(error: unknown): unknown
  warn(line: string): unknown
}

/** How a log line names a request or a job. */
export function labelOf(reporter: Pick<Reporter, 'isRequest' | 'method' | 'routePattern'>): string {
  const route = reporter.routePattern()
  return reporter.isRequest ? `${reporter.method} ${route ?? '(no route)'}` : `Job ${route ?? '(no name)'}`
}

/** A request as the features that work on every transport see it. */
export interface HttpRequest extends Reporter {
  /** The path and the query, as the client sent them. */
  readonly path: string
  readonly hasBody: boolean
  /** Whether some of the body has arrived that the app has not read. */
  readonly hasUnreadBody: boolean
  /** Node's server, if there is one. */
  readonly server: object | undefined
  /** Whether the client waits for a handshake, such as a WebSocket's. */
  readonly wantsUpgrade: boolean
  /** The status of the handler's response, once that has begun. */
  readonly status: number | undefined
  /** Set by `shed` until the request's route has started. The transport then calls it before each step. */
  decide: ((intoRoute: boolean, step?: object) => void) | undefined
  /** Set by the `stream` option. Says whether the response has more to send than its client has taken. */
  isBlocked?: () => boolean
  /** A header of the request. `name` is in lower case. */
  header(name: string): unknown
  hasResponseHeader(name: string): boolean
  /** If some of the body has yet to arrive, calls `onEnd` when it has, and returns true. Does not consume the body. */
  awaitBody(onEnd: () => void): boolean
  /** From now on, tells the machine of the headers as they are sent, and not only when asked. */
  watchHead(): void
  /** Tells of a refusal by `shed`, and responds if that has cut the request. */
  refuse(route: string | undefined, cause: string): void
}

/** Adds those of `kinds` that the options `given` call for, and that `request` does not have yet. */
export function addFeatures<Request extends HttpRequest>(
  request: Request,
  kinds: readonly FeatureKind<Request>[],
  given: Machine['settings'],
): void {
  for (const Kind of kinds)
    if (Kind.isWanted(given, request) && !request.machine.find(Kind)) request.machine.add(new Kind(request))
}
