import { once } from 'node:events'
import { createServer } from 'node:http'
import { isTimeout } from 'curfew'
import { limitOutgoing } from 'curfew/client'
import { timeout } from 'curfew/express'
import connectTimeout from 'curfew/express/connect-timeout'
import timeoutHandler, { handler } from 'curfew/express/express-timeout-handler'
import timeoutMiddleware from 'curfew/express/timeout-middleware'
import curfew from 'curfew/fastify'
import { timeout as koaTimeout } from 'curfew/koa'
import { runWithTimeout } from 'curfew/node'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { createMocks } from 'node-mocks-http'
import serverless from 'serverless-http'
import request from 'supertest'

const never = () => new Promise(() => {})

test.each([
  ['timeout()', () => timeout(50)],
  ['connect-timeout, imported', () => connectTimeout(50)],
  ['connect-timeout, required', () => require('curfew/express/connect-timeout')(50)],
  ['timeout-middleware, imported', () => timeoutMiddleware(50)],
  ['timeout-middleware, required', () => require('curfew/express/timeout-middleware')(50)],
  ['express-timeout-handler, imported', () => timeoutHandler.handler({ timeout: 50 })],
  ['express-timeout-handler, by name', () => handler({ timeout: 50 })],
  ['express-timeout-handler, required', () => require('curfew/express/express-timeout-handler').set(50)],
])('%s answers', (_name, build) => request(express().use(build(), never)).get('/').expect(503))

test('a call that nobody awaits fails no test when the limit aborts it', async () => {
  const app = express().use(timeout(50), (req) => void req.deadline.race(never()))
  await request(app).get('/').expect(503)
})

test('Koa answers', () =>
  request(new Koa().on('error', never).use(koaTimeout(50)).use(never).callback())
    .get('/')
    .expect(503))

test.each([curfew, require('curfew/fastify')])('Fastify answers', async (plugin) => {
  const app = await Fastify().register(plugin, { timeout: 50 })
  expect((await app.get('/', never).inject('/')).statusCode).toBe(503)
})

test('fake timers bring a long limit about', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] })
  const app = express().get('/report', timeout('1m'), () => jest.advanceTimersByTime(60_000))
  await request(app).get('/report').expect(503)
  jest.useRealTimers()
})

test('a mock response ends its deadline', async () => {
  const { req, res } = createMocks()
  timeout('1m')(req, res, () => setImmediate(() => res.json({})))
  await new Promise(setImmediate)
  expect([res.statusCode, req.deadline.remaining()]).toEqual([200, Infinity])
})

test('a serverless response gets no beat', async () => {
  const slow = (_req, res) => setTimeout(() => res.status(201).json({}), 50)
  const app = express().use(timeout({ heartbeat: { after: 5, every: 5 } }), slow)
  const result = await serverless(app)({ httpMethod: 'GET', path: '/', headers: { 'accept-encoding': 'gzip' } }, {})
  expect([result.statusCode, result.body]).toEqual([201, '{}'])
})

test('limitOutgoing ends a fetch', async () => {
  const upstream = createServer().listen(0, '127.0.0.1').unref()
  await once(upstream, 'listening')
  const undo = limitOutgoing({ hosts: ['127.0.0.1'] })
  let call = null
  let closed = null
  const job = runWithTimeout('1m', async (deadline) => {
    call = fetch(`http://127.0.0.1:${upstream.address().port}`).catch((error) => error)
    const [, res] = await once(upstream, 'request')
    closed = once(res, 'close')
    deadline.reset(0)
    await never()
  })
  await expect(job).rejects.toMatchObject({ code: 'ETIMEDOUT' })
  await closed
  expect(isTimeout(await call)).toBe(true)
  undo()
  upstream.close()
})
