import { createServer } from 'node:http'
import { timeout } from 'curfew/express'
import express from 'express'
import { register } from 'prom-client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../listen.ts'
import './prometheus.ts'

test('a scrape shows a timeout by route, and its handler for as long as that runs', async () => {
  const end = Promise.withResolvers()
  const app = express().get('/metrics', async (_req, res) => res.send(await register.metrics()))
  const server = createServer(app.get('/items/:id', timeout(50), () => end.promise))
  onTestFinished(() => server.close().closeAllConnections())
  const url = await listen(server)
  const scrape = async () => (await fetch(`${url}/metrics`)).text()
  await fetch(`${url}/items/1`)
  const text = await scrape()
  expect(text).toContain('curfew_stops_total{event="timeout",route="/items/:id",phase="timeout",enforced="true"} 1\n')
  expect(text).toContain('curfew_late_handlers 1\n')
  end.resolve()
  await vi.waitFor(async () => expect(await scrape()).toContain('curfew_late_handlers 0\n'))
})
