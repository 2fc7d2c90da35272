import { createServer } from 'node:http'
import { metrics } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node'
import { timeout } from 'curfew/express'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../listen.ts'

test('a timeout is counted, and lands on its own request’s span', async () => {
  const reader = new (class extends MetricReader {
    async onShutdown() {}
    async onForceFlush() {}
  })()
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  const provider = new NodeTracerProvider()
  provider.register()
  await import('./opentelemetry.ts')

  const spans = {}
  const app = express()
  app.use((req, _res, next) =>
    provider
      .getTracer('test')
      .startActiveSpan('request', (span) => Object.assign(spans, { [req.url]: span }) && next()),
  )
  app.use(timeout(100))
  app.get('/items/:id', (req, res) => req.params.id === 'fast' && res.end())
  const server = createServer(app)
  onTestFinished(() => server.close().closeAllConnections())
  const url = await listen(server)
  await Promise.all([fetch(`${url}/items/slow`), fetch(`${url}/items/fast`)])

  const attributes = { 'http.route': '/items/:id', 'curfew.phase': 'timeout' }
  expect([spans['/items/slow'].events, spans['/items/fast'].events]).toMatchObject([
    [{ name: 'timeout', attributes }],
    [],
  ])
  const [{ dataPoints }] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics
  expect(dataPoints).toMatchObject([{ value: 1, attributes }])
})
