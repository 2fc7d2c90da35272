import { timeout as onExpress } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as onHono } from '@curfew/hono'
import { timeout as onKoa } from '@curfew/koa'
import { deadlineOf, withTimeout } from '@curfew/web'
import { createAdaptorServer } from '@hono/node-server'
import Router from '@koa/router'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordWarnings } from '../support/record.ts'

const seconds = (deadline) => Math.round((deadline.remaining() + deadline.elapsed()) / 1000)

/** Each has 20 s for the app, 40 s for a router under /shops/:shop, and 50 s on its route /own. */
const onRouter = (express) => (options) => {
  const answer = (req, res) => res.json(seconds(req.deadline))
  const router = express.Router().use(onExpress('40s')).get('/own', onExpress('50s'), answer)
  for (const path of ['/', '/listed', '/other']) router.get(path, answer)
  return express().use(onExpress(options)).use('/shops/:shop', router)
}
const apps = {
  'Express 4': onRouter(express4),
  'Express 5': onRouter(express5),
  Koa(options) {
    const answer = (ctx) => Object.assign(ctx, { body: seconds(ctx.deadline) })
    const router = new Router({ prefix: '/shops/:shop' }).use(onKoa('40s')).get('/own', onKoa('50s'), answer)
    for (const path of ['/', '/listed', '/other']) router.get(path, answer)
    return new Koa().use(onKoa(options)).use(router.routes()).callback()
  },
  async Fastify(options) {
    const answer = (request) => seconds(request.deadline)
    async function routes(scope) {
      await scope.register(curfew, { timeout: '40s' })
      scope.get('/own', { config: { timeout: '50s' } }, answer)
      for (const path of ['/', '/listed', '/other']) scope.get(path, answer)
    }
    return (await Fastify().register(curfew, options).register(routes, { prefix: '/shops/:shop' }).ready()).server
  },
  Hono(options) {
    const answer = (c) => c.json(seconds(c.var.deadline))
    const router = new Hono().use(onHono('40s')).get('/own', onHono('50s'), answer)
    for (const path of ['/', '/listed', '/other']) router.get(path, answer)
    return createAdaptorServer(new Hono().use(onHono(options)).route('/shops/:shop', router))
  },
}

test.each(Object.keys(apps))(
  '%s: an entry lies over a router’s options and beneath a route’s, under any prefix',
  async (name) => {
    const warnings = recordWarnings()
    const routes = Object.fromEntries(['', '/listed', '/own'].map((path) => [`GET /shops/:shop${path}`, '30s']))
    const app = await listen(await apps[name]({ timeout: '20s', routes: { ...routes, 'POST /shops/:shop/own': 1 } }))
    const limits = []
    for (const path of ['/own', '', '/listed', '/other']) limits.push((await app.get(`/shops/7${path}`)).json)
    expect(limits).toEqual([50, 30, 30, 40])
    const reported = name === 'Hono' ? [] : [expect.stringMatching(/: 'POST \/shops\/:shop\/own'\.$/)]
    expect(warnings.map(({ message }) => message)).toEqual(reported)
  },
)

test('the entry of a route that passes the request on does not hold for the next one', async () => {
  const options = { timeout: '20s', routes: { 'GET /*rest': '30s' } }
  const router = new Router()
    .all('/*rest', (_ctx, next) => next())
    .get('/a', (ctx) => Object.assign(ctx, { body: seconds(ctx.deadline) }))
  const both = [
    express5()
      .use(onExpress(options))
      .all('/*rest', (_req, _res, next) => next())
      .get('/a', (req, res) => res.json(seconds(req.deadline))),
    new Koa().use(onKoa(options)).use(router.routes()).callback(),
  ]
  for (const app of both) expect((await (await listen(app)).get('/a')).json).toBe(20)
})

test('Fastify reports no key whose route has a constraint, or was declared before the plugin', async () => {
  const warnings = recordWarnings()
  const app = Fastify()
    .get('/early', () => 1)
    .register(curfew, { routes: { 'GET /early': 1, 'GET /versioned': 1 } })
  await app.register(async (scope) => scope.get('/versioned', { constraints: { version: '1.0.0' } }, () => 1)).ready()
  expect(warnings).toEqual([])
})

test('Express does not report a key that lies within a mounted app, and applies it', async () => {
  const warnings = recordWarnings()
  const inner = express5().get('/a', (req, res) => res.json(seconds(req.deadline)))
  const app = await listen(
    express5()
      .use(onExpress({ routes: { 'GET /inner/a': '30s' } }))
      .use('/inner', inner),
  )
  expect([(await app.get('/inner/a')).json, warnings]).toEqual([30, []])
})

test('with no router, a parameter is one segment, a star is the rest, and the first key that matches wins', async () => {
  const routes = { 'GET /a.b/:id': '30s', 'GET /a.b/*': '40s' }
  const handler = withTimeout((request) => Response.json(seconds(deadlineOf(request))), { timeout: '20s', routes })
  const limitAt = async (path) => (await handler(new Request(`http://localhost${path}`))).json()
  expect(await Promise.all(['/a.b/1?x=/', '/a.b/1/', '/a.b/1/2', '/axb/1', '/c/a.b/1'].map(limitAt))).toEqual([
    30, 30, 40, 20, 20,
  ])
})
