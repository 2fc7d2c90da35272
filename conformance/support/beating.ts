import { serve } from './target.ts'
import { gate, LONG } from './wait.ts'

export const GZIP = { 'accept-encoding': 'gzip' }
export const FAST = { after: 20, every: 10 }

/** Serves `handler` behind a heartbeat, and lets it run only once the client has seen several beats arrive. */
export async function afterBeats(
  target,
  handler,
  { heartbeat = {}, options = {}, headers = GZIP, raw = false, ...spec } = {},
) {
  const beaten = gate()
  const route = {
    raw,
    options: { timeout: LONG, heartbeat: { ...FAST, ...heartbeat }, ...options },
    handler: (context) => beaten.then(() => handler(context)),
  }
  const app = await serve(target, { ...spec, routes: { '/': route } })
  const call = app.start('/', { headers })
  const { body } = await call.head
  body.on('data', () => call.chunks.length >= 4 && beaten.open())
  return { app, res: await call.done }
}
