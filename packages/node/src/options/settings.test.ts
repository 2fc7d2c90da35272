import { expect, test } from 'vitest'
import { parseOptions, withTimeout } from '../index.ts'

test('only what was given is kept, in milliseconds', () => {
  expect([parseOptions(), parseOptions('5s'), parseOptions(false)]).toEqual([
    {},
    { timeout: 5000 },
    { timeout: Infinity },
  ])
  expect(parseOptions({ status: undefined, retryAfter: '1m', stream: { idle: '1s' }, heartbeat: true })).toStrictEqual({
    retryAfter: 60_000,
    stream: { idle: 1000, total: undefined },
    heartbeat: { after: 15_000, every: 15_000, mode: 'auto', contentType: 'application/json', onError: 'body' },
  })
})

test.each([
  [null, 'invalid options: null. Accepted: an object with any of timeout'],
  [true, 'invalid timeout: true'],
  [-1, 'use false'],
  [{ status: '503' }, 'invalid status: "503"'],
  [{ retryAfter: Infinity }, 'invalid retryAfter: Infinity'],
  [{ forward: 'yes' }, 'invalid forward: "yes". Accepted: true, false'],
  [{ onTimeout: 'page' }, 'invalid onTimeout: "page". Accepted: a function'],
  [{ onLate: {} }, 'invalid onLate: {}'],
  [{ cancelOnDisconnect: 0 }, 'invalid cancelOnDisconnect: 0'],
  [{ enforce: 'no' }, 'invalid enforce: "no"'],
  [{ grace: -1 }, 'invalid grace: -1. Accepted: a duration of zero or more'],
  [{ diagnose: { stack: true } }, 'unknown key "stack"'],
  [{ routes: [] }, 'invalid routes: []'],
  [{ routes: new Map() }, 'invalid routes'],
  [{ routes: { '/a': 1 } }, 'invalid key of routes: "/a"'],
  [{ routes: { 'get /a': 1 } }, 'invalid key of routes: "get /a"'],
  [{ routes: { 'GTE /a': 1 } }, 'invalid key of routes: "GTE /a"'],
  [{ routes: { 'GET a': 1 } }, 'invalid key of routes: "GET a"'],
  [{ routes: { 'GET /a': 'soon' } }, `invalid routes['GET /a']: "soon"`],
  [{ routes: { 'GET /a': { status: 1 } } }, "in routes['GET /a']: invalid status: 1"],
  [{ routes: { 'GET /a': { routes: {} } } }, 'options without `routes`'],
  [{ ambient: 1 }, 'invalid ambient: 1'],
  [{ budgetHeader: 'a b' }, 'invalid budgetHeader: "a b". Accepted: a header name'],
  [{ stream: '5s' }, 'invalid stream: "5s". Accepted: an object with any of first, idle, total, finalChunk'],
  [{ stream: {} }, 'Accepted: at least one of first, idle, total and finalChunk'],
  [{ stream: { first: 'soon' } }, 'invalid stream.first: "soon"'],
  [{ stream: { finalChunk: 'bye' } }, 'invalid stream.finalChunk: "bye"'],
  [{ upload: {} }, 'Accepted: idle, total or both'],
  [{ upload: { first: '1s' } }, 'unknown key "first"'],
  [{ upload: { idle: 0 } }, 'invalid upload.idle: 0'],
  [{ upload: { max: 1 } }, 'unknown key "max" (1) in upload'],
  [{ upload: { idle: '2m', total: '1m' } }, 'at most upload.total (60000 ms), or it would have no effect'],
  [{ heartbeat: { mode: 'ping' } }, 'invalid heartbeat.mode: "ping". Accepted: "auto", "gzip"'],
  [{ heartbeat: { every: 0 } }, 'invalid heartbeat.every: 0'],
  [{ heartbeat: { onError: 'log' } }, 'invalid heartbeat.onError: "log"'],
  [{ heartbeat: { contentType: 'text/csv\r\nx: y' } }, 'Accepted: a media type'],
  [{ heartbeat: { mode: 'whitespace', contentType: 'text/csv' } }, 'would corrupt other types'],
  [{ heartbeat: { mode: 'sse', contentType: 'application/json' } }, "'text/event-stream' in mode 'sse'"],
  [{ timeout: '10s', heartbeat: true }, 'less than timeout (10000 ms), or no heartbeat is ever sent'],
])('%j is refused', (options, message) => {
  expect(() => parseOptions(options)).toThrow(message)
})

test('an event stream may beat long after its timeout', () => {
  expect(parseOptions({ timeout: '5s', heartbeat: { mode: 'sse' } }).heartbeat.contentType).toBe('text/event-stream')
})

test('a plain server refuses to forward, and a missing handler', () => {
  expect(() => withTimeout(() => {}, { forward: true })).toThrow('a plain server has no error handlers')
  expect(() => withTimeout('5s')).toThrow('invalid handler: "5s"')
})
