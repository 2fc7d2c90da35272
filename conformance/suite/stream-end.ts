import { PassThrough, Readable, Transform } from 'node:stream'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { drain } from '@curfew/node'
import { describe, expect, test, vi } from 'vitest'
import { FAST } from '../support/beating.ts'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

const SSE = 'text/event-stream'
const finalChunk = ({ phase }) => `event: error\ndata: ${phase}\n\n`

export const streamEndSuite = (target) => {
  /** Serves a stream that has `text` in it, and then stalls. */
  async function stalled(text, stream, { type = SSE, headers = {}, options = {}, ...spec } = {}) {
    const [body, reason] = [new PassThrough(), gate()]
    const handler = ({ set, deadline }) => {
      for (const [name, value] of Object.entries({ 'content-type': type, ...headers })) set(name, value)
      aborted(deadline).then(reason.open)
      if (text) setTimeout(() => body.write(text), 5)
      return body
    }
    const app = await serve(target, {
      ...spec,
      options: { timeout: LONG, stream, ...options },
      routes: { '/': handler, '/next': () => ['next'] },
    })
    return { app, body, reason }
  }

  describe('stream.first', () => {
    test('a handler that has written no head gets the timeout answer', async () => {
      const events = recordEvents(['timeout'])
      const app = await serve(target, {
        options: { timeout: LONG, stream: { first: SHORT, finalChunk } },
        routes: { '/': never },
      })
      expect([(await app.get('/')).status, events]).toMatchObject([503, [{ phase: 'stream.first', limit: SHORT }]])
    })

    test.each([undefined, 'before', 'after'])(
      'a head with no body does not lift it (neighbours: %s)',
      async (neighbours) => {
        const reason = gate()
        const handler = ({ res, deadline }) => {
          res.writeHead(200, { 'content-type': 'text/plain' })
          aborted(deadline).then(reason.open)
        }
        const options = { timeout: LONG, stream: { first: SHORT * 4, idle: SHORT } }
        const app = await serve(target, { neighbours, options, routes: { '/': { raw: true, handler } } })
        expect([(await app.get('/')).whole, await reason]).toMatchObject([false, { phase: 'stream.first' }])
      },
    )

    test.each([undefined, 'before', 'after'])(
      'one write lifts it, and starts idle (neighbours: %s)',
      async (neighbours) => {
        const stream = { first: 400, idle: 800 }
        const { app, reason } = await stalled('a whole sentence', stream, { type: 'text/plain', neighbours })
        await app.get('/', { 'accept-encoding': target.framework === 'hono' ? 'identity' : 'gzip' })
        expect((await reason).phase).toBe('stream.idle')
      },
    )

    test('what opens an event stream is no first byte, and nor is a heartbeat', async () => {
      const heartbeat = target.framework === 'hono' ? false : FAST
      const { app, reason } = await stalled(
        '\nretry: 3000\n\n: hello\n\n',
        { first: SHORT * 4 },
        { options: { heartbeat } },
      )
      await app.get('/')
      expect((await reason).phase).toBe('stream.first')
    })

    test('ordinary answers are unchanged, and a route can turn it off', async () => {
      const events = recordEvents(['timeout'])
      const routes = {
        '/': () => ({ ok: true }),
        '/off': { options: { stream: false }, handler: () => sleep(600, []) },
      }
      const app = await serve(target, { options: { stream: { first: 400, finalChunk } }, routes })
      const answers = await Promise.all([app.get('/'), app.start('/', { method: 'HEAD' }).done, app.get('/off')])
      expect([answers.map(({ status, text }) => [status, text]), events]).toEqual([
        [
          [200, '{"ok":true}'],
          [200, ''],
          [200, '[]'],
        ],
        [],
      ])
    })
  })

  describe('stream.finalChunk', () => {
    test.each([
      ['stream.idle', { idle: SHORT * 4 }],
      ['stream.total', { total: SHORT * 4 }],
    ])('ends the response cleanly at %s, closes its source, and leaves the connection fit', async (phase, limits) => {
      const { app, body, reason } = await stalled('data: 1\n\n', { ...limits, finalChunk })
      expect(await app.get('/')).toMatchObject({
        status: 200,
        whole: true,
        text: `data: 1\n\n${finalChunk({ phase })}`,
      })
      expect((await reason).phase).toBe(phase)
      await until(() => expect(body.destroyed).toBe(true))
      expect([(await app.get('/next')).json, app.errors]).toEqual([['next'], []])
    })

    test.each(['before', 'after'])('is compressed with the rest (neighbours: %s)', async (neighbours) => {
      const stream = { total: SHORT * 4, finalChunk: () => Buffer.from('cut') }
      const { app, body } = await stalled('a whole sentence, ', stream, { type: 'text/plain', neighbours })
      const res = await app.get('/', { 'accept-encoding': 'gzip' })
      expect([res.whole, res.headers['content-encoding'], res.text]).toEqual([true, 'gzip', 'a whole sentence, cut'])
      await until(() => expect(body.destroyed).toBe(true))
      expect(app.errors).toEqual([])
    })

    test('is written at a shutdown', async () => {
      const { app } = await stalled('data: 1\n\n', { finalChunk })
      const call = app.start('/')
      await until(() => expect(call.chunks).toHaveLength(1))
      const drained = drain(app.server, { grace: SHORT, cleanUp: LONG })
      expect(await call.done).toMatchObject({ whole: true, text: `data: 1\n\n${finalChunk({ phase: 'shutdown' })}` })
      expect(await drained).toMatchObject({ timedOut: 1 })
    })

    test('is the last thing that the client gets, whatever the handler writes at the abort', async () => {
      const handler = ({ res, deadline }) => {
        const write = res.write.bind(res)
        res.writeHead(200, { 'content-type': SSE })
        deadline.onAbort(() => [write('bound'), res.write('late'), res.end('data: [DONE]\n\n')])
      }
      const options = { stream: { first: SHORT * 4, finalChunk }, onLate() {} }
      const app = await serve(target, { options, routes: { '/': { raw: true, handler } } })
      expect(await app.get('/')).toMatchObject({ whole: true, text: finalChunk({ phase: 'stream.first' }) })
    })

    test('ends an event stream that only a heartbeat has opened', async () => {
      const options = { stream: { first: SHORT * 6, finalChunk }, heartbeat: { ...FAST, mode: 'sse' } }
      const app = await serve(target, { options, routes: { '/': never } })
      const { whole, text } = await app.get('/')
      expect([whole, text.replace(/^(:\n\n)+/, ''), app.errors]).toEqual([
        true,
        finalChunk({ phase: 'stream.first' }),
        [],
      ])
    })

    test.each([
      ['in the middle of an event', 'data: 1\n', finalChunk, {}],
      ['when it gives nothing', 'data: 1\n\n', () => undefined, {}],
      ['in a body of a declared length', 'data: 1\n\n', finalChunk, { 'content-length': 1000 }],
      ['in a body that came encoded', 'data: 1\n\n', finalChunk, { 'content-encoding': 'br' }],
    ])('the connection is broken instead %s', async (_name, text, finalChunk, headers) => {
      const { app } = await stalled(text, { idle: SHORT * 4, finalChunk }, { headers })
      const { whole, wire } = await app.get('/')
      expect([whole, String(wire), app.errors]).toEqual([false, text, []])
    })

    test.each([
      ['throws', () => JSON.parse('no'), /JSON/],
      ['is async', async () => JSON.parse('no'), /result of stream.finalChunk: "a promise"/],
    ])('one that %s is reported, and the connection is broken', async (_name, finalChunk, message) => {
      const onLate = vi.fn()
      const { app } = await stalled('data: 1\n\n', { idle: SHORT * 4, finalChunk }, { options: { onLate } })
      expect((await app.get('/')).whole).toBe(false)
      expect(onLate.mock.calls[0][0].error.message).toMatch(message)
    })

    test.each([
      ['gzip', gzipSync, Buffer.from],
      ['br', brotliCompressSync, (chunk) => chunk],
    ])('an upstream’s %s that passes through a stream of the app’s is broken too', async (coding, encode, pass) => {
      const meter = new Transform({ transform: (chunk, _encoding, done) => done(null, pass(chunk)) })
      const handler = ({ res }) => {
        res.setHeader('content-encoding', coding)
        meter.pipe(res)
        meter.write(encode('a whole sentence').subarray(0, -4))
      }
      const options = { stream: { idle: SHORT * 4, finalChunk } }
      expect((await (await serve(target, { options, routes: { '/': { raw: true, handler } } })).get('/')).whole).toBe(
        false,
      )
    })

    test('a client that does not read has its connection broken', async () => {
      const [reason, piece] = [gate(), Buffer.alloc(1 << 16)]
      const body = new Readable({ read: () => body.push(piece) })
      const handler = ({ deadline }) => aborted(deadline).then(reason.open) && body
      const app = await serve(target, {
        options: { stream: { idle: SHORT * 4, finalChunk } },
        routes: { '/': handler },
      })
      const call = app.start('/', { onData() {} })
      const head = await call.head
      head.body.pause()
      await reason
      head.body.resume()
      expect((await call.done).whole).toBe(false)
    })
  })
}
