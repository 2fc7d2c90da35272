import { timeout } from '@curfew/koa'
import { withTimeout } from '@curfew/node'
import Router from '@koa/router'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_name, Koa) => {
  async function start(...middleware) {
    const errors = []
    const app = new Koa().on('error', (error) => errors.push(error.message))
    for (const each of middleware) app.use(each)
    return { ...(await listen(app.callback())), errors }
  }
  const catching = (format) => (ctx, next) => next().catch((error) => format(ctx, error))

  test('under slow outer middleware, the formatter’s body is not replaced by the handler’s', async () => {
    const wrote = gate()
    const app = await start(
      (_ctx, next) => next().then(() => wrote),
      catching((ctx) => Object.assign(ctx, { body: 'formatted' })),
      timeout(SHORT),
      async (ctx) => {
        await aborted(ctx.deadline).then(() => sleep(10))
        ctx.cookies.set('late', '1')
        Object.assign(ctx, { status: 200, body: 'late', type: 'png', respond: false })
        wrote.open()
      },
    )
    const res = await app.get('/')
    expect([res.status, res.text, res.headers['set-cookie'], app.errors]).toEqual([503, 'formatted', undefined, []])
  })

  test('late cookies do not throw, a late web stream is cancelled, and later middleware does not start', async () => {
    const [answered, cancel, later] = [gate(), vi.fn(), vi.fn()]
    const late = async (ctx, next) => {
      await answered
      ctx.cookies.set('late', '1')
      ctx.body = new ReadableStream({ cancel })
      await next()
    }
    const app = await start(timeout({ timeout: SHORT, forward: false }), late, later)
    await app.get('/')
    answered.open()
    await until(() => expect(cancel).toHaveBeenCalled())
    expect([later.mock.calls, app.errors]).toEqual([[], []])
  })

  test('a body that was set before expiry is not sent', async () => {
    const app = await start(
      catching(() => {}),
      timeout(SHORT),
      (ctx) => Object.assign(ctx, { body: 'early' }) && never(),
    )
    expect(await app.get('/')).toMatchObject({ status: 503, text: 'Service Unavailable' })
  })

  test('upstream may throw an HTTP error of its own, and the kept headers survive ctx.onerror', async () => {
    const app = await start(
      catching((ctx) => ctx.throw(504)),
      timeout(SHORT),
      (ctx) => ctx.set('x-trace', 't') ?? never(),
    )
    expect(await app.get('/')).toMatchObject({ status: 504, headers: { 'x-trace': 't', 'cache-control': 'no-store' } })
  })

  test('without forwarding, upstream gets the timeout once the answer has gone, and is not reported as late', async () => {
    const [status, onLate] = [gate(), vi.fn()]
    const logger = (ctx, next) =>
      next().catch((error) => status.open([ctx.set('x-time', '1') ?? ctx.status, ctx.res.writableEnded, error.code]))
    await (await start(logger, timeout({ timeout: SHORT, forward: false, onLate }), never)).get('/')
    expect([await status, onLate.mock.calls]).toEqual([[503, true, 'ETIMEDOUT'], []])
  })

  test('with timeout() on the route alone, the first request is gated too, and runs each middleware once', async () => {
    for (const limit of [SHORT, LONG]) {
      const [steps, proceed] = [[], gate()]
      const step = (name) => (ctx, next) => steps.push(`${name} ${ctx.params?.id}`) && next()
      const convert = (ctx, next) => Object.assign(ctx.params, { id: 'seven' }) && step('before')(ctx, next)
      const router = new Router().get(
        '/:id',
        convert,
        timeout(limit),
        (_ctx, next) => proceed.then(next),
        step('after'),
      )
      const app = await start(step('first'), router.routes(), (ctx) => (ctx.body = ctx.matched.length))
      if (limit === LONG) proceed.open()
      const res = await app.get('/7')
      proceed.open()
      await sleep(10)
      const begun = ['first undefined', 'before seven']
      expect([res.text, steps]).toEqual(
        limit === LONG ? ['1', [...begun, 'after seven']] : ['Service Unavailable', begun],
      )
    }
  })

  test('middleware above timeout() stays the error path inside withTimeout', async () => {
    const format = catching((ctx) => sleep(5).then(() => (ctx.body = 'formatted')))
    const app = new Koa()
      .use((_ctx, next) => next())
      .use(format)
      .use(timeout(SHORT))
      .use(never)
    const client = await listen(withTimeout(app.callback(), LONG))
    expect([(await client.get('/')).text, (await client.get('/')).text]).toEqual(['formatted', 'formatted'])
  })

  test('after a disconnect, upstream sees the work’s own failure, and nothing is logged', async () => {
    const [started, seen] = [gate(), gate()]
    const rethrow = catching((_ctx, error) => seen.open(error.name) ?? Promise.reject(error))
    const app = await start(rethrow, timeout(LONG), (ctx) => started.open() ?? ctx.deadline.race(never()))
    await started.then(app.start('/').leave)
    expect(await seen).toBe('AbortError')
    await sleep(SHORT)
    expect(app.errors).toEqual([])
  })
})
