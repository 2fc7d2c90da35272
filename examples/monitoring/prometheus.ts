import { subscribe } from 'node:diagnostics_channel'
import type { CurfewEvent } from 'curfew/node'
import { Counter, Gauge } from 'prom-client'

const stops = new Counter({
  name: 'curfew_stops_total',
  help: 'Requests that timed out, were refused, or lost their client',
  labelNames: ['event', 'route', 'phase', 'enforced'],
})
const late = new Gauge({ name: 'curfew_late_handlers', help: 'Timed-out handlers that are still running' })

for (const event of ['timeout', 'shed', 'disconnect']) {
  subscribe(`curfew:${event}`, (message) => {
    const { kind, route = '', phase = '', enforced } = message as CurfewEvent
    if (kind !== 'request') return
    stops.inc({ event, route, phase, enforced: String(enforced) })
    if (event === 'timeout' && enforced) late.inc()
  })
}
subscribe('curfew:settled', () => late.dec())
