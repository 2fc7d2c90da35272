import { execFileSync, spawnSync } from 'node:child_process'
import { Agent } from 'node:http'
import { connect } from 'node:net'
import { timeout } from '@curfew/express'
import { withTimeout } from '@curfew/node'
import express5 from 'express'
import express4 from 'express4'
import { createProxyMiddleware } from 'http-proxy-middleware'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordErrors, recordEvents } from '../support/record.ts'
import { sharedConnection } from '../support/shared-connection.ts'
import { closed, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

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

  test('an async param callback that obeys the signal is answered for, and its failure in time is an error', async () => {
    const app = express().use(timeout(SHORT))
    app.param('id', async (req, _res, _next, id) => {
      if (id === 'bad') throw new Error('no such row')
      await sleep(LONG, null, { signal: req.deadline.signal })
    })
    app.get('/:id', never).use((error, _req, res, _next) => res.send(error.message))
    const client = await listen(app)
    expect([(await client.get('/1')).status, (await client.get('/bad')).text]).toEqual([503, 'no such row'])
  })

  test('an error handler’s `next` holds when a shared connection calls it', async () => {
    const callBack = await sharedConnection()
    const app = express().use(timeout({ timeout: SHORT, forward: true }), never)
    app.use((error, _req, _res, next) => callBack(() => next(error)))
    app.use((_error, _req, res, _next) => res.send('second'))
    expect((await (await listen(app)).get('/')).text).toBe('second')
  })

  test('error handlers get a disconnect’s error, even one that is added after an earlier disconnect', async () => {
    const [errors, seen] = [recordErrors(), []]
    let started = null
    const app = express().use(
      timeout(LONG),
      (req) => started.open() ?? req.deadline.race(never()).finally(() => seen.push('stopped')),
    )
    const client = await listen(app.set('env', 'production'))
    for (const expected of [['stopped'], ['stopped', 'stopped', 499]]) {
      started = gate()
      await started.then(client.start('/').leave)
      await until(() => expect(seen).toEqual(expected))
      app.use((error, _req, _res, next) => seen.push(error.status) && next(error))
    }
    await sleep(10)
    expect(errors).toEqual([])
  })

  test('a late upstream of http-proxy-middleware gives its socket back', async () => {
    const answered = gate()
    const upstream = await listen((req, res) =>
      (req.url === '/slow' ? answered : sleep(0)).then(() => res.end(Buffer.alloc(500_000))),
    )
    const proxy = createProxyMiddleware({ target: upstream.url, agent: new Agent({ keepAlive: true, maxSockets: 1 }) })
    const client = await listen(express().use(timeout({ timeout: (req) => (req.url === '/slow' ? 200 : LONG) }), proxy))
    expect((await client.get('/slow')).status).toBe(503)
    answered.open()
    expect((await client.get('/fast')).status).toBe(200)
  })

  test('middleware’s `next` is `req.next`, which `res.format` hands on', async () => {
    const same = []
    const check = (req, res, next) =>
      res.format({ default: (_req, _res, given) => same.push(given === next && req.next === next) && next() })
    const app = express().use(timeout(LONG), check, express.Router().use(check), check, (_req, res) => res.end())
    await (await listen(app)).get('/')
    expect(same).toEqual([true, true, true])
  })

  test('a webhook whose sender does not wait is stored', async () => {
    const stored = gate()
    const app = express().use(timeout(LONG), express.json(), (_req, res, next) => closed(res).then(() => next()))
    app.post('/', timeout({ cancelOnDisconnect: false }), ({ body, deadline }) => stored.open([body, deadline.aborted]))
    const head = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 7\r\n\r\n'
    connect((await listen(app)).port, '127.0.0.1')
      .resume()
      .end(`${head}{"a":1}`)
    expect(await stored).toEqual([{ a: 1 }, false])
  })

  test('withTimeout takes a whole app, which keeps its own 404', async () => {
    const client = await listen(withTimeout(express().get('/', never), SHORT))
    expect([(await client.get('/missing')).status, (await client.get('/')).status]).toEqual([404, 503])
  })

  test('a disconnect is not logged in an app that a router has mounted', async () => {
    const [errors, started] = [recordErrors(), gate()]
    const sub = express().get('/', (req, res) => started.open({ res }) ?? req.deadline.race(never()))
    const client = await listen(express().set('env', 'production').use(timeout(LONG), express.Router().use(sub)))
    const { leave } = client.start('/')
    const { res } = await started
    leave()
    await until(() => expect(res.statusCode).toBe(499))
    await sleep(10)
    expect(errors).toEqual([])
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

test('Express 4 does not run a query builder that a handler returns', async () => {
  const then = vi.fn()
  await (await listen(express4().use(timeout(LONG), (_req, res) => res.end() && { then }))).get('/')
  expect(then).not.toHaveBeenCalled()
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

// An unhandled rejection ends a process, so these need one of their own.
test.each(['connect', 'polka'])(
  'a handler that obeys the signal does not crash %s, and any other rejection does',
  (name) => {
    const { stdout, stderr, status } = spawnSync(process.execPath, [`${import.meta.dirname}/no-promises.cjs`, name], {
      encoding: 'utf8',
    })
    expect([stdout, status]).toEqual(['503\nalive after a disconnect\n', 1])
    expect(stderr).toContain('the app’s own bug')
  },
)
