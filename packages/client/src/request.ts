import http, { type ClientRequest, type IncomingMessage } from 'node:http'
import https from 'node:https'
import { CancelledError } from '@curfew/core'
import { tapEmit } from '@curfew/node/internal'
import { Call } from './call.ts'
import { followMessage } from './follow-message.ts'
import { type CallOptions, type IdleOption, settingsFor } from './options.ts'

export type RequestOptions = Omit<https.RequestOptions, 'timeout'> & CallOptions & IdleOption
type OnResponse = (response: IncomingMessage) => void

/**
 * `http.request` or `https.request`, as the URL says, with one limit from now to the last byte of the body. The error
 * is emitted on the request, and on the response once there is one.
 */
export function request(url: string | URL, onResponse?: OnResponse): ClientRequest
export function request(url: string | URL, options: RequestOptions, onResponse?: OnResponse): ClientRequest
export function request(url: string | URL, second?: RequestOptions | OnResponse, third?: OnResponse): ClientRequest {
  const [options, onResponse] = typeof second === 'function' ? [{}, second] : [second ?? {}, third]
  const { timeout, idle, deadline, budgetHeader, signal, ...rest } = options as RequestOptions
  const target = new URL(url)
  const settings = settingsFor({}, { timeout, idle, deadline, budgetHeader })
  const call = new Call(settings, signal, () => ({ method: rest.method, url: target }))
  // A spent budget opens no connection.
  if (call.aborted) Object.assign(rest, { agent: undefined, createConnection() {} })
  call.stamp((name, value) => {
    const { headers = {} } = rest
    rest.headers = (
      Array.isArray(headers) ? [...headers, name, value] : { ...headers, [name]: value }
    ) as typeof headers
  })
  try {
    return follow(call, (target.protocol === 'https:' ? https : http).request(target, rest, onResponse))
  } catch (error) {
    call.release()
    throw error
  }
}

function follow(call: Call, req: ClientRequest): ClientRequest {
  let response: IncomingMessage | undefined
  let closed = false
  // Not listeners: one on `response` would stop Node from discarding a response that nobody wants.
  tapEmit(req, (emit, event, args) => {
    if (closed && (event === 'error' || event === 'close')) return false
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
    const error = (call.abortedByCaller ? abortError(reason) : reason) as Error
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
    process.nextTick(() => {
      req.emit('error', error)
      req.emit('close')
    })
  })
  return req
}

/** What Node gives for a caller's own signal. */
function abortError(cause: unknown): Error {
  return Object.assign(new CancelledError(), { cause })
}
