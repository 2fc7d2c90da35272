import { describe, expect, test } from 'vitest'
import { FAST } from '../support/beating.ts'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

export const lifetimeSuite = (target) => {
  describe('events', () => {
    // A plain server has no routes.
    const about = (path) => ({ kind: 'request', method: 'GET', route: target.framework === 'node' ? undefined : path })

    test('finish, timeout, late and disconnect each carry the route, the limit and the elapsed time', async () => {
      const [events, started] = [recordEvents(), gate()]
      const routes = {
        '/fast': () => sleep(20, {}),
        '/slow': { options: SHORT, handler: ({ deadline }) => aborted(deadline).then(() => ({})) },
        '/left': () => started.open() ?? never(),
      }
      const app = await serve(target, { options: { timeout: LONG, forward: false }, routes })
      await app.get('/fast?id=1')
      await until(() => expect(events).toHaveLength(1))
      await app.get('/slow')
      const call = app.start('/left')
      await started.then(call.leave)
      await until(() =>
        expect(events).toMatchObject([
          { name: 'finish', ...about('/fast'), limit: LONG },
          { name: 'timeout', ...about('/slow'), limit: SHORT, phase: 'timeout' },
          { name: 'late', ...about('/slow'), limit: SHORT, late: { kind: 'write' } },
          { name: 'disconnect', ...about('/left'), limit: LONG },
        ]),
      )
      expect([events[0].elapsed > 15, events[1].elapsed > SHORT - 5]).toEqual([true, true])
    })

    test('a stream’s elapsed time ends with its head', async () => {
      const events = recordEvents()
      const handler = ({ res }) => res.write('a') && sleep(500).then(() => void res.end())
      await (await serve(target, { routes: { '/': { raw: true, handler } } })).get('/')
      await until(() => expect(events[0].elapsed).toBeLessThan(450))
    })
  })

  describe('closing the server', () => {
    test('finishes with deadlines and heartbeats pending, and each gets its answer', async () => {
      let started = 0
      const handler = () => ++started && never()
      const routes = { '/': handler, '/beating': { options: { heartbeat: FAST }, handler } }
      const app = await serve(target, { options: { timeout: 300, forward: false }, routes })
      const calls = [app.get('/'), app.get('/beating')]
      await until(() => expect(started).toBe(2))
      const closed = app.close()
      const [plain, beating] = await Promise.all(calls)
      expect([plain.json.code, beating.json.error.code]).toEqual(['ETIMEDOUT', 'ETIMEDOUT'])
      app.disconnect()
      await closed
    })

    test('finishes at once when its connections are closed, however long the limits', async () => {
      const reason = gate()
      const handler = ({ deadline }) => aborted(deadline).then(reason.open).then(never)
      const app = await serve(target, { options: { timeout: '1h', heartbeat: FAST }, routes: { '/': handler } })
      await app.start('/').head
      for (const socket of app.sockets) socket.destroy()
      await app.close()
      expect((await reason).disconnected).toBe(true)
    })
  })
}
