import { describe, expect, test, vi } from 'vitest'
import { queued, queueHeader } from '../support/queued.ts'
import { recordEvents, recordWarnings } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { never, SHORT, sleep } from '../support/wait.ts'

const MINUTE = 60_000

/** In tens of seconds, so that a slow machine changes nothing. */
const left = ({ deadline }) => [Math.round(deadline.remaining() / 10_000)]

export const queueSuite = (target) =>
  describe('queueHeader', () => {
    const options = { timeout: MINUTE, queueHeader, forward: false }

    test('takes the wait off the limit, the app’s or the route’s, unless the route turns it off', async () => {
      const routes = {
        '/': left,
        '/longer': { options: 2 * MINUTE, handler: left },
        '/off': { options: { queueHeader: false }, handler: left },
      }
      const app = await serve(target, { options, routes })
      const answers = await Promise.all(Object.keys(routes).map((path) => app.get(path, queued(20_000))))
      expect(answers.map(({ json }) => json[0])).toEqual([4, 10, 6])
    })

    test('can be turned on by a route, and is not read otherwise', async () => {
      const app = await serve(target, {
        options: MINUTE,
        routes: { '/': left, '/on': { options: { queueHeader }, handler: left } },
      })
      const answers = await Promise.all(['/', '/on'].map((path) => app.get(path, queued(20_000))))
      expect(answers.map(({ json }) => json[0])).toEqual([6, 4])
    })

    test('has the limit pass that much sooner', async () => {
      const app = await serve(target, { options, routes: { '/': never } })
      expect((await app.get('/', queued(MINUTE - 200))).status).toBe(503)
    })

    test('answers a request that has no time left, without its route', async () => {
      const [events, handler] = [recordEvents(), vi.fn()]
      const app = await serve(target, { options, routes: { '/': handler } })
      const res = await app.get('/', queued(MINUTE + 1000))
      expect([res.status, res.json.code, handler.mock.calls, events]).toMatchObject([
        503,
        'ETIMEDOUT',
        [],
        [{ name: 'timeout', phase: 'queue', limit: MINUTE }],
      ])
    })

    test('ignores junk, the future, and the time that a body took to reach the proxy', async () => {
      const app = await serve(target, { options, routes: { '/': left } })
      await app.get('/', queued(0)).then(() => sleep(SHORT))
      const answers = [
        await app.get('/', { [queueHeader]: 'soon' }),
        await app.get('/', queued(-30_000)),
        await app.start('/', {
          method: 'POST',
          headers: { ...queued(2 * MINUTE), 'content-type': 'application/json' },
          body: '{}',
        }).done,
      ]
      expect(answers.map(({ json }) => json[0])).toEqual([6, 6, 6])
    })

    test('notices a clock that is behind, warns once, and goes on serving', async () => {
      const warnings = recordWarnings()
      const app = await serve(target, { options, routes: { '/': left } })
      const answers = []
      for (let i = 0; i < 30; i++) answers.push(await sleep(10).then(() => app.get('/', queued(2 * MINUTE))))
      expect([answers[0].status, answers.at(-1).json, warnings]).toMatchObject([
        503,
        [6],
        [{ code: 'CURFEW_CLOCK_SKEW' }],
      ])
    })
  })
