import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { configureServer } from '@curfew/node'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, trickle, until } from '../support/wait.ts'

const echo = ({ body }) => ({ body })
const quiet = { forward: false }

/** Sends a JSON body steadily, over at least 400 ms. */
async function steady(app, path) {
  const call = app.upload(path)
  await trickle(call, ' ', 20, 20)
  call.request.end('[1]')
  return call.done
}

export const uploadSuite = (target) => {
  describe('upload limits', () => {
    test('timeout counts from the body’s end', async () => {
      const options = { timeout: 250, upload: { idle: 300, total: LONG } }
      const app = await serve(target, { options, routes: { '/': echo, '/slow': never } })
      expect((await steady(app, '/')).json).toEqual({ body: [1] })
      expect([(await steady(app, '/slow')).status, (await app.get('/slow')).status]).toEqual([503, 503])
    })

    test.each([
      ['stalled', 'upload.idle', { idle: SHORT }, 1],
      ['trickling', 'upload.total', { idle: 300, total: 300 }, 2000],
    ])('a %s body hits %s and gets a 408', async (_kind, phase, upload, count) => {
      const [reason, handler] = [gate(), vi.fn()]
      const app = await serve(target, { routes: { '/': { options: { upload }, handler } } })
      app.server.on('request', (req) => setImmediate(() => aborted(req.deadline).then(reason.open)))
      const call = app.upload('/')
      await trickle(call, ' ', 10, count)
      expect(await call.done).toMatchObject({ status: 408, whole: true })
      expect([(await reason).phase, handler.mock.calls]).toEqual([phase, []])
    })

    test('a client is not blamed while the server is not reading', async () => {
      const routes = { '/': { before: [() => sleep(700)], handler: ({ body }) => ({ length: body[0].length }) } }
      const app = await serve(target, { options: { upload: { idle: 200 } }, routes })
      const answers = await Promise.all([3, 5e6].map((length) => app.post('/', ['x'.repeat(length)]).done))
      expect(answers.map(({ json }) => json)).toEqual([{ length: 3 }, { length: 5e6 }])
    })

    test('a client that is sending at full speed gets the 408, not a reset', async () => {
      const app = await serve(target, {
        options: { ...quiet, upload: { total: 100 } },
        routes: { '/': { before: [never], handler: echo } },
      })
      const call = app.upload('/')
      await trickle(call, Buffer.alloc(1 << 18, ' '), 1, 400)
      expect(await call.done).toMatchObject({ status: 408, json: { code: 'ETIMEDOUT' }, whole: true })
    })

    // HTTP/2 closes a stream, not the socket.
    test.skipIf(target.http2)(
      'a client that reads nothing until it has sent everything gets the 408, not a reset',
      async () => {
        const routes = { '/': { before: [never], handler: echo } }
        const app = await serve(target, { options: { ...quiet, upload: { total: 100 } }, routes })
        const socket = connect(app.port, '127.0.0.1')
          .on('error', () => {})
          .pause()
        const send = (data) => new Promise((resolve) => socket.write(data, resolve))
        await send('POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 9999999\r\n\r\n')
        const failures = []
        for (let i = 0; i < 10; i++) failures.push(await sleep(30).then(() => send(Buffer.alloc(1 << 16, ' '))))
        expect([failures.filter(Boolean), (await text(socket)).slice(0, 12)]).toEqual([[], 'HTTP/1.1 408'])
      },
    )

    test.each([{ upload: { idle: 200 } }, { timeout: 300 }])('%j leaves no partial file', async (options) => {
      const folder = mkdtempSync(join(tmpdir(), 'curfew-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      const app = await serve(target, {
        options: { ...quiet, ...options },
        routes: { '/': { multipart: folder, handler: echo } },
      })
      const call = app.upload('/', { 'content-type': 'multipart/form-data; boundary=b', 'content-length': 99_999 })
      call.request.write(`--b\r\nContent-Disposition: form-data; name="f"; filename="f.bin"\r\n\r\n${'x'.repeat(5000)}`)
      await until(() => expect(readdirSync(folder)).toHaveLength(1))
      expect((await call.done).status).toBe(options.upload ? 408 : 503)
      await until(() => expect(readdirSync(folder)).toEqual([]))
    })

    test('the first beat waits for the body', async () => {
      const options = { upload: { idle: 200 }, heartbeat: { after: 10, every: 10 } }
      const call = (await serve(target, { options, routes: { '/': echo } })).upload('/')
      call.request.write('[')
      expect((await call.done).status).toBe(408)
    })
  })

  // An HTTP/2 server has no requestTimeout to take over.
  describe.skipIf(target.http2)('configureServer', () => {
    const routes = { '/allowed': { options: { upload: { total: LONG } }, handler: echo }, '/other': echo }
    const spec = { options: LONG, routes, server: (server) => configureServer(server, { requestTimeout: 200 }) }

    test('one route may exceed the server’s limit, and the next request on the connection may not', async () => {
      const app = await serve(target, spec)
      expect((await steady(app, '/allowed')).json).toEqual({ body: [1] })
      const [socket] = app.sockets
      const next = steady(app, '/other')
      await sleep(SHORT)
      expect([...app.sockets].map((open) => open === socket)).toEqual([true])
      expect(await next).toMatchObject({ status: 408, whole: true })
      expect([app.server.requestTimeout, app.server.headersTimeout]).toEqual([0, 200])
    })

    test('an unknown path gets a 408 too, and loses its connection however long it sends', async () => {
      const app = await serve(target, spec)
      const socket = connect({ port: app.port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => {})
      let received = ''
      socket.on('data', (chunk) => (received += chunk))
      socket.write(
        'POST /unknown HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 99999\r\n\r\n',
      )
      await trickle({ request: socket, done: new Promise((resolve) => socket.on('close', resolve)) }, ' ', 10, 500)
      // A framework that answers 404 without reading the body has done so first.
      expect([socket.destroyed, received]).toEqual([true, expect.stringContaining('HTTP/1.1 408')])
    })

    test('a slow handler is not held to the limit once its body has arrived', async () => {
      const app = await serve(target, { ...spec, routes: { '/': { before: [() => sleep(400)], handler: echo } } })
      expect((await app.post('/', [1]).done).json).toEqual({ body: [1] })
    })

    test('a route that needs it and lacks it warns once, naming the fix', async () => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      onTestFinished(() => warn.mockRestore())
      const app = await serve(target, {
        routes,
        server: (server) => Object.assign(server, { requestTimeout: 30_000, headersTimeout: 30_000 }),
      })
      await Promise.all([steady(app, '/allowed'), steady(app, '/allowed')])
      expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringContaining('configureServer(server)')])
    })
  })
}
