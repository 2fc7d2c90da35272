import { TimeoutError } from '@curfew/core'
import { timeout } from '@curfew/hono'
import { createAdaptorServer } from '@hono/node-server'
import { createSchema, createYoga } from 'graphql-yoga'
import { Hono as Hono5 } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { getCookie, setCookie } from 'hono/cookie'
import { cors } from 'hono/cors'
import { etag } from 'hono/etag'
import { HTTPException } from 'hono/http-exception'
import { proxy } from 'hono/proxy'
import { secureHeaders } from 'hono/secure-headers'
import { streamSSE } from 'hono/streaming'
import { Hono as Hono4 } from 'hono4'
import { describe, expect, test, vi } from 'vitest'
import { isHandler, matchedEntries } from '../../packages/hono/src/private-members.ts'
import { listen } from '../support/listen.ts'
import { recordErrors, recordEvents } from '../support/record.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

const serve = (app) => listen(createAdaptorServer({ fetch: app.fetch }))

describe.each([
  ['Hono 4', Hono4],
  ['Hono 5', Hono5],
])('%s', (_name, Hono) => {
  test('a route has its own limit behind middleware that replaces the request', async () => {
    const app = new Hono().use(timeout(SHORT * 4), bodyLimit({ maxSize: 100 }))
    app.post('/', timeout(LONG), async (c) => c.json(await sleep(SHORT * 6, await c.req.json())))
    const call = (await serve(app)).upload('/')
    call.request.write('[1')
    call.request.end(']')
    expect(await call.done).toMatchObject({ status: 200, json: [1] })
  })

  test('a mounted app with a limit of its own is aborted when the outer limit passes', async () => {
    const reason = gate()
    const inner = new Hono().get('/', timeout(LONG), (c) => aborted(c.var.deadline).then(reason.open).then(never))
    const app = new Hono().use(timeout(SHORT)).all('*', (c) => inner.fetch(new Request(c.req.url), c.env))
    const res = await (await serve(app)).get('/')
    expect([res.status, await reason]).toEqual([503, expect.any(TimeoutError)])
  })

  test('a request within another keeps its own limits, and leaves the connection alone', async () => {
    const silent = () => new Response(new ReadableStream())
    const inner = new Hono().get('/', timeout({ stream: { idle: SHORT } }), silent)
    const app = new Hono().get('/', timeout(LONG), async (c) =>
      c.json(await (await inner.request('/', {}, c.env)).text().catch((error) => error.phase)),
    )
    expect((await (await serve(app)).get('/')).json).toBe('stream.idle')
  })

  test('a request that one app has answered with 404 has a limit in the next', async () => {
    const [first, second] = [new Hono().use(timeout(LONG)), new Hono().use(timeout(SHORT)).get('/', never)]
    const fetch = async (request, env) => (await first.fetch(request, env)).ok || second.fetch(request, env)
    expect((await (await serve({ fetch })).get('/')).status).toBe(503)
  })

  test.each([
    ['clone()', (c) => c.req.raw.clone(), []],
    ['new Request(), through the private member getAbortController', (c) => new Request(c.req.raw), []],
    ['bodyLimit', (c) => c.req.raw, [bodyLimit({ maxSize: 100 })]],
  ])('the signal of a copy made by %s aborts at the limit', async (_how, copyOf, middleware) => {
    const copy = gate()
    const app = new Hono().post('/', timeout(LONG), ...middleware, async (c) => {
      copy.open(copyOf(c))
      // Node holds the controller of a clone's signal only weakly.
      await sleep(1).then(() => globalThis.gc())
      c.var.deadline.reset(1)
      return never()
    })
    const call = (await serve(app)).upload('/')
    call.request.write('[')
    call.request.end(']')
    expect([(await call.done).status, (await copy).signal.reason]).toEqual([503, expect.any(TimeoutError)])
  })

  test('without @hono/node-server, the signal of the copy that bodyLimit makes aborts at the limit', async () => {
    const signal = gate()
    const app = new Hono().use(timeout(SHORT), bodyLimit({ maxSize: 100 }))
    app.post('/', (c) => signal.open(c.req.raw.signal) ?? never())
    await app.request('/', { method: 'POST', body: new Blob(['a']).stream(), duplex: 'half' })
    expect((await signal).reason).toBeInstanceOf(TimeoutError)
  })

  // @hono/node-server checks the arguments of a response only when it is read.
  describe.each([
    ['a 204 with a body', (c) => c.text('', 204)],
    ['a 204 with an empty buffer', () => new Response(new ArrayBuffer(0), { status: 204 })],
    ['a file name beyond Latin-1', () => new Response('a', { headers: { 'Content-Disposition': '报告.pdf' } })],
    ['a status of 999', () => new Response('a', { status: 999 })],
    ['a status text beyond Latin-1', () => new Response('a', { statusText: '好' })],
  ])('%s', (_what, handler) => {
    test.each([[LONG], [{ stream: { idle: LONG } }]])('goes to the server untouched under %j', async (options) => {
      const errors = recordErrors()
      async function play(app) {
        const { status, text } = await (await serve(app.get('/', async (c) => handler(c)))).get('/')
        return [status, text, errors.splice(0)]
      }
      const plain = await play(new Hono())
      expect(await play(new Hono().use(timeout(options)))).toEqual(plain)
    })

    test('is dropped when it comes late', async () => {
      const late = gate()
      const app = new Hono().use(timeout({ timeout: SHORT, onLate: late.open }))
      app.get('/', (c) => aborted(c.var.deadline).then(() => handler(c)))
      expect([(await (await serve(app)).get('/')).status, await late]).toMatchObject([503, { kind: 'write' }])
    })

    test('gives way to the timeout while middleware holds it, and outer middleware is told', async () => {
      recordErrors()
      const seen = gate()
      const app = new Hono().use(timeout(SHORT), (c, next) => next().then(() => seen.open(c.error)))
      app.get('/', (_c, next) => next().then(never), handler)
      expect([(await (await serve(app)).get('/')).status, await seen]).toEqual([503, expect.any(TimeoutError)])
    })
  })

  test('a handler that forgets to return its response after beats has failed, and that is logged', async () => {
    const errors = recordErrors()
    const app = new Hono().use(timeout({ heartbeat: { after: 1 } }))
    app.get('/', (c) => sleep(SHORT).then(() => void c.json('invalid', 422)))
    const { error } = await (await app.request('/')).json()
    expect([error?.status, errors]).toEqual([500, [expect.stringContaining('no valid Response')]])
  })

  describe('the route of a request', () => {
    const pass = (_c, next) => next()
    const ending = async (c, _next) => c.json(Math.round(c.var.deadline.remaining() / 60_000))
    const plain = (c) => ending(c)
    const routes = { 'GET /a/:id': '2m', 'GET /a/7': '3m', 'GET /a/*': '4m', 'GET /*': '5m' }

    test.each([
      ['a handler that takes next', (app) => app.get('/a/:id', ending), '/a/:id', 2],
      ['one in a mounted app', (app) => app.route('/a', new Hono().onError(never).get('/:id', ending)), '/a/:id', 2],
      ['one with a wildcard', (app) => app.get('/a/*', ending), '/a/*', 4],
      ['one before a fallback', (app) => app.get('/a/:id', ending).get('*', plain), '/a/:id', 2],
      ['one with a limit of its own', (app) => app.get('/a/:id', timeout('9m'), ending), '/a/:id', 9],
      ['one after a later timeout()', (app) => app.use(timeout('9m')).get('/a/:id', ending), '/a/:id', 2],
      ['one that passes the request on', (app) => app.get('/a/:id', pass).get('/a/7', ending), '/a/7', 3],
      ['a handler after wildcard middleware', (app) => app.get('/a/*', pass).get('/a/:id', plain), '/a/:id', 2],
      ['middleware for every path', (app) => app.use('*', ending), undefined, 1],
      ['middleware for one pattern', (app) => app.use('/a/:id', ending), undefined, 1],
    ])('with %s', async (_what, declare, route, minutes) => {
      const events = recordEvents()
      const app = declare(new Hono().use(timeout({ timeout: '1m', routes })))
      expect([await (await app.request('/a/7')).json(), events.map((event) => event.route)]).toEqual([minutes, [route]])
    })
  })

  test('the upstream call of hono/proxy is closed at the limit', async () => {
    const closed = gate()
    const upstream = await listen((_req, res) => res.on('close', closed.open))
    const app = new Hono().get('/', timeout(LONG), (c) => {
      upstream.server.once('request', () => c.var.deadline.reset(1))
      return proxy(upstream.url, { ...c.req })
    })
    expect((await (await serve(app)).get('/')).status).toBe(503)
    await closed
  })

  test('a late error goes to onLate, and not to the onError of a mounted app', async () => {
    const [late, onError] = [gate(), vi.fn((_error, c) => c.text('inner'))]
    const inner = new Hono().onError(onError)
    inner.get('/', (c) => aborted(c.var.deadline).then(() => Promise.reject(new Error('lost'))))
    await (await serve(new Hono().use(timeout({ timeout: SHORT, onLate: late.open })).route('/', inner))).get('/')
    expect([await late, onError.mock.calls]).toMatchObject([{ kind: 'error', error: { message: 'lost' } }, []])
  })

  test('the response of GraphQL Yoga passes under stream limits', async () => {
    const yoga = createYoga({ schema: createSchema({ typeDefs: 'type Query { a: Int }' }) })
    const app = new Hono().use(timeout({ stream: { idle: LONG } })).get('/graphql', (c) => yoga.fetch(c.req.raw))
    expect((await (await serve(app)).get('/graphql?query={a}')).json).toEqual({ data: { a: null } })
  })

  test('onError gets the timeout once, though the handler obeys the signal, and middleware finds it in c.error', async () => {
    const seen = []
    const onError = vi.fn((error) => error.getResponse())
    const note = (name) => (c, next) =>
      next().then(() => void seen.push([name, c.res.status, c.error instanceof TimeoutError]))
    const app = new Hono().onError(onError).use(note('above'), timeout(SHORT), cors(), secureHeaders(), note('below'))
    const res = await (await serve(app.get('/', (c) => c.var.deadline.race(never())))).get('/')
    await sleep(SHORT)
    expect(res).toMatchObject({
      status: 503,
      headers: { 'access-control-allow-origin': '*', 'x-frame-options': 'SAMEORIGIN' },
    })
    expect(seen).toEqual([
      ['below', 503, true],
      ['above', 503, true],
    ])
    expect(onError.mock.calls.map(([error]) => error instanceof HTTPException && error.status)).toEqual([503])
  })

  test('under slow middleware above, neither a late cookie nor a late throw reaches the answer', async () => {
    const errors = recordErrors()
    const app = new Hono().use((_c, next) => next().then(() => sleep(SHORT * 2)), timeout(SHORT))
    app.get('/', async (c) => {
      await aborted(c.var.deadline).then(() => sleep(10))
      setCookie(c, 'late', '1')
      c.res.headers.set('x-late', '1')
      c.res = c.text('late')
      throw new Error('late failure')
    })
    const { status, headers } = await (await serve(app)).get('/')
    expect([status, headers['set-cookie'], headers['x-late'], errors]).toEqual([
      503,
      undefined,
      undefined,
      ['late failure'],
    ])
  })

  test('a route of a mounted app is limited from its own timeout, and named by its pattern', async () => {
    const events = recordEvents()
    const orders = new Hono().onError((_error, c) => c.text('inner', 500)).get('/:id', timeout(SHORT), never)
    expect((await (await serve(new Hono().route('/orders', orders))).get('/orders/7')).status).toBe(503)
    expect(events).toMatchObject([{ name: 'timeout', route: '/orders/:id' }])
  })

  test('an event stream outlives the limit, and its signal aborts when the client leaves', async () => {
    const reason = gate()
    const app = new Hono().use(timeout(SHORT)).get('/', (c) =>
      streamSSE(c, async (stream) => {
        await sleep(SHORT * 2).then(() => stream.writeSSE({ data: 'later' }))
        reason.open(await aborted(c.var.deadline))
      }),
    )
    const call = (await serve(app)).start('/')
    await until(() => expect(call.chunks.join('')).toContain('later'))
    call.leave()
    expect((await reason).disconnected).toBe(true)
  })

  test('until a limit passes, answers, the order of middleware and the log are those of the app without Curfew', async () => {
    const errors = recordErrors()
    async function play(options) {
      const log = []
      const note = (name) => async (c, next) => {
        log.push(`${name} in ${c.req.routePath}`)
        await next()
        log.push(`${name} out ${c.res.status} ${c.error?.message}`)
      }
      const app = new Hono().use(note('above'), ...(options ? [timeout(options)] : []), cors(), etag(), note('below'))
      app.get('/json/:id', (c) => setCookie(c, 'id', c.req.param('id')) ?? c.json({ had: getCookie(c, 'id') }, 201))
      app.get('/redirect', (c) => c.redirect('/json/1'))
      app.get('/throws', () => JSON.parse(''))
      app.get('/refuses', () => Promise.reject(new HTTPException(403, { message: 'no' })))
      app.get('/forgets', async (_c, _next) => {})
      app.get('/sets', async (c) => void Object.assign(c, { res: new Response('set') }))
      app.post('/echo', async (c) => c.json(await c.req.parseBody()))
      const client = await serve(app)
      const form = { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: 'a=1' }
      const gets = ['/json/7', '/redirect', '/throws', '/refuses', '/forgets', '/sets', '/missing']
      for (const [path, init] of [...gets.map((each) => [each]), ['/json/7', { method: 'HEAD' }], ['/echo', form]]) {
        const { status, headers, text } = await client.start(path, init).done
        log.push([status, { ...headers, date: 0 }, text, errors.splice(0)])
      }
      return log
    }
    const plain = await play(undefined)
    expect(await play(LONG)).toEqual(plain)
    expect(await play({ timeout: LONG, ambient: true, upload: { idle: LONG }, heartbeat: true, shed: true })).toEqual(
      plain,
    )
  })

  test('private members: the matched entries, the context’s class, and a mounted app’s handlers', async () => {
    const found = []
    const inner = new Hono().onError((error) => error).get('/', (c) => new c.constructor(c.req.raw).text('blank'))
    const app = new Hono().use((c, next) => found.push(...matchedEntries(c)) && next()).route('/', inner)
    expect(await (await app.request('/')).text()).toBe('blank')
    expect(found.map(([[handler, route]]) => [isHandler(handler), route.path])).toEqual([
      [false, '/*'],
      [true, '/'],
    ])
  })
})
