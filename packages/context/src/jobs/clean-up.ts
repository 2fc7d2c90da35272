import { Deadline, type Duration } from '@curfew/core'
import { nextTurn } from '@curfew/core/internal'
import { parseWait } from '@curfew/exchange'
import { stillRunning } from '../scope/drain-link.ts'

/** How often to look at what is left, in milliseconds. Workers cannot share a promise between requests. */
const POLL = 5

/**
 * Waits up to `limit` for the late handlers and jobs, shields, cancels and rollbacks of this process. Resolves to the
 * number that are still running.
 */
export async function waitForCleanUp(limit: Duration = 1000): Promise<number> {
  const ms = parseWait(limit, 'limit')
  // A response that has just ended may yet start a shield from its `close` event.
  await nextTurn()
  await waitUntil(() => stillRunning() === 0, ms)
  return stillRunning()
}

/** Resolves when `isDone`, or after `ms`. */
export async function waitUntil(isDone: () => boolean, ms: number): Promise<void> {
  const wait = new Deadline(ms)
  while (!isDone() && !wait.aborted) await new Promise((resolve) => setTimeout(resolve, POLL))
  wait.release()
}
