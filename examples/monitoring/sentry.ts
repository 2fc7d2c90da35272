import { subscribe } from 'node:diagnostics_channel'
import * as Sentry from '@sentry/node'
import type { CurfewEvent } from 'curfew/node'

Sentry.init({
  dsn: process.env.SENTRY_DSN,
  // Dedupe would drop the second of two timeouts in a row.
  integrations: (all) => all.filter(({ name }) => name !== 'Dedupe'),
})

subscribe('curfew:timeout', (message) => {
  const { error, method, route = '', phase = '', enforced, diagnosis } = message as CurfewEvent
  // The event of an outgoing call has no error, because the code that made the call receives it.
  if (!error) return
  Sentry.captureException(error, {
    level: enforced ? 'error' : 'warning',
    fingerprint: ['timeout', method, route, phase],
    extra: { diagnosis: diagnosis?.toString() },
  })
})

subscribe('curfew:late', (message) => {
  const { late } = message as CurfewEvent
  if (late?.kind === 'error') Sentry.captureException(late.error, { tags: { late: true } })
})
