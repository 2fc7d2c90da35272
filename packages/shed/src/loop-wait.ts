import { isOnWorkers } from '@curfew/exchange'

/** The runtime's own, taken before a test can fake them. Load is a matter of real time. */
export const clock: { now(): number; nodeTiming?: { idleTime?: number } } = globalThis.performance
const { setImmediate } = globalThis

/** A turn that takes in its requests faster than this keeps nobody waiting, and is not followed into the next. */
const BRIEF = 2
/** After such a turn, none is timed for this part of the limit. To time each is costly, and so short a wait is harmless. */
const REST = 1 / 250

/** When this turn of the event loop, and the one just before it, saw their first request. */
let current: number | undefined
let previous: number | undefined
/** When the last turn that was timed ended, if it was brief. */
let briefAt = -Infinity

/**
 * How long a request with `limit` that is read `now` may have waited for the event loop. Node reads all that have arrived in one
 * go, so in a busy process that is the time since it last did.
 */
export function loopWait(now: number, limit: number): number {
  if (current === undefined) {
    if (now - briefAt < Math.max(limit * REST, BRIEF)) return 0
    // There the callback would be dropped with its request, and the turn would seem never to end.
    if (isOnWorkers() || !setImmediate) return 0
    current = now
    setImmediate(endTurn)
  }
  return now - (previous ?? current)
}

/** How long this turn has been taking in requests. */
export function timeInTurn(now: number): number {
  return now - (current ?? now)
}

function endTurn(): void {
  const now = clock.now()
  previous = now - (current as number) < BRIEF ? undefined : current
  current = undefined
  if (previous === undefined) briefAt = now
  else setImmediate(endNextTurn)
}

/** If that turn has had a request, its own `endTurn` follows. */
function endNextTurn(): void {
  previous = undefined
}
