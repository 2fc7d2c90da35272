import { type ServerResponse, STATUS_CODES } from 'node:http'

/** A problem document that reflects nothing from the request. */
export function problem(status: number, code: string): string {
  return JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, code })
}

/** Ends `res` with a problem document. */
export function writeProblem(res: ServerResponse, status: number, code: string): void {
  const body = problem(status, code)
  res.statusCode = status
  res.setHeader('Content-Type', 'application/problem+json')
  res.setHeader('Content-Length', body.length)
  // Not `end(body)`: express-session would hold back the last byte until its store has saved.
  if (res.req?.method !== 'HEAD') res.write(body)
  res.end()
}
