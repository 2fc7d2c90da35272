import { timeout } from 'curfew/express'
import express from 'express'
import request from 'supertest'
import { expect, test, vi } from 'vitest'

test('the work is told to stop', async () => {
  const loadReport = vi.fn((_signal: AbortSignal) => new Promise(() => {}))
  const app = express().get('/report', timeout('1m'), async (req, res) => {
    const report = loadReport(req.deadline.signal)
    req.deadline.reset(0) // the request times out now
    res.json(await report)
  })

  const response = await request(app).get('/report')

  expect(response.body.code).toBe('ETIMEDOUT')
  expect(loadReport.mock.calls[0]?.[0].aborted).toBe(true)
})
