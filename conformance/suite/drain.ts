import { once } from 'node:events'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { drain, isDraining, shield } from '@curfew/node'
import { describe, expect, test } from 'vitest'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const drainSuite = (target) =>
  describe('drain', () => {
    /** Serves `handler`, and resolves once one request is inside it. */
    async function enter(handler, { options = { timeout: LONG }, raw = false, route = undefined, routes = {} } = {}) {
      const entered = gate()
      const noted = (context) => entered.open(context) ?? handler(context)
      const app = await serve(target, { options, routes: { '/': { options: route, raw, handler: noted }, ...routes } })
      const call = app.start('/')
      return { app, call, ...(await entered) }
    }
    const obeying = ({ deadline }) => deadline.race(never())
    const endless = () =>
      Readable.from(
        (async function* () {
          yield 'a'
          await never()
        })(),
        { objectMode: false },
      )

    test('a request in flight finishes and closes its connection, and nothing else is waited for', async () => {
      const end = gate()
      const { app, call } = await enter(() => end.then(() => ['done']), { routes: { '/quick': () => ({}) } })
      await app.get('/quick')
      expect(isDraining(app.server)).toBe(false)
      const drained = drain(app.server, { grace: LONG, cleanUp: LONG })
      expect([isDraining(app.server), drain(app.server)]).toEqual([true, drained])
      await until(() => expect(app.server.listening).toBe(false))
      end.open()
      const { json, headers } = await call.done
      expect([json, headers.connection]).toEqual([['done'], target.http2 ? undefined : 'close'])
      expect(await drained).toEqual({ finished: 1, timedOut: 0, abandoned: 0 })
      expect([...app.sockets].filter((socket) => !socket.destroyed)).toEqual([])
    })

    test.skipIf(target.http2)('a response closes its connection although the app says keep-alive', async () => {
      const end = gate()
      const { app, call } = await enter(({ set }) =>
        end.then(() => void set('Connection', 'keep-alive')).then(() => ({})),
      )
      const drained = drain(app.server, { grace: LONG })
      end.open()
      expect((await call.done).headers.connection).toBe('close')
      expect(await drained).toEqual({ finished: 1, timedOut: 0, abandoned: 0 })
    })

    test.each([
      ['a long limit', { timeout: LONG }, () => {}],
      ['no limit', { timeout: false }, () => {}],
      ['a rehearsal', { timeout: 1, enforce: false }, () => {}],
      ['a reset', { timeout: LONG }, (deadline) => deadline.reset(LONG)],
    ])('%s does not lift the ceiling, at which the request gets its answer', async (_name, options, act) => {
      const { app, call, deadline } = await enter(obeying, { options })
      const events = recordEvents(['timeout'])
      const drained = drain(app.server, { grace: SHORT * 4, cleanUp: LONG })
      act(deadline)
      expect(deadline.remaining()).toBeLessThanOrEqual(SHORT * 4)
      expect([(await call.done).status, await aborted(deadline)]).toMatchObject([503, { phase: 'shutdown' }])
      expect(events.at(-1)).toMatchObject({ phase: 'shutdown', limit: SHORT * 4, enforced: true })
      expect(await drained).toEqual({ finished: 0, timedOut: 1, abandoned: 0 })
    })

    test('a request whose deadline has been released is answered at the ceiling too', async () => {
      const { app, call, deadline } = await enter(never)
      deadline.release()
      const drained = drain(app.server, { grace: SHORT, cleanUp: SHORT * 4 })
      expect([(await call.done).status, await drained]).toEqual([503, { finished: 0, timedOut: 1, abandoned: 1 }])
    })

    test('a stream whose route has no grace is broken at once', async () => {
      const { app, call } = await enter(endless, { route: { grace: 0 } })
      await call.head
      const drained = drain(app.server, { grace: LONG, cleanUp: LONG })
      expect([await call.done, await drained]).toMatchObject([{ whole: false }, { timedOut: 1, abandoned: 0 }])
    })

    test('during the delay new requests are served under the ceiling, and after it no connection is taken', async () => {
      const app = await serve(target, {
        options: { timeout: LONG },
        routes: { '/': ({ deadline }) => [deadline.remaining()] },
      })
      const drained = drain(app.server, { delay: 1000, grace: 5000 })
      const { json, headers } = await app.get('/')
      expect([json[0] <= 5000, headers.connection]).toEqual([true, target.http2 ? undefined : 'close'])
      expect(await drained).toMatchObject({ finished: 1 })
      const error = await new Promise((resolve) => connect(app.port, '127.0.0.1').on('error', resolve))
      expect(error.code).toBe('ECONNREFUSED')
    })

    test('it waits for a handler that had timed out before, and for a shield, which it does not abort', async () => {
      const [late, shielded, order] = [gate(), gate(), []]
      const { app, call } = await enter(async ({ deadline }) => {
        shield(({ signal }) => shielded.then(() => order.push(`shield, aborted: ${signal.aborted}`)))
        deadline.reset(1)
        await late
        return order.push('handler') && {}
      })
      await call.done
      const drained = drain(app.server, { grace: SHORT, cleanUp: LONG }).finally(() => order.push('drained'))
      for (const each of [shielded, late]) await sleep(SHORT * 4).then(each.open)
      expect([await drained, order]).toMatchObject([{ abandoned: 0 }, ['shield, aborted: false', 'handler', 'drained']])
    })

    test('a handler that goes on without its client has until the ceiling', async () => {
      const { app, call, res, deadline } = await enter(obeying, {
        options: { timeout: false, cancelOnDisconnect: false },
      })
      await Promise.all([closed(res), call.leave()])
      expect(await drain(app.server, { grace: SHORT * 4, cleanUp: LONG })).toEqual({
        finished: 0,
        timedOut: 1,
        abandoned: 0,
      })
      expect(deadline.reason.phase).toBe('shutdown')
    })

    test('a download that waits for room to write does not hold the drain up once its client has left', async () => {
      const handler = ({ res }) => res.write('part') && once(res, 'drain')
      const { app, call, res } = await enter(handler, { raw: true })
      await Promise.all([call.head.then(call.leave), closed(res)])
      expect(await drain(app.server, { grace: LONG, cleanUp: LONG })).toMatchObject({ timedOut: 0, abandoned: 0 })
    })

    test('a stream that only callbacks fed is not waited for once its client has left', async () => {
      const options = { timeout: LONG, cancelOnDisconnect: false }
      const { app, call, res } = await enter(({ res }) => void res.write('token'), { options, raw: true })
      await Promise.all([call.head.then(call.leave), closed(res)])
      expect(await drain(app.server, { grace: LONG, cleanUp: LONG })).toMatchObject({ timedOut: 0, abandoned: 0 })
    })

    test('a handler that has returned since its client left is not waited for', async () => {
      const { app, call, res } = await enter(({ deadline }) => aborted(deadline), { raw: true })
      await Promise.all([closed(res), call.leave()])
      const result = await drain(app.server, { grace: LONG, cleanUp: SHORT })
      // On Fastify the target returns the reply, which may leave the rest to callbacks.
      expect(result).toMatchObject({
        timedOut: 0,
        ...(target.framework !== 'fastify' && !target.platform && { abandoned: 0 }),
      })
    })

    test('a request that had no time on arrival leaves no handler to wait for', async () => {
      const app = await serve(target, { options: { budgetHeader: 'x-budget' }, routes: { '/': never } })
      expect((await app.get('/', { 'x-budget': 0 })).status).toBe(503)
      expect(await drain(app.server, { cleanUp: LONG })).toMatchObject({ abandoned: 0 })
    })

    test('a large response that has been ended reaches a slow client whole', async () => {
      const { app, call } = await enter(() => Buffer.alloc(30e6))
      const { body } = await call.head
      body.pause()
      const drained = drain(app.server, { grace: LONG })
      await sleep(SHORT * 6)
      body.resume()
      const { wire, whole } = await call.done
      expect([wire.length, whole, await drained]).toMatchObject([30e6, true, { finished: 1 }])
    })

    test('another server’s requests are neither limited nor waited for', async () => {
      const [{ app }, other] = [await enter(obeying), await enter(never, { options: { timeout: false } })]
      expect(await drain(app.server, { grace: SHORT })).toEqual({ finished: 0, timedOut: 1, abandoned: 0 })
      expect([other.deadline.remaining(), other.app.server.listening, isDraining(other.app.server)]).toEqual([
        Infinity,
        true,
        false,
      ])
    })
  })
