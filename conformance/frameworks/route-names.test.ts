import { timeout } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as onKoa } from '@curfew/koa'
import Router from '@koa/router'
import express5 from 'express'
import express4 from 'express4'
import * as fc from 'fast-check'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordEvents, recordWarnings } from '../support/record.ts'
import { runScript } from '../support/run-script.ts'
import { LONG, never, SHORT, until } from '../support/wait.ts'

const end = (_req, res) => res.end()
const pass = (_req, _res, next) => next()

/** Serves `app`, and gives a function from a URL to the route in its request's event. */
async function namer(app, channel = 'finish') {
  const [events, client] = [recordEvents([channel]), await listen(app)]
  return async (url) => {
    await client.get(url)
    if (events.length === 0) await until(() => expect(events).toHaveLength(1))
    return events.pop().route
  }
}

/** Mount paths. `name` is the pattern, or undefined where there must be none, and `url` fills in two values. */
const mount = (path, name, url) => ({ path, name, url })
const COMMON = [
  mount('/', '', () => ''),
  mount('/api', '/api', () => '/api'),
  mount('/api/v1/', '/api/v1', () => '/API/v1'),
  mount('/a.b', '/a.b', () => '/a.b'),
  mount('/:lang', '/:lang', (a) => `/${a}`),
  mount('/api/v1/users/:id', '/api/v1/users/:id', (a) => `/api/v1/users/${a}`),
  mount('/:org/v1/:id', '/:org/v1/:id', (a, b) => `/${a}/v1/${b}`),
  mount('/v:version/users', '/v:version/users', (a) => `/v${a}/users`),
  mount('/:from~:to', '/:from~:to', (a, b) => `/${a}~${b}`),
  mount(['/a/:id', '/users/:id'], '/users/:id', (a) => `/users/${a}`),
  mount(/^\/share\/[^/]+/, undefined, (a) => `/share/${a}`),
  mount(['/a', /^\/t\/[^/]+/], undefined, (a) => `/t/${a}`),
]
const ON_4 = [
  mount('/n/:id(\\d+)/:key', '/n/:id/:key', (a) => `/n/${a.length}/${a}`),
  mount('/docs/:lang?/v1', '/docs/:lang/v1', (a) => `/docs/${a}/v1`),
  mount('/(v1|v2)/:id', '/v2/:id', (a) => `/v2/${a}`),
  mount('/:id/x/:id', '/:id/x/:id', (a, b) => `/${a}/x/${b}`),
  mount('/files/*/raw', '/files/:0/raw', (a, b) => `/files/${a}/${b}/raw`),
  mount('/share/[^/]+', undefined, (a) => `/share/${a}`),
  mount(/^\/u\/([^/]+)\/\w+/, undefined, (a) => `/u/${a}/token${a.length}`),
]
const ON_5 = [
  mount('/docs{/:lang}/end', '/docs/:lang/end', (a) => `/docs/${a}/end`),
  mount('/docs{/:lang}/end', '/docs/end', () => '/docs/end'),
  mount('/files/*rest/raw', '/files/*rest/raw', (a, b) => `/files/${a}/${b}/raw`),
  mount('/:id/x/:id', undefined, (a, b) => `/${a}/x/${b}`),
  mount(/^\/u\/([^/]+)/, undefined, (a) => `/u/${a}`),
]

// Many are also part of a pattern.
const VALUES = [
  '1',
  'a',
  'v1',
  'api',
  'users',
  'share',
  'Token-123',
  'a%2Fb',
  '%61',
  '%00x',
  '%25',
  '%F0%9F%98%80%c3%a9',
]
const value = fc.constantFrom(...VALUES)

describe.each([
  ['Express 4', express4, 'express4', [...COMMON, ...ON_4]],
  ['Express 5', express5, 'express', [...COMMON, ...ON_5]],
])('%s', (_name, express, specifier, mounts) => {
  const level = fc.record({
    mount: fc.constantFrom(...mounts),
    kind: fc.constantFrom('router', 'router', 'app', 'function'),
    // Mounts that match first, and pass the request on.
    decoys: fc.subarray(['/:first', '/:first/:second', '/api', /^\/[^/]+/]),
  })

  /** Mounts each level in the one before. `timeout()` is at depth `limitAt`, or on the route if that is deeper than all. */
  function build(levels, limitAt) {
    const root = express()
    let parent = root
    for (const [depth, { mount, kind, decoys }] of levels.entries()) {
      if (depth === limitAt) parent.use(timeout(LONG))
      for (const path of decoys) parent.use(path, pass, express.Router().use(pass).get('/other', end))
      const child = kind === 'app' ? express() : express.Router()
      parent.use(mount.path, kind === 'function' ? (req, res, next) => child(req, res, next) : child)
      parent = child
    }
    if (limitAt === levels.length) parent.use(timeout(LONG))
    parent.get('/report/:page', limitAt > levels.length ? timeout(LONG) : [], end)
    return root
  }

  test('a route has its declared pattern or none, whatever the mounts and the values in the URL', async () => {
    let app = null
    const nameOf = await namer((req, res) => app(req, res))
    const values = fc.array(fc.tuple(value, value), { minLength: 4, maxLength: 4 })
    const urls = fc.array(values, { minLength: 3, maxLength: 3 })
    const property = fc.asyncProperty(
      fc.array(level, { maxLength: 3 }),
      fc.nat(4),
      urls,
      async (all, limitAt, urls) => {
        const levels = all.filter(
          (each, depth) => !all.slice(0, depth).some(({ mount }) => isGreedy(mount, each.mount)),
        )
        app = build(levels, limitAt)
        const names = levels.map(({ mount }) => mount.name)
        const declared = names.includes(undefined) ? undefined : `${names.join('')}/report/:page`
        // Above `timeout()`, a function hides what it calls, and an app in a router does not know what is above it.
        const mayHide = levels.some(
          ({ kind }, depth) =>
            depth < limitAt &&
            (kind === 'function' || (kind === 'app' && depth > 0 && levels[depth - 1].kind !== 'app')),
        )
        const found = new Set()
        for (const pairs of urls) {
          const base = levels.map(({ mount }, depth) => mount.url(...pairs[depth])).join('')
          found.add(await nameOf(`${base}/report/${pairs[3][0]}`))
        }
        expect([[declared], ...(mayHide ? [[undefined]] : [])]).toContainEqual([...found])
      },
    )
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.APPS ?? 200) })
  })

  test('`routes` gives every user the same limit, also after a mount has passed the request on', async () => {
    const warnings = recordWarnings()
    const report = express.Router().get('/report', (req, res) => res.json(req.deadline.remaining() > 60_000))
    const routes = { 'GET /api/v1/users/:id/report': '1h', 'GET /api/report': '1h' }
    const app = express().use(timeout({ timeout: '1m', routes }))
    app.use('/:lang', express.Router().get('/about', end)).use('/api/v1/users/:id', report).use('/api', report)
    const client = await listen(app)
    for (const base of ['/api', ...['2', '1', 'a', 'users'].map((id) => `/api/v1/users/${id}`)]) {
      expect([base, (await client.get(`${base}/report`)).json]).toEqual([base, true])
    }
    expect(warnings).toEqual([])
  })

  test('a key with a value in place of a parameter is reported, and so is one under a mount with no pattern', async () => {
    const warnings = recordWarnings()
    const routes = { 'GET /l/:code/a': 1, 'GET /l/en/a': 1, 'GET /share/x/a': 1 }
    const router = express.Router().get('/a', end)
    const app = express().use(timeout({ routes })).use('/l/:lang', router)
    await (await listen(app.use(/^\/share\/\w+/, router))).get('/')
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/: 'GET \/l\/en\/a', 'GET \/share\/x\/a'\.$/) }])
  })

  test('a route keeps its mounts while the app’s error handler responds, and has them in a param callback', async () => {
    const router = express.Router().param('slow', () => {})
    router.get('/fails', (_req, _res, next) => next(new Error('failed'))).get('/:slow', never)
    const app = express().use('/users/:id', router.use(timeout(SHORT)))
    const limited = express().use(timeout(LONG)).use('/users/:id', router)
    limited.use((_error, _req, res, _next) => res.end())
    expect(await (await namer(limited))('/users/7/fails')).toBe('/users/:id/fails')
    expect(await (await namer(express().use(timeout(SHORT), app), 'timeout'))('/users/7/8')).toBe('/users/:id/:slow')
  })

  test('an app with its own `timeout()` is told from another that matches, and may be mounted twice or by a router', async () => {
    const warnings = recordWarnings()
    const sub = (routes) => express().use(timeout({ routes })).get('/a', end)
    const twice = sub()
    const app = express().use('/x/:lang', express()).use('/x/api', sub()).use('/v1', twice).use('/v2', twice)
    const nameOf = await namer(app.use('/r', express.Router().use('/:id', sub({ 'GET /r/:id/a': '1m' }))))
    for (const url of ['/x/api/a', '/v1/a', '/v2/a']) expect(await nameOf(url)).toBe(url)
    expect([await nameOf('/r/7/a'), warnings]).toEqual(['/r/:id/a', []])
  })

  test('the first request of a process has its route, with `timeout()` in a router', async () => {
    const { stdout } = await runScript(`
      import { subscribe } from 'node:diagnostics_channel'
      import { timeout } from 'curfew/express'
      import express from '${specifier}'
      subscribe('curfew:timeout', ({ route }) => process.stdout.write(route, () => process.exit()))
      const router = express.Router().use(timeout({ timeout: '1h', routes: { 'GET /v1/:token/a': 1 } })).get('/a', () => {})
      const server = express().use('/v1/:token', router).listen(0, '127.0.0.1', () => {
        fetch('http://127.0.0.1:' + server.address().port + '/v1/1/a')
      })`)
    expect(stdout).toBe('/v1/:token/a')
  })
})

/** Whether `outer` could take text that is meant for `inner`. */
function isGreedy(outer, inner) {
  return [outer, inner].every(({ path }) => String(path).includes('*')) || String(outer.path).includes('?')
}

test('Express 5: a route that begins with a wildcard follows its mount, as in CAP', async () => {
  const app = express5().use('/odata/v4/shop', timeout(LONG), express5.Router().all('{*splat}', end))
  expect(await (await namer(app))('/odata/v4/shop/Books/7')).toBe('/odata/v4/shop{*splat}')
})

const others = {
  Koa() {
    const inner = new Router().use(onKoa(LONG)).get('/report', (ctx) => Object.assign(ctx, { body: '' }))
    const passing = new Router({ prefix: '/:lang' }).use((_ctx, next) => next()).get('/about', never)
    return new Koa().use(passing.routes()).use(new Router().use('/v1/:id', inner.routes()).routes()).callback()
  },
  async Fastify() {
    const inner = async (scope) => void scope.register(curfew).get('/report', () => '')
    return (await Fastify().register(inner, { prefix: '/v1/:id' }).ready()).server
  },
}

test.each(Object.keys(others))('%s: no value in the URL changes a route’s name', async (name) => {
  const nameOf = await namer(await others[name]())
  for (const id of ['1', 'v1', 'report', 'a%2Fb']) expect(await nameOf(`/v1/${id}/report`)).toBe('/v1/:id/report')
})
