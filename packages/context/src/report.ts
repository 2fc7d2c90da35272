import type { Channel } from 'node:diagnostics_channel'
import type { TimeoutError } from '@curfew/core'
import { callHook } from '@curfew/core/internal'
import type { CurfewEvent, HttpRequest, Late } from '@curfew/exchange'
import { runWithDeadline } from './ambient.ts'
import { channels } from './channels.ts'
import { warnOfLoss } from './warn-of-loss.ts'

// How subscribers, hooks and the log are told of a request. None of these functions throws.

/** Runs `step` from a timer or a listener, where a throw would be fatal. A fault goes to the log. */
export function attempt(request: HttpRequest, step: () => unknown): void {
  callHook(step, (error) => log(request, error))
}

export function publish(request: HttpRequest, channel: Channel, details?: Partial<CurfewEvent>): void {
  if (!channel.hasSubscribers) return
  const { machine } = request
  attempt(request, () =>
    channel.publish({
      kind: 'request',
      method: request.method,
      route: request.routePattern(),
      limit: machine.timeout,
      elapsed: machine.elapsed(),
      ...details,
    } satisfies CurfewEvent),
  )
}

export function publishTimeout(request: HttpRequest, error: TimeoutError): void {
  publish(request, channels.timeout, { limit: error.timeout, phase: error.phase })
}

/** The request has been answered in time. One whose client has left was published as that. */
export function publishFinish(request: HttpRequest): void {
  const { machine } = request
  if (channels.finish.hasSubscribers && !machine.clientLeft)
    publish(request, channels.finish, { elapsed: machine.workedMs })
}

/** Tells subscribers and `onLate`. With no such hook, an error is logged and lost headers are warned of. */
export function reportLate(request: HttpRequest, late: Late): void {
  const { onLate, heartbeat } = request.machine.settings
  const tell = (): unknown => {
    if (onLate) return onLate(late, request.subject)
    if (late.kind === 'error') return log(request, late.error)
    if (late.kind !== 'headers') return undefined
    return warnOfLoss(heartbeat || channels, [request.method, request.routePattern()].join(' ').trim(), late.names)
  }
  publish(request, channels.late, { late })
  // Outside the spent deadline, so that a report can still be sent somewhere.
  runWithDeadline(undefined, () => attempt(request, tell))
}

function log(request: HttpRequest, error: unknown): void {
  callHook(() => request.log(error))
}
