import { setImmediate } from 'node:timers'

/** A turn that takes in its requests faster than this keeps nobody waiting, and is not followed into the next. */
const BRIEF = 2

/** When this turn of the event loop, and the one just before it, saw their first request. */
let current: number | undefined
let previous: number | undefined
/** After a brief turn, none is timed until then. Timing each is costly where a turn has only a request or two. */
let restUntil = 0

/**
 * How long a request that is read `now` may have waited for the event loop. Node reads all that have arrived in one
 * go, so in a busy process that is the time since it last did.
 */
export function loopWait(now: number): number {
  if (current === undefined) {
    if (now < restUntil) return 0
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
  const now = performance.now()
  previous = now - (current as number) < BRIEF ? undefined : current
  current = undefined
  if (previous === undefined) restUntil = now + BRIEF
  else setImmediate(endNextTurn)
}

/** If that turn has had a request, its own `endTurn` follows. */
function endNextTurn(): void {
  previous = undefined
}
