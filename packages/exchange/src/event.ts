import type { Diagnosis, Phase, TimeoutError } from '@curfew/core'
import type { Late } from './options/options.ts'

/** The message on each of Curfew's channels, such as `curfew:timeout`. */
export interface CurfewEvent {
  /** An incoming request, an outgoing call or query, or a job or message. */
  kind: 'request' | 'call' | 'job'
  /** Empty for a job. */
  method: string
  /** The pattern of the request's route, or of the route that made the call, or a job's name. Never the URL. */
  route?: string | undefined
  /** A call's upstream host. */
  host?: string | undefined
  /** In milliseconds. On `curfew:timeout` the limit that passed, otherwise the `timeout` in force. */
  limit: number
  /** In milliseconds. On a request's `curfew:finish`, the part that `timeout` governs. */
  elapsed: number
  /** False for a request with `enforce: false`: the event then tells what would have happened. A call has it only on `curfew:unsent`. */
  enforced?: boolean
  /** The framework's request, or its context on Koa and Hono, or a job's deadline. Not enumerable, and absent for a call. */
  readonly request?: unknown
  /** On `curfew:timeout` and `curfew:settled`. */
  phase?: Phase
  /** On a request's `curfew:timeout`. On `curfew:ignored` it is the ignored error, of any class. Not enumerable. */
  readonly error?: TimeoutError
  /** On a request's `curfew:timeout`, with the `diagnose` option. */
  diagnosis?: Diagnosis
  /** On `curfew:disconnect`, if the response had begun: how long that had taken, as on `curfew:finish`. */
  begunAfter?: number
  /** On `curfew:late`. */
  late?: Late
}
