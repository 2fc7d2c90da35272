import { type Channel, channel } from 'node:diagnostics_channel'
import { TimeoutError } from '@curfew/core'
import { callHook, choices, warn } from '@curfew/core/internal'
import { type CurfewEvent, type Late, labelOf, type Reporter } from '@curfew/exchange'
import { runWithDeadline } from '../ambient/ambient.ts'

// How subscribers, hooks and the log are told of a request. None of these functions throws.

type Name = 'timeout' | 'disconnect' | 'late' | 'finish' | 'shed' | 'settled' | 'unsent' | 'ignored'

export const channels: Record<Name, Channel> = {
  timeout: channel('curfew:timeout'),
  disconnect: channel('curfew:disconnect'),
  late: channel('curfew:late'),
  finish: channel('curfew:finish'),
  shed: channel('curfew:shed'),
  settled: channel('curfew:settled'),
  unsent: channel('curfew:unsent'),
  ignored: channel('curfew:ignored'),
}

const all = Object.values(channels)

export function hasSubscribers(): boolean {
  return all.some((each) => each.hasSubscribers)
}

/** Runs `step` from a timer or a listener, where a throw would be fatal. A fault goes to the log. */
export function attempt(request: Reporter, step: () => unknown): void {
  callHook(step, (error) => log(request, error))
}

/** Subscribers run in the request's async context, but not under its deadline, so that they can send a report. */
export function publish(request: Reporter, channel: Channel, details?: Partial<CurfewEvent>): void {
  if (!channel.hasSubscribers || !request.publishes) return
  attempt(request, () => {
    const event = eventOf(request, details)
    request.inContext(() => runWithDeadline(undefined, () => channel.publish(event)))
  })
}

function eventOf(request: Reporter, { error, ...details }: Partial<CurfewEvent> = {}): CurfewEvent {
  const { machine, isRequest } = request
  const event: CurfewEvent = {
    kind: isRequest ? 'request' : 'job',
    method: isRequest ? request.method : '',
    route: request.routePattern(),
    limit: machine.timeout,
    elapsed: machine.elapsed(),
    enforced: !machine.rehearsing || machine.state === 'cut',
    ...details,
  }
  // Hidden, so that an event can be logged as it is.
  return Object.defineProperties(event, {
    request: { value: isRequest ? request.subject : machine.deadline },
    ...(error && { error: { value: error } }),
  })
}

/** The handler has ended its response. If its client has disconnected, only a dry run publishes that. */
export function publishFinish(request: Reporter): void {
  const { machine } = request
  if (!channels.finish.hasSubscribers || (machine.clientLeft && !machine.rehearsing)) return
  publish(request, channels.finish, { elapsed: machine.workedMs })
}

/** Tells subscribers and `onLate`. With no such hook, an error is logged and lost headers are warned of. */
export function reportLate(request: Reporter, late: Late): void {
  const { onLate, heartbeat } = request.machine.settings
  const tell = (): unknown => {
    if (onLate) return onLate(late, request.subject)
    if (late.kind === 'error') return log(request, choices().logger ? withRoute(request, late.error) : late.error)
    if (late.kind !== 'headers') return undefined
    return warnOfLoss(heartbeat || channels, [request.method, request.routePattern()].join(' ').trim(), late.names)
  }
  publish(request, channels.late, { late })
  // Outside the spent deadline, so that a report can still be sent somewhere.
  runWithDeadline(undefined, () => attempt(request, tell))
}

/** The logger of `setLogger` is given no request, so the error has to say where it comes from. */
function withRoute(request: Reporter, cause: unknown): Error {
  const when = request.machine.deadline.reason instanceof TimeoutError ? 'its timeout' : 'it was cancelled'
  const detail = cause instanceof Error ? `: ${cause.message}` : ''
  return new Error(`${labelOf(request)} failed after ${when}${detail}`, { cause })
}

function log(request: Reporter, error: unknown): void {
  callHook(() => request.log(error))
}

/** For each `heartbeat` option, the losses that have been warned of. */
const warned = new WeakMap<object, Set<string>>()

/** A proxy's header names come from elsewhere, so the memory has a bound. */
const MAX_WARNED = 1000

/** Warns that a beat has overtaken `names` on `route`, unless that has been said before. */
function warnOfLoss(option: object, route: string, names: string[]): void {
  const known = warned.get(option) ?? new Set()
  const fresh = names.filter((name) => !known.has(`${name} ${route}`))
  if (fresh.length === 0 || known.size >= MAX_WARNED) return
  warned.set(option, known)
  for (const name of fresh) known.add(`${name} ${route}`)
  const lost = fresh.map((name) => (name === ':status' ? 'the status' : name)).join(', ')
  warn(
    'CURFEW_HEADERS_LOST',
    `A heartbeat had already sent the headers of ${JSON.stringify(route)}, so the client did not get: ${lost}. Set headers ` +
      "before the first heartbeat, which always sends status 200. Where a plugin sets them only as the response is sent, as Fastify's " +
      "and Koa's cookie plugins do, use heartbeat: { mode: 'interim' }. To handle this yourself, set onLate.",
  )
}
