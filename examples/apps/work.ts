import { setTimeout as sleep } from 'node:timers/promises'

/** Whether each piece of work was cancelled, oldest first. The demo reads it. */
export const outcomes: Promise<boolean>[] = []

/** Stands for a query that takes `ms`, and stops when told to. */
export function work(ms: number, signal: AbortSignal): Promise<{ took: number }> {
  const result = sleep(ms, { took: ms }, { signal })
  outcomes.push(result.then(() => false).catch(() => true))
  return result
}
