import type { Deadline } from '@curfew/core'
import type { RequestDeadline } from '@curfew/exchange'
import { stepOf } from './step.ts'

// Whose deadline is it? These look at members, and not at classes, since another installed copy may have made it.

/** What other code may read of a job's deadline. */
export interface JobDeadline extends Deadline {
  /** The request or the outermost job that it was started in, whether or not it ends with that. */
  readonly origin: Deadline | undefined
  /** The deadline that it ends with. A shield has none. */
  readonly parent: Deadline | undefined
  readonly isShield: boolean
  /** The dry run that it would end with. */
  readonly dryRun: RequestDeadline | undefined
}

export function isJob(deadline: Deadline | undefined): deadline is JobDeadline {
  return deadline !== undefined && 'origin' in deadline
}

export function isRequest(deadline: Deadline | undefined): deadline is RequestDeadline {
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

/**
 * The dry run whose deadline, if it were enforced, would stop a call that starts now under `deadline`. Clean-up still
 * sees the ambient deadline in a dry run, where it would otherwise have lost it. `isGiven` says that the call was handed
 * the deadline, and did not find it.
 */
export function dryRunOf(deadline: Deadline | undefined, isGiven = false): RequestDeadline | undefined {
  if (isJob(deadline)) return deadline.dryRun
  if (!isRequest(deadline) || !deadline.rehearsing) return undefined
  return !isGiven && deadline.wouldAbortBy && stepOf(deadline)?.wouldHaveLostDeadline ? undefined : deadline
}
