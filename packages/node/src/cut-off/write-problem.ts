import { type ServerResponse, STATUS_CODES } from 'node:http'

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
