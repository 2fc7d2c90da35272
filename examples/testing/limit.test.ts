import { timeout } from 'curfew/express'
import express from 'express'
import request from 'supertest'
import { expect, test, vi } from 'vitest'

test('a report that hangs gets 503 after a minute', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const hang = vi.fn(() => void vi.advanceTimersByTime(60_000))
  const app = express().get('/report', timeout('1m'), hang)

  const response = await request(app).get('/report')

  expect(response.status).toBe(503)
  vi.useRealTimers()
})
