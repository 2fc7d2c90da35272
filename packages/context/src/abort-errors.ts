import { causesOf, choices, isRebuilt, warn } from '@curfew/core/internal'
import { contextDeadline, runWithDeadline } from './ambient.ts'
import { traceForwardedAborts } from './forwarded-aborts.ts'
import { type Claim, hookProcess } from './process-hook.ts'

// Work that obeys a signal fails, and often nobody is there to handle that: connect drops a handler's promise, and
// `pipe` has no listener for its source's error. Without Curfew there would be no such failure, so it is ignored.

/** What becomes of an unhandled error that a reason has caused. `warn` ignores it, and says so once. */
type Fate = 'ignore' | 'warn' | 'throw'

const FATE: unique symbol = Symbol.for('curfew.fate')
type Reason = { [FATE]?: Fate; name?: unknown; code?: unknown; message?: unknown }

/** The latest reason with each message. A rebuilt error has nothing else to be known by. */
const recent = new Map<unknown, Reason>()
const MAX_RECENT = 1000

/** What the SDKs of OpenAI and Anthropic make of an abort. They keep no trace of it, so only the async context tells. */
const TRACELESS = new Set<unknown>(['APIUserAbortError', 'APIConnectionTimeoutError'])

const claims: Claim[] = [isIgnored]

/** Keeps the errors that `reason` causes from ending the process, if that is `wanted`. The first call for it counts. */
export function ignoreErrorsOf(reason: Error, wanted: boolean = !choices().throwsAbortErrors): void {
  decide(reason, wanted ? 'ignore' : 'throw')
}

/** As `ignoreErrorsOf`, for a limit that nothing else reports: an error that nobody handles gives a warning. */
export function warnOfErrorsOf(reason: Error, wanted: boolean = !choices().throwsAbortErrors): void {
  decide(reason, wanted ? 'warn' : 'throw')
}

/** Runs `abort`, which aborts a deadline with `reason`. Its listeners are clean-up, so they have no ambient deadline. */
export function runListeners(reason: Error | undefined, abort: () => void): void {
  const isTraced = reason !== undefined && (reason as Reason)[FATE] !== 'throw'
  runWithDeadline(undefined, isTraced ? () => traceForwardedAborts(reason, abort) : abort)
}

/** From the first abort on, offers `claim` each unhandled rejection and uncaught exception that is not ignored. */
export function claimFailures(claim: Claim): void {
  claims.push(claim)
}

function decide(reason: Error, fate: Fate): void {
  if (FATE in reason) return
  Object.defineProperty(reason, FATE, { value: fate, writable: true })
  if (fate === 'throw') return
  const { code, message } = reason as Reason
  // Half at a time, since a Map is slow to find its first key among many that have been deleted.
  if (recent.size >= MAX_RECENT) for (const old of [...recent.keys()].slice(0, MAX_RECENT / 2)) recent.delete(old)
  recent.set(message, { code, message, [FATE]: fate })
  hookProcess(claims)
}

function isIgnored(error: unknown, isRejection: boolean): boolean {
  const reason = reasonBehind(error)
  if (reason?.[FATE] !== 'warn') return reason?.[FATE] === 'ignore'
  reason[FATE] = 'ignore'
  // Outside all requests and jobs it has failed a script or a start-up, which must not look like success.
  if (isRejection && contextDeadline() === undefined) process.exitCode ??= 1
  const message = `Curfew: a limit has passed, and nothing handled the error: ${reason.message}`
  warn('CURFEW_UNHANDLED_TIMEOUT', message, (error as Error).stack)
  return true
}

function reasonBehind(error: unknown): Reason | undefined {
  const chain = causesOf(error) as (Reason & { config?: { signal?: AbortSignal }; errors?: unknown })[]
  for (const cause of chain) {
    if (FATE in cause) return cause
    // axios drops the reason, but keeps the signal.
    if (cause.code === 'ERR_CANCELED' && FATE in Object(cause.config?.signal?.reason))
      return cause.config?.signal?.reason
    if (TRACELESS.has(cause.constructor?.name) && FATE in Object(contextDeadline()?.reason))
      return contextDeadline()?.reason as Reason
    // `Promise.any` gathers the errors of several calls.
    if (cause.name === 'AggregateError' && isAllOurs(cause.errors)) return reasonBehind(cause.errors[0])
  }
  return [...recent.values()].find((reason) => isRebuilt(chain.at(-1), reason))
}

function isAllOurs(errors: unknown): errors is unknown[] {
  return Array.isArray(errors) && errors.length > 0 && errors.every((each) => reasonBehind(each) !== undefined)
}
