import type { TimeoutError } from '@curfew/core'
import { stacklessTimeout } from './ends.ts'
import { isJson } from './options/media-type.ts'
import type { Settings } from './options/settings.ts'

/** A timeout, with the status of its response. */
export type StatusError = TimeoutError & { status: number }

// What Curfew's own responses say. None of them reflects anything from the request.

export type ProblemCode = 'ETIMEDOUT' | 'EOVERLOADED' | 'INTERNAL_SERVER_ERROR'

/** By code and status. */
const bodies: Record<ProblemCode, Record<number, string>> = {
  ETIMEDOUT: {},
  EOVERLOADED: {},
  INTERNAL_SERVER_ERROR: {},
}

/** A problem document. `title` is the reason phrase of `status`. */
export function problem(status: number, code: ProblemCode, title = 'Error'): string {
  bodies[code][status] ??= JSON.stringify({ type: 'about:blank', title, status, code })
  return bodies[code][status]
}

/** Gives `error` the status of its response, where frameworks look for one. */
export function withStatus(error: TimeoutError, settings: Settings): StatusError {
  const status = error.phase.startsWith('upload') ? 408 : (settings.status ?? 503)
  // Never `headers`: work that is shared can carry this error to another client.
  return Object.assign(error, { status, statusCode: status })
}

/** What middleware that has begun is told when `shed` refuses its request. */
export function refusalError(limit: number, settings: Settings): StatusError {
  const message = 'Refused, because it would not have finished in time'
  return Object.assign(withStatus(stacklessTimeout(limit, 'shed'), settings), { message })
}

/** The response's `Retry-After` in seconds, if it has one. A refusal always has, and a slow upload never. */
export function retryAfterOf(phase: TimeoutError['phase'], { retryAfter }: Settings): number | undefined {
  const ms = retryAfter || (phase === 'shed' ? 1000 : undefined)
  return ms === undefined || phase.startsWith('upload') ? undefined : Math.ceil(ms / 1000)
}

/** A response that has failed after a heartbeat has sent status 200. */
export interface Failure {
  status: number
  title: string | undefined
  timedOut: boolean
  location: unknown
}

/** The most of a 4xx's own body that is passed on, in bytes. */
export const MAX_FAILURE_BODY: number = 1024 * 1024

/** Whether the body of such a response is meant for the client. */
export function keepsBody(status: number, contentType: unknown): boolean {
  return isJson(contentType) && status >= 400 && status < 500
}

/** The JSON that reports `failure`, with the response's own `body` if that is JSON. */
export function failureBody({ status, title: message = 'Error', timedOut, location }: Failure, body: string): string {
  const code = timedOut ? 'ETIMEDOUT' : message.toUpperCase().replace(/\W+/g, '_')
  const head = JSON.stringify({ status, code, message, location: status < 400 ? location : undefined }).slice(0, -1)
  // As text, so that large integers pass unrounded.
  return `{"error":${head}${isValidJson(body) ? `,"body":${body}` : ''}}}`
}

function isValidJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
