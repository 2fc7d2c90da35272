import { isAsyncFunction, isGeneratorFunction } from 'node:util/types'
import { currentDeadline, isInRehearsal, Job, runStep, runWithDeadline, Step } from '@curfew/context'
import type { Method } from '@curfew/core/internal'
import { DEFAULT_LIMIT, limitOf } from '@curfew/exchange'
import type { Settings } from '@curfew/node'
import { isObservable, Observable } from 'rxjs'
import { reportLateError } from './report-late-error.ts'
import { standInFor } from './stand-in.ts'

/**
 * Gives a function to take the place of `method`, which runs it as `runWithTimeout` does, with the settings that
 * `settingsFor` gives for its instance. With none, it only calls `method`.
 */
export function limitMethod(method: Method, settingsFor: (instance: unknown) => Settings | undefined): Method {
  return standInFor(method, function (...args) {
    const settings = settingsFor(this)
    if (settings === undefined) return method.apply(this, args)
    // A method has no HTTP method, so with `'reads'` it counts as one that may write.
    const under = <T>(fn: () => T): T => ((settings.ambient ?? true) === true ? fn() : runWithDeadline(undefined, fn))
    const call = (): unknown => under(() => method.apply(this, args))
    const limit = (settings.enforce ?? !isInRehearsal()) ? (limitOf(settings, args[0]) ?? DEFAULT_LIMIT) : Infinity
    const startJob = (): Job => jobFor(limit, settings, args[0])
    if (isAsyncFunction(method) && !isGeneratorFunction(method)) return startJob().run(call)
    // Any other method keeps the kind of its result.
    const result = callIn(startJob(), call)
    return isObservable(result) ? limitObservable(result, startJob, under) : result
  })
}

function jobFor(limit: number, settings: Settings, subject: unknown): Job {
  const onLateError = (error: unknown): void => reportLateError(settings, error, subject)
  return new Job(limit, currentDeadline(), { onLateError, ignoreAbortErrors: settings.ignoreAbortErrors })
}

function callIn(job: Job, call: () => unknown): unknown {
  let result: unknown
  try {
    result = runStep(new Step(job), () => {
      const value = call() as Partial<PromiseLike<unknown>> | undefined
      return typeof value?.then === 'function' ? Promise.resolve(value) : value
    })
    return result instanceof Promise ? job.follow(result) : result
  } finally {
    if (!(result instanceof Promise)) job.release()
  }
}

/** An Observable's work begins with each subscription, and so does its limit. */
function limitObservable(
  source: Observable<unknown>,
  startJob: () => Job,
  under: (fn: () => unknown) => void,
): unknown {
  return new Observable((subscriber) => {
    const job = startJob()
    const step = new Step(job)
    job.onAbort((reason) => subscriber.error(reason))
    if (!subscriber.closed) runStep(step, () => under(() => source.subscribe(subscriber)))
    return () => {
      step.end()
      job.release()
    }
  })
}
