import type { Duration, TimeoutError } from '@curfew/core'

/** Limits on a body in transit. */
export interface TransferLimits {
  /** The longest silence. */
  idle?: Duration | false | undefined
  /** Wall time for the whole body. */
  total?: Duration | false | undefined
}

/** Limits on a response's body. */
export interface StreamOptions extends TransferLimits {
  /** Time from the request's arrival to the first byte of the body. Where it is set, `idle` starts with that byte. */
  first?: Duration | false | undefined
  /** Gives what to end the body with when a limit or a shutdown cuts it. Without that, the connection is broken. */
  finalChunk?: ((error: TimeoutError) => string | Uint8Array | undefined) | undefined
}

export interface HeartbeatOptions {
  /** Time from the request's arrival to the first beat. Default 15 s. */
  after?: Duration | undefined
  /** Time between beats. Default 15 s. */
  every?: Duration | undefined
  mode?: 'auto' | 'gzip' | 'whitespace' | 'sse' | 'interim' | undefined
  /** The type that the first beat announces, unless the handler has set one. Default `application/json`. */
  contentType?: string | undefined
  /** After the first beat, whether a failed JSON response ends with an error body or a broken connection. */
  onError?: 'body' | 'abort' | undefined
}

export interface ShedOptions<Request> {
  /** Names the kind of a request, where its route does not: a GraphQL operation, a tenant, or a route with no router. */
  key?: ((request: Request) => string | null | undefined) | undefined
}

/** Something that the handler did too late for the client to see it. */
export type Late =
  { kind: 'write'; member: string } | { kind: 'error'; error: unknown } | { kind: 'headers'; names: string[] }

/** `Args` are the framework's usual arguments, the request first. */
export interface Options<Args extends unknown[] = unknown[]> {
  /** Wall time until the handler starts its response. Default 25 s. */
  timeout?: Duration | false | ((request: Args[0]) => Duration | false) | undefined
  /** The timeout response's status. Default 503. */
  status?: number | undefined
  /** The timeout response's `Retry-After`, as a duration. */
  retryAfter?: Duration | false | undefined
  /** Sends the error to the framework's own error handlers. */
  forward?: boolean | undefined
  /** Writes the timeout response itself, whatever `forward` says. */
  onTimeout?: ((...args: [...args: Args, error: TimeoutError]) => unknown) | false | undefined
  /** Told of the first late write, of each late error, and of headers that a heartbeat overtook. */
  onLate?: ((late: Late, request: Args[0]) => unknown) | false | undefined
  /** Aborts the signal when the client disconnects. `'reads'` does so only for GET, HEAD and OPTIONS. Default true. */
  cancelOnDisconnect?: boolean | 'reads' | undefined
  /** Keeps an error that the abort causes, and that nothing handles, from ending the process. Default true. */
  ignoreAbortErrors?: boolean | undefined
  /** Limits on a response's body. */
  stream?: StreamOptions | false | undefined
  /** Limits on receiving the body. `timeout` then counts from the body's end. */
  upload?: TransferLimits | false | undefined
  /** Keeps a proxy from cutting a slow request. */
  heartbeat?: HeartbeatOptions | boolean | undefined
  /** Lets `currentDeadline()` and wrapped pools and clients find the deadline. `'reads'` does so only for GET, HEAD and OPTIONS. */
  ambient?: boolean | 'reads' | undefined
  /** A trusted request header that may shorten the deadline. */
  budgetHeader?: string | false | undefined
  /** Once requests time out, refuses the excess at once, so that the rest finish in time. */
  shed?: boolean | ShedOptions<Args[0]> | undefined
  /** A trusted request header that says when the proxy received the request. The wait since is taken off the limit. */
  queueHeader?: string | false | undefined
  /** `false` is a dry run: the events tell what would have happened, and nothing is aborted, sent or refused. */
  enforce?: boolean | undefined
  /** Limits or options by method and route pattern, such as `'GET /orders/:id'`. A route's own options still win. */
  routes?: Readonly<Record<string, Duration | false | Omit<Options<Args>, 'routes'>>> | false | undefined
  /** Says what a request was waiting for when its limit passed. With `stacks`, also where the app began each wait. */
  diagnose?: boolean | { stacks?: boolean | undefined } | undefined
  /** How long after the call of `drain` a request may go on, if that is less than the `grace` of `drain`. */
  grace?: Duration | false | undefined
}

/** What every adapter takes: a limit, `false` for none, or the options. */
export type OptionsInput<Args extends unknown[] = unknown[]> = Duration | false | Options<Args>
