import cds from '@sap/cds'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { gate, LONG, never, sleep, until } from '../support/wait.ts'
import { addCurfew, batch, go, onLate, part, start, stop } from './app.ts'

// In a process of its own: CAP 9 keeps the error handlers that it has at the first batch, and cap.test.ts sends one
// before it loads Curfew.

beforeAll(() => start().then(addCurfew), 60_000)
afterAll(stop)

test('a header that a handler sets after CAP has responded to a disconnect is no late error', async () => {
  const [started, ended] = [gate(), gate()]
  const call = go(
    async (req) => {
      started.open()
      await until(() => expect(req.res.headersSent).toBe(true))
      setImmediate(ended.open)
      req.res.set('x-late', '1')
    },
    { limit: LONG },
  )
  await started.then(call.leave)
  await ended
  expect(onLate.mock.calls).toEqual([])
})

test.each([
  ['a request', (handler) => go(handler, { limit: LONG })],
  ['a batch', (handler) => batch([part('go', () => {}), part('go', handler), part('go', never)], { limit: LONG })],
])('CAP logs the error of %s, but not that its client has disconnected', async (_what, run) => {
  const [logged, started, over] = [[], gate(), gate()]
  for (const name of ['odata', 'error']) {
    for (const level of ['warn', 'error']) {
      const spy = vi.spyOn(cds.log(name), level).mockImplementation((status) => logged.push(status))
      onTestFinished(() => spy.mockRestore())
    }
  }
  const call = run((req) => {
    req.on('done', over.open)
    return started.open() ?? sleep(LONG, null, { signal: req.deadline.signal })
  })
  await started.then(call.leave)
  await over
  await go((req) => req.reject(409), { limit: LONG }).done
  expect(logged).toEqual([409])
})
