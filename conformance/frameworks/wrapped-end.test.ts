import { AsyncResource } from 'node:async_hooks'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { timeout } from '@curfew/express'
import compression from 'compression'
import express5 from 'express'
import session from 'express-session'
import express4 from 'express4'
import { describe, expect, test, vi } from 'vitest'
import { PROBLEM } from '../suite/answer.ts'
import { listen } from '../support/listen.ts'
import { recordErrors } from '../support/record.ts'
import { sharedConnection } from '../support/shared-connection.ts'
import { serve as serveOn } from '../support/target.ts'
import { gate, never, SHORT, sleep } from '../support/wait.ts'
import { node } from '../targets/node.ts'

/** express-session, with a store that saves once `saved` resolves. */
function sessions(saved) {
  const store = Object.assign(new session.MemoryStore(), { set: (_id, _session, done) => saved.then(() => done()) })
  return session({ store, secret: 's', resave: false, saveUninitialized: true })
}

/** Passes `end` on unchanged once `released()` resolves, as middleware that commits first does. */
const holding = (released) => (_req, res, next) => {
  const { end } = res
  res.end = (...args) => [released().then(() => end.apply(res, args)), res][1]
  next()
}

/** As `holding`, but `callBack` is a shared connection, so the async context is lost. */
const holdingOver = (callBack) => (_req, res, next) => {
  const { end } = res
  res.end = (...args) => [callBack(() => end.apply(res, args)), res][1]
  next()
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_name, express) => {
  const ways = {
    direct: {},
    'with a length': { onTimeout: (_req, res) => res.json(PROBLEM) },
    'ended after its last chunk': { onTimeout: (_req, res) => [res.write(JSON.stringify(PROBLEM)), res.end()] },
    'in chunks': { onTimeout: (_req, res) => [res.write(' '), res.end(JSON.stringify(PROBLEM))] },
  }
  const serve = ({ strict = false, ...options }, ...neighbours) =>
    listen(
      createServer(
        { rejectNonStandardBodyWrites: strict },
        express()
          .get('/health', (req, res) => res.json(req.socket.answered === true))
          .use(...neighbours, timeout({ timeout: SHORT, ...options }), (req) => (req.socket.answered = true)),
      ),
    )

  describe.each(Object.keys(ways))('an answer that is %s', (way) => {
    test('ends though a session store is stuck, and its connection serves the next request', async () => {
      const [errors, saved] = [recordErrors(), gate()]
      const client = await serve(ways[way], sessions(saved))
      expect(await client.get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
      expect((await client.get('/health')).json).toBe(true)
      saved.open()
      await sleep(10)
      expect([(await client.get('/health')).json, errors]).toEqual([true, []])
    })

    test('ends for HEAD too', async () => {
      const client = await serve(ways[way], sessions(never()))
      expect(await client.start('/', { method: 'HEAD' }).done).toMatchObject({ status: 503, whole: true })
    })
  })

  test('a held answer to HEAD ends on a server that refuses a body for it', async () => {
    const client = await serve({ strict: true }, sessions(never()))
    expect(await client.start('/', { method: 'HEAD' }).done).toMatchObject({ status: 503, whole: true })
  })

  test.each([{}, { 'content-length': 6 }])(
    'a wrapper that rewrites the body slowly is not passed by: %j',
    async (head) => {
      const redacting = (_req, res, next) => {
        const { end } = res
        res.write = () => true
        res.end = () => setTimeout(() => end.call(res, '******'), 3 * SHORT)
        next()
      }
      const onTimeout = (_req, res) => [res.writeHead(503, head).write('SECRET'), res.end()]
      expect((await (await serve({ onTimeout }, redacting)).get('/')).text).toBe('******')
    },
  )

  test('a connection closes after the answer to a pipelined request that timed out before its turn', async () => {
    const timedOut = gate()
    const app = express().get('/first', (_req, res) => timedOut.then(() => sleep(10)).then(() => res.end()))
    const { port } = await listen(app.use(timeout(SHORT), (req) => req.deadline.onAbort(timedOut.open)))
    const socket = connect(port, '127.0.0.1').setEncoding('latin1')
    socket.write('GET /first HTTP/1.1\r\nHost: a\r\n\r\nGET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
    expect((await socket.toArray()).join('')).toMatch(/200 OK.*ETIMEDOUT/s)
  })

  test('a compressed answer that a stuck store holds back is broken', async () => {
    const client = await serve({}, compression({ threshold: 0, filter: () => true }), sessions(never()))
    expect((await client.get('/', { 'accept-encoding': 'gzip' })).whole).toBe(false)
  })

  test.each([0, 2 * SHORT])('a wrapper of end gets the body, and can set a header after %i ms', async (delay) => {
    const wrapper = (_req, res, next) => {
      const { end } = res
      res.end = (body) => setTimeout(() => end.call(res.setHeader('x-seen', body.length), body), delay)
      next()
    }
    const { json, headers } = await (await serve({}, wrapper)).get('/')
    expect([json, headers['x-seen']]).toEqual([PROBLEM, headers['content-length']])
  })

  test.each([false, true])('a handler’s end that is held past the limit is dropped (forward: %s)', async (forward) => {
    const answering = gate()
    const app = express()
      .use(timeout({ timeout: SHORT, forward }))
      .use(holding(() => answering.then(() => sleep(0))))
      .use((req, res) => req.deadline.onAbort(answering.open) && res.json('handler'))
      .use((_error, _req, res, _next) => res.json(PROBLEM))
    expect(await (await listen(app)).get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
  })

  test.each([false, true])('an answer whose end is held for ever goes around it (forward: %s)', async (forward) => {
    const client = await serve({ forward }, (req, res, next) => holding(never)(req, res.set('x-trace', '1'), next))
    const headers = { 'x-trace': '1' }
    expect(await client.get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true, headers })
    expect((await client.get('/health')).json).toBe(true)
  })

  test.each([false, true])('a handler’s held end is not taken for a slow error path (gzip: %s)', async (gzip) => {
    const [answering, passedOn] = [gate(), gate()]
    const holdFirst = vi
      .fn((step) => step())
      .mockImplementationOnce((step) => answering.then(() => setImmediate(() => passedOn.open(step()))))
    const app = express()
      .use(timeout({ timeout: SHORT, forward: true }), compression({ threshold: 0, filter: () => gzip }))
      .use(holdingOver(holdFirst))
      .use((_req, res) => res.json('handler'))
      .use((_error, _req, res, _next) => answering.open() ?? passedOn.then(() => res.json('error path')))
    const answer = await (await listen(app)).get('/', { 'accept-encoding': 'gzip' })
    expect(answer).toMatchObject({ status: 503, json: 'error path', whole: true })
  })

  test('an error path that has lost its context may begin with a bare writeHead', async () => {
    const [callBack, late] = [await sharedConnection(), []]
    const onTimeout = (_req, res) => callBack(() => res.writeHead(503).end('mine'))
    const client = await serve({ onTimeout, onLate: (each) => late.push(each) })
    expect([await client.get('/'), late]).toMatchObject([{ status: 503, text: 'mine', whole: true }, []])
  })

  test('an answer that a shared connection passes on unchanged arrives as it was written', async () => {
    const client = await serve(
      { onTimeout: (_req, res) => res.json('mine') },
      compression({ threshold: 0 }),
      holdingOver(await sharedConnection()),
    )
    expect(await client.get('/', { 'accept-encoding': 'gzip' })).toMatchObject({
      status: 503,
      json: 'mine',
      whole: true,
    })
    expect((await client.get('/health')).json).toBe(true)
  })

  test('a neighbour has a second of its own after a slow error path', async () => {
    const onTimeout = (_req, res) => sleep(600).then(() => res.json('mine'))
    const client = await serve(
      { onTimeout },
      holding(() => sleep(600)),
    )
    expect((await client.get('/')).json).toBe('mine')
  })

  test('after a heartbeat, an answer that a neighbour holds for ever is broken', async () => {
    const app = express()
      .use(timeout({ timeout: 3 * SHORT, heartbeat: { after: 5, every: 5 } }))
      .use(holding(never), (_req, res) => res.type('json'))
    expect(await (await listen(app)).get('/')).toMatchObject({ status: 200, whole: false })
  })

  test('an answer that goes around a neighbour has none of its body headers', async () => {
    const encoding = (_req, res, next) => {
      res.end = () => res.setHeader('content-encoding', 'br')
      next()
    }
    const { headers, json } = await (await serve({}, encoding)).get('/')
    expect([headers['content-encoding'], json]).toEqual([undefined, PROBLEM])
  })

  test('a neighbour that has held the error path’s answer too long cannot mix it with the direct one', async () => {
    const held = []
    const replaying = (_req, res, next) => {
      const { writeHead, end } = res
      // It replays the first answer as soon as it is given a second.
      res.end = (body) => {
        held.push(AsyncResource.bind(() => end.call(writeHead.call(res, 503), body)))
        if (held.length > 1) setImmediate(held[0])
      }
      next()
    }
    const client = await serve({ onTimeout: (_req, res) => res.json('x'.repeat(200)) }, replaying)
    expect(await client.get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
  })

  describe.each([
    ['write', 'late'],
    ['end', 'late'],
    ['end', undefined],
  ])('%s(%s) that was bound before the limit', (member, data) => {
    test.each([
      ['its last byte', sessions],
      ['all of it', (released) => holding(() => released)],
    ])('stays out of an answer while a neighbour holds %s', async (_what, neighbour) => {
      const [expired, called] = [gate(), gate()]
      const app = express()
        .get('/health', (_req, res) => res.json(true))
        .use(timeout(SHORT), (req, res, next) => {
          const bound = res[member].bind(res)
          req.deadline.onAbort(expired.open)
          expired.then(() => setImmediate(() => called.open(bound(data))))
          next()
        })
        .use(neighbour(called.then(() => {})), () => {})
      const client = await listen(app)
      expect(await client.get('/')).toMatchObject({ status: 503, json: PROBLEM, whole: true })
      expect((await client.get('/health')).json).toBe(true)
    })
  })

  test.each([false, true])('a store that calls back in another context ends the answer (gzip: %s)', async (gzip) => {
    const outside = AsyncResource.bind((done) => setImmediate(done))
    const store = Object.assign(new session.MemoryStore(), { set: (_id, _session, done) => outside(done) })
    const client = await serve(
      {},
      session({ store, secret: 's', resave: false, saveUninitialized: true }),
      compression({ threshold: 0, filter: () => gzip }),
    )
    expect(await client.get('/', { 'accept-encoding': 'gzip' })).toMatchObject({ json: PROBLEM, whole: true })
  })

  test('an answer that is passed on late, to a store that loses the context, is finished soon', async () => {
    const outside = AsyncResource.bind((done) => setImmediate(done))
    const store = Object.assign(new session.MemoryStore(), { set: (_id, _session, done) => outside(done) })
    const passedOn = gate()
    // Curfew's other waits are a second, and would end after this timer.
    const tooLate = passedOn.then(() => sleep(600, 'too late'))
    const client = await serve(
      {},
      session({ store, secret: 's', resave: false, saveUninitialized: true }),
      holding(() => sleep(2 * SHORT).then(passedOn.open)),
    )
    expect(await Promise.race([client.get('/'), tooLate])).toMatchObject({ json: PROBLEM, whole: true })
  })

  test('a neighbour that wakes after the answer has been finished for it is not taken for the handler', async () => {
    const [late, released] = [[], gate()]
    const onTimeout = (_req, res) => [res.write('done'), res.end()]
    const neighbour = (_req, res, next) => {
      const { end } = res
      res.end = () => released.then(() => end.call(res.setHeader('x-late', '1')))
      next()
    }
    const client = await serve({ onTimeout, onLate: (each) => late.push(each) }, neighbour)
    expect((await client.get('/')).text).toBe('done')
    released.open()
    await sleep(10)
    expect(late).toEqual([])
  })

  test('a store that fails after the answer has gone leaves the connection to its next request', async () => {
    const failed = gate()
    const set = (_id, _session, done) => failed.then(() => done(new Error('store is down')))
    const store = Object.assign(new session.MemoryStore(), { set })
    const app = express()
      .set('env', 'test')
      .get('/next', (_req, res) => [failed.open(), setTimeout(() => res.json(true), 20)])
      .use(session({ store, secret: 's', resave: false, saveUninitialized: true }), timeout(SHORT), () => {})
    const client = await listen(app)
    expect((await client.get('/')).status).toBe(503)
    expect((await client.get('/next')).json).toBe(true)
  })

  test('a logger can read the head that was sent when the response finishes', async () => {
    const logged = gate()
    const logger = (_req, res, next) => {
      res.on(
        'finish',
        AsyncResource.bind(() => logged.open(res._header)),
      )
      next()
    }
    await (await serve({}, logger)).get('/')
    expect(await logged).toMatch(/^HTTP\/1.1 503/)
  })
})

test('on HTTP/2, a bound write that is dropped fails its callback', async () => {
  const [answering, called] = [gate(), gate()]
  const handler = ({ res }) => {
    const write = res.write.bind(res)
    answering.then(() => write('late', called.open))
    return never()
  }
  const answer = () => answering.open() ?? called.then(() => ({ status: 504, body: {} }))
  const app = await serveOn(node(true), { options: SHORT, answer, routes: { '/': handler } })
  expect([(await app.get('/')).status, (await called).code]).toEqual([504, 'ETIMEDOUT'])
})
