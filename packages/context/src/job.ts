import { Deadline, type Duration, parseDuration, TimeoutError } from '@curfew/core'
import { invalid, isCausedByAbort, nextTurn } from '@curfew/core/internal'
import type { RequestDeadline } from '@curfew/exchange'
import { requestOf, runListeners, warnOfErrorsOf } from './abort-errors.ts'
import { currentDeadline, runStep, runWithDeadline } from './ambient.ts'
import { reportIgnored } from './ignored.ts'
import { dryRunOf, type JobDeadline, originOf } from './owner.ts'
import { holdShutdown } from './shutdown-holds.ts'
import { Step } from './step.ts'

type Work<T> = (deadline: Deadline) => T | PromiseLike<T>

/**
 * Runs `fn` under a deadline that ends after `limit`, or with the ambient one. That is the ambient deadline inside
 * `fn`, also while a thenable that it returns is awaited. Rejects with the deadline's reason as soon as it ends.
 */
export async function runWithTimeout<T>(limit: Duration, fn: Work<T>): Promise<T> {
  checkWork(fn)
  return await new Job(parseDuration(limit), currentDeadline()).run(fn)
}

/**
 * Runs `fn` apart from the ambient deadline, so that neither a timeout nor a client that leaves cancels it. It has a
 * deadline of its own, as in `runWithTimeout`, which without `limit` never ends.
 */
export async function shield<T>(fn: Work<T>, limit: Duration = Infinity): Promise<T> {
  checkWork(fn)
  const job = new Job(parseDuration(limit), undefined, { isShield: true })
  const letGo = holdShutdown()
  try {
    return await job.run(fn)
  } finally {
    letGo()
  }
}

function checkWork(fn: unknown): void {
  // A promise would be under way already, under the deadline that was ambient when it began.
  if (typeof fn !== 'function') throw invalid('fn', fn, 'a function that starts the work')
}

export interface JobOptions {
  /** Gets an error that the work fails with after its deadline has ended. The default is `console.error`. */
  onLateError?: (error: unknown) => void
  ignoreAbortErrors?: boolean | undefined
  isShield?: boolean
}

/** The deadline of one piece of work that is no request. */
export class Job extends Deadline implements JobDeadline {
  readonly origin: Deadline | undefined
  readonly parent: Deadline | undefined
  readonly isShield: boolean
  readonly dryRun: RequestDeadline | undefined
  readonly #options: JobOptions

  constructor(limit: number, parent: Deadline | undefined, options: JobOptions = {}) {
    super(Infinity, parent && { parent })
    const ambient = currentDeadline()
    this.origin = ambient && originOf(ambient)
    this.parent = parent
    this.isShield = options.isShield === true
    this.dryRun = dryRunOf(parent)
    this.#options = options
    this.schedule(limit)
  }

  /** Settles as `fn` does, or rejects when the deadline ends, and then releases it. Starts nothing if it has ended. */
  async run<T>(fn: Work<T>): Promise<T> {
    if (this.aborted) throw await nextTurn(this.reason)
    // Query builders start when they are awaited, so that is done inside.
    return await this.follow(runStep(new Step(this), async () => await fn(this)))
  }

  /** As `run`, for work that has been started in a step of this deadline. */
  async follow<T>(work: Promise<T>): Promise<T> {
    try {
      return await this.race(work)
    } catch (error) {
      if (this.aborted && error === this.reason) work.catch((late) => this.#reportLate(late))
      throw error
    } finally {
      this.release()
    }
  }

  override track<T>(name: string, promise: PromiseLike<T>): Promise<T> {
    return this.origin?.track(name, promise) ?? super.track(name, promise)
  }

  protected override expire(limit: number): void {
    const reason = new TimeoutError(limit)
    warnOfErrorsOf(reason, this.#options.ignoreAbortErrors)
    runListeners(reason, () => this.cancel(reason))
  }

  #reportLate(error: unknown): void {
    const { onLateError = console.error } = this.#options
    if (isCausedByAbort(error, this.reason)) reportIgnored(error, requestOf(this.reason))
    else runWithDeadline(undefined, () => onLateError(error))
  }
}
