import { TimeoutError } from '@curfew/core'
import { timeout } from '@curfew/hono'
import { createAdaptorServer } from '@hono/node-server'
import { Hono as Hono5 } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { cors } from 'hono/cors'
import { etag } from 'hono/etag'
import { HTTPException } from 'hono/http-exception'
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
