import { TimeoutError } from '@curfew/core'
import { isAbortError } from '@curfew/core/internal'
import { type CurfewEvent, labelOf, type Reporter } from '@curfew/exchange'
import { runWithDeadline } from '../ambient/ambient.ts'
import { throwSiteOf } from '../diagnosis/call-site.ts'
import { LogRate } from '../diagnosis/log-rate.ts'
import { attempt, channels, publish } from './report.ts'

/** One error may come by several ways, as when a middleware and the process both hear of it. */
const reported = new WeakSet<object>()
let rate: LogRate | undefined

/**
 * Publishes an error that Curfew keeps from the app's handlers or from the process, because an abort has caused it.
 * `request` is the request or the named job that aborted, if it was either. Never throws.
 */
export function reportIgnored(error: unknown, request: Reporter | undefined): void {
  if (!channels.ignored.hasSubscribers && !request?.machine.settings.diagnose) return
  if (reported.has(error as object)) return
  reported.add(Object(error))
  if (request === undefined) {
    const event: CurfewEvent = { kind: 'job', method: '', limit: Infinity, elapsed: 0 }
    runWithDeadline(undefined, () => channels.ignored.publish(Object.defineProperty(event, 'error', { value: error })))
    return
  }
  publish(request, channels.ignored, { error: error as TimeoutError })
  if (request.machine.settings.diagnose) attempt(request, () => logIfOwn(error as Error, request))
}

/** Those of the `TypeError` that fetch wraps an abort in, before and after the response's headers. */
const FETCH_MESSAGES = ['fetch failed', 'terminated']

/** An error of the app's own may say that something was left half done. Its message may hold data, and is left out. */
function logIfOwn(error: Error, request: Reporter): void {
  if (error instanceof TimeoutError || isAbortError(error) || error === request.machine.deadline.reason) return
  if (error instanceof TypeError && FETCH_MESSAGES.includes(error.message)) return
  const site = throwSiteOf(error)
  rate ??= new LogRate()
  const line = rate.admit(
    `${labelOf(request)}: ignored ${nameOf(error)}${site ? ` thrown at ${site}` : ''}, which the abort caused`,
  )
  if (line) request.warn(line)
}

/** Many classes of error inherit the name `Error`. */
function nameOf({ name, constructor: type }: Error): string {
  return (name === 'Error' && type?.name) || String(name)
}
