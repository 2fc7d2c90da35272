import { createAdvisor } from '@curfew/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { recordWarnings } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const routeTableSuite = (target) =>
  describe('routes', () => {
    /** The target for plain Node has no parameters, though Curfew matches them there. */
    const declared = target.framework === 'node' ? '/orders/7' : '/orders/:id'
    const limitOf = ({ deadline }) => [Math.round((deadline.remaining() + deadline.elapsed()) / 1000)]
    const timeout = 20_000

    test('an entry lies over the app’s options, for its method and pattern alone', async () => {
      const routes = { 'GET /orders/:id': '30s', 'POST /orders/:other/': { timeout: '40s' } }
      const app = await serve(target, { options: { timeout, routes }, routes: { [declared]: limitOf, '/': limitOf } })
      const calls = [app.start('/orders/7?a=1'), app.post('/orders/7', {}), app.start('/orders/7', { method: 'PUT' })]
      const answers = await Promise.all([...calls, app.start('/')].map(({ done }) => done))
      expect(answers.flatMap(({ json }) => json)).toEqual([30, 40, 20, 20])
    })

    test('an entry lies beneath the route’s own options, one by one', async () => {
      const routes = { 'GET /own': { timeout: LONG, status: 504 }, 'GET /orders/:id': { timeout: SHORT, status: 502 } }
      const app = await serve(target, {
        options: { timeout, routes },
        routes: {
          '/own': { options: SHORT, handler: never },
          [declared]: { options: { status: 500 }, handler: never },
        },
      })
      expect([(await app.get('/own')).status, (await app.get('/orders/7')).status]).toEqual([504, 500])
    })

    test('a HEAD request has the entry for GET', async () => {
      const app = await serve(target, {
        options: { timeout: LONG, routes: { 'GET /': SHORT } },
        routes: { '/': never },
      })
      expect((await app.start('/', { method: 'HEAD' }).done).status).toBe(503)
    })

    test('what the advisor has learned in a rehearsal becomes the limits, with no route edited', async () => {
      const advisor = createAdvisor({ minSamples: 3 })
      onTestFinished(() => advisor.close())
      const routes = { [declared]: ({ req }) => (req.headers.hang ? never() : sleep(5, {})) }
      // Without a router, a pattern is known only by being listed.
      const named = target.framework === 'node' && { 'GET /orders/:id': {} }
      const rehearsal = await serve(target, { options: { timeout: 1, enforce: false, routes: named }, routes })
      for (let count = 0; count < 3; count++) await rehearsal.get('/orders/7')
      await until(() => expect(Object.keys(advisor.limits())).toEqual(['GET /orders/:id']))
      const app = await serve(target, { options: { timeout: LONG, routes: advisor.limits({ atLeast: '1s' }) }, routes })
      const answers = [await app.get('/orders/7'), await app.get('/orders/7', { hang: 1 })]
      expect(answers.map(({ status }) => status)).toEqual([200, 503])
    })

    test('a key that matches no route is reported once, and no other', async () => {
      const warnings = recordWarnings()
      const routes = { 'GET /orders/:id': LONG, 'GET /ordres/:id': LONG }
      const app = await serve(target, { options: { routes }, routes: { [declared]: () => ({}) } })
      // These two cannot list their routes.
      const rounds = ['node', 'hono'].includes(target.framework) ? 101 : 1
      for (let round = 0; round < rounds; round++)
        await Promise.all(Array.from({ length: 10 }, () => app.get('/orders/7')))
      expect(warnings.filter(({ code }) => code === 'CURFEW_UNKNOWN_ROUTE').map(({ message }) => message)).toEqual([
        expect.stringMatching(/: 'GET \/ordres\/:id'\.$/),
      ])
    })
  })
