import { isAsyncFunction, isGeneratorFunction } from 'node:util/types'
import { runWithDeadline } from '@curfew/node'
import { prepareJob, runAsStep, type Settings } from '@curfew/node/adapter'
import { isObservable, Observable } from 'rxjs'
import { logger } from './platform.ts'
import { type Method, standInFor } from './route-settings.ts'

type StartJob = ReturnType<typeof prepareJob>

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
    const startJob = prepareJob(settings, args[0], (error) => logger.error(error))
    if (isAsyncFunction(method) && !isGeneratorFunction(method)) return startJob().run(call)
    // Any other method keeps the kind of its result.
    const result = callIn(startJob(), call)
    return isObservable(result) ? limitObservable(result, startJob, under) : result
  })
}

function callIn(job: ReturnType<StartJob>, call: () => unknown): unknown {
  let result: unknown
  try {
    result = runAsStep(job, () => {
      const value = call() as Partial<PromiseLike<unknown>> | undefined
      return typeof value?.then === 'function' ? Promise.resolve(value) : value
    })
    return result instanceof Promise ? job.follow(result) : result
  } finally {
    if (!(result instanceof Promise)) job.release()
  }
}

/** An Observable's work begins with each subscription, and so does its limit. */
function limitObservable(source: Observable<unknown>, startJob: StartJob, under: (fn: () => unknown) => void): unknown {
  return new Observable((subscriber) => {
    const job = startJob()
    job.onAbort((reason) => subscriber.error(reason))
    subscriber.add(() => job.release())
    if (subscriber.closed) return
    runAsStep(job, (end) => {
      subscriber.add(end)
      under(() => source.subscribe(subscriber))
    })
  })
}
