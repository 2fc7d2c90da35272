import { channels } from '@curfew/context'
import { expect, onTestFinished, test } from 'vitest'
import { createAdvisor, runWithTimeout } from '../index.ts'

function start(options) {
  const advisor = createAdvisor(options)
  onTestFinished(() => advisor.close())
  return advisor
}

/** Publishes `count` requests that take 1, 2, 3 … ms, and time out above `limit`. */
function load(route, count, limit = Infinity) {
  for (let ms = 1; ms <= count; ms++) {
    const event = { kind: 'request', method: 'GET', route, limit, elapsed: Math.min(ms, limit) }
    if (ms > limit) channels.timeout.publish({ ...event, phase: 'timeout' })
    else channels.finish.publish(event)
  }
}

test('gives percentiles to within 1%, and p99 times the factor', () => {
  const [usual, doubled] = [start(), start({ factor: 2 })]
  load('/a', 1000, 995)
  const [{ p50, p95, p99, suggested, ...rest }] = usual.report()
  for (const ratio of [p50 / 500, p95 / 950, p99 / 990]) expect(Math.abs(ratio - 1)).toBeLessThan(0.01)
  expect([suggested, doubled.report()[0].suggested]).toEqual([Math.ceil(p99 * 3), Math.ceil(p99 * 2)])
  expect(rest).toEqual({
    kind: 'request',
    name: 'GET /a',
    samples: 1000,
    timeoutRate: 0.005,
    shedRate: 0,
    caveat: undefined,
  })
})

test('shows the part that was refused, which is no sample', () => {
  const advisor = start()
  load('/a', 30, 1000)
  for (const route of ['/a', '/b']) {
    for (let i = 0; i < 10; i++)
      channels.shed.publish({ kind: 'request', method: 'GET', route, limit: 1000, elapsed: 0 })
  }
  expect(advisor.report()).toMatchObject([
    { samples: 30, timeoutRate: 0, shedRate: 0.25 },
    { samples: 0, timeoutRate: 0, shedRate: 1 },
  ])
})

test('suggests nothing from too few samples, or when timeouts hide the p99', () => {
  const advisor = start()
  load('/few', 99)
  load('/hidden', 200, 190)
  channels.timeout.publish({ kind: 'request', method: 'GET', route: '/few', elapsed: 1, phase: 'stream.idle' })
  channels.finish.publish({ kind: 'call', method: 'GET', host: 'db\u001b[2J:80', elapsed: 0 })
  expect(advisor.report().map(({ suggested }) => suggested)).toEqual([undefined, undefined, undefined])
  expect(
    String(advisor)
      .split('\n')
      .map((line) => line.split(/ {2,}/).filter((_, column) => column < 2 || column > 4)),
  ).toEqual([
    ['route or host', 'samples', 'timeouts', 'shed', 'suggested'],
    ['GET /few', '99', '0.0%', '0.0%', 'too few samples'],
    ['GET /hidden', '200', '5.0%', '0.0%', 'timeouts hide the true p99'],
    ['db?[2J:80', '1', '0.0%', '0.0%', 'too few samples'],
  ])
})

test('a million distinct routes and hosts take a bounded number of histograms', () => {
  const advisor = start({ maxEntries: 50 })
  for (let i = 0; i < 1e6; i++)
    channels.finish.publish({
      kind: i % 2 ? 'call' : 'request',
      method: 'GET',
      route: `/${i}`,
      host: `h${i}`,
      elapsed: 1,
    })
  const report = advisor.report()
  expect([report.length, report.reduce((sum, { samples }) => sum + samples, 0)]).toEqual([102, 1e6])
})

test('close unsubscribes, and wrong options are named', () => {
  start().close()
  expect([channels.finish.hasSubscribers, channels.timeout.hasSubscribers]).toEqual([false, false])
  expect(() => createAdvisor({ factor: 0 })).toThrow('invalid factor: 0')
})

const leave = (route, count, event) => {
  for (let index = 0; index < count; index++)
    channels.disconnect.publish({ kind: 'request', method: 'GET', route, request: {}, ...event })
}

test('suggests nothing if 1% of the clients gave up after the p99, and is not put off by those that left sooner', () => {
  const advisor = start()
  for (const route of ['/early', '/few', '/slow']) load(route, 200)
  leave('/early', 200, { elapsed: 20 })
  leave('/few', 1, { elapsed: 1000 })
  leave('/slow', 3, { elapsed: 1000 })
  expect(advisor.report().map(({ caveat }) => caveat)).toEqual([undefined, undefined, 'disconnects hide the true p99'])
})

test('a stream whose client has left counts with the time that it took to begin', () => {
  const advisor = start()
  leave('/events', 100, { elapsed: 600_000, begunAfter: 10 })
  expect(advisor.limits()['GET /events']).toBeLessThan(32)
})

test('rehearsed requests that never end hide the p99, as timeouts do', () => {
  const advisor = start()
  load('/a', 100)
  leave('/a', 2, { elapsed: 1, enforced: false })
  expect([advisor.report()[0].caveat, advisor.limits()]).toEqual(['timeouts hide the true p99', {}])
})

test('limits() has each route with a suggestion, no less than atLeast, and nothing that routes would refuse', () => {
  const advisor = start({ maxEntries: 3 })
  for (const [route, count] of [
    ['/a', 100],
    ['/few', 5],
    [undefined, 100],
    ['/other', 100],
  ])
    load(route, count)
  expect([advisor.limits(), advisor.limits({ atLeast: '1s' })]).toEqual([
    { 'GET /a': advisor.report().find(({ name }) => name === 'GET /a').suggested },
    { 'GET /a': 1000 },
  ])
})

test('shows named jobs, which are no routes', async () => {
  const advisor = start({ minSamples: 1 })
  for (const name of ['report', 'report', undefined]) await runWithTimeout({ timeout: '1m', name }, () => {})
  await runWithTimeout({ timeout: 0, name: 'GET /slow' }, () => {}).catch(() => {})
  expect(advisor.report()).toMatchObject([
    { kind: 'job', name: 'GET /slow', timeoutRate: 1 },
    { kind: 'job', name: 'report', samples: 2, timeoutRate: 0 },
  ])
  expect([String(advisor), advisor.limits()]).toEqual([expect.stringContaining('job report'), {}])
})
