import http, { type ClientRequest, type IncomingMessage } from 'node:http'
import https, { type RequestOptions as HttpsOptions } from 'node:https'
import { isIPv6 } from 'node:net'
import { currentDeadline, runWithDeadline } from '@curfew/context'
import { CancelledError } from '@curfew/core'
import { refusePromise, tapEmit } from '@curfew/core/internal'
import { followMessage } from './follow-message.ts'
import { HttpCall } from './http-call.ts'
import { type CallOptions, type IdleOption, settingsFor } from './options.ts'

export type RequestOptions = Omit<HttpsOptions, 'timeout'> & CallOptions & IdleOption
type OnResponse = (response: IncomingMessage) => void

/**
 * `http.request` or `https.request`, as the protocol says, with one limit from now to the last byte of the body. The
 * error is emitted on the request, and on the response once there is one.
 */
export function request(target: string | URL | RequestOptions, onResponse?: OnResponse): ClientRequest
export function request(url: string | URL, options: RequestOptions | undefined, onResponse?: OnResponse): ClientRequest
export function request(...args: unknown[]): ClientRequest {
  const url = isUrl(args[0]) ? new URL(args.shift() as string | URL) : undefined
  const [options, onResponse] = (typeof args[0] === 'function' ? [{}, args[0]] : args) as [RequestOptions?, OnResponse?]
  refusePromise('options', options)
  const { timeout, idle, deadline, budgetHeader, signal, ...rest } = options ?? {}
  const protocol = rest.protocol ?? url?.protocol ?? (rest.agent as { protocol?: string } | undefined)?.protocol
  const settings = settingsFor({}, { timeout, idle, deadline, budgetHeader })
  const call = new HttpCall(settings, signal, () => ({ method: rest.method, url: url ?? originOf(protocol, rest) }))
  // Before the request is made, which `limitOutgoing` would report too.
  call.reportIfUnsent()
  // A spent budget opens no connection.
  if (call.aborted) Object.assign(rest, { agent: undefined, createConnection() {} })
  try {
    call.stamp((name, value) => Object.assign(rest, { headers: withHeader(rest.headers, name, value) }))
    const transport = protocol === 'https:' ? https : http
    return follow(call, url ? transport.request(url, rest, onResponse) : transport.request(rest, onResponse))
  } catch (error) {
    call.release()
    throw error
  }
}

/** Node takes the result of `url.parse()`, which has a `path`, for options. */
function isUrl(value: unknown): boolean {
  const { href, path } = Object(value)
  return typeof value === 'string' || (href !== undefined && path === undefined)
}

function originOf(protocol: string | undefined, { hostname, host, port }: RequestOptions): string {
  const name = hostname || host || 'localhost'
  return `${protocol ?? 'http:'}//${isIPv6(name) ? `[${name}]` : name}:${port ?? ''}`
}

/** Node takes headers as an object, as a list of pairs, or as one flat list. */
function withHeader(headers: RequestOptions['headers'], name: string, value: string): object {
  if (!Array.isArray(headers)) return { ...headers, [name]: value }
  const flat: string[] = Array.isArray(headers[0]) ? headers.flat() : headers
  return [...flat.filter((_, index) => flat[index - (index % 2)]?.toLowerCase() !== name), name, value]
}

function follow(call: HttpCall, req: ClientRequest): ClientRequest {
  let response: IncomingMessage | undefined
  let closed = false
  let error: Error | undefined
  const ambient = currentDeadline()
  // Not listeners: one on `response` would stop Node from discarding a response that nobody wants.
  tapEmit(req, (emit, event, args) => {
    if (closed && (event === 'error' || event === 'close')) return false
    // A mock's socket may report a hang-up in place of the error that it was destroyed with.
    if (event === 'error' && error) return emit(event, error)
    if (event === 'response') {
      response = args[0] as IncomingMessage
      followMessage(call, response)
    } else if (event === 'close') {
      closed = true
      call.finish()
    }
    return emit(event, ...args)
  })
  call.watch((reason) => {
    error = (call.abortedByCaller ? abortError(reason) : reason) as Error
    // A kept-alive socket may be between owners, with no listener for the error that is about to come.
    req.socket?.on('error', () => {})
    if (response) {
      req.on('error', () => {})
      response.destroy(error)
      return
    }
    req.destroy(error)
    if (req.socket) return
    // Node tells a queued request only when its turn comes.
    const tell = (): void => {
      req.emit('error', error)
      req.emit('close')
    }
    // Not in this turn, or a listener that retries would freeze the process. It retries under its own deadline.
    setImmediate(runWithDeadline, ambient, tell)
  })
  return req
}

/** What Node gives for a caller's own signal. */
function abortError(cause: unknown): Error {
  return Object.assign(new CancelledError(), { cause })
}
