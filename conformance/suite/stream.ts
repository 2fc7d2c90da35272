import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { FAST } from '../support/beating.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

/** Gives `count` pieces, `ms` apart, and then ends or stalls. */
function source({ count, ms = 10, piece = 'x', stall = false }) {
  let sent = 0
  return new Readable({
    read() {
      if (sent++ >= count) return stall || this.push(null)
      if (sent === 1 || ms === 0) return this.push(piece)
      setTimeout(() => this.push(piece), ms)
    },
  })
}

export const streamSuite = (target) =>
  describe('stream limits', () => {
    test('stream.total holds for a handler that begins to write after its client has left', async () => {
      const entered = gate()
      const handler = async ({ res, deadline }) => {
        entered.open(deadline)
        await closed(res)
        res.write('token')
        await never()
      }
      const options = { timeout: LONG, cancelOnDisconnect: false, stream: { total: SHORT } }
      const call = (await serve(target, { options, routes: { '/': { raw: true, handler } } })).start('/')
      await entered.then(call.leave)
      expect(await aborted(await entered)).toMatchObject({ phase: 'stream.total', timeout: SHORT })
    })

    test.each([undefined, 'before', 'after'])(
      'a steady stream outlives timeout and idle (neighbours: %s)',
      async (neighbours) => {
        const handler = ({ set }) => {
          set('content-type', 'text/plain')
          return source({ count: 70 })
        }
        const app = await serve(target, {
          neighbours,
          options: { timeout: 300, stream: { idle: 400, total: LONG } },
          routes: { '/': handler },
        })
        // Koa's and Fastify's compression holds small pieces back, before they reach the response at all.
        const held = target.framework === 'koa' || target.framework === 'fastify' || target.platform === 'Fastify'
        expect(await app.get('/', { 'accept-encoding': held ? 'identity' : 'gzip' })).toMatchObject({
          text: 'x'.repeat(70),
          whole: true,
        })
      },
    )

    test.each([
      ['stalled', 'stream.idle', { idle: SHORT }, { count: 1, stall: true }],
      ['endless', 'stream.total', { total: SHORT * 2 }, { count: Infinity }],
      ['unread', 'stream.idle', { idle: SHORT * 2 }, { count: Infinity, ms: 0, piece: Buffer.alloc(1 << 16) }],
    ])('one that is %s is cut by %s: its signal aborts and its source closes', async (kind, phase, stream, shape) => {
      const [reason, body] = [gate(), source(shape)]
      const handler = ({ deadline }) => aborted(deadline).then(reason.open) && body
      const app = await serve(target, { options: { timeout: LONG, stream }, routes: { '/': handler } })
      const call = app.start('/', { onData() {} })
      const head = await call.head
      if (kind === 'unread') head.body.pause()
      expect(await reason).toMatchObject({ code: 'ETIMEDOUT', phase, timeout: stream.idle ?? stream.total })
      await until(() => expect(body.destroyed).toBe(true))
      head.body.resume()
      expect(await call.done).toMatchObject({ status: 200, whole: false })
      expect(app.errors).toEqual([])
    })

    test('writing at a client that has stopped reading is not progress', async () => {
      const reason = gate()
      const handler = async ({ res, deadline }) => {
        aborted(deadline).then(reason.open)
        for (let i = 0; i < 500 && !deadline.aborted; i++) await sleep(5, res.write(Buffer.alloc(1 << 19)))
      }
      const app = await serve(target, { options: { stream: { idle: 100 } }, routes: { '/': { raw: true, handler } } })
      ;(await app.start('/').head).body.pause()
      expect((await reason).phase).toBe('stream.idle')
    })

    test('one large write to a slow, steady reader is not idle', async () => {
      const size = target.http2 ? 5e6 : 4e7
      const app = await serve(target, {
        options: { stream: { idle: 400 } },
        routes: { '/': { raw: true, handler: ({ res }) => void res.end(Buffer.alloc(size)) } },
      })
      let got = 0
      const call = app.start('/', { onData: (chunk) => (got += chunk.length) })
      const { body } = await call.head
      let steps = 0
      body.on('data', () => {
        if (got < (size * steps) / 20) return
        steps++
        body.pause()
        setTimeout(() => body.resume(), 60)
      })
      await call.done
      expect(got).toBe(size)
    })

    test('heartbeats do not keep a stalled event stream alive', async () => {
      const handler = ({ res }) => void res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
      const app = await serve(target, {
        options: { stream: { idle: 150 }, heartbeat: FAST },
        routes: { '/': { raw: true, handler } },
      })
      const res = await app.get('/')
      expect([res.whole, res.text.slice(0, 12)]).toEqual([false, 'data: 1\n\n:\n\n'])
    })

    test('stream limits start with the handler’s response, not with the first beat', async () => {
      const options = { stream: { idle: 200, total: 200 }, heartbeat: FAST }
      const app = await serve(target, { options, routes: { '/': () => sleep(500, { ok: true }) } })
      expect((await app.get('/')).json).toEqual({ ok: true })
    })
  })
