import { expect, test } from 'vitest'
import { app, handler } from './lambda.ts'

app.get('/left', (req, res) => res.json(req.deadline.remaining()))
app.get('/hangs', () => {})

const invoke = (path, left) =>
  handler({ httpMethod: 'GET', path, headers: {} }, { getRemainingTimeInMillis: () => left })

test('each invocation’s limit is the time that it has left, less the margin', async () => {
  const left = Number((await invoke('/left', 60_000)).body)
  expect([left > 50_000, left <= 59_500]).toEqual([true, true])
  expect((await invoke('/hangs', 550)).statusCode).toBe(503)
})

test('with no time left, the route does not start', async () => {
  expect((await invoke('/left', 400)).statusCode).toBe(503)
})
