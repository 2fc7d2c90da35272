import { describesBody } from '@curfew/core/internal'
import { problem, retryAfterOf, type Settings } from '@curfew/exchange'
import type { StatusError } from './contract.ts'

/** The reason phrases of the statuses that a response is likely to have. A `Response` knows none. */
export const TITLES: Record<number, string> = {
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  413: 'Payload Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Entity',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
}

/** A copy of `headers` without those that describe the abandoned body. CORS, security and tracing headers stay. */
export function keptHeaders(headers: Headers | undefined): Headers {
  return new Headers([...(headers ?? [])].filter(([name]) => !describesBody(name)))
}

/** The response that Curfew makes itself, with what is still right of `headers`. */
export function directAnswer({ status, phase }: StatusError, headers?: Headers): Response {
  const body = problem(status, phase === 'shed' ? 'EOVERLOADED' : 'ETIMEDOUT', TITLES[status])
  const kept = keptHeaders(headers)
  kept.set('Content-Type', 'application/problem+json')
  return new Response(body, { status, headers: kept })
}

/** `answer` with the headers that every response has, unless the app has chosen its own. */
export function withAnswerHeaders(answer: Response, error: StatusError, settings: Settings, closes: boolean): Response {
  const headers = new Headers(answer.headers)
  const retryAfter = retryAfterOf(error.phase, settings)
  if (!headers.has('cache-control')) headers.set('Cache-Control', 'no-store')
  if (retryAfter && !headers.has('retry-after')) headers.set('Retry-After', String(retryAfter))
  if (closes) headers.set('Connection', 'close')
  return new Response(answer.body, { status: answer.status, headers })
}

/**
 * Not `instanceof`, since @hono/node-server and Next each have a class of their own. Throws for a response that cannot be
 * read: the former checks a response's arguments only now.
 */
export function isResponse(value: unknown): value is Response {
  const response = value as Partial<Response> | undefined
  return typeof response?.status === 'number' && 'headers' in response
}

/** The status of `value`, if that is a response which can be read. What is wrong with any other is for its server to report. */
export function statusOf(value: unknown): number | undefined {
  try {
    return isResponse(value) ? value.status : undefined
  } catch {
    return undefined
  }
}

/** Whether the body of `response` ends at once, as a string's does. It reads a copy, and never rejects. */
export async function hasWholeBody(response: Response): Promise<boolean> {
  try {
    const reader = response.clone().body?.getReader()
    if (!reader) return true
    const last = reader.read().then(() => reader.read())
    const result = await Promise.race([last, new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined)))])
    reader.cancel().catch(() => {})
    return result?.done === true
  } catch {
    return false
  }
}
