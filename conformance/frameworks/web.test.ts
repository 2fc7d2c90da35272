import { connect } from 'node:net'
import { TimeoutError } from '@curfew/core'
import { currentDeadline, deadlineOf, withTimeout } from '@curfew/web'
import { createAdaptorServer } from '@hono/node-server'
import { describe, expect, test, vi } from 'vitest'
import { PROBLEM } from '../suite/answer.ts'
import { FAST } from '../support/beating.ts'
import { listen } from '../support/listen.ts'
import { queued, queueHeader } from '../support/queued.ts'
import { recordErrors, recordEvents } from '../support/record.ts'
import { aborted, gate, LONG, never, SHORT, sleep, trickle, until } from '../support/wait.ts'

/** A body that gives `first` and then nothing. */
const stalled = (first, cancel) =>
  new ReadableStream({ start: (body) => body.enqueue(new TextEncoder().encode(first)), cancel })

// Without Node's objects, the handler has only what Bun, Deno, Workers and Next give it: the request and its signal.
describe.each(['with', 'without'])('withTimeout, %s Node’s own objects', (way) => {
  function serve(handler, options) {
    const limited = withTimeout(handler, options)
    return listen(createAdaptorServer({ fetch: way === 'with' ? limited : (request) => limited(request) }))
  }

  test('a response in time is untouched, and is published once', async () => {
    const events = recordEvents()
    const app = await serve(async (request) => Response.json(await request.json(), { status: 201 }), LONG)
    expect(await app.post('/', [1]).done).toMatchObject({ status: 201, json: [1] })
    await sleep(SHORT)
    expect(events).toMatchObject([{ name: 'finish', method: 'POST', limit: LONG }])
  })

  test('at the limit the signal aborts and the direct answer goes out; a late body is cancelled', async () => {
    const [cancelled, onLate] = [gate(), vi.fn()]
    const handler = (request) => aborted(deadlineOf(request)).then(() => new Response(stalled('late', cancelled.open)))
    const res = await (await serve(handler, { timeout: SHORT, retryAfter: '3s', onLate })).get('/')
    expect(res).toMatchObject({
      status: 503,
      json: PROBLEM,
      headers: { 'cache-control': 'no-store', 'retry-after': '3' },
    })
    expect(await cancelled).toBeInstanceOf(TimeoutError)
    expect(onLate.mock.calls).toEqual([[{ kind: 'write', member: 'return' }, expect.any(Request)]])
  })

  test.each([
    ['answers', (_request, error) => Response.json([error.timeout], { status: 504 }), [SHORT], []],
    ['gives nothing', () => {}, PROBLEM, []],
    ['hangs', never, PROBLEM, []],
    ['fails', () => Promise.reject(new Error('bad hook')), PROBLEM, ['bad hook']],
  ])('an onTimeout that %s', async (_how, onTimeout, json, logged) => {
    const errors = recordErrors()
    expect([(await (await serve(never, { timeout: SHORT, onTimeout })).get('/')).json, errors]).toEqual([json, logged])
  })

  test('a late error is logged, unless the abort has caused it', async () => {
    const errors = recordErrors()
    const handler = (request) =>
      aborted(deadlineOf(request)).then((reason) =>
        Promise.reject(request.url.endsWith('bug') ? new Error('a bug') : reason),
      )
    const app = await serve(handler, SHORT)
    await Promise.all([app.get('/bug'), app.get('/obeys')])
    expect(errors).toEqual(['a bug'])
  })

  test.each(['before', 'after'])('a client that leaves %s the head aborts the signal', async (when) => {
    const [started, errors] = [gate(), recordErrors()]
    const handler = (request) => {
      started.open({ deadline: deadlineOf(request) })
      return when === 'before' ? deadlineOf(request).race(never()) : new Response(stalled('a'))
    }
    const call = (await serve(handler, LONG)).start('/')
    const { deadline } = await started
    if (when === 'after') await call.head
    call.leave()
    expect([(await aborted(deadline)).disconnected, await sleep(10, errors)]).toEqual([true, []])
  })

  test('work that outlives a good response keeps a deadline that never aborts', async () => {
    const later = gate()
    const handler = (request) => {
      sleep(SHORT * 3).then(() => later.open([currentDeadline() === deadlineOf(request), currentDeadline().aborted]))
      return new Response('ok')
    }
    const app = await serve(handler, { timeout: SHORT * 2, ambient: true })
    await app.get('/').then(app.disconnect)
    expect(await later).toEqual([true, false])
  })

  test('an inner withTimeout gives its route another limit, which a budget still shortens', async () => {
    const route = withTimeout((request) => Response.json(Math.round(deadlineOf(request).remaining() / 10_000)), '1m')
    const app = await serve(route, { timeout: SHORT, budgetHeader: 'x-budget' })
    const answers = await Promise.all([{}, { 'x-budget': 20_000 }, { 'x-budget': 0 }].map((each) => app.get('/', each)))
    expect(answers.map(({ json }) => json)).toEqual([6, 2, PROBLEM])
  })

  test.each([
    ['stream.idle', { idle: SHORT }],
    ['stream.total', { total: SHORT }],
  ])('%s breaks a stream, and cancels its source', async (phase, stream) => {
    const cancelled = gate()
    recordErrors()
    const res = await (await serve(() => new Response(stalled('a', cancelled.open)), { stream })).get('/')
    expect([res.status, res.whole, (await cancelled).phase]).toEqual([200, false, phase])
  })

  test('a large body under stream limits arrives whole', async () => {
    const bytes = Buffer.alloc(1_000_001, 'abc')
    const res = await (await serve(() => new Response(bytes), { stream: { idle: LONG } })).get('/')
    expect([res.whole, res.bytes.equals(bytes)]).toEqual([true, true])
  })

  test.each([[{ upload: { idle: SHORT } }, 408], ...(way === 'with' ? [[{ timeout: SHORT }, 503]] : [])])(
    'under %j, a stalled body gets %i, and its reader is failed',
    async (options, status) => {
      const failure = gate()
      const call = (await serve((request) => request.json().catch(failure.open), options)).upload('/')
      call.request.write('[')
      expect((await call.done).status).toBe(status)
      expect(await failure).toBeInstanceOf(Error)
    },
  )

  test('under upload, the limit counts from the body’s end, and a form is read as ever', async () => {
    const handler = async (request) =>
      Response.json([(await request.clone().formData()).get('a'), await request.text()])
    const app = await serve(handler, { timeout: 200, upload: { idle: LONG } })
    const call = app.upload('/', { 'content-type': 'application/x-www-form-urlencoded' })
    call.request.write('a=')
    await trickle(call, 'b', 100, 3)
    call.request.end()
    expect((await call.done).json).toEqual(['bbb', 'a=bbb'])
  })

  test.each([
    ['succeeds', () => Response.json([1]), [1]],
    [
      'throws',
      () => JSON.parse(''),
      { error: { status: 500, code: 'INTERNAL_SERVER_ERROR', message: 'Internal Server Error' } },
    ],
    [
      'times out',
      (request) => deadlineOf(request).reset(1) ?? never(),
      { error: { status: 503, code: 'ETIMEDOUT', message: 'Service Unavailable' } },
    ],
  ])('after beats, the JSON tells that the handler %s', async (_how, handler, json) => {
    recordErrors()
    const beaten = gate()
    const call = (await serve((request) => beaten.then(() => handler(request)), { heartbeat: FAST })).start('/')
    await until(() => expect(call.chunks.join('')).toContain('  '))
    beaten.open()
    expect(await call.done).toMatchObject({ status: 200, whole: true, json })
  })

  test('after beats, a type that spaces would corrupt breaks the connection, and says why', async () => {
    const errors = recordErrors()
    const handler = () => sleep(SHORT * 2, new Response('a,b', { headers: { 'content-type': 'text/csv' } }))
    expect((await (await serve(handler, { heartbeat: FAST, onLate: false })).get('/')).whole).toBe(false)
    expect(errors).toContainEqual(expect.stringContaining('would corrupt this text/csv'))
  })

  test('shed refuses what has queued for too long, and starts no handler', async () => {
    const handler = vi.fn(() => Response.json({}))
    const app = await serve(withTimeout(handler, {}), { timeout: LONG, shed: true, queueHeader })
    for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.92]) await app.get('/', queued(share * LONG))
    const [events, calls] = [recordEvents(), handler.mock.calls.length]
    expect(await app.get('/', queued(0.7 * LONG))).toMatchObject({
      json: { code: 'EOVERLOADED' },
      headers: { 'retry-after': '1' },
    })
    expect([handler.mock.calls.length, events.map(({ name }) => name)]).toEqual([calls, ['shed']])
  })
})

test('on Node, a broken HTTP/1.0 response ends in a reset, since it has no chunks to leave open', async () => {
  const fetch = withTimeout(never, { timeout: 300, heartbeat: { after: 10, every: '1m', onError: 'abort' } })
  const socket = connect((await listen(createAdaptorServer({ fetch }))).port, '127.0.0.1').resume()
  socket.write('GET / HTTP/1.0\r\nHost: a\r\n\r\n')
  const ending = new Promise((resolve) => socket.on('error', ({ code }) => resolve(code)).on('end', resolve))
  expect(await ending).toBe('ECONNRESET')
})

test('further arguments, `this`, the very response and an error in time all pass through', async () => {
  const [response, self, error] = [new Response(), {}, new Error('a redirect')]
  const handler = vi.fn((_request, fails) => (fails ? Promise.reject(error) : response))
  const limited = withTimeout(handler, LONG)
  const request = new Request('http://a/')
  expect(await limited.call(self, request, false, 'more')).toBe(response)
  expect([handler.mock.contexts[0] === self, handler.mock.calls[0]]).toEqual([true, [request, false, 'more']])
  await expect(limited(new Request('http://a/'), true)).rejects.toBe(error)
})

test.each([
  [{ forward: true }, /invalid forward: true.*no error handlers/],
  [{ heartbeat: { mode: 'gzip' } }, /invalid heartbeat.mode: "gzip".*need Node's own response/],
  [{ heartbeat: { contentType: 'text/csv' } }, /invalid heartbeat.contentType.*would corrupt/],
])('%j throws, and says why', (options, message) => {
  expect(() => withTimeout(never, options)).toThrow(message)
})

/** What Next gives a route that has no `dynamic` export. From Node 24, the members of a request's prototype throw on it. */
const asNextGivesIt = (request) =>
  new Proxy(request, {
    get(target, name) {
      const value = Reflect.get(target, name)
      return typeof value === 'function' ? value.bind(target) : value
    },
  })

test.each([
  ['has not read its signal', false],
  ['has read its signal', true],
])('a handler that gets a Proxy of the request and %s times out as any other', async (_what, reads) => {
  const [errors, request] = [recordErrors(), asNextGivesIt(new Request('http://a/'))]
  const { status } = await withTimeout((given) => (reads ? aborted(given).then(never) : never()), SHORT)(request)
  expect([status, request.signal.reason, errors]).toEqual([503, expect.any(TimeoutError), []])
})

test.each([
  ['a request', (request) => request, {}],
  ['a Proxy of a request', asNextGivesIt, {}],
  ['a request under upload limits', (request) => request, { upload: { idle: LONG } }],
])('the signals of clones of %s abort at the limit', async (_what, wrap, options) => {
  const clones = []
  const handler = (request) => clones.push(request.clone(), request.clone().clone()) && never()
  await withTimeout(handler, { timeout: SHORT, ...options })(
    wrap(new Request('http://a/', { method: 'PUT', body: 'a' })),
  )
  expect(clones.map(({ signal }) => signal.reason)).toEqual([expect.any(TimeoutError), expect.any(TimeoutError)])
  expect(await clones[1].text()).toBe('a')
})

test('a handler that returns nothing after beats has failed, and that is logged', async () => {
  const errors = recordErrors()
  const response = await withTimeout(() => sleep(SHORT), { heartbeat: { after: 1 } })(new Request('http://a/'))
  expect([(await response.json()).error.status, errors]).toEqual([500, [expect.stringContaining('no valid Response')]])
})

test('deadlineOf names its mistake', () => {
  expect(() => deadlineOf(new Request('http://a/'))).toThrow(/does not know this Request/)
})
