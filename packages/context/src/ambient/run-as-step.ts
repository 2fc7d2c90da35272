import type { Deadline } from '@curfew/core'
import { runWithDeadline } from './ambient.ts'
import { isPromise, runInContext, Step } from './step.ts'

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
