import { createRequire } from 'node:module'
import { metrics, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { ExpressInstrumentation } from '@opentelemetry/instrumentation-express'
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { createFetch } from 'curfew/client'
import { timeout } from 'curfew/express'
import { runWithTimeout } from 'curfew/node'
import { afterAll, expect, test, vi } from 'vitest'
import { listen } from '../listen.ts'
// Before the SDK has started, which must not matter.
import './opentelemetry.ts'

const reader = new (class extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
})()
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
for (const Instrumentation of [HttpInstrumentation, ExpressInstrumentation]) new Instrumentation().enable()
vi.spyOn(console, 'warn').mockImplementation(() => {})

const require = createRequire(import.meta.url)
const { createServer } = require('node:http')
const [end, entered] = [Promise.withResolvers(), Promise.withResolvers()]
const app = require('express')().use(timeout({ timeout: '1m', diagnose: true, ambient: false }))
app.get('/slow/:id', timeout(50), (req) => req.deadline.track('render', end.promise))
app.get('/quick', (_req, res) => res.end())
app.get('/stream', timeout({ stream: { idle: 50 } }), (_req, res) => res.write('a'))
app.get('/rehearsed', timeout({ timeout: 1, enforce: false }), (_req, res) => setTimeout(() => res.end(), 50))
app.get('/undo', timeout({ timeout: 50, ambient: true }), async (req) => {
  await req.deadline.race(new Promise(() => {})).catch(() => createFetch()(url, { method: 'PUT' }))
})
app.get('/left', entered.resolve)
app.get('/shed', timeout({ timeout: 20, shed: true }), () => {})
const server = createServer(app)
const url = await listen(server)
afterAll(() => server.close().closeAllConnections())

const until = (check) => vi.waitFor(check, { timeout: 10_000 })

async function spanOf(path) {
  await fetch(url + path)
    .then((res) => res.text())
    .catch(() => {})
  const isIt = ({ kind, attributes }) =>
    kind === SpanKind.SERVER && (attributes['url.path'] ?? attributes['http.target']) === path
  return until(() => exporter.getFinishedSpans().findLast(isIt) ?? expect.fail('no span'))
}

async function pointOf(name, route) {
  const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics)
  const points = all.find(({ descriptor }) => descriptor.name === name)?.dataPoints
  return points?.find(({ attributes }) => (attributes['http.route'] ?? attributes['curfew.job.name']) === route)
}

test('a timeout marks its own server span, is counted, and counts as running until its handler stops', async () => {
  const [slow, quick] = await Promise.all([spanOf('/slow/1'), spanOf('/quick')])
  expect(slow).toMatchObject({
    attributes: { 'curfew.phase': 'timeout' },
    status: { code: SpanStatusCode.ERROR },
    events: [
      { name: 'curfew.timeout', attributes: { 'curfew.diagnosis': expect.stringContaining('custom (render)') } },
    ],
  })
  expect([quick.events, quick.attributes['curfew.phase']]).toEqual([[], undefined])
  const attributes = { 'http.request.method': 'GET', 'curfew.phase': 'timeout', 'curfew.enforced': true }
  expect(await pointOf('curfew.timeouts', '/slow/:id')).toMatchObject({ value: 1, attributes })
  expect((await pointOf('curfew.late_handler.count', '/slow/:id')).value).toBe(1)
  end.resolve()
  await until(async () => expect((await pointOf('curfew.late_handler.count', '/slow/:id')).value).toBe(0))
  const shares = await Promise.all(['/slow/:id', '/quick'].map((route) => pointOf('curfew.limit.utilization', route)))
  expect(shares.map(({ value }) => [value.count, Math.round(value.sum)])).toEqual([
    [1, 1],
    [1, 0],
  ])
})

test('a stream that is cut is an error though its status was 200, and a rehearsal is none', async () => {
  expect([await spanOf('/stream'), await spanOf('/rehearsed')]).toMatchObject([
    { attributes: { 'curfew.phase': 'stream.idle' }, status: { code: SpanStatusCode.ERROR } },
    { attributes: { 'curfew.phase': 'timeout', 'curfew.enforced': false }, status: { code: SpanStatusCode.UNSET } },
  ])
})

test('disconnects, refusals and the timeouts of calls are counted', async () => {
  const leaving = new AbortController()
  fetch(`${url}/left`, leaving).catch(() => {})
  await entered.promise.then(() => leaving.abort())
  await until(async () => expect((await pointOf('curfew.disconnects', '/left'))?.value).toBe(1))
  await until(async () => {
    await Promise.all(Array.from({ length: 10 }, () => fetch(`${url}/shed`)))
    expect((await pointOf('curfew.refusals', '/shed'))?.value).toBeGreaterThan(0)
  })
  await createFetch({ timeout: 20 })(`${url}/left`).catch(() => {})
  expect(await pointOf('curfew.call.timeouts', undefined)).toMatchObject({
    attributes: { 'server.address': '127.0.0.1' },
  })
})

test('an unsent write and an ignored error are counted', async () => {
  await spanOf('/undo')
  expect(await until(async () => (await pointOf('curfew.ignored_errors', '/undo')) ?? expect.fail())).toMatchObject({
    value: 1,
    attributes: { 'error.type': 'TimeoutError' },
  })
  expect(await pointOf('curfew.call.unsent', '/undo')).toMatchObject({
    value: 1,
    attributes: { 'server.address': '127.0.0.1', 'curfew.enforced': true },
  })
})

test('a named job is counted, and adds an event to the span around it', async () => {
  const finish = Promise.withResolvers()
  const span = await trace.getTracer('test').startActiveSpan('process', async (active) => {
    await runWithTimeout({ timeout: 10, name: 'report' }, () => finish.promise).catch(() => {})
    return active
  })
  expect(span.events).toMatchObject([{ name: 'curfew.timeout', attributes: { 'curfew.job.name': 'report' } }])
  const counts = () =>
    Promise.all(
      ['curfew.job.timeouts', 'curfew.late_handler.count'].map(async (name) => (await pointOf(name, 'report')).value),
    )
  expect(await counts()).toEqual([1, 1])
  finish.resolve()
  await until(async () => expect(await counts()).toEqual([1, 0]))
})
