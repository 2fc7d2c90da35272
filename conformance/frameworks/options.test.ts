import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { timeout as onExpress } from '@curfew/express'
import { timeout as onHono } from '@curfew/hono'
import { timeout as onKoa } from '@curfew/koa'
import { withTimeout as onNode } from '@curfew/node'
import { deadlineOf, withTimeout as onWeb } from '@curfew/web'
import { createAdaptorServer } from '@hono/node-server'
import Router from '@koa/router'
import express5 from 'express'
import express4 from 'express4'
import { Hono } from 'hono'
import Koa from 'koa'
import { expect, test } from 'vitest'
import { optionTable } from '../options/table.ts'
import { listen } from '../support/listen.ts'
import { LONG } from '../support/wait.ts'

const mounted = (timeout, options) => (options ? [timeout(options)] : [])
const wrapped = (withTimeout, handler, options) => (options ? withTimeout(handler, options) : handler)

const onNodeResponse = (handle) => async (req, res) => {
  await text(req)
  const stream = await handle(req.deadline)
  if (stream) stream.pipe(res)
  else res.end('{}')
}

async function webResponse(handle, request, deadline) {
  await request.text()
  const stream = await handle(deadline)
  return stream ? new Response(Readable.toWeb(stream)) : Response.json({})
}

for (const [name, express] of Object.entries({ 'Express 4': express4, 'Express 5': express5 })) {
  optionTable({
    name,
    onTimeout: (_req, res) => res.send('from onTimeout'),
    build(layers, handle) {
      const [app, router] = [express(), express.Router()]
      if (layers.app) app.use(onExpress(layers.app))
      if (layers.router) router.use(onExpress(layers.router))
      const stack = [...mounted(onExpress, layers.route), onNodeResponse(handle)]
      router.get('/orders', stack).post('/orders', stack)
      return app
        .use('/shop', router)
        .use((error, _req, res, _next) => res.status(error.status).send('from the error handler'))
    },
  })
}

optionTable({
  name: 'Koa',
  forwards: true,
  onTimeout: (ctx) => (ctx.body = 'from onTimeout'),
  build(layers, handle) {
    const [app, router] = [new Koa(), new Router({ prefix: '/shop' })]
    // Koa's middleware sees every timeout, but only one that is forwarded is still its own to respond to.
    app.use((ctx, next) => next().catch(({ status }) => Object.assign(ctx, { status, body: 'from the error handler' })))
    if (layers.app) app.use(onKoa(layers.app))
    if (layers.router) router.use(onKoa(layers.router))
    const handler = async (ctx) => {
      await text(ctx.req)
      ctx.body = (await handle(ctx.deadline)) ?? {}
    }
    const stack = [...mounted(onKoa, layers.route), handler]
    router.get('/orders', ...stack).post('/orders', ...stack)
    return app.use(router.routes()).callback()
  },
})

optionTable({
  name: 'Hono',
  forwards: true,
  onTimeout: (c) => c.text('from onTimeout', 503),
  build(layers, handle) {
    const [app, router] = [new Hono(), new Hono()]
    if (layers.app) app.use(onHono(layers.app))
    if (layers.router) router.use(onHono(layers.router))
    const handler = (c) => webResponse(handle, c.req.raw, c.var.deadline)
    router.on(['GET', 'POST'], '/orders', ...mounted(onHono, layers.route), handler)
    app.onError((error, c) => c.text('from the error handler', error.status))
    return createAdaptorServer(app.route('/shop', router))
  },
})

// With no router, a route is a `withTimeout` within the app's.
optionTable({
  name: 'withTimeout of curfew/node',
  lacks: /router/,
  isPlain: true,
  onTimeout: (_req, res) => res.end('from onTimeout'),
  build: ({ app, route }, handle) => wrapped(onNode, wrapped(onNode, onNodeResponse(handle), route), app),
})

optionTable({
  name: 'withTimeout of curfew/web',
  lacks: /router/,
  isPlain: true,
  onTimeout: () => new Response('from onTimeout', { status: 503 }),
  build({ app, route }, handle) {
    const handler = (request) => webResponse(handle, request, deadlineOf(request))
    return createAdaptorServer({ fetch: wrapped(onWeb, wrapped(onWeb, handler, route), app) })
  },
})

test('around an Express app with a timeout() of its own, an entry of withTimeout can say forward', async () => {
  const inner = express5()
    .use(onExpress(LONG))
    .get('/', (req) => req.deadline.reset(1))
    .use((_error, _req, res, _next) => res.send('from the error handler'))
  const app = await listen(onNode(inner, { routes: { 'GET /': { forward: true } } }))
  expect((await app.get('/')).text).toBe('from the error handler')
})

test('on Hono, the entry of a route that passes the request on does not hold for the next one', async () => {
  const app = new Hono()
    .use(onHono({ timeout: LONG, routes: { 'GET /:page': '30s' } }))
    .get('/:page', (_c, next) => next())
    .get('/a', (c) => c.json(c.var.deadline.remaining() > 30_000))
  expect(await (await app.request('/a')).json()).toBe(true)
})

test('the options of a route win over an entry of its own table', async () => {
  const options = { timeout: LONG, routes: { 'GET /': '30s' } }
  const apps = [
    express5().get('/', onExpress(options), (req, res) => res.json(req.deadline.remaining())),
    createAdaptorServer(new Hono().use(onHono()).get('/', onHono(options), (c) => c.json(c.var.deadline.remaining()))),
  ]
  for (const app of apps) expect((await (await listen(app)).get('/')).json).toBeGreaterThan(30_000)
})
