import { type ServerResponse, STATUS_CODES } from 'node:http'
import { type ProblemCode, problem } from '@curfew/exchange'

/** Ends `res` with a problem document. */
export function writeProblem(res: ServerResponse, status: number, code: ProblemCode): void {
  const body = problem(status, code, STATUS_CODES[status])
  res.statusCode = status
  res.setHeader('Content-Type', 'application/problem+json')
  res.setHeader('Content-Length', body.length)
  res.end(res.req?.method === 'HEAD' ? undefined : body)
}
