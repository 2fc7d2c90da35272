import type { Phase } from '@curfew/core'
import type { Late } from './options/options.ts'

/** The message on each of the channels `curfew:timeout`, `disconnect`, `late`, `finish` and `shed`. */
export interface CurfewEvent {
  /** An incoming request, or an outgoing call. */
  kind: 'request' | 'call'
  method: string
  /** A request's route pattern, if one has matched. Never the URL. */
  route?: string | undefined
  /** A call's upstream host. */
  host?: string | undefined
  /** In milliseconds. On `curfew:timeout` the limit that passed, otherwise the `timeout` in force. */
  limit: number
  /** In milliseconds. On a request's `curfew:finish`, the part that `timeout` governs. */
  elapsed: number
  /** On `curfew:timeout`. */
  phase?: Phase
  /** On `curfew:late`. */
  late?: Late
}
