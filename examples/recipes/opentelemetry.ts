import { subscribe } from 'node:diagnostics_channel'
import { metrics, trace } from '@opentelemetry/api'
import type { CurfewEvent } from 'curfew/node'

const timeouts = metrics.getMeter('curfew').createCounter('curfew.timeouts')

subscribe('curfew:timeout', (message) => {
  const { route, host, phase, limit } = message as CurfewEvent
  const attributes = { 'http.route': route, 'server.address': host, 'curfew.phase': phase }
  timeouts.add(1, attributes)
  trace.getActiveSpan()?.addEvent('timeout', { ...attributes, 'curfew.limit': limit })
})
