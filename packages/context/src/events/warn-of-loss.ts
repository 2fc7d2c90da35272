import { warn } from '@curfew/core/internal'

/** For each `heartbeat` option, the losses that have been warned of. */
const warned = new WeakMap<object, Set<string>>()

/** A proxy's header names come from elsewhere, so the memory has a bound. */
const MAX_WARNED = 1000

/** Warns that a beat has overtaken `names` on `route`, unless that has been said before. */
export function warnOfLoss(option: object, route: string, names: string[]): void {
  const known = warned.get(option) ?? new Set()
  const fresh = names.filter((name) => !known.has(`${name} ${route}`))
  if (fresh.length === 0 || known.size >= MAX_WARNED) return
  warned.set(option, known)
  for (const name of fresh) known.add(`${name} ${route}`)
  const lost = fresh.map((name) => (name === ':status' ? 'the status' : name)).join(', ')
  warn(
    'CURFEW_HEADERS_LOST',
    `A heartbeat had begun the response to ${JSON.stringify(route)}, so the client did not get: ${lost}. Set headers ` +
      "before the first beat, which always says 200. Where a plugin sets them only as the response is sent, as Fastify's " +
      "and Koa's cookie plugins do, use heartbeat: { mode: 'interim' }. onLate takes the place of this warning.",
  )
}
