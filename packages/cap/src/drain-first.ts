import type { Server } from 'node:net'
import { type DrainSettings, drainApp } from '@curfew/node/adapter'
import cds from '@sap/cds'
import { beforeShutdownListeners } from './private-members.ts'

/** The `drain` option: has `cds serve` drain its server before it closes its database and its other connections. */
export function drainFirst(settings: DrainSettings): void {
  const servers: Server[] = []
  cds.on('listening', ({ server }) => servers.push(server))
  // After an uncaught error the process is not to be trusted with more requests.
  beforeShutdownListeners((error) => error || drainApp(servers, settings, console.warn))
}
