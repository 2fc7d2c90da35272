import type { IncomingMessage } from 'node:http'
import type { Hooks } from './private-members.ts'

// On Express, routes that differ by version or host share a path. Nest puts a filter before each, which calls either
// its route or `next`. A second copy of that filter, with no route behind it, tells ahead of time which it will be.

const TAKES: unique symbol = Symbol.for('curfew.takes')
type Filtered = { [TAKES]?: (req: IncomingMessage) => unknown }

export const select: Hooks['select'] = (route, apply, callsApp) => {
  const inner = (route as Filtered)[TAKES] ?? (() => true)
  const filtered = apply(route)
  if (filtered === route) return Object.assign(route, { [TAKES]: inner })
  // The app's own code may need what its middleware has yet to add.
  if (callsApp) return filtered
  const copy = apply(inner as typeof route)
  // The host's filter writes to the request that it is given.
  return Object.assign(filtered, { [TAKES]: (req: IncomingMessage) => copy(Object.create(req), {}, () => false) })
}

/** Whether the version and host of `req`, as they are now, lead to the route of `handler`. Undefined if nothing tells. */
export function takes(handler: object | undefined, req: IncomingMessage): boolean | undefined {
  try {
    return (handler as Filtered | undefined)?.[TAKES]?.(req) as boolean | undefined
  } catch {
    // The real filter fails in the same way, where the error has somewhere to go.
    return undefined
  }
}
