import type { Deadline } from '@curfew/core'
import type { RequestDeadline } from '@curfew/exchange'
import { currentWaits } from '../diagnosis/current.ts'
import { contextDeadline, currentDeadline } from './ambient.ts'
import { hiddenStep, stepContext, stepOf } from './step.ts'

// Whose deadline is it? These look at members, and not at classes, since another installed copy may have made it.

/** What other code may read of a job's deadline. */
export interface OfJob extends Deadline {
  /** The request or the outermost job that it was started in, whether or not it ends with that. */
  readonly origin: Deadline | undefined
  /** The outermost deadline that it ends with. A shield has none. */
  readonly parent: Deadline | undefined
  readonly isShield: boolean
  /** The dry run that it would end with. */
  readonly dryRun: RequestDeadline | undefined
}

export function isJob(deadline: Deadline | undefined): deadline is OfJob {
  return deadline !== undefined && 'origin' in deadline
}

export function isRequest(deadline: Deadline | undefined): deadline is RequestDeadline {
  return hasScope(deadline) && !isJob(deadline)
}

/** Whether `deadline` is that of a request, a message or a job, and not one that the app has made. */
function hasScope(deadline: Deadline | undefined): deadline is RequestDeadline {
  return deadline !== undefined && 'lifecycle' in deadline
}

/** The deadline of the request or the outermost job that `deadline` belongs to, which may be itself. */
export function originOf(deadline: Deadline): Deadline {
  return (isJob(deadline) && deadline.origin) || deadline
}

/** The outermost deadline that `deadline` ends with, which may be itself. Unlike `originOf`, this stops at a shield. */
export function rootOf(deadline: Deadline): Deadline {
  return isJob(deadline) && deadline.parent ? rootOf(deadline.parent) : deadline
}

/** Whether `deadline` is that of a shield, or of a job inside one. */
export function isShielded(deadline: Deadline | undefined): boolean {
  const root = deadline && rootOf(deadline)
  return isJob(root) && root.isShield
}

/** The deadline of the `shield` that the running code is in, if it is in one. */
export function currentShield(): Deadline | undefined {
  const deadline = currentDeadline()
  return deadline && isShielded(deadline) ? rootOf(deadline) : undefined
}

/**
 * The dry run whose deadline, if it were enforced, would stop a call that starts now under `deadline`. Clean-up still
 * sees the ambient deadline in a dry run, where it would otherwise have lost it. `isGiven` says that the call was handed
 * the deadline, and did not find it.
 */
export function dryRunOf(deadline: Deadline | undefined, isGiven = false): RequestDeadline | undefined {
  if (!hasScope(deadline) || !deadline.rehearsing) return isJob(deadline) ? deadline.dryRun : undefined
  return !isGiven && deadline.wouldAbortBy && stepOf(deadline)?.wouldHaveLostDeadline ? undefined : deadline
}

/** Whether `deadline` is that of a request or job with `enforce: false`, or of a job within one. */
export function isRehearsing(deadline: Deadline | undefined): boolean {
  return requestBehind(deadline)?.rehearsing === true
}

/** Whether the running code is that of a request or job with `enforce: false`. This needs no `ambient`. */
export function isInRehearsal(): boolean {
  return stepContext().isDryRun === true
}

/** The route that is making a call, by the `deadline` that the call was given, the ambient one, or `diagnose`. */
export function callingRoute(deadline: Deadline | undefined): string | undefined {
  for (const each of [deadline, contextDeadline(), hiddenStep()?.deadline]) {
    const route = requestBehind(each)?.transport.routePattern?.()
    if (route !== undefined) return route
  }
  return currentWaits()?.routePattern()
}

/** The deadline of the request that `deadline` belongs to, or else of its outermost job, if it has either. */
export function requestBehind(deadline: Deadline | undefined): RequestDeadline | undefined {
  const origin = deadline && originOf(deadline)
  return hasScope(origin) ? origin : undefined
}
