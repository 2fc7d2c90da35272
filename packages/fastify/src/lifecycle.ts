import type { Server } from 'node:net'
import { isSameRoute, type Settings } from '@curfew/node/adapter'
import { otherServers } from './private-members.ts'

// What Curfew does when an app starts and closes. The type is structural, so that the Nest package needs none of Fastify's.

export interface App {
  readonly server: Server
  addHook(name: 'onReady', hook: () => Promise<void>): unknown
  addHook(name: 'onRoute', hook: (route: { method: string | string[]; url: string }) => void): unknown
  hasRoute(route: { method: string; url: string }): boolean
}

/** Reports the keys of `routes` that the app does not have, once it has all its routes. */
export function checkRoutes(app: App, { routes }: Settings): void {
  if (!routes) return
  // The hook misses routes that were declared before it, and `hasRoute` those with a constraint, such as a version.
  const declared: { method: string | string[]; url: string }[] = []
  const isDeclared = (method: string, url: string): boolean =>
    declared.some((route) => [route.method].flat().includes(method) && isSameRoute(route.url, url))
  app.addHook('onRoute', ({ method, url }) => void declared.push({ method, url }))
  app.addHook('onReady', async () =>
    routes.check((method, url) => isDeclared(method, url) || hasRoute(app, method, url)),
  )
}

function hasRoute(app: App, method: string, url: string): boolean {
  try {
    return [url, url.replace(/(?<=.)\/$/, ''), `${url}/`].some((each) => app.hasRoute({ method, url: each }))
  } catch {
    // A pattern that the router cannot read.
    return false
  }
}

/** For the host `localhost`, Fastify listens with one server for each of its addresses. */
export function serversOf(app: Pick<App, 'server'>): Server[] {
  // With `forceCloseConnections`, Fastify would cut their requests as soon as the first server has none.
  return [app.server, ...otherServers(app).map((server) => Object.assign(server, { closeAllConnections() {} }))]
}
