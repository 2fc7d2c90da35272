import { type Machine, stacklessTimeout } from '@curfew/exchange'
import type { ServerCall } from './server-call.ts'

/**
 * A caller cancels when its deadline passes, and by its own clock that comes a little sooner than here. A cancellation
 * this many ms before the deadline is taken for that.
 */
const SLACK = 25

/** Ends `machine` with the caller's deadline, which in gRPC covers a whole stream, and tells it of a cancellation. */
export function followCaller(machine: Machine, call: ServerCall): void {
  const budget = Math.max(Number(call.getDeadline()) - Date.now(), 0)
  const endMs = machine.elapsed() + budget
  const onCancelled = (): void => {
    if (machine.over || machine.deadline.released) return
    if (machine.elapsed() + SLACK >= endMs) machine.expire(stacklessTimeout(budget, 'budget'))
    machine.loseClient()
  }
  if (budget !== Infinity) machine.setEnd('budget', endMs, budget)
  if (call.cancelled) onCancelled()
  // Ahead of Nest's listener, which unsubscribes as if the handler had finished.
  else call.prependOnceListener('cancelled', onCancelled)
}
