import { execFileSync } from 'node:child_process'
import { timeout } from '@curfew/express'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordErrors, recordEvents } from '../support/record.ts'
import { gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

describe.each([
  ['Express 4', express4, 'express4'],
  ['Express 5', express5, 'express'],
])('%s', (_name, express, specifier) => {
  test('a route’s limit counts from the request’s arrival', async () => {
    const app = express().use(timeout(LONG), (_req, _res, next) => setTimeout(next, 200))
    const handler = vi.fn()
    app.get('/', timeout(150), handler)
    expect([(await (await listen(app)).get('/')).status, handler.mock.calls]).toEqual([503, []])
  })

  test('the deadline and the guard survive a sub-app', async () => {
    const [answered, done] = [gate(), gate()]
    const sub = express().get('/', async (req, res) => {
      const send = res.send.bind(res)
      await answered
      done.open([
        req.deadline.aborted,
        res.status(201).cookie('a', 'b').type('png').json({}) === res,
        send('late') === res,
      ])
    })
    const client = await listen(express().use(timeout(SHORT)).use('/sub', sub))
    expect((await client.get('/sub')).status).toBe(503)
    answered.open()
    expect(await done).toEqual([true, true, true])
  })

  test('a forwarded error reaches the innermost error handler, and may be mapped on its way', async () => {
    const router = express.Router()
    router.get('/', never, (error, _req, _res, next) => next(new Error(`route saw ${error.code}`)))
    router.use((error, _req, res, _next) => res.send(error.message))
    const client = await listen(express().use(timeout({ timeout: SHORT, forward: true }), router))
    expect(await client.get('/')).toMatchObject({ status: 503, text: 'route saw ETIMEDOUT' })
  })

  test('a late next() does not move the request past an error handler that is at work', async () => {
    const [formatting, moved] = [gate(), gate()]
    const app = express().use(timeout({ timeout: SHORT, forward: true }))
    app.use((_req, _res, next) => formatting.then(() => moved.open(next())))
    app.use((error, _req, _res, next) => formatting.open() ?? moved.then(() => next(error)))
    app.use((_error, _req, res, _next) => res.send('second'))
    expect((await (await listen(app)).get('/')).text).toBe('second')
  })

  test('a late error from a param callback spares the connection’s next request', async () => {
    recordErrors()
    const second = gate()
    const app = express().use(timeout(SHORT))
    app.get('/second', timeout(LONG), (_req, res) => second.open() ?? setTimeout(() => res.send('ok'), SHORT))
    app.param('id', (_req, _res, next) => second.then(() => next(new Error('late')))).get('/item/:id', never)
    const client = await listen(app)
    await client.get('/item/1')
    expect((await client.get('/second')).text).toBe('ok')
  })

  test('finalhandler’s answer does not wait for the upload', async () => {
    recordErrors()
    const call = (await listen(express().use(timeout({ timeout: SHORT, forward: true }), never))).upload('/')
    call.request.write('[')
    const res = await call.done
    expect([res.status, res.headers['content-type']]).toEqual([503, 'text/html; charset=utf-8'])
  })

  test('a rejection in time goes to the error handler, and a request without a deadline is left alone', async () => {
    const app = express().get('/free', (req, res) => res.json({ has: 'deadline' in req && req.deadline !== undefined }))
    app.use(timeout(LONG), () => Promise.reject(new Error('early')))
    app.use((error, _req, res, _next) => res.send(error.message))
    const client = await listen(app)
    expect([(await client.get('/')).text, (await client.get('/free')).json]).toEqual(['early', { has: false }])
  })

  test('the router is patched once, and the middleware works where there is no router', async () => {
    const app = express().use(timeout(SHORT), never)
    await (await listen(app)).get('/')
    const methods = () => ({ ...Object.getPrototypeOf((app._router ?? app.router).stack[0]) })
    const before = methods()
    await (await listen(express().use(timeout(SHORT), never))).get('/')
    expect(methods()).toEqual(before)
    const limit = timeout(SHORT)
    expect((await (await listen((req, res) => limit(req, res, never))).get('/')).status).toBe(503)
  })

  test('events name the route by its pattern, mount paths included', async () => {
    const events = recordEvents()
    const router = express.Router().get('/posts/:post', (_req, res) => res.end())
    await (await listen(express().use(timeout(LONG)).use('/users/:user', router))).get('/Users/s%C3%A9cret/posts/7')
    await until(() => expect(events.map(({ route }) => route)).toEqual(['/users/:user/posts/:post']))
  })

  // These patch modules as they load, so they need a process of their own, and the built package.
  test.each(['opentelemetry', ...(specifier === 'express4' ? ['express-async-errors'] : [])])(
    'the gate holds beside %s',
    (other) => {
      const output = execFileSync(process.execPath, [`${import.meta.dirname}/express-beside.cjs`, specifier, other], {
        encoding: 'utf8',
      })
      expect(JSON.parse(output)).toEqual({ statuses: [503, 503, 500], started: false, handled: 1, patched: true })
    },
  )
})

test('two installed copies share one deadline', async () => {
  vi.resetModules()
  const other = await import('@curfew/express')
  expect(other.timeout).not.toBe(timeout)
  const app = express5().use(timeout(SHORT), other.timeout(LONG), (_req, res) =>
    sleep(SHORT * 2).then(() => res.send('ok')),
  )
  expect((await (await listen(app)).get('/')).text).toBe('ok')
})
