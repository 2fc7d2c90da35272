import type { Wait } from '@curfew/core'
import type { Snapshot } from './waits.ts'

/** Redis is not suspected if less than this share of a request's time is unexplained. */
const NOTABLE_SHARE = 0.2

/** A client that has not tried to connect for this long has given up. By default one attempt takes 10 s at most. */
const GIVEN_UP = 15_000

const CONNECTING = Symbol.for('curfew.connectingRedis')
const shared = globalThis as { [CONNECTING]?: Map<string, { since: number; last: number }> }

/** The Redis servers that ioredis is trying to reach, with its first and last attempt. Shared between installed copies. */
function connecting(): Map<string, { since: number; last: number }> {
  shared[CONNECTING] ??= new Map()
  for (const [server, { last }] of shared[CONNECTING])
    if (performance.now() - last > GIVEN_UP) shared[CONNECTING].delete(server)
  return shared[CONNECTING]
}

export function noteConnecting(server: string): void {
  const last = performance.now()
  const servers = connecting()
  servers.set(server, { since: servers.get(server)?.since ?? last, last })
}

export function noteConnected(server: string): void {
  connecting().delete(server)
}

/**
 * ioredis publishes nothing for a command that it queues, so nobody knows whose it is. If a request that has run for
 * `elapsed` ms waits on nothing that can be seen, this gives a wait for each Redis that ioredis is trying to reach.
 */
export function suspectRedis({ waitingOn, coveredMs }: Snapshot, elapsed: number): Wait[] {
  const unexplained = elapsed - coveredMs
  if (waitingOn.length > 0 || unexplained < elapsed * NOTABLE_SHARE) return []
  return [...connecting()].map(([server, { since }]) => ({
    kind: 'redis',
    target: `${server}, not connected`,
    elapsed: Math.round(Math.min(unexplained, performance.now() - since)),
  }))
}
