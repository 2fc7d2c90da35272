import { callHook } from '@curfew/core/internal'
import { runWithDeadline } from '../ambient.ts'
import type { Late } from '../options/options.ts'
import type { Lifecycle } from '../request/lifecycle.ts'
import { channels } from './events.ts'

/** Tells subscribers and `onLate`. An error that no hook takes, or that the hook throws, goes to the framework's log. */
export function reportLate(lifecycle: Lifecycle, late: Late): void {
  const { adapter, settings, args } = lifecycle
  const { onLate } = settings
  const log = (error: unknown): void => {
    callHook(() => (adapter.log ? adapter.log(error, lifecycle) : console.error(error)))
  }
  lifecycle.publish(channels.late, { late })
  // Outside the spent deadline, so that a report can still be sent somewhere.
  runWithDeadline(undefined, () => {
    if (onLate) callHook(() => onLate(late, args[0]), log)
    else if (late.kind === 'error') log(late.error)
  })
}
