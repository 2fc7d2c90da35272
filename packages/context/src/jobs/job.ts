import { Deadline, type Duration, parseDuration, TimeoutError } from '@curfew/core'
import { callHook, invalid, isCausedByAbort, nextTurn } from '@curfew/core/internal'
import { DEFAULT_LIMIT, limitOf, type RequestDeadline, type Settings } from '@curfew/exchange'
import { currentDeadline, runWithDeadline } from '../ambient/ambient.ts'
import { dryRunOf, isInRehearsal, type JobDeadline, originOf } from '../ambient/owner.ts'
import { isPromise, runInContext, Step } from '../ambient/step.ts'
import { raceWork } from '../calls/call.ts'
import { reportIgnored } from '../events/ignored.ts'
import { requestOf, runListeners, warnOfErrorsOf } from '../process/abort-errors.ts'
import { holdShutdown } from '../scope/drain-link.ts'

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
 * Runs `fn` apart from the ambient deadline, so that neither a timeout nor a client that disconnects cancels it. It has a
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

/**
 * For an adapter whose framework has jobs of its own. Returns a function that starts one under `settings`, which ends
 * with the ambient deadline too. `subject` goes to the `timeout` and `onLate` functions. Without `onLate`, `log` is used.
 */
export function prepareJob(
  settings: Settings,
  subject: unknown,
  log: (error: unknown) => void,
): () => Deadline & Pick<Job, 'run' | 'follow'> {
  const { enforce = !isInRehearsal(), onLate, ignoreAbortErrors } = settings
  const limit = enforce ? (limitOf(settings, subject) ?? DEFAULT_LIMIT) : Infinity
  const onLateError = onLate ? (error: unknown) => callHook(() => onLate({ kind: 'error', error }, subject), log) : log
  return () => new Job(limit, currentDeadline(), { onLateError, ignoreAbortErrors })
}

/**
 * Calls `fn` with `deadline` as the ambient one. If that aborts, `fn` keeps it until its promise settles. The caller must
 * handle that promise. Work that has none calls the function that `fn` is given when it is over.
 */
export function runAsStep<T>(deadline: Deadline, fn: (end: () => void) => T): T {
  const step = new Step(deadline)
  step.start()
  const end = (): void => step.close()
  const result = runWithDeadline(deadline, () => runInContext({ step }, () => fn(end)))
  // Before the caller's own reactions, which are clean-up.
  if (isPromise(result)) result.then(end, end)
  return result
}

interface JobOptions {
  /** Gets an error that the work fails with after its deadline has ended. The default is `console.error`. */
  onLateError?: (error: unknown) => void
  ignoreAbortErrors?: boolean | undefined
  isShield?: boolean
}

/** The deadline of one piece of work that is no request. */
class Job extends Deadline implements JobDeadline {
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
    return await this.follow(runAsStep(this, async () => await fn(this)))
  }

  /** As `run`, for work that has been started in a step of this deadline. */
  async follow<T>(work: Promise<T>): Promise<T> {
    try {
      return await raceWork(this, work, (late) => this.#reportLate(late))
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
