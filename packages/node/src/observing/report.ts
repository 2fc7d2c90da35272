import type { Channel } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import { callHook } from '@curfew/core/internal'
import type { Adapter } from '../adapter/adapter.ts'
import type { Exchange } from '../adapter/exchange.ts'
import { runWithDeadline } from '../context/ambient.ts'
import { warnOfLoss } from '../heartbeat/warn-of-loss.ts'
import type { Late } from '../options/options.ts'
import { DEFAULT_LIMIT, type Settings } from '../options/settings.ts'
import { type CurfewEvent, channels } from './events.ts'

// How subscribers, hooks and the log are told of a request. None of these functions throws.

export interface Reported extends Exchange {
  readonly req: IncomingMessage
  readonly adapter: Adapter
  readonly settings: Settings
  /** The limit in force. */
  readonly limit: number
}

/** Runs a step from a timer or a listener, where a throw is fatal. A fault goes to the log. */
export function attempt(request: Reported, step: () => unknown): void {
  callHook(step, (error) => log(request, error))
}

export function publish(request: Reported, channel: Channel, details?: Partial<CurfewEvent>): void {
  if (!channel.hasSubscribers) return
  const { timeout = DEFAULT_LIMIT } = request.settings
  attempt(request, () =>
    channel.publish({
      kind: 'request',
      method: request.req.method ?? '',
      route: request.adapter.route?.(request),
      limit: typeof timeout === 'number' ? timeout : request.limit,
      elapsed: request.deadline.elapsed(),
      ...details,
    } satisfies CurfewEvent),
  )
}

/** Tells subscribers and `onLate`. With no hook, an error is logged and lost headers are warned of. */
export function reportLate(request: Reported, late: Late): void {
  const { adapter, args, req, settings } = request
  const tell = (): unknown => {
    if (settings.onLate) return settings.onLate(late, args[0])
    if (late.kind === 'error') return log(request, late.error)
    if (late.kind !== 'headers') return undefined
    return warnOfLoss(
      settings.heartbeat || adapter,
      [req.method, adapter.route?.(request)].join(' ').trim(),
      late.names,
    )
  }
  publish(request, channels.late, { late })
  // Outside the spent deadline, so that a report can still be sent somewhere.
  runWithDeadline(undefined, () => attempt(request, tell))
}

function log(request: Reported, error: unknown): void {
  callHook(() => (request.adapter.log ? request.adapter.log(error, request) : console.error(error)))
}
