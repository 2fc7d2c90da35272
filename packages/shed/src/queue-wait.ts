import { warn } from '@curfew/core/internal'
import type { HttpRequest } from '@curfew/exchange'
import { clock as time } from './loop-wait.ts'
import { QueueClock, readRequestStart } from './queue-clock.ts'

const clocks = new WeakMap<object, QueueClock>()

/** At the last request: the time, the loop's total idle time, and since when it had surely been busy. */
const last = { at: 0, idle: 0, busySince: 0 }

/** How long `request` had waited when it arrived, by the header that `option` names. Undefined if that does not say. */
export function queueWait(option: { name: string }, request: HttpRequest, limit: number): number | undefined {
  const start = readRequestStart(request.header(option.name) as string | undefined)
  if (start === undefined) return undefined
  const now = time.now()
  const wasIdle = noteIdleTime(now)
  const clock = clocks.get(option) ?? new QueueClock((behind) => warnOfSkew(option.name, behind))
  clocks.set(option, clock)
  const age = Date.now() - start
  if (!request.hasBody) return clock.waitOf(age, now, limit, wasIdle)
  // A proxy may have spent the time receiving the body. Only while this process was busy can it have been queueing.
  return Math.min(clock.waitOf(age, now, limit, false), now - last.busySince)
}

/** Whether the event loop has waited for work since the last call. A runtime that does not say counts as idle. */
function noteIdleTime(now: number): boolean {
  const idle = time.nodeTiming?.idleTime || now
  const rested = idle - last.idle
  // Even a look that finds work at once counts for some microseconds.
  const wasIdle = rested > Math.min(0.5, (now - last.at) / 10)
  // Nothing says when it rested, so it may have been just now.
  if (wasIdle) last.busySince = now
  last.at = now
  last.idle = idle
  return wasIdle
}

function warnOfSkew(header: string, behind: number): void {
  warn(
    'CURFEW_CLOCK_SKEW',
    `According to ${header}, every request has waited about ${Math.round(behind)} ms, though this server is idle. The proxy's ` +
      'clock seems to be behind, so Curfew no longer subtracts that time from the timeout. Synchronize the two clocks.',
  )
}
