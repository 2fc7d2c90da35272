import { tracingChannel } from 'node:diagnostics_channel'
import { PassThrough, Readable } from 'node:stream'
import curfew from '@curfew/fastify'
import middie from '@fastify/middie'
import Fastify from 'fastify'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordEvents } from '../support/record.ts'
import { sharedConnection } from '../support/shared-connection.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { isFastify4 } from '../targets/fastify.ts'

async function start(app) {
  await app.ready()
  return listen(app.server)
}

test.each([true, false])('inject works, in time and late (forward: %s)', async (forward) => {
  const app = await Fastify().register(curfew, { timeout: SHORT, forward })
  let deadline = null
  app.post('/fast', { config: { timeout: LONG } }, async (request) => {
    deadline = request.deadline
    return request.body
  })
  app.post('/slow', (request) => aborted(request.deadline).then(() => 'late'))
  expect((await app.inject({ method: 'POST', url: '/fast', payload: { a: 1 } })).json()).toEqual({ a: 1 })
  await until(() => expect([deadline.remaining(), deadline.aborted]).toEqual([Infinity, false]))
  const res = await app.inject({ method: 'POST', url: '/slow', payload: { a: 1 } })
  expect([res.statusCode, res.json().code]).toEqual([503, 'ETIMEDOUT'])
})

test('inject gets no beats, and works with upload limits', async () => {
  const app = await Fastify().register(curfew, { heartbeat: { after: 5, every: 5 }, upload: { idle: LONG } })
  app.post('/', (request) => sleep(SHORT, request.body))
  expect((await app.inject({ method: 'POST', url: '/', payload: { a: 1 } })).body).toBe('{"a":1}')
})

test.each([SHORT, '50ms'])('the plugin takes a bare %j', async (options) => {
  const app = await Fastify().register(curfew, options)
  app.get('/', never)
  expect((await app.inject('/')).json().message).toBe('Timed out after 50 ms')
})

test('routes declared before the plugin has loaded are covered, config and all', async () => {
  const app = Fastify()
  app.get('/', never)
  app.get('/longer', { config: { timeout: LONG } }, () => sleep(SHORT * 2, 'ok'))
  app.get('/wrong', { config: { timeout: 'soon' } }, never)
  app.register(curfew, { timeout: SHORT })
  const [usual, longer, wrong] = await Promise.all(['/', '/longer', '/wrong'].map((url) => app.inject(url)))
  expect([usual.statusCode, longer.statusCode, wrong.json().message]).toEqual([
    503,
    200,
    expect.stringContaining('"soon"'),
  ])
})

test('a scope can register it again, over the app’s options', async () => {
  const app = await Fastify().register(curfew, { timeout: LONG, status: 504 })
  app.register(async (scope) => {
    await scope.register(curfew, { timeout: SHORT })
    scope.get('/', never)
  })
  expect((await app.inject('/')).statusCode).toBe(504)
})

// Fastify 4 has neither.
test.skipIf(isFastify4)('it coexists with handlerTimeout and request.signal, on a parsed POST too', async () => {
  const app = await Fastify().register(curfew, { timeout: 300 })
  app.post('/ours', { handlerTimeout: LONG }, never)
  app.post('/patient', { handlerTimeout: LONG }, (request) =>
    sleep(SHORT, request.signal).then(() => ({ aborted: request.deadline.aborted })),
  )
  app.get('/theirs', { handlerTimeout: SHORT, config: { timeout: LONG } }, never)
  const client = await start(app)
  expect((await client.post('/ours', {}).done).json.code).toBe('ETIMEDOUT')
  expect((await client.post('/patient', {}).done).json).toEqual({ aborted: false })
  expect((await client.get('/theirs')).json.code).toBe('FST_ERR_HANDLER_TIMEOUT')
})

test.each(['onSend', 'onError', 'preSerialization'])(
  'a slow %s hook and a late reply give one whole answer',
  async (hook) => {
    const [hooked, sent] = [gate(), gate()]
    const app = await Fastify().register(curfew, { timeout: SHORT })
    app.setErrorHandler((error, _request, reply) => reply.code(503).send({ code: error.code }))
    app.addHook(hook, async () => void (await (hooked.open() ?? sent)))
    app.get('/', (_request, reply) => void hooked.then(() => sent.open(void reply.code(200).send({ late: true }))))
    expect(await (await start(app)).get('/')).toMatchObject({ status: 503, json: { code: 'ETIMEDOUT' }, whole: true })
  },
)

test('an onSend hook that outlasts the limit does not give 200 with the timeout’s body', async () => {
  const app = await Fastify().register(curfew, { timeout: SHORT })
  app.addHook('onSend', (_request, _reply, payload) => sleep(SHORT * 2, payload))
  app.get('/', async () => ({ early: true }))
  expect(await (await start(app)).get('/')).toMatchObject({ status: 503, json: { code: 'ETIMEDOUT' }, whole: true })
})

test('a late web stream or Response is cancelled, and a callback hook’s late error is reported', async () => {
  const [cancel, onLate] = [vi.fn(), vi.fn()]
  const app = await Fastify().register(curfew, { timeout: SHORT, onLate })
  app.get('/stream', (request) => aborted(request.deadline).then(() => new ReadableStream({ cancel })))
  app.get('/response', (request) => aborted(request.deadline).then(() => new Response(new ReadableStream({ cancel }))))
  app.get(
    '/hook',
    { onRequest: (request, _reply, done) => void aborted(request.deadline).then(() => done(new Error('late'))) },
    never,
  )
  for (const url of ['/stream', '/response', '/hook']) await app.inject(url)
  await until(() => expect([cancel.mock.calls.length, onLate.mock.calls.at(-1)[0].error?.message]).toEqual([2, 'late']))
})

test('onTimeout may return its payload, and an error handler may send an error of its own', async () => {
  const app = await Fastify().register(curfew, { timeout: SHORT })
  app.setErrorHandler((_error, _request, reply) => reply.code(504).send(new Error('mapped')))
  app.get('/hook', { config: { timeout: { onTimeout: async () => ({ busy: true }) } } }, never)
  app.get('/mapped', never)
  expect([(await app.inject('/hook')).json(), (await app.inject('/mapped')).json().message]).toEqual([
    { busy: true },
    'mapped',
  ])
})

test('a logger with private fields survives a timeout and a disconnect', async () => {
  const lines = []
  class Logger {
    #lines = lines
    level = 'info'
    child = () => this
    info(_details, message) {
      this.#lines.push(message)
    }
  }
  for (const level of ['error', 'warn', 'debug', 'trace', 'fatal']) Logger.prototype[level] = Logger.prototype.info
  const app = await Fastify({ [isFastify4 ? 'logger' : 'loggerInstance']: new Logger() }).register(curfew, {
    timeout: SHORT,
  })
  const started = gate()
  app.get('/', never)
  app.get('/left', { config: { timeout: LONG } }, ({ deadline }) => started.open() ?? deadline.race(never()))
  const client = await start(app)
  expect((await client.get('/')).status).toBe(503)
  await started.then(client.start('/left').leave)
  await until(() => expect(lines).toEqual(expect.arrayContaining(['request completed', 'The client disconnected'])))
})

test('a late trailer or serializer is not called', async () => {
  const [called, done] = [vi.fn(), gate()]
  const app = await Fastify().register(curfew, { timeout: SHORT })
  app.get('/', async (request, reply) => {
    await aborted(request.deadline)
    reply.serializer(called).trailer('server-timing', called)
    setTimeout(done.open, 10)
    return {}
  })
  expect((await (await start(app)).get('/')).status).toBe(503)
  await done
  expect(called).not.toHaveBeenCalled()
})

test.each([
  ['has hijacked the reply', (_request, reply) => void reply.hijack()],
  ['returns a stream that obeys the signal', async ({ deadline: { signal } }) => new PassThrough({ signal })],
  [
    'returns a stream that is slow to close',
    async () => new PassThrough({ destroy: (error, done) => setTimeout(done, 5, error) }),
  ],
])('the error handler answers, once, for a handler that %s', async (_what, handler) => {
  const seen = []
  const app = await Fastify().register(curfew, { timeout: SHORT })
  app.setErrorHandler(async (error) => seen.push(error.name) && sleep(20, { mine: true }))
  app.get('/', handler)
  expect([(await (await start(app)).get('/')).json, seen]).toEqual([{ mine: true }, ['TimeoutError']])
})

test('an onSend hook that a shared connection calls back does not lose the answer', async () => {
  const callBack = await sharedConnection()
  const app = await Fastify().register(curfew, { timeout: SHORT })
  app.addHook('onSend', (_request, _reply, _payload, done) => callBack(done))
  app.setErrorHandler((_error, _request, reply) => void reply.send({ mine: true }))
  app.get('/', never)
  expect(await (await start(app)).get('/')).toMatchObject({ status: 503, json: { mine: true } })
})

test.each([true, false])('each closing hook runs once, and onError first (forward: %s)', async (forward) => {
  const [order, answered] = [[], gate()]
  const note = (name, wait) => async () => {
    await wait?.()
    order.push(name)
  }
  const app = await Fastify().register(curfew, { timeout: LONG, forward })
  // The limit passes in the first onSend hook, so only the second has yet to take the result for success.
  app.addHook('onSend', ({ deadline }) => {
    order.push('first onSend')
    deadline.reset(1)
    return answered.then(() => undefined)
  })
  app.addHook('onSend', note('second onSend'))
  app.addHook(
    'onError',
    note('onError', () => sleep(20)),
  )
  app.addHook('onResponse', note('onResponse'))
  app.get('/', async () => 'in time')
  expect((await (await start(app)).get('/')).status).toBe(503)
  answered.open()
  await until(() => expect(order).toHaveLength(4))
  await sleep(10)
  expect([order.slice(0, 2), order.slice(2).sort()]).toEqual([
    ['first onSend', 'onError'],
    ['onResponse', 'second onSend'],
  ])
})

test('a handler that returns nothing to a client that has left does not time out later', async () => {
  const [events, started] = [recordEvents(), gate()]
  const app = await Fastify().register(curfew, { timeout: LONG })
  app.get('/', async ({ deadline }) => {
    started.open()
    await aborted(deadline)
    deadline.reset(10)
  })
  await started.then((await start(app)).start('/').leave)
  await until(() => expect(events).not.toEqual([]))
  await sleep(SHORT)
  expect(events.map(({ name }) => name)).toEqual(['disconnect'])
})

/** An app whose hooks note a transaction's steps. */
async function transacting() {
  const steps = []
  const app = await Fastify().register(curfew, { timeout: LONG })
  for (const [hook, step] of Object.entries({ onRequest: 'begin', onError: 'rollback', onSend: 'release' })) {
    app.addHook(hook, async () => void steps.push(step))
  }
  return { app, steps }
}
const expire = ({ deadline }) => deadline.reset(1) ?? aborted(deadline)

const late = (request) => expire(request).then(() => sleep(20))

test.each([
  ['sends late', (request, reply) => late(request).then(() => reply.code(401).send())],
  ['pipes late', (request, reply) => late(request).then(() => Readable.from(['cached']).pipe(reply.raw))],
  ['pipes a silent stream', (request, reply) => new PassThrough().pipe(reply.raw) && expire(request)],
  ['calls a slow 404 handler', (_request, reply) => reply.callNotFound()],
])('a hook that %s, and so never calls done, does not hold up the clean-up', async (_how, answer) => {
  const { app, steps } = await transacting()
  app.setNotFoundHandler((request) => expire(request).then(never))
  app.get('/', { preHandler: (request, reply, _done) => void answer(request, reply) }, never)
  const client = await start(app)
  // The 404 handler is watched only from its first expiry on.
  for (let i = 0; i < 2; i++) {
    expect((await client.get('/')).status).toBe(503)
    await until(() => expect(steps).toEqual(['begin', 'rollback', 'release']))
    steps.length = 0
  }
})

test('a hook whose stream stalls after its first byte does not hold up the clean-up', async () => {
  const { app, steps } = await transacting()
  const preHandler = (_request, reply, _done) => void reply.raw.write('a')
  app.get('/', { preHandler, config: { timeout: { stream: { idle: SHORT } } } }, never)
  expect((await (await start(app)).get('/')).whole).toBe(false)
  await until(() => expect(steps).toEqual(['begin', 'rollback', 'release']))
})

test('@fastify/middie, which stops when it finds the response ended, does not hold up the clean-up', async () => {
  const { app, steps } = await transacting()
  await app.register(middie, { hook: 'preHandler' })
  const answered = gate()
  app.use((req, _res, next) => expire(req).then(() => answered.then(() => next())))
  app.get('/', never)
  expect((await (await start(app)).get('/')).status).toBe(503)
  await sleep(20)
  expect(steps).toEqual(['begin'])
  answered.open()
  await until(() => expect(steps).toEqual(['begin', 'rollback', 'release']))
})

test.each([
  ['a silent stream in time', (request, reply) => expire(request) && reply.send(new PassThrough())],
  ['late', (request, reply) => expire(request).then(() => reply.send('late'))],
])('`await reply` fails for a handler that sends %s', async (_how, send) => {
  const [app, outcome] = [await Fastify().register(curfew, { timeout: LONG }), gate()]
  app.get('/', (request, reply) => Promise.resolve(send(request, reply)).then(outcome.open, outcome.open))
  expect((await (await start(app)).get('/')).status).toBe(503)
  expect((await outcome)?.code).toBe('ETIMEDOUT')
})

test('an expiry after callNotFound cleans up, and so do later ones on that route', async () => {
  const { app, steps } = await transacting()
  app.setNotFoundHandler((request) => expire(request).then(never))
  app.get('/:id', (request, reply) =>
    request.params.id === 'none' ? void reply.callNotFound() : expire(request).then(never),
  )
  const client = await start(app)
  for (const path of ['/none', '/1']) {
    await client.get(path)
    await until(() => expect(steps).toEqual(['begin', 'rollback', 'release']))
    steps.length = 0
  }
})

// Fastify 4 has no such channel.
test.skipIf(isFastify4)('the handler’s tracing channel ends with the timeout', async () => {
  const [channel, ended] = [tracingChannel('fastify.request.handler'), gate()]
  const subscribers = { asyncEnd: ({ error }) => error && ended.open(error.code) }
  channel.subscribe(subscribers)
  onTestFinished(() => void channel.unsubscribe(subscribers))
  const app = await Fastify().register(curfew, { timeout: LONG })
  app.get('/', (request) => expire(request).then(() => 'late'))
  await app.inject('/')
  expect(await ended).toBe('ETIMEDOUT')
})
