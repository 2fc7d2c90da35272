import {
  type IncomingMessage,
  type OutgoingHttpHeader,
  type OutgoingHttpHeaders,
  OutgoingMessage,
  type ServerResponse,
} from 'node:http'
import { overlay } from '@curfew/core/internal'
import { reopenHead } from '../private-members.ts'

export interface Head {
  status: number
  headers: OutgoingHttpHeaders
}

const METHODS = [
  'getHeader',
  'getHeaders',
  'getHeaderNames',
  'hasHeader',
  'setHeader',
  'setHeaders',
  'appendHeader',
  'removeHeader',
] as const

/**
 * Once a beat has sent the real headers, shows the handler a set that is still unsent, so that `res.json` and its like work
 * as usual. After `isSent()`, `statusCode` shows what the client got, which is what an access log wants.
 */
export function shadowHead(res: ServerResponse, head: Head, isSent: () => boolean): void {
  // An unsent message is Node's own header store, with all its checks.
  const store = res instanceof OutgoingMessage ? reopenHead(res, () => !isSent()) : new OutgoingMessage()
  for (const name of METHODS) {
    const method = (...args: unknown[]): unknown => {
      const result = Reflect.apply(OutgoingMessage.prototype[name as 'getHeader'], store, args)
      return result === store ? res : result
    }
    Object.assign(res, { [name]: method })
  }
  replaceHeaders(res, head.headers)
  const sentStatus = res.statusCode
  let { status } = head
  overlay(res, 'headersSent', isSent)
  overlay(
    res,
    'statusCode',
    () => (isSent() ? sentStatus : status),
    (value) => (status = value as number),
  )
  res.flushHeaders = () => void (isSent() || res.writeHead(status))
  res.writeProcessing = res.writeEarlyHints = res.writeContinue = () => {}
}

/** The headers of `res` as they are now. `appendHeader` and cookie libraries change a list in place. */
export function copyHeaders(res: ServerResponse): OutgoingHttpHeaders {
  const headers = res.getHeaders()
  for (const [name, value] of Object.entries(headers)) if (Array.isArray(value)) headers[name] = [...value]
  return headers
}

/** Gives `res` a copy of `headers`, and no others. */
export function replaceHeaders(res: ServerResponse, headers: OutgoingHttpHeaders): void {
  for (const name of res.getHeaderNames()) if (!(name in headers)) res.removeHeader(name)
  for (const [name, value] of Object.entries(headers)) {
    // HTTP/2 lists the `:status` among headers that were sent.
    if (value !== undefined && name !== ':status') res.setHeader(name, Array.isArray(value) ? [...value] : value)
  }
}

/** The headers among `writeHead`'s arguments after the status: an object, a flat list or a list of pairs. */
export function headersOf(args: unknown[]): [string, OutgoingHttpHeader][] {
  const headers = args.find((arg) => typeof arg === 'object' && arg !== null) ?? {}
  if (!Array.isArray(headers)) return Object.entries(headers)
  if (Array.isArray(headers[0])) return headers
  return headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1]]] : []))
}

/** Sets the status and headers that `writeHead(...args)` would send. */
export function applyHead(res: ServerResponse, [status, ...rest]: unknown[]): void {
  const headers = headersOf(rest)
  res.statusCode = Number(status)
  for (const [name] of headers) res.removeHeader(name)
  for (const [name, value] of headers) res.appendHeader(name, value as string)
}

/** With these a GET may be answered with 304 or 206, and the client has been told 200. */
const CONDITIONS = ['if-none-match', 'if-modified-since', 'range', 'if-range']

/**
 * Takes a GET's conditions out of `req.headers`, and returns the function that puts them back. Nothing gentler would do:
 * static file servers, ETag plugins and proxies read that same object, and give no body once they have found a match.
 */
export function hideConditions({ method, headers }: IncomingMessage): () => void {
  // On any other method they decide what the request does, as `If-None-Match: *` keeps a PUT from overwriting.
  const hidden = method === 'GET' ? Object.entries(headers).filter(([name]) => CONDITIONS.includes(name)) : []
  for (const [name] of hidden) delete headers[name]
  return () => {
    for (const [name, value] of hidden.splice(0)) headers[name] ??= value
  }
}
