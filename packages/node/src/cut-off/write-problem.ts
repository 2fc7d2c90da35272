import { type ServerResponse, STATUS_CODES } from 'node:http'

/** A problem document that reflects nothing from the request. */
export function problem(status: number, code: string): string {
  return JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, code })
}

/** Ends `res` with a problem document. Its body goes ahead of `end`, for the reason that `writeAhead` gives. */
export function writeProblem(res: ServerResponse, status: number, code: string): void {
  const body = problem(status, code)
  res.statusCode = status
  res.setHeader('Content-Type', 'application/problem+json')
  res.setHeader('Content-Length', body.length)
  if (res.req?.method !== 'HEAD') res.write(body)
  res.end()
}

/**
 * Writes the body of `end(...args)`, if its length is declared, and returns the arguments that are left. Given a body
 * with `end`, express-session holds back its last byte until the store has saved, and the store may be what is stuck.
 */
export function writeAhead(res: ServerResponse, args: unknown[]): unknown[] {
  const [body, encoding] = args
  if (!body || typeof body === 'function' || !res.hasHeader('content-length')) return args
  res.write(body, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
  return args.filter((arg) => typeof arg === 'function')
}
