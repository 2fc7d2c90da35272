import { describe, expect, test, vi } from 'vitest'
import { ledger } from '../support/ledger.ts'
import { queued, queueHeader } from '../support/queued.ts'
import { recordEvents, recordLines } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { LONG, never, sleep, until } from '../support/wait.ts'

const ORIGIN = { origin: 'https://app.example' }

const isRefusal = (res) => res.text.includes('EOVERLOADED')

/** Shows the app a wait that grows to its limit. It then refuses whatever has waited a third of that, for a minute. */
async function overloaded(target, { options, routes, ...spec }) {
  const app = await serve(target, {
    ...spec,
    options: { timeout: LONG, shed: true, queueHeader, ...options },
    routes: { '/': () => ({}), ...routes },
  })
  for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.92]) await app.get('/', queued(share * LONG))
  let count = 0
  // Waits that differ, which no clock that is behind would give.
  const late = (path, headers) => app.get(path, { ...queued(LONG * (count++ % 2 ? 0.4 : 0.7)), ...headers })
  return { ...app, late }
}

export const shedSuite = (target) =>
  describe('shed', () => {
    test.each(['before', 'after'])(
      'refuses with status, Retry-After and CORS from %s, and starts no route',
      async (neighbours) => {
        const handler = vi.fn(() => ({}))
        const options = { status: 429, retryAfter: '5s' }
        const app = await overloaded(target, { options, neighbours, routes: { '/': { options: {}, handler } } })
        await app.get('/', ORIGIN)
        const [events, calls] = [recordEvents(), handler.mock.calls.length]
        const res = await app.late('/', ORIGIN)
        expect([res.status, res.json, res.headers]).toMatchObject([
          429,
          { status: 429, code: 'EOVERLOADED' },
          { 'retry-after': '5', 'cache-control': 'no-store', 'access-control-allow-origin': '*' },
        ])
        await until(() => expect(app.statuses.at(-1)).toBe(429))
        expect([handler.mock.calls.length, events, app.errors]).toMatchObject([
          calls,
          [{ name: 'shed', limit: LONG, route: target.framework === 'node' ? undefined : '/' }],
          [],
        ])
        expect((await app.get('/', queued(0))).status).toBe(200)
      },
    )

    test.each([true, false])('logs refusals only with diagnose, which is %s, and not each one', async (diagnose) => {
      const app = await overloaded(target, { options: { diagnose } })
      const warnings = recordLines()
      for (let i = 0; i < 40; i++) expect(isRefusal(await app.late('/'))).toBe(true)
      const lines = [...warnings, ...app.errors].filter((line) => /by shed/.test(line))
      expect([lines.length > 0, lines.length < 40]).toEqual([diagnose, true])
    })

    test.each([
      ['on its first request', 0],
      ['after very many other paths', 80],
    ])('always serves a route with shed: false, %s', async (_name, others) => {
      const routes = { '/health': { options: { shed: false }, handler: () => ({}) } }
      const app = await overloaded(target, { routes })
      for (let i = 0; i < others; i++) await app.get(`/page-${i}`)
      const answers = [await app.late('/health'), await app.late('/health'), await app.late('/')]
      expect(answers.map(isRefusal)).toEqual([false, false, true])
    })

    test('serves a route with shed: false that has waited past the app’s limit, from its first request on', async () => {
      const app = await overloaded(target, { routes: { '/health': { options: { shed: false }, handler: () => ({}) } } })
      for (const times of [2, 3]) expect((await app.get('/health', queued(times * LONG))).status).toBe(200)
    })

    test('clients that leave a handler which then just returns get nobody refused', async () => {
      const handler = ({ req, res }) => void (req.url === '/' && res.end())
      const app = await serve(target, {
        options: { timeout: 300, shed: true, forward: false, onLate() {} },
        routes: { '/': { raw: true, handler } },
      })
      const answers = []
      for (let i = 0; i < 30; i++) {
        const leaving = Array.from({ length: 6 }, () => app.start('/?leaves'))
        answers.push(await app.get('/'))
        await sleep(20)
        for (const call of leaving) call.leave()
      }
      expect(answers.some(isRefusal)).toBe(false)
      await sleep(400)
    })

    test('judges a route with a longer limit by that limit', async () => {
      const app = await overloaded(target, { routes: { '/report': { options: 10 * LONG, handler: () => ({}) } } })
      expect([(await app.late('/report')).status, (await app.late('/report')).status]).toEqual([200, 200])
    })

    test('judges a route that extends its limit by that limit, once it has done so', async () => {
      const handler = ({ deadline }) => void deadline.reset(10 * LONG) || {}
      const app = await overloaded(target, { routes: { '/report': { options: {}, handler } } })
      await app.get('/report', queued(0))
      expect([await app.late('/report'), await app.late('/')].map(isRefusal)).toEqual([false, true])
    })

    test('can be turned on by one route', async () => {
      const routes = { '/': { options: { shed: true }, handler: () => ({}) }, '/other': () => ({}) }
      const app = await overloaded(target, { options: { shed: undefined }, routes })
      await app.get('/other')
      expect([await app.late('/'), await app.late('/other')].map(isRefusal)).toEqual([true, false])
    })

    test('whatever had begun before a refusal is rolled back, and nothing is logged', async () => {
      const transaction = Object.assign(ledger(), { above: true })
      const routes = { '/': { options: {}, handler: () => ({}) } }
      const app = await overloaded(target, { transaction, routes, neighbours: 'after' })
      await app.get('/', ORIGIN)
      expect(isRefusal(await app.late('/?refused', ORIGIN))).toBe(true)
      await sleep(20)
      expect([undefined, 'begin,rollback']).toContain(transaction.steps['/?refused']?.join())
      expect(app.errors).toEqual([])
    })

    test('a route that hangs is refused, and a healthy one never', async () => {
      let hangs = false
      const routes = { '/down': () => (hangs ? never() : {}), '/up': () => sleep(5, {}) }
      const app = await serve(target, { options: { timeout: 600, shed: true, forward: false }, routes })
      await app.post('/down', {}).done
      hangs = true
      const [calls, down, up] = [[], [], []]
      const body = 'x'.repeat(20_000)
      for (let i = 0; i < 500 && down.filter(isRefusal).length < 5; i++) {
        calls.push(app.post('/down', { body }).done.then((res) => down.push(res)))
        up.push(app.get('/up'))
        await sleep(20)
      }
      await Promise.all(calls)
      expect([down.every(({ whole }) => whole), down.some(isRefusal), (await Promise.all(up)).some(isRefusal)]).toEqual(
        [true, true, false],
      )
    })

    test('open streams and unfinished uploads are no load', async () => {
      const handler = ({ req, res }) => (req.url === '/?open' ? void res.write('begun') : void res.end())
      const app = await serve(target, {
        options: { timeout: 300, shed: true, forward: false },
        routes: { '/': { raw: true, handler } },
      })
      await Promise.all([app.get('/'), app.post('/', {}).done])
      const answers = []
      for (let i = 0; i < 45; i++) {
        const upload = app.upload('/')
        upload.request.write(' ')
        answers.push(app.start('/?open').head, upload.head)
        await sleep(20)
      }
      const refusals = (await Promise.all(answers)).filter(({ headers }) => 'retry-after' in headers)
      expect(refusals).toEqual([])
      app.disconnect()
      await until(() => expect(app.sockets.size).toBe(0))
      await sleep(20)
    })
  })
