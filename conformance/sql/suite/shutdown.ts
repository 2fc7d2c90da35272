import { setTimeout as sleep } from 'node:timers/promises'
import { drain, withTimeout } from '@curfew/node'
import { expect, test } from 'vitest'
import { listen } from '../../support/listen.ts'
import { LONG, until } from '../../support/wait.ts'
import { startRelay } from '../relay.ts'

export function shutdown(db) {
  test('a drain resolves only once the statement of a request that it has cut is stopped on the server', async () => {
    const relay = await startRelay(db.server().config)
    const pool = db.open({ config: { port: relay.port } })
    const app = await listen(withTimeout(() => db.query(pool, db.sleep(600)), { timeout: LONG, ambient: true }))
    const answer = app.get('/')
    await db.untilSleeping(1)
    // The cancel needs a connection of its own, which is slow to open.
    relay.mode = 'wait'
    const drained = drain(app.server, { grace: 0, cleanUp: LONG })
    const resumed = until(() => expect(relay.waiting).toHaveLength(1))
      .then(() => sleep(150))
      .then(relay.resume)
    expect(await drained).toEqual({ finished: 0, timedOut: 1, abandoned: 0 })
    expect(await db.sleepers()).toEqual([])
    expect([(await answer).status, await resumed]).toEqual([503, undefined])
  })
}
