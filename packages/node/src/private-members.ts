import type { IncomingMessage, OutgoingMessage, Server, ServerResponse } from 'node:http'
import type { ServerHttp2Session } from 'node:http2'
import type { Socket } from 'node:net'
import { type Method, overlay, symbolOn, warnOfMissing } from '@curfew/core/internal'

// What this package uses of Node that is not public. A test fails by name when one goes.

/** A response method that was bound before the guard was laid goes around it, but still passes through these. */
export const RESPONSE = {
  /** The serialised headers. `setHeader` and `writeHead` throw once it is set. */
  head: '_header',
  /** Every byte of the headers and the body leaves through this method. */
  send: '_send',
  /** `end(body)` notes the length here, and the timeout response's headers would announce it. */
  length: '_contentLength',
} as const

/**
 * Has Node itself take the sent headers of `res` for unsent while `isOpen()`, because the `cookies` package calls
 * `setHeader` from the prototype, around any wrapper. Returns a message that has the same headers and is always open.
 */
export function reopenHead(res: OutgoingMessage, isOpen: () => boolean): OutgoingMessage {
  // Middleware beneath, such as compression, may write later than it is called. That must not send any headers.
  Object.getPrototypeOf(res).flushHeaders.call(res)
  Reflect.set(res, '_implicitHeader', () => {})
  const head: unknown = Reflect.get(res, RESPONSE.head)
  overlay(res, RESPONSE.head, () => (isOpen() ? null : head))
  // Node's `writeHead` now goes through too. It must not change how the body is framed, nor rule one out for a 204.
  Reflect.set(res, '_storeHeader', () => Reflect.set(res, '_hasBody', true))
  return Object.create(res, { [RESPONSE.head]: { value: null } })
}

/** Whether the headers that have been sent include `name`. One that was given to `writeHead` shows only there. */
export function isInHead(res: ServerResponse, name: string): boolean {
  return res.headersSent && String(Reflect.get(res, RESPONSE.head)).toLowerCase().includes(`\r\n${name}:`)
}

/** `server`: nothing public leads from a connection to the server that accepted it. A stand-in socket has none. */
export function serverOf(socket: Socket | null | undefined): Server | undefined {
  return (socket as { server?: Server | null } | null | undefined)?.server ?? undefined
}

/** `_httpMessage`: nothing public leads from a connection to the response that it serves now. */
export function responseOn(socket: Socket): ServerResponse | undefined {
  return (socket as { _httpMessage?: ServerResponse | null })._httpMessage ?? undefined
}

/**
 * Whether the app itself has called `destroy` on an HTTP/1.1 response. `destroyed` is also set when the client disconnects,
 * but only the app's call replaces the null in `errored`, even with no error.
 */
export function wasDestroyed(res: ServerResponse): boolean {
  return 'errored' in res && res.errored !== null
}

/** `_consuming`: when a response ends, Node discards the body of a request that nobody has begun to read. */
export function keepBody(req: IncomingMessage): void {
  Reflect.set(req, '_consuming', true)
}

/** `writableErrored`: `finished` and all that is built on it report this, where nothing but `destroy` would set one. */
export function failFinished(res: ServerResponse, error: Error): void {
  Object.assign(res, { writableErrored: error })
}

/** Fails a `pipeline` that waits to write from an iterable. Its `drain` listener takes an error, as a callback does. */
export function failWaitingPipeline(res: ServerResponse, error: Error): void {
  res.emit('drain', error)
}

/** `_handle.writeQueueSize`: `writableLength` stands still until one large write has gone out whole. */
export function unsentBytes(socket: Socket | null): number {
  return (socket as { _handle?: { writeQueueSize?: number } } | null)?._handle?.writeQueueSize ?? 0
}

/**
 * Whether the caller of `callee` is Node's `pipeline`. It offers no hook, and a destination sees nothing of it but the
 * reads and writes that anyone might make, so the call site is the only sign. The app's own stack settings are put aside.
 */
export function isCalledByPipeline(callee: Method): boolean {
  const { stackTraceLimit, prepareStackTrace } = Error
  const trace: { stack?: NodeJS.CallSite[] } = {}
  try {
    Reflect.set(Error, 'stackTraceLimit', 1)
    Reflect.set(Error, 'prepareStackTrace', (_: unknown, sites: NodeJS.CallSite[]) => sites)
    Error.captureStackTrace(trace, callee)
    return trace.stack?.[0]?.getFileName?.() === 'node:internal/streams/pipeline'
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
  }
}

/**
 * Node reads `connectionsCheckingInterval` once, in a `listening` listener that every server shares and that is safe
 * to run again. `fresh` is a new server, which has no other listener.
 */
export function restartChecks(server: NodeJS.EventEmitter, fresh: NodeJS.EventEmitter): void {
  const [startChecks] = fresh.listeners('listening')
  if (startChecks && server.listeners('listening').includes(startChecks)) startChecks.call(server)
}

/** `shouldKeepAlive`: a `Connection` header could be dropped by an error handler. Returns whether anything has changed. */
export function closeAfter(res: ServerResponse, closes: boolean): boolean {
  if (res.headersSent || res.shouldKeepAlive !== closes) return false
  res.shouldKeepAlive = !closes
  return true
}

// A shutdown needs the connections that were open before it began, and nothing public lists them. To follow each from
// its start would cost every app, whether or not it calls `drain`.

function underSymbol<T>(owner: object, description: string): T | undefined {
  const key = symbolOn(owner, description)
  return key && Reflect.get(owner, key)
}

/** `http.server.connections`: the sockets that speak HTTP/1.1, or those on which no request is arriving. One that has
 * been upgraded is not among them. */
export function httpSocketsOf(server: object, which: 'all' | 'idle' = 'all'): Socket[] {
  const list = underSymbol<Partial<Record<typeof which, () => { socket?: Socket }[]>>>(
    server,
    'http.server.connections',
  )
  return (list?.[which]?.() ?? []).flatMap(({ socket }) => socket ?? [])
}

/** Warns if `server` is one of `node:http` or `node:https`, and lacks that list. Node makes it when the server listens. */
export function checkConnectionList(server: object): void {
  if (!('closeAllConnections' in Object.getPrototypeOf(server)) || underSymbol(server, 'http.server.connections'))
    return
  warnOfMissing(
    'Node',
    'list of connections',
    'a request that began before `drain` gets no timeout response when `grace` ends',
  )
}

/** `_getActiveHandles`: every socket that `server` has accepted, beneath any TLS. */
export function allSocketsOf(server: object): Socket[] {
  const handles = (process as { _getActiveHandles?(): Socket[] })._getActiveHandles?.() ?? []
  return handles.filter((handle) => serverOf(handle) === server)
}

/** `sessions`, which Node 20 does not have. */
export function listedSessions(server: object): Set<ServerHttp2Session> | undefined {
  return underSymbol(server, 'sessions')
}

/** A session's `state`, and each stream's `response`. */
export function responsesIn(session: ServerHttp2Session): ServerResponse[] {
  const streams = underSymbol<{ streams: Map<number, object> }>(session, 'state')?.streams.values() ?? []
  return [...streams].flatMap((stream) => underSymbol<ServerResponse>(stream, 'response') ?? [])
}
