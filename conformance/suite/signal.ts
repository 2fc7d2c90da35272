import { IncomingMessage } from 'node:http'
import { connect } from 'node:net'
import { CancelledError, TimeoutError } from '@curfew/core'
import { describe, expect, test, vi } from 'vitest'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const signalSuite = (target) =>
  describe('the signal', () => {
    test('aborts on expiry', async () => {
      const reason = gate()
      const app = await serve(target, {
        options: SHORT,
        routes: { '/': ({ deadline }) => aborted(deadline).then(reason.open).then(never) },
      })
      await app.get('/')
      expect(await reason).toBeInstanceOf(TimeoutError)
    })

    test.runIf('signal' in IncomingMessage.prototype && !target.http2).each(['before', 'after'])(
      'Node’s own `req.signal` aborts on expiry too, if it is first read %s that',
      async (when) => {
        const seen = gate()
        const handler = async ({ req, deadline }) => {
          const early = when === 'before' && req.signal
          deadline.reset(1)
          await aborted(deadline).then(() => sleep(1))
          seen.open([(early || req.signal).reason, deadline.reason])
          return never()
        }
        await (await serve(target, { options: LONG, routes: { '/': handler } })).get('/')
        const [own, reason] = await seen
        expect(own).toBe(reason)
      },
    )

    test('aborts when a client leaves after its body was read, and nothing is logged', async () => {
      const [started, onLate] = [gate(), vi.fn()]
      const handler = ({ deadline }) => {
        started.open({ deadline })
        return sleep(LONG, null, { signal: deadline.signal })
      }
      const app = await serve(target, { options: { timeout: LONG, onLate }, routes: { '/': handler } })
      const call = app.post('/', { a: 1 })
      const { deadline } = await started
      call.leave()
      const reason = await aborted(deadline)
      expect([reason instanceof CancelledError, reason.disconnected]).toEqual([true, true])
      await sleep(SHORT)
      expect([app.errors, onLate.mock.calls]).toEqual([[], []])
    })

    test('does not abort for a patient client, nor after its answer', async () => {
      let kept = null
      const handler = ({ deadline }) => {
        kept = { deadline, signal: deadline.signal, child: deadline.child(LONG * 2) }
        return sleep(SHORT, {})
      }
      const app = await serve(target, { options: LONG, routes: { '/': handler } })
      expect((await app.post('/', { a: 1 }).done).status).toBe(200)
      await until(() => expect(kept.deadline.remaining()).toBe(Infinity))
      app.disconnect()
      await until(() => expect(app.sockets.size).toBe(0))
      expect([kept.signal.aborted, kept.child.aborted]).toEqual([false, false])
      kept.child.release()
    })

    test('aborts when a client leaves a response that has begun', async () => {
      const reason = gate()
      const handler = ({ res, deadline }) => {
        res.write('a')
        aborted(deadline).then(reason.open)
      }
      const app = await serve(target, { options: SHORT, routes: { '/': { raw: true, handler } } })
      const call = app.start('/')
      await call.head
      await sleep(SHORT * 2)
      call.leave()
      expect((await reason).disconnected).toBe(true)
    })

    test('with cancelOnDisconnect off, the work runs on until its limit', async () => {
      const started = gate()
      const handler = ({ deadline }) => {
        started.open({ deadline })
        return never()
      }
      const app = await serve(target, {
        options: { timeout: 500, cancelOnDisconnect: false },
        routes: { '/': handler },
      })
      const call = app.start('/')
      const { deadline } = await started
      call.leave()
      expect(await aborted(deadline)).toBeInstanceOf(TimeoutError)
    })

    // HTTP/2 has no pipelining.
    test.skipIf(target.http2)('aborts for every pipelined request when their connection closes', async () => {
      const deadlines = []
      const app = await serve(target, {
        options: LONG,
        routes: { '/': ({ deadline }) => deadlines.push(deadline) && never() },
      })
      const socket = connect(app.port, '127.0.0.1')
      socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(3))
      await until(() => expect(deadlines).toHaveLength(3))
      socket.destroy()
      expect((await Promise.all(deadlines.map(aborted))).map((reason) => reason.disconnected)).toEqual([
        true,
        true,
        true,
      ])
    })
  })
