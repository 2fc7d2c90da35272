import { addMembers } from '../add-members.ts'
import type { Call } from '../call.ts'

type Details = Record<'options' | 'request' | 'response' | 'timings', unknown>

/** What the caller gets in place of got's `error`. A timeout of the call's own has the members of got's timeouts. */
export function explain(call: Call, error: unknown, details: Details): unknown {
  const explained = call.explain(error)
  if (!call.timedOut) return explained
  return addMembers(explained as Error, { ...details, event: 'request' })
}
