import { setImmediate } from 'node:timers'

let start: number | undefined

/**
 * How long ago the first request of this turn of the event loop was seen. Node reads all that have arrived in one go,
 * so each has waited at least that long.
 */
export function timeInTurn(now: number): number {
  if (start === undefined) {
    start = now
    setImmediate(endTurn)
  }
  return now - start
}

function endTurn(): void {
  start = undefined
}
