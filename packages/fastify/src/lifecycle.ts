import type { Server } from 'node:net'
import type { Settings } from '@curfew/node'
import { drain } from '@curfew/node'
import type { DrainSettings } from '@curfew/node/internal'
import { otherServers } from './private-members.ts'

// What Curfew does when an app starts and closes. The type is structural, so that the Nest package needs none of Fastify's.

export interface App {
  readonly server: Server
  addHook(name: 'onReady', hook: () => Promise<void>): unknown
  hasRoute(route: { method: string; url: string }): boolean
}

/** Reports the keys of `routes` that the app does not have, once it has all its routes. */
export function checkRoutes(app: App, { routes }: Settings): void {
  if (routes) app.addHook('onReady', async () => routes.check((method, url) => hasRoute(app, method, url)))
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
export function drainApp(app: Pick<App, 'server'>, settings: DrainSettings): Promise<unknown> {
  return Promise.all([app.server, ...otherServers(app)].map((server) => drain(server, settings)))
}
