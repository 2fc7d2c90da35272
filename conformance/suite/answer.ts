import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, block, LONG, never, SHORT, sleep, trickle, until } from '../support/wait.ts'

export const PROBLEM = { type: 'about:blank', title: 'Service Unavailable', status: 503, code: 'ETIMEDOUT' }

export const answerSuite = (target) =>
  describe('the answer', () => {
    test('a request in time is untouched', async () => {
      const app = await serve(target, { options: LONG, routes: { '/': ({ body }) => ({ got: body }) } })
      const res = await app.post('/', { a: 1 }).done
      expect([res.status, res.json, res.headers['cache-control']]).toEqual([200, { got: { a: 1 } }, undefined])
    })

    test('the direct answer is a problem document that reflects nothing', async () => {
      const app = await serve(target, { options: { timeout: SHORT, forward: false }, routes: { '/': never } })
      const res = await app.get('/?q=%3Cscript%3E')
      expect([res.status, res.json, res.whole]).toEqual([503, PROBLEM, true])
      expect(res.headers).toMatchObject({ 'content-type': 'application/problem+json', 'cache-control': 'no-store' })
      expect([res.headers['retry-after'], app.errors]).toEqual([undefined, []])
    })

    const ways = {
      direct: { forward: false },
      default: {},
      ...(target.framework !== 'node' && { forwarded: { forward: true } }),
    }
    describe.each(Object.entries(ways))('%s', (_way, options) => {
      test('has its status and Retry-After, drops the abandoned headers and keeps the others', async () => {
        const abandoned = {
          etag: '"abc"',
          'content-disposition': 'attachment',
          'content-encoding': 'br',
          'content-length': '9999',
          'content-type': 'text/csv',
          'cache-control': 'max-age=9999',
          'last-modified': new Date(0).toUTCString(),
        }
        const kept = { 'access-control-allow-origin': '*', 'x-frame-options': 'DENY', traceparent: '00-a-b-01' }
        const handler = ({ set }) => {
          for (const [name, value] of Object.entries({ ...abandoned, ...kept })) set(name, value)
          return never()
        }
        const app = await serve(target, {
          options: { ...options, timeout: SHORT, status: 504, retryAfter: '30s' },
          routes: { '/': handler },
        })
        const res = await app.get('/')
        expect([res.status, res.whole]).toEqual([504, true])
        expect(res.headers).toMatchObject({ ...kept, 'cache-control': 'no-store', 'retry-after': '30' })
        for (const [name, value] of Object.entries(abandoned))
          expect(res.headers[name] ?? '', name).not.toContain(value)
      })

      test('comes while the client is still trickling its body, and the route never starts', async () => {
        let started = false
        const app = await serve(target, {
          options: { ...options, timeout: 100 },
          routes: { '/': () => (started = true) },
        })
        const call = app.upload('/')
        call.request.write('["')
        await trickle(call, 'x', 10)
        const res = await call.done
        expect([res.status, res.whole, res.headers.connection]).toEqual([503, true, target.http2 ? undefined : 'close'])
        call.request.end('"]')
        await sleep(SHORT)
        expect(started).toBe(false)
        expect(app.errors.filter((message) => !message.includes('Timed out'))).toEqual([])
      })

      test('HEAD gets it too', async () => {
        const app = await serve(target, { options: { ...options, timeout: SHORT }, routes: { '/': never } })
        const res = await app.start('/', { method: 'HEAD' }).done
        expect([res.status, res.text, res.whole]).toEqual([503, '', true])
      })

      test('a stream that has given nothing yet is answered for, and closed', async () => {
        const source = new Readable({ read() {} })
        const app = await serve(target, { options: { ...options, timeout: SHORT }, routes: { '/': () => source } })
        expect(await app.get('/')).toMatchObject({ status: 503, whole: true })
        await until(() => expect(source.destroyed).toBe(true))
      })
    })

    test('a response that has begun is left to finish, with its signal live', async () => {
      let state = null
      const handler = async ({ res, deadline }) => {
        res.write('a')
        await sleep(SHORT * 3)
        state = [deadline.aborted, deadline.signal.aborted, deadline.remaining()]
        res.end('b')
      }
      const app = await serve(target, { options: SHORT, routes: { '/': { raw: true, handler } } })
      expect(await app.get('/')).toMatchObject({ status: 200, text: 'ab', whole: true })
      expect(state).toEqual([false, false, Infinity])
    })

    test('a result that is ready before the timer has run is delivered', async () => {
      const handler = () => {
        block(450)
        return { ok: true }
      }
      const app = await serve(target, { options: 400, routes: { '/': handler } })
      expect((await app.get('/')).json).toEqual({ ok: true })
    })

    test('blocking code that checks its deadline gets the timeout answer', async () => {
      const handler = ({ deadline }) => {
        for (;;) deadline.throwIfAborted()
      }
      const app = await serve(target, { options: { timeout: SHORT, forward: false }, routes: { '/': handler } })
      expect([(await app.get('/')).json, app.errors]).toEqual([PROBLEM, []])
    })

    test('a handler that cancels its own work may still answer, and is answered for if it does not', async () => {
      const cancel =
        (then) =>
        async ({ deadline }) => {
          deadline.cancel('enough')
          return then(await aborted(deadline))
        }
      const routes = {
        '/answers': cancel((reason) => ({ reason })),
        '/hangs': { options: SHORT, handler: cancel(never) },
      }
      const app = await serve(target, { options: LONG, routes })
      expect((await app.get('/answers')).json).toEqual({ reason: 'enough' })
      expect((await app.get('/hangs')).status).toBe(503)
    })
  })
