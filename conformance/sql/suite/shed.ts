import { withTimeout } from '@curfew/node'
import { expect, test } from 'vitest'
import { listen } from '../../support/listen.ts'
import { sleep } from '../../support/wait.ts'

/** Loads a route that calls `hold` until `shed` refuses it, and checks that another route is still served. */
export async function expectOnlyItsRouteIsRefused(hold) {
  const handler = (req, res) =>
    (req.url === '/other' ? Promise.resolve() : hold()).then(
      () => res.end(),
      () => res.writeHead(500).end(),
    )
  const app = await listen(withTimeout(handler, { timeout: 5000, ambient: true, shed: true }))
  const [calls, statuses] = [[], []]
  for (const end = Date.now() + 4000; !statuses.includes(503) && Date.now() < end; await sleep(10))
    calls.push(app.get('/').then(({ status }) => statuses.push(status)))
  expect([statuses.includes(503), (await app.get('/other')).status]).toEqual([true, 200])
  await Promise.all(calls)
}

export function shed(db) {
  test('shed counts a request that fails at the pool’s own timeout as one that has timed out', async () => {
    const pool = db.open({ options: { timeout: 200 } })
    await expectOnlyItsRouteIsRefused(() => db.query(pool, db.sleep(600)))
    await db.untilSleeping(0)
  })
}
