import { causesOf } from './causes.ts'

const CODES = new Set<unknown>([
  'ETIMEDOUT',
  'ERR_HTTP_REQUEST_TIMEOUT',
  'ERR_SOCKET_CONNECTION_TIMEOUT',
  'ERR_SOCKET_TIMEOUT',
  'ERR_TLS_HANDSHAKE_TIMEOUT',
  'UND_ERR_BODY_TIMEOUT',
  'UND_ERR_CONNECT_TIMEOUT',
  'UND_ERR_HEADERS_TIMEOUT',
])

/** Whether `error`, or any `cause` behind it, is a timeout: Curfew's, `AbortSignal.timeout`'s, a socket's or fetch's. */
export function isTimeout(error: unknown): boolean {
  return causesOf(error).some(({ name, code }) => name === 'TimeoutError' || CODES.has(code))
}
