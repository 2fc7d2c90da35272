import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { afterBeats } from '../support/beating.ts'
import { serve } from '../support/target.ts'
import { never, SHORT, sleep, until } from '../support/wait.ts'

const fail = () => Promise.reject(new Error('secret detail'))

export const heartbeatFailureSuite = (target) =>
  describe('a failure after the first beat', () => {
    describe.each([
      ['auto', undefined],
      ['whitespace', undefined],
      ['auto', 'before'],
      ['whitespace', 'after'],
    ])('in mode %s, with neighbours %s', (mode, neighbours) => {
      const spec = { heartbeat: { mode }, neighbours }

      test('a throw ends the JSON with a generic error', async () => {
        const { app, res } = await afterBeats(target, fail, spec)
        expect(res.json).toEqual({
          error: { status: 500, code: 'INTERNAL_SERVER_ERROR', message: 'Internal Server Error' },
        })
        await until(() => expect(app.errors.join()).toContain('secret detail'))
        if (neighbours) await until(() => expect(app.statuses).toEqual([200]))
      })

      test('a 4xx carries the handler’s JSON, and a 5xx does not', async () => {
        const answer = (code) => afterBeats(target, ({ status }) => status(code) && { why: 'no row' }, spec)
        expect((await answer(404)).res.json).toEqual({
          error: { status: 404, code: 'NOT_FOUND', message: 'Not Found', body: { why: 'no row' } },
        })
        expect((await answer(502)).res.json).toEqual({
          error: { status: 502, code: 'BAD_GATEWAY', message: 'Bad Gateway' },
        })
      })

      test.each([false, undefined])('beats do not extend the limit (forward: %s)', async (forward) => {
        const { res } = await afterBeats(target, never, { ...spec, options: { timeout: 200, forward } })
        expect([res.status, res.json]).toEqual([
          200,
          { error: { status: 503, code: 'ETIMEDOUT', message: 'Service Unavailable' } },
        ])
      })
    })

    test.each([{ contentType: 'text/csv' }, { onError: 'abort' }, { mode: 'sse' }])(
      'with %j the connection is broken',
      async (heartbeat) => {
        const outcomes = [
          await afterBeats(target, fail, { heartbeat }),
          await afterBeats(target, ({ status }) => status(404) && {}, { heartbeat }),
          await afterBeats(target, never, { heartbeat, options: { timeout: 200 } }),
        ]
        expect(outcomes.map(({ res }) => res.whole)).toEqual([false, false, false])
      },
    )

    test('a throw in the middle of the body breaks the connection', async () => {
      const handler = ({ res }) => {
        res.write('{"rows":[')
        return sleep(SHORT).then(fail)
      }
      expect((await afterBeats(target, handler, { raw: true })).res.whole).toBe(false)
      const source = Readable.from(
        (async function* () {
          yield '{"rows":['
          await sleep(SHORT).then(fail)
        })(),
        { objectMode: false },
      )
      expect((await afterBeats(target, () => source)).res.whole).toBe(false)
    })

    test.each([
      ['a type that spaces would corrupt', { 'content-type': 'text/csv' }, 'a,b', /would corrupt this text\/csv/],
      ['an unknown coding', { 'content-encoding': 'lzma' }, 'x', /cannot carry Content-Encoding "lzma"/],
      [
        'a gzip body that is cut short',
        { 'content-encoding': 'gzip' },
        gzipSync('{}').subarray(0, 12),
        /unexpected end/,
      ],
      ['a body that is shorter than it declared', { 'content-length': 9 }, '{}', /after 2 of its 9 bytes/],
    ])('%s breaks the connection, and says why', async (_what, headers, body, message) => {
      const { app, res } = await afterBeats(target, ({ res }) => void res.writeHead(200, headers).end(body), {
        raw: true,
        headers: {},
      })
      expect(res.whole).toBe(false)
      await until(() => expect(app.errors.join()).toMatch(message))
    })

    // The case is HTTP/1.0's. One beat only: libuv takes a reset that arrives along with data for a plain end.
    test.skipIf(target.http2)('HTTP/1.0, which has no chunks to leave open, gets a reset', async () => {
      const app = await serve(target, {
        options: { timeout: 300, heartbeat: { after: 10, every: '1m', onError: 'abort' } },
        routes: { '/': never },
      })
      const socket = connect(app.port, '127.0.0.1').resume()
      socket.write('GET / HTTP/1.0\r\n\r\n')
      const ending = await new Promise((resolve) =>
        socket.on('error', ({ code }) => resolve(code)).on('end', () => resolve('end')),
      )
      expect(ending).toBe('ECONNRESET')
    })
  })
