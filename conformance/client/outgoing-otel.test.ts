import { once } from 'node:events'
import { createRequire } from 'node:module'
import { isTimeout } from '@curfew/core'
import { expect, test } from 'vitest'
import { until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { limit, start } from './limiting.ts'
import { sdkUpstream } from './sdk-upstream.ts'

// In a file of its own, because the instrumentations patch node:http. They do that when it is next required.
const require = createRequire(import.meta.url)
const { SpanKind, SpanStatusCode } = require('@opentelemetry/api')
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node')
const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
;new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)()
;new (require('@opentelemetry/instrumentation-undici').UndiciInstrumentation)()
const http = require('node:http')

test.each([
  ['fetch', (url) => fetch(url)],
  ['node:http', (url) => once(http.get(url), 'response')],
])('a traced call of %s has both headers, ends, and leaves one failed span', async (_name, call) => {
  const api = await sdkUpstream('silent')
  limit(api, { budgetHeader: 'x-budget' })
  exporter.reset()
  const { result, expire } = start(() => call(api.url))
  await until(() => expect(api.hits).toHaveLength(1))
  expect(Object.keys(api.hits[0].headers)).toEqual(expect.arrayContaining(['traceparent', 'x-budget']))
  expire()
  expect(isTimeout(await failure(result))).toBe(true)
  const spans = () => exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.CLIENT)
  await until(() => expect(spans().map(({ status }) => status.code)).toEqual([SpanStatusCode.ERROR]))
})
