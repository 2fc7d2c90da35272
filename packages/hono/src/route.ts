import type { Context } from 'hono'
import { isHandler, matchedEntries } from './private-members.ts'

/**
 * The pattern of the route that the request is in or will reach next, now that it has come to the entry at index
 * `reached`. Past its last route, it keeps that one's.
 *
 * A function that takes `next` may be middleware or a handler. It counts as a route if it was added for a method, as by
 * `app.get`. Hono records `app.use` and `app.all` alike, so there only a function without `next` counts.
 */
export function routeAt(c: Context, reached: number): string | undefined {
  let pattern: string | undefined
  for (const [index, [[, { method, path, handler }]]] of matchedEntries(c).entries()) {
    if (isHandler(handler)) return path
    if (method === 'ALL') continue
    // `app.get('/api/*', cache)` is middleware if any route follows it.
    if (!path.endsWith('*') && index >= reached) return path
    pattern = path
  }
  return pattern
}
