import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { WaitGate } from './wait-gate.ts'

const LIMIT = 1000

const after = (waited, inTurn = waited, unaccepted = 0, isAbandoned = true) => ({
  waited,
  isFromProxy: false,
  inTurn,
  unaccepted,
  isAbandoned,
})

/** One thread takes `arrivals` in order: 5 ms to serve one, and 0.05 to refuse it. It stands still in the `pause`. */
function simulate(arrivals, [from, ms] = [Infinity, 0]) {
  const gate = new WaitGate()
  let now = 0
  return arrivals.map((at) => {
    now = Math.max(now, at)
    if (now >= from && now < from + ms) now = from + ms
    const admitted = gate.admits(now, after(now - at), LIMIT)
    // One with no time left is answered without its route.
    const served = admitted && now - at < LIMIT
    now += served ? 5 : 0.05
    return { at, refused: !admitted && now - at < LIMIT, good: served && now - at <= LIMIT }
  })
}

/** Even arrivals at `load` times the capacity. */
const flow = (load, from, to) => Array.from({ length: ((to - from) * load) / 5 }, (_, i) => from + (i * 5) / load)
const count = (requests, outcome, from = 0) => requests.filter((each) => each[outcome] && each.at >= from).length

test.each([2, 4, 8])('at %i times the capacity, the rest are served in time', (load) => {
  expect(count(simulate(flow(load, 0, 10_000)), 'good', 3000)).toBeGreaterThan(0.9 * 1400)
})

test('overload that begins with a pause is met too', () => {
  expect(count(simulate(flow(4, 0, 10_000), [10, 2000]), 'good', 4500)).toBeGreaterThan(0.9 * 1100)
})

test('turns are cut short while new connections wait behind kept-alive ones, and no longer', () => {
  const gate = new WaitGate()
  const admits = (...arrival) => gate.admits(0, after(20, ...arrival), LIMIT)
  expect([admits(100, 300), admits(15, 900), admits(100, 900)]).toEqual([true, true, false])
  expect([admits(0, 900), admits(15, 100), admits(15, 0)]).toEqual([true, false, true])
})

test('a busy accept queue whose clients do not give up gets nobody refused', () => {
  expect(new WaitGate().admits(0, after(20, 100, 5 * LIMIT, false), LIMIT)).toBe(true)
})

test('clients that each wait for their response are served while a turn is shorter than the limit', () => {
  const gate = new WaitGate()
  const arrivals = Array.from({ length: 1900 }, (_, index) => {
    const inTurn = (index % 190) * 5
    return gate.admits(index * 5, { ...after(inTurn, inTurn), waited: inTurn + (index < 190 ? 0 : 950) }, LIMIT)
  })
  expect(arrivals.includes(false)).toBe(false)
})

test('a pause is seen though the first request after it has a longer limit', () => {
  const gate = new WaitGate()
  const admitted = [
    gate.admits(0, after(0), LIMIT),
    gate.admits(960, after(950), 30 * LIMIT),
    gate.admits(961, after(951), LIMIT),
  ]
  expect(admitted).toEqual([true, true, true])
})

test('a wait at the proxy begins the refusals at nine tenths of the limit', () => {
  const gate = new WaitGate()
  const admits = (waited) => gate.admits(0, { ...after(waited, 0), isFromProxy: true }, LIMIT)
  expect([200, 400, 600, 800, 890, 910, 300].map(admits)).toEqual([true, true, true, true, true, false, false])
})

test('a turn that outlasts the limit begins the refusals, and they outlast the next turn', () => {
  const gate = new WaitGate()
  const ramp = [200, 400, 600, 800, 1000].map((waited) => gate.admits(waited, after(waited, 100), LIMIT))
  const then = [gate.admits(1500, after(1200, 0), LIMIT), gate.admits(3000, after(900, 0), LIMIT)]
  expect([ramp.includes(false), then]).toEqual([false, [false, false]])
})

test('refusals end with the surge', () => {
  expect(count(simulate([...flow(4, 0, 5000), ...flow(0.8, 5000, 9000)]), 'refused', 5500)).toBe(0)
})

test.each([
  ['below the capacity', flow(0.95, 0, 10_000), undefined],
  ['in a burst that can be served', Array(199).fill(0), undefined],
  ['after a pause within the limit', flow(0.7, 0, 10_000), [2000, 950]],
  ['after a pause beyond it', flow(0.7, 0, 10_000), [2000, 2500]],
])('nothing is refused %s', (_name, arrivals, pause) => {
  expect(count(simulate(arrivals, pause), 'refused')).toBe(0)
})

test('nothing is refused by a process that would serve every request in time', () => {
  const { integer, array, record } = fc
  const request = record({
    gap: integer({ min: 0, max: 12 }),
    cost: fc.oneof(...[3, 3, 3, 3, 10, 60].map((max) => integer({ min: 1, max }))),
  })
  const serve = (requests, pause, gate) => {
    let [at, now] = [0, 0]
    return requests.every(({ gap, cost }, index) => {
      at += gap
      now = Math.max(now, at) + (index === 20 ? pause : 0)
      const admitted = gate?.admits(now, after(now - at), LIMIT) ?? true
      now += cost
      return admitted && now - at <= LIMIT
    })
  }
  const property = fc.property(array(request, { minLength: 200, maxLength: 400 }), fc.nat(900), (requests, pause) => {
    fc.pre(serve(requests, pause))
    return serve(requests, pause, new WaitGate())
  })
  return fc.assert(property, { seed: 31, numRuns: Number(process.env.APPS ?? 100) })
})
