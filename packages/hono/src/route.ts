import type { Context } from 'hono'
import { isHandler, matchedEntries } from './private-members.ts'

/**
 * The pattern of the route that the request is in or will reach next, now that it has come to the entry at index
 * `reached`. Past its last route, it keeps that one's.
 *
 * A function that takes `next` may be middleware or a handler. It counts as a route if it was added for a method, as by
 * `app.get`. Hono records `app.use` and `app.all` alike, so there only a function without `next` counts. Of several such
 * functions on the way to a handler, the first that `isListed` in the `routes` option wins, so that its limit covers the rest.
 */
export function routeAt(c: Context, reached: number, isListed: (pattern: string) => boolean): string | undefined {
  let ahead: string | undefined
  let last: string | undefined
  for (const [index, [[, { method, path, handler }]]] of matchedEntries(c).entries()) {
    if (isHandler(handler)) return ahead === undefined || isListed(path) ? path : ahead
    if (method === 'ALL') continue
    last = path
    // `app.get('/api/*', cache)` is middleware if any route follows it.
    if (path.endsWith('*') || index < reached) continue
    if (isListed(path)) return path
    ahead ??= path
  }
  return ahead ?? last
}
