import { describe, expect, test, vi } from 'vitest'
import { FAST } from '../support/beating.ts'
import { ledger } from '../support/ledger.ts'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const disconnectSuite = (target) =>
  describe('a client that leaves', () => {
    /** Serves `spec`, whose steps get `leave(res)`, and sends one request. */
    async function leaving(makeSpec, options = {}) {
      let call = null
      const app = await serve(
        target,
        makeSpec((res) => Promise.all([closed(res), call.leave()])),
      )
      call = app.start('/', options)
      return app
    }

    // Node answers the broken request with a 400, straight on the socket.
    test.skipIf(target.http2)('in mid-upload has not made the app take its connection over', async () => {
      const [reached, events] = [gate(), recordEvents()]
      const early = (req, res) => {
        closed(res).then(() => req.deadline.reset(1))
        return reached.open() ?? never()
      }
      const app = await serve(target, { options: { timeout: LONG, onLate() {} }, early, routes: { '/': never } })
      const { request } = app.open('/', { method: 'POST', headers: { 'content-length': 100 } })
      request.write('a')
      await reached
      request.socket.end()
      await until(() => expect(events.find(({ name }) => name === 'timeout')?.phase).toBe('timeout'))
    })

    test('holds back no middleware and no route, and guards nothing', async () => {
      const [ran, onLate] = [gate(), vi.fn()]
      const handler = ({ res, set, deadline }) => {
        set('x-mine', '1')
        res.statusCode = 201
        ran.open([deadline.reason.disconnected, res.statusCode])
        return {}
      }
      const app = await leaving((leave) => ({
        options: { timeout: LONG, onLate },
        routes: { '/': { before: [(_deadline, _req, res) => leave(res), () => sleep(5)], handler } },
      }))
      expect([await ran, onLate.mock.calls, app.errors]).toEqual([[true, 201], [], []])
    })

    test.each([
      ['its reason', (deadline) => deadline.race(never())],
      ['an error of its own', ({ signal }) => sleep(LONG, null, { signal })],
    ])('stops work that obeys with %s, which rolls back, counts as 499 and is not logged', async (_how, work) => {
      const [transaction, response] = [ledger(), gate()]
      const handler =
        (leave) =>
        ({ res, deadline }) =>
          leave(res).then(() => response.open({ res })) && work(deadline)
      const app = await leaving((leave) => ({ options: LONG, transaction, routes: { '/': handler(leave) } }))
      const { res } = await response
      await until(() => expect([transaction.steps['/'], res.statusCode]).toEqual([['begin', 'rollback'], 499]))
      await sleep(10)
      expect([transaction.errors.filter(({ status }) => status !== 499), app.errors]).toEqual([[], []])
    })

    test.each([
      ['its reason', (deadline) => deadline.race(never())],
      ['an error of its own', ({ signal }) => sleep(LONG, null, { signal })],
    ])('gives no 499 to a connected client that shares work which fails with %s', async (_how, work) => {
      const [started, joined] = [gate(), gate()]
      const first = ({ res, deadline }) => {
        const shared = work(deadline)
        started.open({ shared, res })
        return shared
      }
      const second = async () => {
        const { shared, res } = await started
        joined.open()
        // The first request's error handlers have had the error by then.
        await until(() => expect(res.statusCode).toBe(499))
        return shared
      }
      const app = await serve(target, { options: LONG, routes: { '/first': first, '/second': second } })
      const [call, other] = [app.start('/first'), app.get('/second')]
      await joined
      call.leave()
      expect((await other).status).toBe(500)
      expect(await (await started).shared.catch(({ status }) => status)).not.toBe(499)
    })

    // Nest and Hono give their error handlers an exception of their own, with the error as its cause.
    test.runIf(['express', 'fastify', 'koa'].includes(target.framework))(
      'gives the error handlers an error that works as the app’s own does',
      async () => {
        class ApiError extends Error {
          #service = 'stock'
          get status() {
            return undefined
          }
          get service() {
            return this.#service
          }
          toJSON() {
            return { service: this.#service }
          }
        }
        const seen = gate()
        const formatter = (error) => {
          seen.open([error instanceof ApiError, error.status, error.message, error.service, error.toJSON()])
          return { status: 499, body: {} }
        }
        const handler = (leave) => async (context) => {
          await leave(context.res)
          throw new ApiError('No stock', { cause: context.deadline.reason })
        }
        await leaving((leave) => ({ options: LONG, formatter, routes: { '/': handler(leave) } }))
        expect(await seen).toEqual([true, 499, 'No stock', 'stock', { service: 'stock' }])
      },
    )

    test('is not logged either when middleware obeys', async () => {
      const response = gate()
      const early = (leave) => (req, res) => leave(res).then(() => response.open({ res })) && req.deadline.race(never())
      const app = await leaving((leave) => ({ options: LONG, early: early(leave), routes: { '/': never } }))
      const { res } = await response
      await until(() => expect(res.statusCode).toBe(499))
      await sleep(10)
      expect(app.errors).toEqual([])
    })

    test('is not logged, and crashes nothing, when the work that obeys had begun its response', async () => {
      const stopped = gate()
      const handler = async ({ res, deadline }) => {
        res.write('begun')
        setImmediate(stopped.open, await aborted(deadline))
        deadline.throwIfAborted()
      }
      const app = await serve(target, { options: LONG, routes: { '/': { raw: true, handler }, '/next': () => [] } })
      const call = app.start('/')
      await call.head.then(call.leave)
      await stopped
      expect([(await app.get('/next')).json, app.errors]).toEqual([[], []])
    })

    test('does not hide a real failure', async () => {
      const transaction = ledger()
      const handler =
        (leave) =>
        ({ res }) =>
          leave(res).then(() => Promise.reject(new Error('real failure')))
      const app = await leaving((leave) => ({ options: LONG, transaction, routes: { '/': handler(leave) } }))
      await until(() =>
        expect([transaction.steps['/'], app.errors.join()]).toEqual([
          ['begin', 'rollback'],
          expect.stringContaining('real failure'),
        ]),
      )
    })

    test('gives a live signal to a route that ignores disconnects, though it left before the route', async () => {
      const [seen, reason] = [gate(), gate()]
      const handler = ({ deadline }) => {
        seen.open([deadline.signal.aborted, deadline.elapsed() > 15])
        deadline.reset(10)
        return aborted(deadline).then(reason.open).then(never)
      }
      await leaving((leave) => ({
        options: { timeout: LONG, forward: false },
        early: (_req, res) => leave(res).then(() => sleep(20)),
        routes: { '/': { options: { cancelOnDisconnect: false }, handler } },
      }))
      expect([await seen, (await reason).code]).toEqual([[false, true], 'ETIMEDOUT'])
    })

    test.each([{}, { heartbeat: FAST }])('still runs into the limit if its handler hangs (%j)', async (options) => {
      const [events, transaction] = [recordEvents(), ledger()]
      const handler =
        (leave) =>
        async ({ res, deadline }) => {
          await sleep(SHORT).then(() => leave(res))
          deadline.reset(10)
          return never()
        }
      await leaving((leave) => ({
        options: { timeout: LONG, forward: false, ...options },
        transaction,
        routes: { '/': handler(leave) },
      }))
      await until(() => expect(events.map(({ name }) => name)).toEqual(['disconnect', 'timeout']))
      // Connect middleware learns of the end from the response alone, and none is sent.
      if (!['node', 'express'].includes(target.framework)) {
        await until(() => expect(transaction.steps['/']).toEqual(['begin', 'rollback']))
      }
    })

    test('holds no timer that keeps the process, and is forgotten once its handler has ended', async () => {
      const [events, timers] = [recordEvents(), gate()]
      const count = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
      const handler =
        (leave) =>
        async ({ res, deadline }) => {
          await leave(res)
          const before = count()
          deadline.reset(SHORT)
          timers.open(count() - before)
          return {}
        }
      await leaving((leave) => ({ options: LONG, routes: { '/': handler(leave) } }))
      expect(await timers).toBe(0)
      await sleep(SHORT * 2)
      expect(events.map(({ name }) => name)).toEqual(['disconnect'])
    })

    // On HTTP/2 nothing tells the app's own reset from the client's.
    test.skipIf(target.http2)('is not waited for if it was the handler that destroyed the response', async () => {
      const events = recordEvents()
      const handler = ({ res, deadline }) => deadline.reset(SHORT) ?? (res.destroy() && never())
      await (await serve(target, { options: LONG, routes: { '/': { raw: true, handler } } })).get('/')
      await sleep(SHORT * 2)
      expect(events.map(({ name }) => name)).toEqual(['disconnect'])
    })

    test('aborts the signal of a HEAD request too', async () => {
      const reason = gate()
      const handler =
        (leave) =>
        ({ res, deadline }) =>
          leave(res)
            .then(() => reason.open(deadline.reason))
            .then(never)
      await leaving((leave) => ({ options: LONG, routes: { '/': handler(leave) } }), { method: 'HEAD' })
      expect((await reason).disconnected).toBe(true)
    })
  })
