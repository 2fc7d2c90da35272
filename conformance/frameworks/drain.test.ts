import { spawn } from 'node:child_process'
import dns from 'node:dns'
import { once } from 'node:events'
import http from 'node:http'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import curfew from '@curfew/fastify'
import { drain, isDraining, shield, withTimeout } from '@curfew/node'
import Fastify from 'fastify'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { listen } from '../support/listen.ts'
import { gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

test('a WebSocket stays open until the ceiling, and is closed then', async () => {
  const { server, port } = await listen(withTimeout(() => {}))
  new WebSocketServer({ server }).on('connection', (socket) => socket.on('message', (data) => socket.send(data)))
  const socket = new WebSocket(`ws://127.0.0.1:${port}`)
  await once(socket, 'open')
  const drained = drain(server, { grace: 1000 })
  await sleep(SHORT * 4)
  socket.send('still here')
  expect(String((await once(socket, 'message'))[0])).toBe('still here')
  await Promise.all([drained, once(socket, 'close')])
})

test('neither a connection that has sent nothing nor one whose response had begun holds the shutdown up', async () => {
  const end = gate()
  const app = await listen(withTimeout((_req, res) => res.write('a') && end.then(() => res.end('b'))))
  await Promise.all([once(app.server, 'connection'), once(connect(app.port, '127.0.0.1'), 'connect')])
  const call = app.start('/')
  await call.head
  const drained = drain(app.server, { grace: LONG })
  end.open()
  expect([await call.done, await drained]).toMatchObject([{ text: 'ab', whole: true }, { finished: 1 }])
})

test('pipelined requests that come during the delay are all answered', async () => {
  const app = await listen(withTimeout((req, res) => sleep(10).then(() => res.end(req.url))))
  drain(app.server, { delay: 1000 })
  const socket = connect(app.port, '127.0.0.1')
  socket.write(['/a', '/b'].map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''))
  expect(await text(socket)).toMatch(/keep-alive.*\/a.*Connection: close.*\/b$/s)
})

test('connections that are waiting to be accepted at the call are served', async () => {
  const app = await listen(withTimeout((_req, res) => res.end()))
  const calls = Array.from({ length: 50 }, () => app.get('/'))
  // By then all have connected, and the server accepts only one in a turn.
  app.server.once('connection', () => drain(app.server))
  expect((await Promise.all(calls)).map(({ status }) => status)).toEqual(Array(50).fill(200))
})

test('a shield that outlasts cleanUp is counted, and runs on', async () => {
  const [{ server }, end] = [await listen(() => {}), gate()]
  const shielded = shield(({ signal }) => end.then(() => signal.aborted))
  expect(await drain(server, { cleanUp: SHORT })).toEqual({ finished: 0, timedOut: 0, abandoned: 1 })
  end.open()
  expect(await shielded).toBe(false)
})

test('a server can be closed after its drain, and listen again', async () => {
  const { server } = await listen(withTimeout((_req, res) => res.end()))
  await drain(server)
  expect(await new Promise((resolve) => server.close(resolve))).toBeUndefined()
  const again = await listen(server)
  expect([isDraining(server), (await again.get('/')).headers.connection]).toEqual([false, 'keep-alive'])
})

test('Fastify drains its second address too, whatever forceCloseConnections says, and logs what was cut', async () => {
  const { lookup } = dns
  const both = [1, 2].map((last) => ({ address: `127.0.0.${last}`, family: 4 }))
  const spy = vi.spyOn(dns, 'lookup').mockImplementation((host, options, done) => {
    if (host !== 'localhost') return lookup(host, options, done)
    return options.all ? done(null, both) : (done ?? options)(null, '127.0.0.1', 4)
  })
  onTestFinished(() => spy.mockRestore())
  const [lines, entered] = [[], gate()]
  const logger = { level: 'warn', stream: { write: (line) => lines.push(JSON.parse(line).msg) } }
  const app = await Fastify({ forceCloseConnections: true, logger }).register(curfew, {
    forward: false,
    drain: { grace: 300 },
  })
  await app
    .get('/', (request) => entered.open() ?? request.deadline.race(never()))
    .listen({ port: 0, host: 'localhost' })
  const answer = fetch(`http://127.0.0.2:${app.server.address().port}`)
  await entered.then(() => app.close())
  expect([(await answer).status, lines]).toEqual([503, [expect.stringContaining('timed out: 1;')]])
})

test('a server that has never listened is drained at once', async () => {
  expect(await drain(http.createServer(never), { delay: LONG, grace: LONG })).toMatchObject({ finished: 0 })
})

test.each([
  [[() => {}], /invalid server: "Function"/],
  [[http.createServer(), { grace: 'soon' }], /invalid grace: "soon"/],
  [[http.createServer(), { delay: '10s' }], /invalid delay: "10s".*at most grace \(8000 ms\)/],
  [[http.createServer(), { cleanup: 1 }], /unknown key "cleanup"/],
])('wrong arguments throw, and change nothing: %#', (args, message) => {
  expect(() => drain(...args)).toThrow(message)
})

test('where `drain` is an option, the error for a misspelt key lists it', async () => {
  await expect(Fastify().register(curfew, { drian: true }).ready()).rejects.toThrow(/unknown key "drian".*, drain\.$/)
})

test.each(['alone', 'terminus', 'close-with-grace', 'hono', 'fastify', 'nest-express', 'nest-fastify'])(
  'at a real SIGTERM each request is answered, a shield ends before the pool, and the process exits: %s',
  async (way) => {
    const child = spawn(process.execPath, [`${import.meta.dirname}/drain-app.mjs`, way], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    const [lines, exited] = [[], once(child, 'close')]
    createInterface({ input: child.stdout }).on('line', (line) => lines.push(line))
    await until(() => expect(lines[0]).toMatch(/^\d+$/))
    const get = (path) => fetch(`http://127.0.0.1:${lines[0]}${path}`).then(({ status }) => status)
    const answers = Promise.all([get('/finishes'), get('/hangs')])
    await until(() => expect(lines).toHaveLength(3))
    child.kill('SIGTERM')
    await until(() => expect(lines).toContain('draining'))
    const duringDelay = await get('/finishes')
    const [code, signal] = await exited
    // Nest and terminus end by sending themselves the signal again.
    expect([await answers, duringDelay, signal === 'SIGTERM' ? 0 : code]).toEqual([[200, 503], 200, 0])
    expect(lines.slice(-2)).toEqual(['shield ended', 'pool closed'])
  },
)
