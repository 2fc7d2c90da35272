import { createRequire } from 'node:module'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordErrors } from '../support/record.ts'
import { aborted, gate, LONG, never, SHORT, sleep } from '../support/wait.ts'

const require = createRequire(import.meta.url)

// Each test runs against the original and, by `require` of the built package, against its replacement.
describe.each([
  ['the original, on Express 4', '', express4],
  ['the original, on Express 5', '', express5],
  ['Curfew, on Express 4', 'curfew/express/', express4],
  ['Curfew, on Express 5', 'curfew/express/', express5],
])('%s', (_name, prefix, express) => {
  const start = (...stack) =>
    listen(
      express()
        .set('env', 'production')
        .use(...stack),
    )
  const streaming = (_req, res) => res.write('a') && setTimeout(() => res.end('b'), SHORT * 3)

  describe('connect-timeout', () => {
    const timeout = require(`${prefix}connect-timeout`)

    test('passes a 503 error to next, sets req.timedout and emits timeout', async () => {
      const [flags, onTimeout] = [[], vi.fn()]
      const slow = (req) => flags.push(req.timedout) && req.on('timeout', onTimeout)
      const report = (error, req, res, _next) =>
        res.status(error.status).json({
          ...error,
          message: error.message,
          name: error.name,
          statusCode: error.statusCode,
          expose: error.expose,
          timedout: req.timedout,
        })
      const res = await (await start(timeout('50ms'), slow, report)).get('/')
      expect([res.status, flags, onTimeout.mock.calls]).toEqual([503, [false], [[50]]])
      expect(res.json).toMatchObject({
        message: 'Response timeout',
        name: 'ServiceUnavailableError',
        code: 'ETIMEDOUT',
        timeout: 50,
        statusCode: 503,
        expose: false,
        timedout: true,
      })
    })

    test('with no error handler, Express answers', async () => {
      recordErrors()
      expect(await (await start(timeout(SHORT), never)).get('/')).toMatchObject({
        status: 503,
        text: expect.stringContaining('<pre>Service Unavailable</pre>'),
      })
    })

    test('with respond: false the app answers, from the event or much later', async () => {
      const routes = (req, res) =>
        req.url === '/event'
          ? req.on('timeout', () => res.status(408).send('mine'))
          : setTimeout(() => res.json(req.timedout), 1200)
      const app = await start(timeout(SHORT, { respond: false }), routes)
      expect(await app.get('/event')).toMatchObject({ status: 408, text: 'mine' })
      expect(await app.get('/later')).toMatchObject({ status: 200, json: true })
    })

    test.each([true, false])('req.clearTimeout() and a begun response each end it (respond: %s)', async (respond) => {
      const cleared = (req, res) => req.clearTimeout() ?? setTimeout(() => res.json(req.timedout), SHORT * 3)
      const begun = (req, res) => res.write('a') && setTimeout(() => res.end(String(req.timedout)), SHORT * 3)
      expect((await (await start(timeout(SHORT, { respond }), cleared)).get('/')).json).toBe(false)
      expect((await (await start(timeout(SHORT, { respond }), begun)).get('/')).text).toBe('afalse')
    })

    test('a time of zero is the next turn', async () => {
      recordErrors()
      const app = await start(timeout('0s'), (req, res) => req.url === '/now' && res.send('ok'))
      expect([(await app.get('/now')).status, (await app.get('/')).status]).toEqual([200, 503])
    })

    test('the default is 5 s', async () => {
      const res = await (await start(timeout(), never, (error, _req, res, _next) => res.json(error.timeout))).get('/')
      expect(res.json).toBe(5000)
    }, 20_000)
  })

  describe('express-timeout-handler', () => {
    const { handler, set } = require(`${prefix}express-timeout-handler`)

    test('answers 503 by default, or by onTimeout, which may call next', async () => {
      expect(await (await start(handler({ timeout: SHORT }), never)).get('/')).toMatchObject({
        status: 503,
        text: 'Service unavailable',
      })
      const onTimeout = (_req, res, next) => next(new Error(`flag ${res.globalTimeout}`))
      const app = await start(handler({ timeout: SHORT, onTimeout }), never, (error, _req, res, _next) =>
        res.status(504).send(error.message),
      )
      expect(await app.get('/')).toMatchObject({ status: 504, text: 'flag true' })
    })

    test('set gives a route more time, or a limit where there is none', async () => {
      const slow = (_req, res) => setTimeout(() => res.send('ok'), SHORT * 3)
      const statuses = [[handler({ timeout: SHORT }), set(LONG)], [handler(), set(SHORT)], [handler()]].map(
        async (stack) => (await (await start(...stack, slow)).get('/')).status,
      )
      expect(await Promise.all(statuses)).toEqual([200, 503, 200])
    })

    test.each([
      [undefined, 'res.status', { 0: 201 }],
      [['send'], 'res.send', { 0: 'late' }],
    ])('with disable %j, onDelayedResponse hears once of %s', async (disable, method, args) => {
      const [answered, onDelayedResponse] = [gate(), vi.fn()]
      const app = await start(handler({ timeout: SHORT, onDelayedResponse, disable }), (_req, res) =>
        answered.then(() => res.status(201).send('late')),
      )
      await app.get('/here')
      answered.open()
      await sleep(10)
      expect(
        onDelayedResponse.mock.calls.map(([req, name, given, time]) => [req.url, name, given, time >= SHORT - 2]),
      ).toEqual([['/here', method, args, true]])
    })

    test('a begun stream is not interrupted', async () => {
      expect(await (await start(handler({ timeout: SHORT }), streaming)).get('/')).toMatchObject({
        status: 200,
        text: 'ab',
        whole: true,
      })
    })

    test('checks its options', () => {
      for (const ms of [0, -1, 1.5, '5s', null]) {
        for (const build of [() => set(ms), () => handler({ timeout: ms })])
          expect(build).toThrow('timeout must be a whole number bigger than zero')
      }
      expect(() => handler({ onTimeout: 1 })).toThrow('onTimeout option must be a function')
      expect(() => handler({ onDelayedResponse: 1 })).toThrow('onDelayedResponse option must be a function')
      expect(() => handler({ disable: 'send' })).toThrow('disable option must be an array')
    })
  })

  describe('timeout-middleware', () => {
    const timeout = require(`${prefix}timeout-middleware`)

    test('answers 503 in plain text, sets res.timedout and ignores a late send', async () => {
      const [answered, late] = [gate(), gate()]
      const res = await (
        await start(timeout(SHORT), (_req, res) =>
          answered.then(() => late.open(res.status(200).send('late').timedout)),
        )
      ).get('/')
      answered.open()
      expect([res.status, res.text, res.headers['content-type'], await late]).toEqual([
        503,
        'Request Timeout',
        'text/plain; charset=utf-8',
        true,
      ])
    })

    test('leaves a timely answer and a begun stream alone, and takes 0 for no limit', async () => {
      expect(
        (await (await start(timeout(0), (_req, res) => setTimeout(() => res.json(!res.timedout), SHORT))).get('/'))
          .json,
      ).toBe(true)
      expect((await (await start(timeout(SHORT), streaming)).get('/')).text).toBe('ab')
    })
  })

  test.each([
    ['connect-timeout', (timeout) => timeout(300)],
    ['express-timeout-handler', ({ handler }) => handler({ timeout: 300 })],
    ['timeout-middleware', (timeout) => timeout(300)],
  ])('with %s, a client that leaves ends the limit and not the work', async (name, build) => {
    const [started, ran] = [gate(), gate()]
    const slow = (_req, res, next) => started.open() ?? res.once('close', () => setTimeout(next, 400))
    const app = await start(build(require(prefix + name)), slow, (req, res) =>
      ran.open([req.timedout, res.timedout, res.globalTimeout].some(Boolean)),
    )
    await started.then(app.start('/').leave)
    expect(await ran).toBe(false)
  })

  // This is what the originals lack.
  test.runIf(prefix).each([
    ['connect-timeout', (timeout) => timeout(SHORT)],
    ['express-timeout-handler', ({ handler }) => handler({ timeout: SHORT })],
    ['timeout-middleware', (timeout) => timeout(SHORT)],
  ])('%s gains req.deadline and the guard', async (name, build) => {
    recordErrors()
    const survived = gate()
    const late = (req, res) =>
      aborted(req.deadline).then(() =>
        setTimeout(() => survived.open(res.setHeader('a', 'b').writeHead(200).end('late') === res), 10),
      )
    expect([(await (await start(build(require(prefix + name)), late)).get('/')).status, await survived]).toEqual([
      503,
      true,
    ])
  })
})
