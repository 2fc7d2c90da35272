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

const WRITERS = ['setHeader', 'writeHead', 'write', 'end'] as const

/**
 * The last resort, for when `writeProblem` has failed or middleware holds its response back. It uses only Node's own
 * methods, and reads no member of `res`. `prepare` runs while those methods are in place.
 */
export function writeBareProblem(res: ServerResponse, status: number, prepare: () => void): void {
  const own: ServerResponse = Object.getPrototypeOf(res)
  const wrappers = WRITERS.map((name) => [name, Object.getOwnPropertyDescriptor(res, name)?.value ?? own[name]])
  const body = problem(status, 'ETIMEDOUT', STATUS_CODES[status])
  for (const name of WRITERS) Reflect.set(res, name, own[name])
  try {
    prepare()
    own.setHeader.call(res, 'Content-Type', 'application/problem+json')
    own.setHeader.call(res, 'Content-Length', body.length)
    own.writeHead.call(res, status)
    try {
      own.end.call(res, body, 'utf8')
    } catch {
      // A server with `rejectNonStandardBodyWrites` refuses a body for HEAD.
      Reflect.apply(own.end, res, [])
    }
  } finally {
    Object.assign(res, Object.fromEntries(wrappers))
  }
}
