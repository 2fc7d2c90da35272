import type { CurfewEvent, channels } from '@curfew/context'
import type { Attributes, Meter } from '@opentelemetry/api'

export type Listeners = Partial<Record<keyof typeof channels, (event: CurfewEvent) => void>>

/** The conventions have any other method recorded as `_OTHER`, since a client chooses it. */
const METHODS = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE|QUERY)$/

/** Above 1 are the requests that a dry run has let run on. */
const SHARES = [0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 1, 2, 5]

export function countEvents(meter: Meter): Listeners {
  const counter = (name: string, unit: string, description: string) => meter.createCounter(name, { unit, description })
  const timeouts = counter('curfew.timeouts', '{request}', 'Requests whose limit has passed')
  const refusals = counter('curfew.refusals', '{request}', 'Requests that shed has refused')
  const disconnects = counter('curfew.disconnects', '{request}', 'Requests whose client has disconnected')
  const callTimeouts = counter('curfew.call.timeouts', '{call}', 'Outgoing calls and queries whose limit has passed')
  const jobTimeouts = counter('curfew.job.timeouts', '{job}', 'Jobs and messages whose limit has passed')
  const jobCancels = counter('curfew.job.cancellations', '{job}', 'Jobs and messages that were cancelled')
  const unsent = counter(
    'curfew.call.unsent',
    '{call}',
    'Calls and queries that may write, and were not sent after an abort',
  )
  const ignored = counter('curfew.ignored_errors', '{error}', 'Errors that an abort has caused, and that were ignored')
  const late = meter.createUpDownCounter('curfew.late_handler.count', {
    unit: '{handler}',
    description: 'Handlers that have timed out and are still running',
  })
  const utilization = meter.createHistogram('curfew.limit.utilization', {
    unit: '1',
    description: 'The share of its limit that a request took to send its response headers',
    advice: { explicitBucketBoundaries: SHARES },
  })
  /** So that a handler is taken off under the attributes that it was counted with, and only if it was. */
  const running = new WeakMap<object, Attributes>()

  return {
    timeout(event) {
      const attributes = { ...attributesOf(event), 'curfew.phase': event.phase }
      if (event.kind === 'call') return callTimeouts.add(1, attributes)
      ;(event.kind === 'job' ? jobTimeouts : timeouts).add(1, attributes)
      // A request in a dry run is not late, and tells its true share when it finishes.
      if (!event.enforced) return
      if (event.phase === 'timeout') utilization.record(1, attributesOf(event))
      running.set(event.request as object, attributesOf(event))
      late.add(1, attributesOf(event))
    },
    settled({ request }) {
      const attributes = running.get(request as object)
      if (running.delete(request as object)) late.add(-1, attributes)
    },
    finish(event) {
      const hasLimit = event.kind !== 'call' && event.limit > 0 && event.limit !== Infinity
      if (hasLimit) utilization.record(event.elapsed / event.limit, attributesOf(event))
    },
    unsent: (event) => unsent.add(1, { ...attributesOf(event), 'curfew.enforced': event.enforced }),
    ignored: (event) => ignored.add(1, { ...attributesOf(event), 'error.type': String(event.error?.name) }),
    shed: (event) => refusals.add(1, attributesOf(event)),
    disconnect: (event) => (event.kind === 'job' ? jobCancels : disconnects).add(1, attributesOf(event)),
  }
}

function attributesOf({ kind, method, route, host, enforced }: CurfewEvent): Attributes {
  if (kind === 'job') return route === undefined ? {} : { 'curfew.job.name': route, 'curfew.enforced': enforced }
  const named = route === undefined ? {} : { 'http.route': route }
  if (kind === 'request') {
    return { ...named, 'http.request.method': METHODS.test(method) ? method : '_OTHER', 'curfew.enforced': enforced }
  }
  const [, address = host, port] = /^(.*):(\d+)$/.exec(host ?? '') ?? []
  return { ...named, ...(address && { 'server.address': address }), ...(port && { 'server.port': Number(port) }) }
}
