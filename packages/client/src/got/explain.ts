import { addMembers } from '../add-members.ts'
import type { HttpCall } from '../http-call.ts'

export type Details = Record<'options' | 'request' | 'response' | 'timings', unknown>

/** What the caller gets in place of got's `error`. A timeout of the call's own has the members of got's timeouts. */
export function explain(call: HttpCall, error: unknown, details: Details): unknown {
  const explained = call.explain(error)
  return call.timedOut ? withDetails(explained as Error, details) : explained
}

/** Gives `error` the members of got's timeouts. */
export function withDetails(error: Error, details: Details): Error {
  return addMembers(error, { ...details, event: 'request' })
}
