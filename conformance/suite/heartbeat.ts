import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { brotliCompressSync, createGzip, deflateSync, gzipSync, zstdCompressSync } from 'node:zlib'
import { describe, expect, test, vi } from 'vitest'
import { afterBeats, FAST, GZIP } from '../support/beating.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

const value = { rows: Array.from({ length: 300 }, (_, id) => ({ id, name: `né ${id}` })) }
const json = JSON.stringify(value)
const inPieces = (bytes, size) =>
  Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size)),
    { objectMode: false },
  )

export const heartbeatSuite = (target) =>
  describe('heartbeat', () => {
    test('an answer that comes before the first beat is unchanged', async () => {
      const handler = ({ status }) => status(201) && value
      const app = await serve(target, {
        routes: { '/plain': handler, '/beating': { options: { heartbeat: true }, handler } },
      })
      const [plain, beating] = [await app.get('/plain', GZIP), await app.get('/beating', GZIP)]
      expect([beating.status, { ...beating.headers, date: 0 }, beating.wire]).toEqual([
        201,
        { ...plain.headers, date: 0 },
        plain.wire,
      ])
    })

    describe.each([undefined, 'before', 'after'])('with compression and sessions mounted: %s', (neighbours) => {
      test('gzip beats reach the wire and decode to nothing', async () => {
        const save = vi.fn()
        const handler = ({ session = {} }) => Object.assign(session, { user: 'a' }) && value
        const { app, res } = await afterBeats(target, handler, {
          neighbours,
          save,
          headers: { ...GZIP, origin: 'https://a.example' },
        })
        expect([res.status, res.text, res.whole, app.errors]).toEqual([200, json, true, []])
        expect(res.wire.subarray(10, 20).toString('hex')).toBe('000000ffff000000ffff')
        expect(res.headers).toMatchObject({ 'content-type': 'application/json', 'x-accel-buffering': 'no' })
        expect(res.headers.vary).toMatch(/accept-encoding/i)
        if (!neighbours) return
        expect([res.headers['access-control-allow-origin'], save.mock.calls.length]).toEqual(['*', 1])
        await until(() => expect(app.statuses).toEqual([200]))
      })

      test.each(['gzip', 'br', 'br, gzip'])(
        'whitespace beats leave the JSON whole for a client that accepts %s',
        async (accepted) => {
          const { res } = await afterBeats(target, () => value, {
            neighbours,
            heartbeat: { mode: 'whitespace' },
            headers: { 'accept-encoding': accepted },
          })
          expect([res.text.trimStart(), res.text.slice(0, 3), res.whole]).toEqual([json, '   ', true])
        },
      )

      test('an event stream beats between events only, for its whole life', async () => {
        const [beaten, more] = [gate(), gate()]
        const handler = async ({ res }) => {
          res.writeHead(200, { 'Content-Type': 'text/event-stream' })
          const write = (text) => res.write(text) + res.flush?.()
          write('data: one\r\n\r\n')
          await beaten
          write('data: t')
          await sleep(SHORT)
          write('wo\r\n')
          await sleep(SHORT)
          write('\r\n')
          await more
          res.end()
        }
        const routes = { '/': { raw: true, handler, options: { timeout: 100, heartbeat: FAST } } }
        const call = (await serve(target, { neighbours, routes })).start('/', { headers: GZIP })
        await until(() => expect(call.chunks.join('')).toContain('one\r\n\r\n:\n\n'))
        beaten.open()
        await until(() => expect(call.chunks.join('')).toContain('data: two\r\n\r\n:\n\n'))
        more.open()
        const res = await call.done
        expect([res.text.replaceAll(':\n\n', ''), res.whole]).toEqual(['data: one\r\n\r\ndata: two\r\n\r\n', true])
      })
    })

    test.each([
      ['text/csv', Buffer.from('a,b\r\n1,2\r\n')],
      ['application/octet-stream', randomBytes(300_000)],
      ['text/plain', Buffer.alloc(0)],
    ])('%s arrives exactly, whole or streamed', async (contentType, bytes) => {
      for (const body of [() => bytes, () => inPieces(bytes, 7000)]) {
        const { res } = await afterBeats(target, body, { heartbeat: { contentType } })
        expect([res.headers['content-type'], res.bytes.equals(bytes), res.whole]).toEqual([contentType, true, true])
      }
    })

    test('a gzipped body is spliced on as it is', async () => {
      const gzipped = gzipSync(json, { level: 9 })
      const named = Buffer.concat([
        gzipped.subarray(0, 10).fill(8, 3, 4),
        Buffer.from('rows.json\0'),
        gzipped.subarray(10),
      ])
      const { res } = await afterBeats(target, ({ set }) => {
        set('content-encoding', 'gzip')
        return inPieces(named, 3)
      })
      expect(res.text).toBe(json)
      expect(res.wire.subarray(10 - gzipped.length)).toEqual(gzipped.subarray(10))
    })

    test.each([
      ['br', brotliCompressSync],
      ['deflate', deflateSync],
      ['zstd', zstdCompressSync],
      ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
    ])('a body in %s arrives correct', async (coding, encode) => {
      const handler = ({ set }) => {
        set('content-encoding', coding)
        return encode(json)
      }
      expect((await afterBeats(target, handler)).res.text).toBe(json)
    })

    test.each([
      [{ 'accept-encoding': 'gzip;q=0, br' }, undefined],
      [{ 'accept-encoding': '*, gzip;q=0' }, undefined],
      [{}, undefined],
      [{ 'accept-encoding': '*' }, 'gzip'],
      [{ 'accept-encoding': 'br, GZIP;q=0.1' }, 'gzip'],
    ])('%j gets the coding %s', async (headers, coding) => {
      const { res } = await afterBeats(target, () => value, { headers })
      expect([res.headers['content-encoding'], res.json, res.headers.vary]).toEqual([coding, value, 'Accept-Encoding'])
    })

    test('there is no beat where none is harmless, on HEAD, or where a route turns it off', async () => {
      const handler = ({ status }) => sleep(SHORT * 2).then(() => status(202) && value)
      const routes = { '/': handler, '/off': { options: { heartbeat: false }, handler } }
      const app = await serve(target, { options: { heartbeat: { ...FAST, contentType: 'text/csv' } }, routes })
      const answers = await Promise.all([
        app.get('/'),
        app.start('/', { method: 'HEAD', headers: GZIP }).done,
        app.get('/off', GZIP),
      ])
      expect(answers.map(({ status }) => status)).toEqual([202, 202, 202])
    })

    test('a conditional request still gets the body', async () => {
      const { res } = await afterBeats(target, () => value, { headers: { ...GZIP, 'if-none-match': '*' } })
      expect(res.text).toBe(json)
    })

    test('headers and a status that came too late are reported', async () => {
      const onLate = vi.fn()
      const handler = ({ set, status }) => {
        status(201)
        set('x-total', '3')
        return value
      }
      const { res } = await afterBeats(target, handler, { options: { onLate } })
      expect([res.status, res.json]).toEqual([200, value])
      expect(onLate.mock.calls.map(([late]) => late)).toEqual([{ kind: 'headers', names: [':status', 'x-total'] }])
    })

    test('interim beats keep the real status, and stop at the head', async () => {
      const beaten = gate()
      const handler = async ({ res }) => {
        await (target.http2 ? sleep(SHORT) : beaten)
        res.writeHead(404).write('not ')
        await sleep(SHORT)
        res.end('found')
      }
      const app = await serve(target, {
        options: { heartbeat: { ...FAST, mode: 'interim' } },
        routes: { '/': { raw: true, handler } },
      })
      const call = app.start('/')
      const seen = []
      call.request.on('information', ({ statusCode }) => seen.push(statusCode) > 2 && beaten.open())
      expect(await call.done).toMatchObject({ status: 404, text: 'not found', whole: true })
      expect(seen.slice(0, 3)).toEqual(target.http2 ? [] : [102, 102, 102])
    })

    test('mode sse beats before the first event', async () => {
      const handler = ({ res }) => res.setHeader('content-type', 'text/event-stream') + res.end('data: 1\n\n')
      const { res } = await afterBeats(target, handler, { raw: true, heartbeat: { mode: 'sse' } })
      expect([res.headers['content-type'], res.text.replace(/^(:\n\n)+/, '…')]).toEqual([
        'text/event-stream',
        '…data: 1\n\n',
      ])
    })

    test.each(['identity', 'gzip'])(
      'a client that stops reading holds a body in %s back at its source',
      async (coding) => {
        const [beaten, piece] = [gate(), randomBytes(1 << 16)]
        const total = 1024
        let read = 0
        const plain = new Readable({ read: () => plain.push(read++ < total ? piece : null) })
        const handler = async ({ set }) => {
          await beaten
          set('content-encoding', coding)
          return coding === 'gzip' ? plain.pipe(createGzip({ level: 0 })) : plain
        }
        const app = await serve(target, { options: { heartbeat: FAST }, routes: { '/': handler } })
        const call = app.start('/', { headers: GZIP, onData() {} })
        const { body } = await call.head
        body.pause()
        beaten.open()
        for (let before = -1; before !== read || read === 0; await sleep(100)) before = read
        expect(read).toBeLessThan(total / 2)
        const stalledAt = read
        body.resume()
        await until(() => expect(read).toBeGreaterThan(stalledAt + 20))
      },
    )

    test('beats stop when the client leaves, and the signal aborts', async () => {
      const started = gate()
      const app = await serve(target, {
        options: { timeout: LONG, heartbeat: FAST },
        routes: { '/': ({ deadline }) => started.open({ deadline }) ?? never() },
      })
      const call = app.start('/')
      await call.head
      call.leave()
      expect((await aborted((await started).deadline)).disconnected).toBe(true)
    })
  })
