import { type HttpRequest, isAmbient, type Machine, type Settings } from '@curfew/exchange'
import { ignoreErrorsOf, runListeners } from './abort-errors.ts'
import { runStep, runWithDeadline } from './ambient.ts'
import { runWithWaits } from './diagnosis/current.ts'
import { Diagnoser } from './diagnosis/diagnoser.ts'
import { runInRehearsal } from './rehearsal.ts'
import { Step } from './step.ts'

/** Whether `settings` call for `runAsStep`. From then on every step does, since a route may turn them off again. */
export function needsSteps({ ambient, diagnose, enforce }: Settings): boolean {
  return Boolean(ambient || diagnose) || enforce === false
}

/** Runs a middleware, hook or handler of a request, in the async context that its options ask for. */
export function runAsStep<T>(machine: Machine, fn: () => T): T {
  const waits = machine.find(Diagnoser)?.waits
  const run = (): T => runInRehearsal(machine.rehearsing, () => runAmbient(machine, fn))
  return waits ? runWithWaits(waits, run) : run()
}

function runAmbient<T>(machine: Machine, fn: () => T): T {
  // The app may have made a deadline the ambient one by hand.
  if (machine.settings.ambient === undefined) return fn()
  // Only the error path starts anything after the cut.
  if (!machine.settings.ambient || machine.state === 'cut') return runWithDeadline(undefined, fn)
  const step = new Step(machine.deadline, machine, isAmbient(machine.settings, machine.transport.method))
  return step.isAmbient ? runStep(step, fn) : runWithDeadline(undefined, () => step.run(fn))
}

/** What every transport does for `Transport.runAbort`. `request` hears of the errors that are ignored because of it. */
export function runAbort(
  settings: Settings,
  abort: () => void,
  reason: Error | undefined,
  request?: HttpRequest,
): void {
  if (reason) ignoreErrorsOf(reason, settings.ignoreAbortErrors !== false, request)
  runListeners(reason, abort)
}
