import { isAsyncFunction, isGeneratorFunction } from 'node:util/types'
import { runWithDeadline } from '@curfew/node'
import { type Settings, type StartedJob, startJob } from '@curfew/node/adapter'
import { isObservable, Observable } from 'rxjs'
import { logger } from './platform.ts'
import { type Method, nameOf, standInFor } from './route-settings.ts'

const { error: log, warn } = logger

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
    const start = (): StartedJob => startJob({ name: nameOf(this, method), subject: args[0], log, warn }, settings)
    if (isAsyncFunction(method) && !isGeneratorFunction(method)) return start().start(call)
    // Any other method keeps the kind of its result.
    return start().call((deadline) => {
      const result = call()
      if (!isObservable(result)) return result
      deadline.release()
      return limitObservable(result, start, under)
    })
  })
}

/** An Observable's work begins with each subscription, and so does its limit. */
function limitObservable(
  source: Observable<unknown>,
  start: () => StartedJob,
  under: (fn: () => unknown) => void,
): unknown {
  return new Observable((subscriber) => {
    const job = start()
    job.deadline.onAbort((reason) => subscriber.error(reason))
    const subscribe = (end: (value?: unknown) => void): void => {
      subscriber.add(end)
      under(() => source.subscribe(subscriber))
    }
    // The subscriber has had the error.
    job.start(() => new Promise(subscribe)).catch(() => {})
  })
}
