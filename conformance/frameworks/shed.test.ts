import { timeout } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as koaTimeout } from '@curfew/koa'
import { withTimeout } from '@curfew/node'
import Router from '@koa/router'
import cors from 'cors'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { createSession } from 'koa-session'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../support/client.ts'
import { listen } from '../support/listen.ts'
import { queued, queueHeader } from '../support/queued.ts'
import { recordEvents, recordWarnings } from '../support/record.ts'
import { LONG, never, sleep } from '../support/wait.ts'

const options = { timeout: LONG, shed: true, queueHeader }
const ORIGIN = { origin: 'https://app.example' }

/** Has the app serve many names, and then refuse whatever has waited long. */
async function overloadedApp(listener, names = 70) {
  const app = await listen(listener)
  for (let i = 0; i < names; i++) await app.get(`/name-${i}`, ORIGIN)
  for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.92]) await app.get('/name-0', queued(share * LONG))
  let count = 0
  const late = async (path, headers) =>
    (await app.get(path, { ...queued(LONG * (count++ % 2 ? 0.4 : 0.6)), ...headers })).status
  return { app, late }
}

const overloaded = async (listener, names) => (await overloadedApp(listener, names)).late

test.each([
  [
    'Express',
    () =>
      express()
        .use(timeout(options))
        .all('/{*any}', (_req, _res, next) => next())
        .get(
          '/health',
          (_req, _res, next) => next(),
          timeout({ shed: false }),
          (_req, res) => res.end(),
        )
        .get('/:name', (_req, res) => res.end()),
  ],
  [
    'Koa',
    () => {
      const answer = (ctx) => Object.assign(ctx, { body: 'ok' })
      const router = new Router()
        .all('/{*any}', (_ctx, next) => next())
        .get('/health', (_ctx, next) => next(), koaTimeout({ shed: false }), answer)
        .get('/:name', answer)
      return new Koa().use(koaTimeout(options)).use(router.routes()).callback()
    },
  ],
  [
    'Fastify',
    async () => {
      const app = await Fastify().register(curfew, options)
      app.get('/health', { config: { timeout: { shed: false } } }, async () => 'ok').get('/:name', async () => 'ok')
      return (await app.ready()).server
    },
  ],
])('%s tells a new health check from the very many names beside it', async (_name, build) => {
  const late = await overloaded(await build())
  expect([await late('/health'), await late('/name-new'), await late('/health')]).toEqual([200, 503, 200])
})

test.each([
  ['once CORS has set its headers', [cors()]],
  ['at once where there is no CORS', []],
])('a request from another origin is refused before slow middleware, %s', async (_name, before) => {
  const slow = vi.fn((_req, _res, next) => next())
  const late = await overloaded(
    express()
      .use(timeout(options), ...before, slow)
      .get('/:name', (_req, res) => res.end()),
  )
  slow.mockClear()
  expect([await late('/name-0', ORIGIN), slow.mock.calls]).toEqual([503, []])
})

test('a handler that hangs in `app.use` is refused too, though another route is exempt', async () => {
  const app = await listen(
    express()
      .use(timeout({ timeout: 100, shed: true }))
      .get('/health', timeout({ shed: false }), (_req, res) => res.end())
      .use(() => {}),
  )
  const codes = []
  for (let i = 0; i < 150; i++) {
    codes.push(app.get('/rpc').then(({ json }) => json.code))
    await sleep(5)
  }
  expect(await Promise.all(codes)).toContain('EOVERLOADED')
  expect((await app.get('/health')).status).toBe(200)
})

test('a route that has never answered in time is refused too, with its CORS headers', async () => {
  const app = await listen(
    express()
      .use(timeout({ timeout: 300, shed: true }), cors())
      .get('/', () => {}),
  )
  let refusal = null
  for (let i = 0; i < 1000 && !refusal; i++) {
    app.get('/', ORIGIN).then((res) => (refusal ??= res.text.includes('EOVERLOADED') ? res : null))
    await sleep(10)
  }
  expect(refusal.headers['access-control-allow-origin']).toBe('*')
})

test('an origin that gets no CORS headers is refused too, and does not cost the others theirs', async () => {
  const own = { origin: 'https://self.example' }
  const { app, late } = await overloadedApp(
    express().use(timeout(options), cors({ origin: [ORIGIN.origin] }), (_req, res) => res.end()),
  )
  expect([await late('/name-0', own), await late('/name-0', own)]).toEqual([503, 503])
  const { status, headers } = await app.get('/name-0', { ...queued(LONG / 2), ...ORIGIN })
  expect([status, headers['access-control-allow-origin']]).toEqual([503, ORIGIN.origin])
})

test('a route that has only ever answered with an error is refused too', async () => {
  const late = await overloaded(
    express()
      .use(timeout(options))
      .get('/api/login', (_req, res) => res.sendStatus(401))
      .get('/:name', (_req, res) => res.end()),
    1,
  )
  expect([await late('/api/login'), await late('/api/login')]).toEqual([503, 503])
})

test('a redirect from middleware does not say that a path’s route is not exempt', async () => {
  const late = await overloaded(
    express()
      .use(timeout(options), (req, res, next) => (req.headers.anonymous ? res.redirect('/login') : next()))
      .get('/health', timeout({ shed: false }), (_req, res) => res.end())
      .get('/:name', (_req, res) => res.end()),
    1,
  )
  expect([await late('/health', { anonymous: 'yes' }), await late('/health')]).toEqual([302, 200])
})

test('one exempt request does not exempt the others of its path', async () => {
  const exempt = timeout({ shed: false })
  const late = await overloaded(
    express()
      .use(timeout(options), (req, res, next) => (req.headers.monitor ? exempt(req, res, next) : next()))
      .get('/:name', (_req, res) => res.end()),
    1,
  )
  const monitor = { monitor: 'yes' }
  await late('/status', monitor)
  await late('/status')
  expect([await late('/status'), await late('/status', monitor)]).toEqual([503, 200])
})

test('a request that is served after waiting for CORS keeps the cookies that Fastify had for it', async () => {
  const app = await Fastify().register(curfew, options)
  app.addHook('onRequest', async (request, reply) => {
    reply.header('set-cookie', 'a=1')
    if (request.headers.more) request.deadline.reset(10 * LONG)
  })
  app.addHook('onRequest', async (_request, reply) => void reply.header('access-control-allow-origin', '*'))
  app.get('/:name', async (_request, reply) => reply.header('set-cookie', 'b=2').send())
  const { app: client } = await overloadedApp((await app.ready()).server)
  const { status, headers } = await client.get('/name-0', { ...queued(LONG / 2), ...ORIGIN, more: 'yes' })
  expect([status, headers['set-cookie']]).toEqual([200, ['a=1', 'b=2']])
})

test('small HTTP/2 uploads count while a slow hook keeps them unread', async () => {
  const app = await Fastify({ http2: true }).register(curfew, { timeout: 300, shed: true, forward: false })
  app.addHook('onRequest', async ({ url }) => url === '/?first' || never())
  await app.post('/', async () => ({})).listen({ host: '127.0.0.1', port: 0 })
  const client = connect(app.server.address().port, true)
  onTestFinished(() => client.disconnect() ?? app.close())
  await client.post('/?first', {}).done
  let refused = false
  for (let i = 0; i < 500 && !refused; i++) {
    client.post('/', {}).done.then(({ text }) => (refused ||= text.includes('EOVERLOADED')))
    await sleep(10)
  }
  expect(refused).toBe(true)
})

test('work that was done before an upload began is no wait of that upload', async () => {
  const app = await listen(express().use(timeout({ timeout: 500, queueHeader }), (_req, res) => res.end()))
  await app.get('/', queued(0))
  for (const end = performance.now() + 600; performance.now() < end; );
  // On a busy machine a short sleep can be over before the event loop has rested.
  for (const { idleTime } = performance.nodeTiming; performance.nodeTiming.idleTime < idleTime + 10; ) await sleep(20)
  expect((await app.start('/', { method: 'POST', headers: queued(5000), body: 'a' }).done).status).toBe(200)
})

test('a Koa session that is saved after a refusal logs nothing', async () => {
  const errors = []
  const app = new Koa().on('error', (error) => errors.push(error))
  app.use(createSession({ signed: false }, app)).use((ctx, next) => Object.assign(ctx.session, { seen: 1 }) && next())
  app.use(koaTimeout(options)).use((ctx) => Object.assign(ctx, { body: 'ok' }))
  const late = await overloaded(app.callback())
  errors.length = 0
  expect([await late('/name-0'), await sleep(10, errors)]).toEqual([503, []])
})

/** Sends what `send` gives every 5 ms, until `isEnough`. Gives the code of each answer, or its status. */
async function flood(send, isEnough = (codes) => codes.includes('EOVERLOADED')) {
  const [calls, codes] = [[], []]
  for (let i = 0; i < 2000 && !isEnough(codes); i++) {
    calls.push(send(i).then(({ status, json }) => codes.push(json.code ?? status)))
    await sleep(5)
  }
  await Promise.all(calls)
  return codes
}

const brief = { timeout: 200, shed: true }
const hangOr = (hangs, res) => hangs || res.setHeader('content-type', 'application/json').end('{}')

test('routes that are too quiet to be judged alone are judged together, and named', async () => {
  const events = recordEvents(['shed'])
  const app = express().use(timeout(brief))
  for (let i = 0; i < 500; i++) app.get(`/r${i}/:slug`, () => {})
  const client = await listen(app)
  const codes = await flood((i) => client.get(`/r${i % 500}/shoe-${i}`))
  expect([codes.includes('EOVERLOADED'), events[0].route]).toEqual([true, expect.stringMatching(/^\/r\d+\/:slug$/)])
})

test.each([
  [
    'Express',
    (shed) =>
      express().use('/graphql', express.json(), timeout({ ...brief, shed }), (req, res) =>
        hangOr(req.body.operationName === 'report', res),
      ),
  ],
  [
    'Fastify',
    async (shed) => {
      const app = await Fastify().register(curfew, { ...brief, shed, forward: false })
      app.post('/graphql', async ({ body }) => (body.operationName === 'report' ? never() : {}))
      return (await app.ready()).server
    },
  ],
])('on %s, a key tells the operations behind one path apart', async (_name, build) => {
  const app = await listen(await build({ key: ({ body }) => body?.operationName }))
  const ask = (operationName) => app.post('/graphql', { operationName }).done
  const others = []
  const send = (i) => {
    if (i % 20 === 0) others.push(ask('user'))
    return ask('report')
  }
  expect(await flood(send, (codes) => codes.filter((code) => code === 'EOVERLOADED').length > 100)).toContain(
    'EOVERLOADED',
  )
  expect(new Set((await Promise.all(others)).map(({ status }) => status))).toEqual(new Set([200]))
})

test.each([
  ['throws', ({ user }) => user.tenant, /reading 'tenant'/],
  ['is async', () => Promise.reject(new Error('no')), /a promise/],
])('a key that %s is warned of once, and its requests are served', async (_name, key, cause) => {
  const warnings = recordWarnings()
  const app = await listen(withTimeout((_req, res) => res.end(), { shed: { key } }))
  for (let i = 0; i < 6; i++) expect((await app.get('/')).status).toBe(200)
  expect(warnings).toMatchObject([{ code: 'CURFEW_SHED_KEY', detail: expect.stringMatching(cause) }])
})

test('a key is not asked in front of middleware that has turned some requests away', async () => {
  const key = vi.fn(({ user }) => user.tenant)
  const authenticate = (req, res, next) =>
    req.headers.authorization ? Object.assign(req, { user: { tenant: 'a' } }) && next() : res.sendStatus(401)
  const app = await listen(
    express()
      .use(timeout({ shed: { key } }), authenticate)
      .get('/', (_req, res) => res.end()),
  )
  for (const headers of [{}, {}, { authorization: 'yes' }, {}, {}, {}, {}, { authorization: 'yes' }])
    await app.get('/', headers)
  expect(key.mock.results.map(({ value }) => value)).toEqual(['a', 'a'])
})

test.each([
  [{ key: 'tenant' }, /invalid shed\.key: "tenant"/],
  [{ keys() {} }, /unknown key "keys"/],
  ['yes', /invalid shed: "yes"/],
])('shed: %j throws', (shed, message) => {
  expect(() => timeout({ shed })).toThrow(message)
})

test('requests are refused in front of middleware that hangs, with their CORS headers, but not a health check', async () => {
  let hangs = false
  const authenticate = (req, _res, next) => (hangs && req.url !== '/health') || next()
  const app = await listen(
    express()
      .use(timeout(brief), cors(), authenticate)
      .get('/health', timeout({ shed: false }), (_req, res) => res.json({}))
      .get('/orders/:id', (_req, res) => res.json({})),
  )
  await Promise.all([app.get('/health'), app.get('/orders/1')])
  hangs = true
  let seen = null
  await flood(async (i) => {
    const res = await app.get(`/orders/${i}`, ORIGIN)
    if (res.json.code === 'EOVERLOADED') seen ??= app.get('/health').then(({ status }) => [res.headers, status])
    return res
  })
  expect(await seen).toMatchObject([{ 'access-control-allow-origin': '*' }, 200])
})

test('a refusal has the CORS headers of middleware that stands in a router', async () => {
  const router = express.Router().use(cors())
  const { app } = await overloadedApp(
    express().use(
      timeout(options),
      router.get('/:name', (_req, res) => res.end()),
    ),
  )
  const { status, headers } = await app.get('/name-new', { ...queued(LONG / 2), ...ORIGIN })
  expect([status, headers['access-control-allow-origin']]).toEqual([503, '*'])
})
