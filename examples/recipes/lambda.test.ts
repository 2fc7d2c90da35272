import { expect, onTestFinished, test, vi } from 'vitest'
import { gate } from '../../conformance/support/wait.ts'
import { app, handler } from './lambda.ts'

const released = gate()
app.get('/left', (req, res) => res.json(req.deadline.remaining()))
app.get('/hangs', () => released)

const invoke = (event, left) => handler({ headers: {}, ...event }, { getRemainingTimeInMillis: () => left })
const rest = (path, requestTimeEpoch) => ({ httpMethod: 'GET', path, requestContext: { requestTimeEpoch } })
const http = (rawPath, timeEpoch) => ({
  version: '2.0',
  rawPath,
  requestContext: { timeEpoch, http: { method: 'GET' } },
})

test.each([
  ['the time that Lambda has left', () => rest('/left'), 10_000, 8500],
  ['API Gateway’s 29 s', () => rest('/left'), 900_000, 27_500],
  ['what a cold start has left of a REST API’s time', () => rest('/left', Date.now() - 10_000), 900_000, 17_500],
  ['what a cold start has left of an HTTP API’s time', () => http('/left', Date.now() - 10_000), 900_000, 17_500],
])('the limit is %s, less the time for clean-up', async (_name, event, left, limit) => {
  const remaining = Number((await invoke(event(), left)).body)
  expect(remaining).toBeLessThanOrEqual(limit)
  expect(remaining).toBeGreaterThan(limit - 5000)
})

test('with no time left, the route does not start', async () => {
  expect((await invoke(rest('/left'), 400)).statusCode).toBe(503)
})

test('while a handler hangs, each later invocation waits for it and warns', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect((await invoke(rest('/hangs'), 1700)).statusCode).toBe(503)
  const start = performance.now()
  expect((await invoke(rest('/left'), 10_000)).statusCode).toBe(200)
  expect(performance.now() - start).toBeGreaterThan(900)
  released.open()
  await invoke(rest('/left'), 10_000)
  expect(warn.mock.calls).toEqual(Array(2).fill(['Lambda will freeze work that is still running: 1']))
})
