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

/** Subscribers run in the request's async context, but not under its deadline, so that they can send a report. */
export function publish(request: HttpRequest, channel: Channel, details?: Partial<CurfewEvent>): void {
  if (!channel.hasSubscribers) return
  attempt(request, () => {
    const event = eventOf(request, details)
    request.inContext(() => runWithDeadline(undefined, () => channel.publish(event)))
  })
}

function eventOf(request: HttpRequest, { error, ...details }: Partial<CurfewEvent> = {}): CurfewEvent {
  const { machine } = request
  const event: CurfewEvent = {
    kind: 'request',
    method: request.method,
    route: request.routePattern(),
    limit: machine.timeout,
    elapsed: machine.elapsed(),
    enforced: !machine.rehearsing || machine.state === 'cut',
    ...details,
  }
  // Hidden, so that an event can be logged as it is.
  return Object.defineProperties(event, {
    request: { value: request.subject },
    ...(error && { error: { value: error } }),
  })
}

export function publishTimeout(request: HttpRequest, error: TimeoutError): void {
  const { timeout: limit, phase, diagnosis } = error
  publish(request, channels.timeout, { limit, phase, error, ...(diagnosis && { diagnosis }) })
}

export function publishDisconnect(request: HttpRequest): void {
  const { machine } = request
  publish(request, channels.disconnect, machine.state === 'responding' ? { begunAfter: machine.workedMs } : undefined)
}

/** The handler has ended its response. If its client has left, only a rehearsal tells that. */
export function publishFinish(request: HttpRequest): void {
  const { machine } = request
  if (!channels.finish.hasSubscribers || (machine.clientLeft && !machine.rehearsing)) return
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
