import { ServerResponse, STATUS_CODES } from 'node:http'
import type { Method } from '@curfew/core/internal'

type Code = 'ETIMEDOUT' | 'EOVERLOADED' | 'INTERNAL_SERVER_ERROR'

/** By code and status. */
const bodies: Record<Code, Record<number, string>> = { ETIMEDOUT: {}, EOVERLOADED: {}, INTERNAL_SERVER_ERROR: {} }

/** A problem document that reflects nothing from the request. */
export function problem(status: number, code: Code): string {
  bodies[code][status] ??= JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, code })
  return bodies[code][status]
}

/** Ends `res` with a problem document. */
export function writeProblem(res: ServerResponse, status: number, code: Code): void {
  const body = problem(status, code)
  res.statusCode = status
  res.setHeader('Content-Type', 'application/problem+json')
  res.setHeader('Content-Length', body.length)
  res.end(res.req?.method === 'HEAD' ? undefined : body)
}

/**
 * Writes the body of `end(...args)`, if that is a neighbour's method and the length is declared, and returns the
 * arguments that are left. Given a body with `end`, express-session holds back its last byte until the store has saved,
 * and the store may be what is stuck.
 */
export function writeAhead(res: ServerResponse, end: Method, args: unknown[]): unknown[] {
  const [body, encoding] = args
  if (end === ServerResponse.prototype.end) return args
  if (!body || typeof body === 'function' || !res.hasHeader('content-length')) return args
  res.write(body, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
  return args.filter((arg) => typeof arg === 'function')
}
