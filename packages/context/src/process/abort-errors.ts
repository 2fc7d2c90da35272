import { causesOf, choices, isRebuilt, warn } from '@curfew/core/internal'
import type { Reporter } from '@curfew/exchange'
import { contextDeadline, currentDeadline, runWithDeadline } from '../ambient/ambient.ts'
import { hiddenStep } from '../ambient/step.ts'
import { reportIgnored } from '../events/ignored.ts'
import { traceForwardedAborts } from './forwarded-aborts.ts'
import { type Claim, hookProcess } from './process-hook.ts'

// Work that obeys a signal fails, and often nobody is there to handle that: connect drops a handler's promise, and
// `pipe` has no listener for its source's error. Without Curfew there would be no such failure, so it is ignored.

/** What becomes of an unhandled error that a reason has caused. `warn` ignores it, and says so once. */
type Fate = 'ignore' | 'warn' | 'throw'

const FATE: unique symbol = Symbol.for('curfew.fate')
const REQUEST: unique symbol = Symbol.for('curfew.abortedRequest')
const DECIDED_AT: unique symbol = Symbol.for('curfew.abortedAt')
type Reason = {
  [DECIDED_AT]?: number
  [FATE]?: Fate
  [REQUEST]?: Reporter
  name?: unknown
  code?: unknown
  message?: unknown
}

/** What the SDKs of OpenAI and Anthropic make of an abort. They keep no trace of it, so only the async context tells. */
const TRACELESS = new Set<unknown>(['APIUserAbortError', 'APIConnectionTimeoutError'])

/** How long after an abort its errors may still be on their way through a library, in milliseconds. */
const RIGHT_AFTER = 2000

const claims: Claim[] = [isIgnored]

/** Keeps the errors that `reason` causes from ending the process, if that is `wanted`. The first call for it counts. */
export function ignoreErrorsOf(
  reason: Error,
  wanted: boolean = !choices().throwsAbortErrors,
  request?: Reporter,
): void {
  if (request && !(REQUEST in reason)) Object.defineProperty(reason, REQUEST, { value: request })
  decide(reason, wanted ? 'ignore' : 'throw')
}

/** As `ignoreErrorsOf`, for a limit that nothing else reports: an error that nobody handles gives a warning. */
export function warnOfErrorsOf(reason: Error, wanted: boolean = !choices().throwsAbortErrors): void {
  decide(reason, wanted ? 'warn' : 'throw')
}

/** The request that has aborted with `reason`, if one has. */
export function requestOf(reason: unknown): Reporter | undefined {
  return (reason as Reason | undefined)?.[REQUEST]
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
  Object.defineProperty(reason, DECIDED_AT, { value: performance.now() })
  if (fate !== 'throw') hookProcess(claims)
}

function isIgnored(error: unknown, isRejection: boolean): boolean {
  const reason = readableReasonBehind(error)
  if (reason === undefined || reason[FATE] === 'throw') return false
  reportIgnored(error, reason[REQUEST])
  if (reason[FATE] === 'ignore') return true
  reason[FATE] = 'ignore'
  // It has failed a script or a start-up, which must not look like success. A server lives on, and may yet exit cleanly.
  if (isRejection && contextDeadline() === undefined && !choices().hasServed) process.exitCode ??= 1
  const message = `Curfew: a limit has passed, and nothing handled the error: ${reason.message}. Await the call and catch its error.`
  warn('CURFEW_UNHANDLED_TIMEOUT', message, (error as Error).stack)
  return true
}

/** An error whose members throw is left to the process. */
function readableReasonBehind(error: unknown): Reason | undefined {
  try {
    return reasonBehind(error)
  } catch {
    return undefined
  }
}

function reasonBehind(error: unknown): Reason | undefined {
  const chain = causesOf(error) as (Reason & { config?: { signal?: AbortSignal }; errors?: unknown })[]
  for (const cause of chain) {
    if (FATE in cause) return cause
    // axios drops the reason, but keeps the signal.
    if (cause.code === 'ERR_CANCELED' && FATE in Object(cause.config?.signal?.reason))
      return cause.config?.signal?.reason
    const own = TRACELESS.has(cause.constructor?.name) && (contextDeadline() ?? hiddenStep()?.deadline)?.reason
    if (FATE in Object(own)) return own as Reason
    // `Promise.any` gathers the errors of several calls.
    if (cause.name === 'AggregateError' && isAllOurs(cause.errors)) return reasonBehind(cause.errors[0])
  }
  return reasonRebuiltBy(chain.at(-1))
}

/**
 * Prisma and node-fetch make an error anew, with the same code and message and no `cause`. Another service's timeout can
 * have those too. So the error must arise under the very deadline that has aborted, and either while its handler runs or
 * right after the abort, since a timer that the handler has started keeps that async context for good.
 */
function reasonRebuiltBy(error: Reason | undefined): Reason | undefined {
  const reason: Reason = Object(contextDeadline()?.reason)
  if (!(FATE in reason) || !isRebuilt(error, reason)) return undefined
  return currentDeadline() || performance.now() < (reason[DECIDED_AT] ?? 0) + RIGHT_AFTER ? reason : undefined
}

function isAllOurs(errors: unknown): errors is unknown[] {
  return Array.isArray(errors) && errors.length > 0 && errors.every((each) => reasonBehind(each) !== undefined)
}
