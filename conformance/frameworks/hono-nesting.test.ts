import { timeout } from '@curfew/hono'
import { createAdaptorServer } from '@hono/node-server'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { LONG, never, SHORT, sleep } from '../support/wait.ts'

test('an inner app that ends with the outer request leaves that one’s status alone', async () => {
  const inner = new Hono().use(timeout({ timeout: LONG, status: 504 })).get('/', never)
  const outer = new Hono().use(timeout(SHORT)).get('/', (c) => inner.request('/', {}, c.env))
  const app = await listen(createAdaptorServer({ fetch: outer.fetch }))
  expect((await app.get('/')).status).toBe(503)
})

test('a route’s entry in `routes` covers middleware that was added for a wider pattern', async () => {
  const app = new Hono().use(timeout({ timeout: SHORT, routes: { 'GET /reports/:id': LONG } }))
  app.get('/:section/:id', (_c, next) => sleep(SHORT * 2).then(next)).get('/reports/:id', (c) => c.text('done'))
  expect((await app.request('/reports/1')).status).toBe(200)
})
