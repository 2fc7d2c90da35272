import { timeout } from '@curfew/hono'
import { shield } from '@curfew/node'
import { createAdaptorServer } from '@hono/node-server'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { aborted, gate, LONG, never, SHORT, sleep } from '../support/wait.ts'

test('an inner app that ends with the outer request leaves that one’s status alone', async () => {
  const inner = new Hono().use(timeout({ timeout: LONG, status: 504 })).get('/', never)
  const outer = new Hono().use(timeout(SHORT)).get('/', (c) => inner.request('/', {}, c.env))
  const app = await listen(createAdaptorServer({ fetch: outer.fetch }))
  expect((await app.get('/')).status).toBe(503)
})

/** Serves a page that calls another route with `app.request`, through `wrap`. Resolves to the inner deadline at the 503. */
async function innerDeadline(wrap) {
  const [app, inner] = [new Hono().use(timeout({ timeout: SHORT * 4, ambient: true })), gate()]
  app.get('/report', timeout(LONG), (c) => inner.open(c.var.deadline) ?? never())
  app.get('/page', () => wrap(() => app.request('/report')))
  expect((await (await listen(createAdaptorServer({ fetch: app.fetch }))).get('/page')).status).toBe(503)
  return inner
}

test('with `ambient`, an inner request that is given no `env` ends with the outer one', async () => {
  const deadline = await innerDeadline((call) => call())
  expect(await aborted(deadline)).toMatchObject({ name: 'TimeoutError', timeout: SHORT * 4 })
})

test('the outer request lets go of an inner one that has responded', async () => {
  const [app, inner] = [new Hono().use(timeout({ timeout: SHORT * 4, ambient: true })), gate()]
  app.get('/stats', timeout(LONG), (c) => inner.open(c.var.deadline) ?? c.json({}))
  app.get('/page', () => app.request('/stats').then(never))
  expect([(await app.request('/page')).status, (await inner).aborted]).toEqual([503, false])
})

test('an inner request in a shield outlives the outer one', async () => {
  const deadline = await innerDeadline((call) => shield(call, LONG))
  expect(deadline.aborted).toBe(false)
  deadline.reset(0)
})

test('a route’s entry in `routes` covers middleware that was added for a wider pattern', async () => {
  const app = new Hono().use(timeout({ timeout: SHORT, routes: { 'GET /reports/:id': LONG } }))
  app.get('/:section/:id', (_c, next) => sleep(SHORT * 2).then(next)).get('/reports/:id', (c) => c.text('done'))
  expect((await app.request('/reports/1')).status).toBe(200)
})
