import type { Deadline } from '@curfew/core'
import { RequestDeadline } from '@curfew/exchange'
import { currentDeadline } from '../ambient/ambient.ts'
import { dryRunOf, type OfJob, originOf, rootOf } from '../ambient/owner.ts'

/** How much of its work a job with `cleanUp` still has running. */
export interface Unfinished {
  count: number
  /** Whether the job has its outcome, so that nothing waits for this any more. */
  isOver: boolean
}

const NONE: readonly Unfinished[] = []

/** Those of the job whose abort listeners are running, which have no ambient deadline to find it by. */
let aborting = NONE

/**
 * The deadline that a job's work sees. It knows the request or the jobs that it was started in.
 *
 * A job may schedule its own next run, for ever. So one that is over must keep no link to the job that has started it.
 */
export class JobDeadline extends RequestDeadline implements OfJob {
  readonly origin: Deadline | undefined
  readonly parent: Deadline | undefined
  dryRun: RequestDeadline | undefined
  isShield = false
  /** One for this job and for each job around it, if they have `cleanUp`. */
  unfinished: readonly Unfinished[]

  constructor(...[owner, parent]: ConstructorParameters<typeof RequestDeadline>) {
    // These may bring the parent's expiry about, which this deadline must not hear of while it is half made.
    const outer = parent ?? currentDeadline()
    const dryRun = dryRunOf(parent)
    super(owner, parent)
    this.origin = outer && originOf(outer)
    this.parent = parent && rootOf(parent)
    this.dryRun = dryRun
    const unfinished = (outer as JobDeadline | undefined)?.unfinished ?? aborting
    this.unfinished = unfinished.length > 0 ? unfinished.filter(({ isOver }) => !isOver) : NONE
  }

  override get wouldAbortBy(): RequestDeadline['wouldAbortBy'] {
    return super.wouldAbortBy ?? this.dryRun?.wouldAbortBy
  }

  /** A shield has no parent to pass the wait on to. */
  override track<T>(name: string, promise: PromiseLike<T>): Promise<T> {
    return super.track(name, this.isShield ? (this.origin?.track(name, promise) ?? promise) : promise)
  }

  /** Calls `abort`, which runs the app's listeners. A shield that one of them starts is part of this job's clean-up. */
  whileAborting(abort: () => void): void {
    const outer = aborting
    aborting = this.unfinished
    try {
      abort()
    } finally {
      aborting = outer
    }
  }

  /** Has the `cleanUp` of this job, and of those around it, wait until the result is called. */
  holdCleanUp(): (() => void) | undefined {
    const { unfinished } = this
    if (unfinished.length === 0) return undefined
    for (const each of unfinished) each.count++
    return () => {
      for (const each of unfinished) each.count--
    }
  }
}
