import { once } from 'node:events'
import http from 'node:http'
import { buffer } from 'node:stream/consumers'
import { shield, withTimeout } from '@curfew/node'
import { expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { gate, LONG, sleep, until } from '../support/wait.ts'

/** An app that pipes its request into a call in a shield. The upstream responds only once `released` opens. */
async function scene({ limit = LONG, pauses = false } = {}) {
  const [started, released, result] = [gate(), gate(), gate()]
  const api = await listen(async (req, res) => {
    const { length } = await buffer(req).catch(() => [])
    await released
    res.end(String(length))
  })
  const handler = (req, _res, deadline) => {
    const store = async () => {
      const call = req.pipe(http.request(api.url, { method: 'POST' }))
      // As an upstream does that is not ready for the body.
      if (pauses) released.then(() => req.resume(), req.pause())
      started.open({ req, deadline, call })
      return String(await buffer((await once(call, 'response'))[0]))
    }
    result.open(shield(store, limit).catch(({ name }) => name))
  }
  return { app: await listen(withTimeout(handler, LONG)), started, released, result }
}

test.each([false, true])('a shield protects a call that has the whole body (still unread: %s)', async (pauses) => {
  const { app, started, released, result } = await scene({ pauses })
  const { done } = app.post('/', 'payment')
  const { req, deadline } = await started
  await until(() => expect(req.complete).toBe(true))
  deadline.reset(1)
  expect((await done).status).toBe(503)
  await sleep(20).then(released.open)
  expect(await result).toBe('9')
})

test('a call whose body is still arriving at the limit fails', async () => {
  const { app, started, result } = await scene()
  app.upload('/').request.write('"pay')
  ;(await started).deadline.reset(1)
  expect(await result).toBe('TimeoutError')
})

test('the call is closed at the shield’s own limit', async () => {
  const { app, started, result } = await scene({ limit: 100 })
  app.post('/', 'payment')
  expect([await result, (await started).call.destroyed]).toEqual(['TimeoutError', true])
})
