import type { IncomingMessage } from 'node:http'
import { performance } from 'node:perf_hooks'
import { hasBody } from '../connection/connection.ts'
import { QueueClock, readRequestStart } from './queue-clock.ts'

const clocks = new WeakMap<object, QueueClock>()

/** At the last request: the time, the loop's total idle time, and since when it had surely been busy. */
const last = { at: 0, idle: 0, busySince: 0 }

/** How long `req` had waited when it arrived, by the header that `option` names. Undefined if that does not say. */
export function queueWait(option: { name: string }, req: IncomingMessage, limit: number): number | undefined {
  const start = readRequestStart(req.headers[option.name])
  if (start === undefined) return undefined
  const now = performance.now()
  const wasIdle = noteIdleTime(now)
  const clock = clocks.get(option) ?? new QueueClock((behind) => warn(option.name, behind))
  clocks.set(option, clock)
  const age = Date.now() - start
  if (!hasBody(req)) return clock.waitOf(age, now, limit, wasIdle)
  // A proxy may have spent the time receiving the body. Only while this process was busy can it have been queueing.
  return Math.min(clock.waitOf(age, now, limit, false), now - last.busySince)
}

/** Whether the event loop has waited for work since the last call. A runtime that does not say counts as idle. */
function noteIdleTime(now: number): boolean {
  const idle = performance.nodeTiming?.idleTime || now
  const rested = idle - last.idle
  // Even a look that finds work at once counts for some microseconds.
  const wasIdle = rested > Math.min(0.5, (now - last.at) / 10)
  // Nothing says when it rested, so it may have been just now.
  if (wasIdle) last.busySince = now
  last.at = now
  last.idle = idle
  return wasIdle
}

function warn(header: string, behind: number): void {
  process.emitWarning(
    `By ${header}, every request has waited about ${Math.round(behind)} ms, though this server is idle. The proxy's ` +
      'clock seems to be behind, so that much is no longer taken off the limit. Set both clocks right.',
    { code: 'CURFEW_CLOCK_SKEW' },
  )
}
