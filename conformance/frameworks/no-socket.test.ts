import { EventEmitter } from 'node:events'
import { configure } from '@codegenie/serverless-express'
import { timeout } from '@curfew/express'
import connectTimeout from '@curfew/express/connect-timeout'
import curfew from '@curfew/fastify'
import { timeout as koaTimeout } from '@curfew/koa'
import { withTimeout } from '@curfew/node'
import awsLambdaFastify from '@fastify/aws-lambda'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import Koa from 'koa'
import { createMocks } from 'node-mocks-http'
import serverless from 'serverless-http'
import { describe, expect, test, vi } from 'vitest'
import { recordErrors, recordEvents } from '../support/record.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

// Responses that are collected in memory: under serverless wrappers, and in an app's own unit tests.

const EVERYTHING = { heartbeat: { after: 5, every: 5 }, stream: { idle: SHORT }, upload: { idle: LONG }, ambient: true }

const onExpress = (express) => (options, work) =>
  express().use(timeout(options), express.json(), async (req, res) => res.status(201).json(await work(req, res)))
const onKoa = (options, work) =>
  new Koa()
    .on('error', () => {})
    .use(koaTimeout(options))
    .use(async (ctx) => Object.assign(ctx, { status: 201, body: await work(ctx.req, ctx.res) }))
const onFastify = (options, work) =>
  Fastify()
    .register(curfew, options)
    .all('/', async (request, reply) => reply.code(201).send(await work(request.raw, reply.raw)))

describe.each([
  ['serverless-http, Express 4', onExpress(express4), serverless],
  ['serverless-http, Express 5', onExpress(express5), serverless],
  ['serverless-http, Koa', onKoa, serverless],
  ['serverless-http, Fastify', onFastify, serverless],
  ['serverless-express, Express', onExpress(express5), (app) => configure({ app, logSettings: { level: 'none' } })],
  ['serverless-express, Koa', onKoa, (app) => configure({ app, logSettings: { level: 'none' } })],
  ['@fastify/aws-lambda', onFastify, awsLambdaFastify],
])('%s', (_name, build, wrap) => {
  const headers = { 'accept-encoding': 'gzip', 'content-type': 'application/json' }
  const requestContext = { http: { method: 'POST', path: '/', sourceIp: '127.0.0.1' }, stage: '$default' }
  const event = { version: '2.0', rawPath: '/', rawQueryString: '', headers, requestContext, body: '{}' }
  const invoke = (options, work) => wrap(build(options, work))(structuredClone(event), {})

  test('a slow answer gets no beat, and its deadline ends with it', async () => {
    const [events, started] = [recordEvents(), gate()]
    const result = await invoke(EVERYTHING, ({ deadline }) => started.open(deadline) ?? sleep(SHORT, { ok: true }))
    expect([result.statusCode, result.body, result.headers['content-encoding']]).toEqual([
      201,
      '{"ok":true}',
      undefined,
    ])
    await sleep(SHORT * 3)
    const deadline = await started
    expect([deadline.aborted, deadline.remaining(), events.map(({ name }) => name)]).toEqual([
      false,
      Infinity,
      ['finish'],
    ])
  })

  test('the limit gives the timeout answer, and a late one changes nothing', async () => {
    const result = await invoke({ ...EVERYTHING, timeout: SHORT, forward: false }, ({ deadline }) => aborted(deadline))
    expect([result.statusCode, JSON.parse(result.body).code]).toEqual([503, 'ETIMEDOUT'])
  })

  test('a stream that stalls fails the invocation', async () => {
    recordErrors()
    const outcome = invoke(EVERYTHING, (_req, res) => res.write('begun') && never())
    expect(
      await outcome.then(
        ({ statusCode }) => statusCode,
        () => 500,
      ),
    ).toBe(500)
  })
})

test('a hand-written mock with no events is let through', async () => {
  const [req, next] = [{ headers: {} }, vi.fn()]
  connectTimeout(LONG)(req, { on() {}, end() {} }, next)
  await sleep(5)
  req.clearTimeout()
  expect(next.mock.calls).toEqual([[undefined]])
})

// node-mocks-http remembers the emitter that it was last given, so the default comes first.
describe.each([
  ['its own emitter', {}],
  ['Node’s emitter', { eventEmitter: EventEmitter }],
])('node-mocks-http with %s', (_name, options) => {
  test.each([
    ['timeout()', () => timeout(LONG)],
    ['timeout() with every option', () => timeout(EVERYTHING)],
    ['connect-timeout', () => connectTimeout(LONG)],
    ['withTimeout', (next) => withTimeout(next, LONG)],
  ])('%s lets a request through, and ends with its response', async (_what, build) => {
    const [{ req, res }, next] = [createMocks({}, options), vi.fn()]
    build(next)(req, res, next)
    await sleep(20)
    res.json({ ok: true })
    expect([next.mock.calls.length, res._getData(), req.deadline.remaining()]).toEqual([1, '{"ok":true}', Infinity])
    await sleep(SHORT * 2)
    expect(req.deadline.aborted).toBe(false)
  })

  test('the limit answers, and drops what comes late', async () => {
    const errors = recordErrors()
    const { req, res } = createMocks({}, options)
    timeout(SHORT)(req, res, () => {})
    await until(() => expect(res._isEndCalled()).toBe(true))
    res.status(200).json({ late: true })
    expect([res.statusCode, res._getJSONData().code, req.deadline.aborted]).toEqual([503, 'ETIMEDOUT', true])
    expect(errors).toEqual([])
  })

  test('`forward` passes the error to `next`', async () => {
    const [{ req, res }, next] = [createMocks({}, options), vi.fn()]
    timeout({ timeout: SHORT, forward: true })(req, res, next)
    await until(() => expect(next.mock.calls[1]?.[0].code).toBe('ETIMEDOUT'))
  })
})
