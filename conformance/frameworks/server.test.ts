import http from 'node:http'
import http2 from 'node:http2'
import { connect } from 'node:net'
import { createFetch } from '@curfew/client'
import { configureServer, explainTimeouts, withTimeout } from '@curfew/node'
import Fastify from 'fastify'
import stoppable from 'stoppable'
import { describe, expect, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordEvents } from '../support/record.ts'
import { LONG, never, sleep, trickle, until } from '../support/wait.ts'

const POST = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 99999\r\n\r\n'
const GET = 'GET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n'
const whenRead = (req, res) => req.resume().on('end', () => res.end('ok'))
const create = (options, handler = whenRead) =>
  http.createServer({ connectionsCheckingInterval: 20, ...options }, handler)

/** Sends `start`, then `drip` every 10 ms, until the server closes or `patience` has passed. */
async function talk(server, start, { drip = '', patience = 10_000 } = {}) {
  const socket = connect((await listen(server)).port, '127.0.0.1').on('error', () => {})
  const began = performance.now()
  let text = ''
  socket.on('data', (chunk) => (text += chunk)).write(start)
  const done = Promise.race([
    new Promise((resolve) => socket.on('close', () => resolve(true))),
    sleep(patience, false, { ref: false }),
  ])
  if (drip) trickle({ request: socket, done }, drip, 10)
  const closed = await done
  socket.destroy()
  return { status: Number(text.slice(9, 12)), closed, took: performance.now() - began }
}

describe('what docs/frameworks/node.md says of Node', () => {
  test('the defaults, and Fastify’s', () => {
    const defaults = {
      headersTimeout: 60_000,
      requestTimeout: 300_000,
      timeout: 0,
      keepAliveTimeout: 5000,
      connectionsCheckingInterval: 30_000,
    }
    expect({ ...http.createServer() }).toMatchObject(defaults)
    expect({ ...Fastify().server }).toMatchObject({ requestTimeout: 0, keepAliveTimeout: 72_000 })
    expect(http2.createServer().requestTimeout).toBeUndefined()
  })

  test('headersTimeout answers 408, however steadily the headers come', async () => {
    expect(await talk(create({ headersTimeout: 100 }), 'GET / HTTP/1.1\r\nx: ', { drip: 'a' })).toMatchObject({
      status: 408,
      closed: true,
    })
  })

  test('requestTimeout answers 408 to a steady body, and does not limit the handler', async () => {
    expect(await talk(create({ requestTimeout: 100 }), POST, { drip: 'a' })).toMatchObject({
      status: 408,
      closed: true,
    })
    expect(
      (
        await talk(
          create({ requestTimeout: 100 }, (_req, res) => setTimeout(() => res.end(), 400)),
          GET,
        )
      ).status,
    ).toBe(200)
  })

  test('both wait for the next check', async () => {
    const server = create({ requestTimeout: 50, connectionsCheckingInterval: 30_000 })
    expect((await talk(server, POST, { patience: 400 })).closed).toBe(false)
  })

  test('with requestTimeout below headersTimeout, the two change places', async () => {
    const swapped = () => Object.assign(create(), { requestTimeout: 50, headersTimeout: 60_000 })
    expect((await talk(swapped(), POST, { patience: 400 })).closed).toBe(false)
    expect((await talk(swapped(), 'GET / HTTP/1.1\r\n')).status).toBe(408)
    expect(
      explainTimeouts(swapped())
        .phases.slice(0, 2)
        .map(({ limit }) => limit),
    ).toEqual([50, 60_000])
  })

  test('the socket timeout closes a silent handler’s connection with no answer, and a trickle defeats it', async () => {
    expect(await talk(create({}, never).setTimeout(100), GET)).toMatchObject({ status: 0, closed: true })
    expect((await talk(create({}).setTimeout(300), POST, { drip: 'a', patience: 800 })).closed).toBe(false)
  })

  test('keepAliveTimeout closes an idle connection, a second later than it says', async () => {
    const { status, closed, took } = await talk(create({ keepAliveTimeout: 100 }), 'GET / HTTP/1.1\r\nHost: a\r\n\r\n')
    expect([status, closed, took > 1000]).toEqual([200, true, true])
  })
})

describe('configureServer', () => {
  test('behind the approuter, a response has 30 s, and the keep-alive that CAP sets on Cloud Foundry fits', () => {
    const server = http.createServer({ keepAliveTimeout: 91_000 })
    const { phases, conflicts } = explainTimeouts(server, { behind: 'approuter' })
    const limits = phases.filter(({ setting }) => setting === 'approuter').map(({ limit }) => limit)
    expect([limits, conflicts]).toEqual([[30_000, 30_000], []])
  })

  test.each([
    ['heroku', 95_000],
    ['cloudflare', 905_000],
    ['alb', 65_000],
    ['nginx', 65_000],
    ['approuter', 95_000],
  ])('behind %s, the limits fit and nothing conflicts', (behind, keepAliveTimeout) => {
    expect(explainTimeouts(http.createServer(), { behind }).conflicts).toEqual([
      expect.stringContaining('occasional 502s'),
    ])
    const server = configureServer(http.createServer(), { behind })
    expect({ ...server }).toMatchObject({
      keepAliveTimeout,
      headersTimeout: 60_000,
      requestTimeout: 0,
      timeout: 0,
      connectionsCheckingInterval: 1000,
    })
    const { phases, conflicts } = explainTimeouts(server, { behind })
    expect([phases[1].limit, conflicts]).toEqual([300_000, []])
  })

  test('it works with no adapter, on a server that is already listening, and a second call replaces the first', async () => {
    const { server } = await listen(whenRead)
    configureServer(configureServer(server, { requestTimeout: '1h' }), { requestTimeout: 100 })
    const answers = await Promise.all([talk(server, POST, { drip: 'a' }), talk(server, 'GET / HTTP/1.1\r\n')])
    expect(answers).toMatchObject([
      { status: 408, closed: true },
      { status: 408, closed: true },
    ])
  })

  test('a request that expects 100-continue is limited too', async () => {
    const server = configureServer(create().on('checkContinue', never), { requestTimeout: 100 })
    expect((await talk(server, POST.replace('Host', 'Expect: 100-continue\r\nHost'))).status).toBe(408)
  })

  test.each([
    [{ behind: 'akamai' }, 'invalid behind: "akamai". Accepted: "heroku"'],
    [{ timeout: '5s' }, 'unknown key "timeout"'],
    [{ headersTimeout: '2m', requestTimeout: '1m' }, 'at most requestTimeout (60000 ms)'],
    [{ headersTimeout: '1s', checkInterval: '5s' }, 'at most headersTimeout (1000 ms)'],
    [{ behind: 'alb', keepAliveTimeout: '30s' }, "more than alb's 60000 ms"],
    [{ socketTimeout: '30 days' }, 'below 24 days'],
  ])('%j throws and changes nothing', (options, message) => {
    const server = http.createServer()
    expect(() => configureServer(server, options)).toThrow(message)
    expect(server.requestTimeout).toBe(300_000)
  })

  test('anything but a server is refused', () => {
    expect(() => configureServer(Fastify())).toThrow("such as Fastify's app.server")
  })
})

test('explainTimeouts names each conflict, and prints a table', () => {
  const conflicts = (settings, server = http.createServer()) =>
    explainTimeouts(Object.assign(server, settings)).conflicts.join('\n')
  expect(conflicts({})).toBe('')
  expect(conflicts({ requestTimeout: 5000 })).toMatch(
    /headersTimeout \(60 s\) exceeds requestTimeout \(5 s\).*\nNode checks only every 30 s/,
  )
  expect(conflicts({}, Fastify().server)).toContain('Nothing limits a request body')
  expect(conflicts({ timeout: 10_000 })).toContain('silent for 10 s')
  expect(conflicts({ requestTimeout: 90_000 }, configureServer(http.createServer()))).toContain(
    'set after configureServer',
  )
  expect(String(explainTimeouts(http.createServer()))).toMatch(/^body +requestTimeout +300 s +408, up to 30 s late$/m)
})

test('outgoing calls publish their host, and nothing else of their URL', async () => {
  const events = recordEvents()
  const { url, port } = await listen((req, res) => req.url === '/slow' || res.end())
  await (await createFetch({ timeout: LONG })(`${url}/secret`)).text()
  await expect(createFetch({ timeout: 300 })(`${url}/slow`, { method: 'post' })).rejects.toThrow('Timed out')
  const shared = { kind: 'call', host: `127.0.0.1:${port}`, elapsed: expect.any(Number) }
  await until(() =>
    expect(events).toEqual([
      { name: 'finish', method: 'GET', limit: LONG, ...shared },
      { name: 'timeout', method: 'POST', phase: 'timeout', limit: 300, ...shared },
    ]),
  )
})

test('stoppable, which keys a map by `req.socket`, forgets the connections of requests that timed out', async () => {
  const server = stoppable(http.createServer(withTimeout(() => {}, 10)))
  const client = await listen(server)
  expect((await client.get('/')).status).toBe(503)
  client.disconnect()
  await until(() => expect(server._pendingSockets.size).toBe(0))
})

test('a HEAD request is answered on a server that refuses a body for one', async () => {
  const client = await listen(http.createServer({ rejectNonStandardBodyWrites: true }, withTimeout(never, 10)))
  expect(await client.start('/', { method: 'HEAD' }).done).toMatchObject({ status: 503, whole: true })
})

test('fake timers can pass the limit in the handler’s first turn', async () => {
  const client = await listen(
    withTimeout((_req, res) => {
      let aborted = false
      res.req.deadline.onAbort(() => (aborted = true))
      vi.advanceTimersByTime(60_000)
      vi.useRealTimers()
      if (!aborted) res.end()
    }, '1m'),
  )
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  expect((await client.get('/')).status).toBe(503)
})
