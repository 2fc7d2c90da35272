import type { Machine, Settings } from '@curfew/exchange'
import { ignoreErrorsOf } from './abort-errors.ts'
import { runStep, runWithDeadline } from './ambient.ts'
import { Step } from './step.ts'

/** Runs a middleware, hook or handler of a request, with the ambient deadline that its options ask for. */
export function runAsStep<T>(machine: Machine, fn: () => T): T {
  // Only the error path starts anything after the cut.
  if (!machine.settings.ambient || machine.state === 'cut') return runWithDeadline(undefined, fn)
  return runStep(new Step(machine.deadline, machine), fn)
}

/** What every transport does for `Transport.runAbort`. Abort listeners are clean-up, so they have no ambient deadline. */
export function runAbort(settings: Settings, abort: () => void, reason: Error | undefined): void {
  if (reason) ignoreErrorsOf(reason, settings.ignoreAbortErrors !== false)
  runWithDeadline(undefined, abort)
}
