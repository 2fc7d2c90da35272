import { describe, expect, test } from 'vitest'
import { createPool, LIMIT, simulate } from '../../../conformance/support/simulation.ts'
import { skewed } from '../../../conformance/support/skewed.ts'
import { Shedder } from './shedder.ts'

/** Of `pool`, in requests a second. */
const CAPACITY = 200
const SEEDS = [1, 2, 3, 4, 5, 13, 42, 103]

/** Two queries of about 20 ms on a pool of 8. Work goes on after its limit. `extra` is added to a query begun now. */
const pool =
  (extra = () => 0) =>
  (world) => {
    const query = createPool(world, 8)
    const ms = () => 15 + world.random() * 10 + extra(world.now)
    return (request, done) => query(request, ms, () => query(request, ms, done))
  }

/** Work of about `ms` that `count` can do at once. What has run out of time while it waited is not started, if it `obeys`. */
const slots =
  (count, ms, obeys = true) =>
  (world) => {
    const query = createPool(world, count, obeys)
    return (request, done) => query(request, () => ms * (0.9 + world.random() * 0.2), done)
  }

/** Work that takes its time however much of it there is. */
const unqueued = (time) => (world) => (request, done) => world.after(time(world, request), done)

const evenly = (count) => (random) => Math.floor(random() * count)

const surge =
  (times, from, to = Infinity, capacity = CAPACITY) =>
  (time) =>
    capacity * (time >= from && time < to ? times : 0.5)

/** Simulates flows whose `work` is one of the above. */
const run = (seed, flows, options) =>
  simulate(seed, (world) => [flows].flat().map((flow) => ({ ...flow, work: flow.work(world) })), options)

test('requests that never finish do not keep a route refused', () => {
  const shedder = new Shedder()
  const lane = shedder.lane('GET /')
  const places = Array.from({ length: 100 }, () => shedder.start(lane, 0, LIMIT))
  for (const [index, place] of places.slice(50).entries()) shedder.finish(place, 1000 + index * 30, true)
  const admitted = Array.from({ length: 40 }, (_, index) => shedder.admits(lane, 2500 + index * 100))
  expect([admitted[0], admitted.at(-1)]).toEqual([false, true])
})

test('very many keys take no more room, and do not push out one that is in use', () => {
  const shedder = new Shedder()
  const [first, busy] = [shedder.lane('first'), shedder.lane('busy')]
  for (let index = 0; index < 5000; index++) shedder.lane(index % 100 ? `key ${index}` : 'busy')
  expect([shedder.lane('first') === first, shedder.lane('busy') === busy]).toEqual([false, true])
})

describe.each(SEEDS)('seed %i', (seed) => {
  describe.each([
    ['cold', 0],
    ['warm', 3000],
  ])('a %s service', (_name, from) => {
    const until = from + 12_000

    test.each([1.5, 2, 4, 8])('at %d times its capacity serves it within three limits, and in time', (times) => {
      const count = run(seed, { work: pool(), rate: surge(times, from) }, { until })
      // A slight overload takes longer to build a queue.
      const settled = from + (times < 2 ? 5000 : 3000)
      expect(count('good', settled) / ((until - settled) / 1000)).toBeGreaterThan(0.93 * CAPACITY)
      expect(count('late', settled)).toBe(0)
    })

    test.each([
      ['10 routes', skewed(10)],
      ['40 routes', skewed(40)],
      ['200 routes', skewed(200)],
      ['50 keys', evenly(50)],
      ['5,000 keys', evenly(5000)],
    ])('with %s on one pool, large or small, serves its capacity from the fifth limit on', (_name, route) => {
      for (const [work, capacity] of [
        [pool(), CAPACITY],
        [slots(2, 100), 20],
      ]) {
        const count = run(seed, { work, route, rate: surge(4, from, Infinity, capacity) }, { until })
        expect(count('good', from + 4000) / 8).toBeGreaterThan(0.9 * capacity)
      }
    })

    test.each([
      ['a long query', 300, LIMIT],
      ['a long query and a long limit', 400, 5 * LIMIT],
    ])('in which some routes have %s spends its pool on good answers', (_name, ms, limit) => {
      const capacity = 8000 / (0.8 * 10 + 0.2 * ms)
      const flow = (query, count, share, time) => ({
        route: skewed(count),
        rate: surge(4, from, Infinity, capacity * share),
        work: (request, done) => query(request, time, done),
      })
      const service = (world) => {
        const query = createPool(world, 8)
        return [flow(query, 30, 0.8, 10), { ...flow(query, 10, 0.2, () => ms * (0.8 + 0.4 * world.random())), limit }]
      }
      const count = simulate(seed, service, { until })
      const [fast, slow] = [0, 1].map((index) => count('good', from + 4000, until, index) / 8)
      expect(fast * 10 + slow * ms).toBeGreaterThan(0.8 * 8000)
      expect(fast + slow).toBeGreaterThan(0.7 * capacity)
    })

    test.each([1, 40])(
      'with a cache that has three in ten answers of %i routes serves its pool’s capacity',
      (routes) => {
        const work = (world) => {
          const miss = pool()(world)
          return (request, done) => (world.random() < 0.3 ? world.after(1, done) : miss(request, done))
        }
        const count = run(
          seed,
          { work, route: skewed(routes), rate: surge(4, from, Infinity, CAPACITY / 0.7) },
          { until },
        )
        expect((count('good', from + 4000) * 0.7) / 8).toBeGreaterThan(0.9 * CAPACITY)
      },
    )

    test.each([
      ['healthy routes', { route: skewed(40), rate: () => 300, work: unqueued(() => 10) }],
      ['a route that hangs', { rate: () => 100, work: unqueued(() => 1e6) }],
    ])('serves its pool’s capacity beside %s', (_name, other) => {
      const count = run(seed, [{ work: pool(), route: skewed(40), rate: surge(4, from) }, other], { until })
      expect(count('good', from + 5000, until, 0) / 7).toBeGreaterThan(0.85 * CAPACITY)
    })
  })

  test.each([0, 3, 50])('refusals end within two limits of the surge, with %i retries', (retries) => {
    const count = run(seed, { work: pool(), rate: surge(4, 1000, 6000) }, { retries, until: 10_000 })
    expect([count('refused', 0, 6000) > 0, count('refused', 8000), count('late', 4000)]).toEqual([true, 0, 0])
  })

  test.each([300, 600])('a route that needs %i ms is soon back at its capacity, and after the surge', (ms) => {
    const work = slots((CAPACITY * ms) / 1000, ms)
    const count = run(seed, { work, rate: surge(4, 2000, 12_000) }, { until: 18_000 })
    expect(count('good', 6000, 12_000) / 6).toBeGreaterThan(0.75 * CAPACITY)
    expect(count('refused', 15_000)).toBe(0)
  })

  test('a route that has lost most of its capacity is not flooded again once its backlog has cleared', () => {
    const work = slots((time) => (time < 10_000 ? 40 : 2), 400, false)
    const count = run(seed, { work, rate: () => 50 }, { until: 60_000 })
    const perSecond = Array.from({ length: 40 }, (_, index) => count('late', (20 + index) * 1000, (21 + index) * 1000))
    expect(Math.max(...perSecond)).toBeLessThan(5)
  })

  test('a pool that becomes slower is followed down, and up again', () => {
    const work = pool((time) => (time > 2000 && time < 10_000 ? 60 : 0))
    const count = run(seed, { work, rate: () => 150 }, { until: 14_000 })
    expect(count('good', 7000, 9500) / 2.5).toBeGreaterThan(0.85 * 50)
    expect(count('refused', 12_000)).toBe(0)
  })

  test('a route whose dependency is back after a hang is served again within two limits', () => {
    const count = run(seed, { work: unqueued(({ now }) => (now > 1000 && now < 7000 ? 1e6 : 30)), rate: () => 100 })
    expect([count('refused') > 0, count('refused', 9000), count('late', 7000)]).toEqual([true, 0, 0])
  })

  test.each([20, 60, 300])('one that needs six tenths of its limit is within three, at %i a second', (rate) => {
    const work = unqueued(({ now, random }) => (now > 4000 && now < 7000 ? 1e6 : 450 + random() * 300))
    const count = run(seed, { work, rate: () => rate }, { until: 20_000 })
    expect([count('refused') > 0, count('refused', 10_000)]).toEqual([true, 0])
  })

  test('a route that has become slower in itself is served in full again', () => {
    const count = run(
      seed,
      { work: unqueued(({ now }) => (now > 2000 ? 550 : 40)), rate: () => 100 },
      { until: 16_000 },
    )
    expect([count('late'), count('refused', 12_000)]).toEqual([0, 0])
  })

  test.each([1, 10])('work on %i routes that has become slower in itself is served when its load grows', (routes) => {
    const work = unqueued(({ now, random }) => (now > 4000 ? 600 : 40) * (0.7 + random() * 0.6))
    const count = run(seed, { work, route: skewed(routes), rate: (now) => (now > 6000 ? 250 : 40) }, { until: 20_000 })
    expect(count('good', 10_000) / 10).toBeGreaterThan(0.85 * 250)
  })

  test.each([
    ['hangs', unqueued(({ now }) => (now > 4000 ? 1e6 : 20))],
    ['fills a pool of its own', slots((time) => (time > 4000 ? 2 : 20), 40)],
  ])('a route that %s gets no other refused, busy or quiet', (_name, work) => {
    const others = [
      { route: skewed(40), rate: () => 60, work: unqueued(({ random }) => (random() < 0.08 ? 400 : 20)) },
      { route: evenly(20), rate: () => 4, work: unqueued(({ random }) => 100 + random() * 500) },
    ]
    const count = run(seed, [{ work, rate: () => 200 }, ...others], { until: 20_000 })
    expect([0, 1, 2].map((flow) => count('refused', 0, Infinity, flow) > 0)).toEqual([true, false, false])
  })

  test.each([50, 5000])('a route that hangs for each of %i keys gets no other refused', (keys) => {
    const hung = { key: evenly(keys), rate: () => 100, work: unqueued(({ now }) => (now > 3000 ? 1e6 : 20)) }
    const healthy = { key: evenly(keys), route: evenly(10), rate: () => 15, work: slots(2, 40) }
    const count = run(seed, [hung, healthy], { until: 20_000 })
    expect([count('refused', 0, Infinity, 0) > 0, count('refused', 0, Infinity, 1)]).toEqual([true, 0])
  })

  describe.each([1, 40])('with %i routes, nothing is refused', (routes) => {
    const refused = (work, rate, { bursts, ...options } = {}) =>
      run(seed, { work, rate, bursts, route: skewed(routes) }, options)('refused')

    test.each([0.1, 0.5, 0.9])('at %d of the capacity', (load) => {
      expect(refused(pool(), () => CAPACITY * load, { until: 30_000 })).toBe(0)
    })

    test.each([
      ['on a cold start', 0],
      ['later', 3000],
    ])('in a burst that can be served, %s', (_name, at) => {
      expect(refused(pool(), () => 20, { bursts: [[at, 160]] })).toBe(0)
    })

    test.each([
      [8, 80],
      [4, 180],
      [2, 500],
    ])('at %i times the capacity for %i ms', (times, ms) => {
      expect(refused(pool(), surge(times, 3000, 3000 + ms))).toBe(0)
    })

    test.each([200, 400, 700, 1500])('after one pause of %i ms', (ms) => {
      const pause = (time) => (time >= 3000 && time < 3000 + ms ? 3000 + ms - time : 0)
      expect(refused(pool(pause), () => 60)).toBe(0)
    })

    test.each([30, 300, 600, 900].flatMap((time) => [500, 1200, 2500].map((ms) => [time, ms])))(
      'when requests take %i ms, after the event loop has stood still for %i',
      (time, ms) => {
        const work = unqueued(() => time)
        expect(refused(work, () => 50, { blocked: [3000, 3000 + ms] })).toBe(0)
      },
    )

    test.each([
      ['evenly', () => 500],
      ['nearly to their limit, as long polls are', () => 950],
      ['unevenly', ({ random }) => 100 + random() * 600],
      ['now and then', ({ random }) => (random() < 0.1 ? 900 : 30)],
      ['for ever, a fifth of them', ({ random }) => (random() < 0.2 ? 1e6 : 30)],
    ])('when requests are slow %s, and the load grows tenfold', (_name, time) => {
      expect(refused(unqueued(time), (now) => (now < 6000 ? 40 : 400), { until: 10_000 })).toBe(0)
    })

    test.each([12, 30, 100, 400])('while half of %i requests a second are fast, and the others hang', (rate) => {
      const work = unqueued(({ random }) => (random() < 0.5 ? 1e6 : 20))
      expect(refused(work, () => rate, { until: 3e6 / rate })).toBe(0)
    })
  })

  test('nothing is refused at a cold start of routes that take from 10 to 900 ms', () => {
    const work = unqueued(({ random }, { route }) => (10 + ((route * 37) % 90) * 10) * (0.9 + random() * 0.15))
    expect(run(seed, { work, route: skewed(200), rate: () => 300 })('refused')).toBe(0)
  })
})
