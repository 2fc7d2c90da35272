import { describe, expect, test } from 'vitest'
import { createPool, LIMIT, simulate } from '../../../conformance/support/simulation.ts'
import { skewed } from '../../../conformance/support/skewed.ts'
import { Limiter } from './limiter.ts'
import { Shedder } from './shedder.ts'

/** Of `pool`, in requests a second. */
const CAPACITY = 200
const SEEDS = [1, 2, 3, 4, 5, 13, 42, 103]
/** How many random services each property is tried on. */
const APPS = Number(process.env.APPS ?? 100)

/** Two queries of about 20 ms on a pool of 8. Unless it `obeys`, work goes on after its limit. `extra` is added to a query begun now. */
const pool =
  (extra = () => 0, obeys = false) =>
  (world) => {
    const query = createPool(world, 8, obeys)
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

describe.each(SEEDS)('seed %i', (seed) => {
  describe.each([
    ['cold', 0],
    ['warm', 3000],
  ])('a %s service', (_name, from) => {
    const until = from + 12_000

    // The work that was admitted before the first timeout is done all the same, and takes this long to clear.
    test.each([
      [1.5, 7000],
      [2, 5000],
      [4, 5000],
      [8, 10_000],
    ])('at %d times its capacity serves it from %i ms on, and in time', (times, after) => {
      const [settled, until] = [from + after, from + after + 6000]
      const count = run(seed, { work: pool(), rate: surge(times, from) }, { until })
      expect(count('good', settled) / 6).toBeGreaterThan(0.93 * CAPACITY)
      expect(count('late', settled)).toBe(0)
    })

    test.each([
      ['10 routes', { route: skewed(10) }],
      ['40 routes', { route: skewed(40) }],
      ['200 routes', { route: skewed(200) }],
      ['50 keys', { key: evenly(50) }],
      ['5,000 keys', { key: evenly(5000) }],
    ])('with %s on one pool, large or small, serves its capacity from 5 s on', (_name, shape) => {
      for (const [work, capacity] of [
        [pool(), CAPACITY],
        [pool(undefined, true), CAPACITY],
        [slots(2, 100), 20],
      ]) {
        const flow = { work, ...shape, rate: surge(4, from, Infinity, capacity) }
        expect(run(seed, flow, { until: from + 15_000 })('good', from + 5000) / 10).toBeGreaterThan(0.9 * capacity)
      }
    })

    // Refusals begin with a route's first timeouts, which come later under a longer limit.
    test.each([
      ['a long query', 300, LIMIT, 8000],
      ['a long query and a long limit', 400, 5 * LIMIT, 35_000],
    ])('in which some routes have %s spends its pool on good responses', (_name, ms, limit, after) => {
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
      const count = simulate(seed, service, { until: from + after + 20_000 })
      const [fast, slow] = [0, 1].map((index) => count('good', from + after, Infinity, index) / 20)
      expect(fast * 10 + slow * ms).toBeGreaterThan(0.8 * 8000)
      expect(fast + slow).toBeGreaterThan(0.7 * capacity)
    })

    test.each([1, 40])('with a cache for three in ten requests of %i routes serves its pool’s capacity', (routes) => {
      const work = (world) => {
        const miss = pool()(world)
        return (request, done) => (world.random() < 0.3 ? world.after(1, done) : miss(request, done))
      }
      const count = run(
        seed,
        { work, route: skewed(routes), rate: surge(4, from, Infinity, CAPACITY / 0.7) },
        { until },
      )
      expect((count('good', from + 6000) * 0.7) / 6).toBeGreaterThan(0.9 * CAPACITY)
    })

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
    expect([count('refused', 0, 6000) > 0, count('refused', 8000), count('late', 5500)]).toEqual([true, 0, 0])
  })

  test.each([
    [300, 6000],
    [600, 12_000],
  ])('a route that needs %i ms is back at its capacity by %i ms, and after the surge', (ms, settled) => {
    const work = slots((CAPACITY * ms) / 1000, ms)
    const count = run(seed, { work, rate: surge(4, 2000, 18_000) }, { until: 24_000 })
    expect(count('good', settled, settled + 6000) / 6).toBeGreaterThan(0.75 * CAPACITY)
    expect(count('refused', 21_000)).toBe(0)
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
  ])('a route that %s gets next to no other refused, busy or quiet', (_name, work) => {
    const others = [
      { route: skewed(40), rate: () => 60, work: unqueued(({ random }) => (random() < 0.08 ? 400 : 20)) },
      { route: evenly(20), rate: () => 4, work: unqueued(({ random }) => 100 + random() * 500) },
    ]
    const count = run(seed, [{ work, rate: () => 200 }, ...others], { until: 20_000 })
    // A slow route may lose a request before it has first responded beside the trouble.
    const [own, busy, quiet] = [0, 1, 2].map((flow) => count('refused', 0, Infinity, flow))
    expect([own > 0, busy < 0.005 * 60 * 20, quiet < 0.05 * 4 * 20]).toEqual([true, true, true])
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

    test.each([200, 400, 700])('after one pause of %i ms', (ms) => {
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

  test('refusals after a pause of the database that outlasts the limit end within one more limit', () => {
    const pause = (time) => (time >= 3000 && time < 4500 ? 4500 - time : 0)
    expect(run(seed, { work: pool(pause), rate: () => 60 })('refused', 5500)).toBe(0)
  })

  test('a route that recovers is served again while another still hangs', () => {
    const blip = unqueued(({ now }) => (now > 4000 && now < 8000 ? 1e6 : 30))
    const count = run(
      seed,
      [
        { work: unqueued(() => 1e6), rate: () => 100 },
        { work: blip, rate: () => 20 },
      ],
      { until: 20_000 },
    )
    expect([count('refused', 0, 8000, 1) > 0, count('refused', 13_000, Infinity, 1)]).toEqual([true, 0])
  })

  test.each([
    [1, 10 * LIMIT, 1200],
    [10, 5 * LIMIT, 3000],
    [10, LIMIT, 3000],
  ])('a route is served soon after a stall, while %i routes hang for %i ms', (routes, limit, ms) => {
    const [from, to] = [15_000, 15_000 + ms]
    const stall = unqueued(({ now }) => (now > from && now < to ? to - now : 0) + 50)
    const hung = { work: unqueued(() => 1e6), route: evenly(routes), limit, rate: () => 100 }
    const count = run(seed, [hung, { work: stall, rate: () => 40 }], { until: to + 8000 })
    expect([count('refused', 0, to, 0) > 0, count('refused', to + 2000, Infinity, 1)]).toEqual([true, 0])
  })

  test.each([1, 10])('bursts on %i routes that can be served are not refused after a surge', (routes) => {
    const bursts = Array.from({ length: 8 }, (_, index) => [7000 + index * 2000, 35])
    const flow = { work: slots(5, 100), route: evenly(routes), rate: (now) => (now < 5000 ? 200 : 0.01), bursts }
    const count = run(seed, flow, { until: 24_000 })
    expect([count('refused') > 0, count('refused', 10_000)]).toEqual([true, 0])
  })

  test('refusals do not go on where they would not help, as when an upstream with no queue is often too slow', () => {
    const count = run(
      seed,
      { work: unqueued(({ random }) => 200 + random() * 2000), rate: () => 100 },
      { until: 30_000 },
    )
    expect(count('refused') / 3000).toBeLessThan(0.1)
  })

  test('nothing is refused at a cold start of routes that take from 10 to 900 ms', () => {
    const work = unqueued(({ random }, { route }) => (10 + ((route * 37) % 90) * 10) * (0.9 + random() * 0.15))
    expect(run(seed, { work, route: skewed(200), rate: () => 300 })('refused')).toBe(0)
  })
})

/** A flow of requests of a random shape, which all finish in time unless its pool is overloaded. */
function healthyFlow({ random }) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)]
  const [limit, rate, stepAt] = [pick(300, LIMIT, LIMIT, 5 * LIMIT), pick(2, 20, 100), random() * 8000]
  const [low, high] = [random() * 0.3, 0.3 + random() * 0.69]
  const part = pick(
    () => low,
    () => high,
    ({ now }) => (now < stepAt ? low / 10 : high),
    ({ now }) => (now < stepAt ? 0.01 : 0.05 + random() * 0.94),
    () => Math.min(0.01 / random() ** 1.2, 0.99),
  )
  const queued = random() < 0.25
  return {
    limit,
    route: pick(() => 0, skewed(10), evenly(100)),
    key: pick(undefined, undefined, evenly(5), evenly(5000)),
    rate: pick(
      () => rate,
      (now) => (now < stepAt ? rate / 10 : rate),
    ),
    clients: pick(0, 0, 5, 30),
    bursts: pick([], [[0, 40]], [[stepAt, 40]]),
    work: queued ? slots(8, limit / 20, false) : unqueued((world) => Math.max(limit * part(world), 5)),
  }
}

/** Simulates one to three such flows, and the `others`. */
function runHealthy(seed, others) {
  let healthy = 0
  const service = (world) => {
    const flows = Array.from({ length: 1 + Math.floor(world.random() * 3) }, () => healthyFlow(world))
    healthy = flows.length
    return [...flows, ...others(world)].map((flow) => ({ ...flow, work: flow.work(world) }))
  }
  const count = simulate(seed, service, { until: 20_000 })
  return (outcome) => Array.from({ length: healthy }, (_, flow) => count(outcome, 0, Infinity, flow))
}

const seeds = Array.from({ length: APPS }, (_, index) => index + 1)
const isInTime = (seed) => runHealthy(seed, () => [])('late').every((late) => late === 0)

test('nothing is refused on a service where every request finishes in time', { timeout: 600_000 }, () => {
  const services = seeds.map((seed) => [seed, runHealthy(seed, () => [])])
  const inTime = services.filter(([, count]) => count('late').every((late) => late === 0))
  expect(inTime.length).toBeGreaterThan(APPS / 2)
  expect(inTime.filter(([, count]) => count('refused').some(Boolean)).map(([seed]) => seed)).toEqual([])
})

test('under 5% of a healthy flow’s requests are refused while other routes hang', { timeout: 600_000 }, () => {
  const outage = ({ random }) => {
    const [from, routes, rate] = [random() * 5000, [1, 10, 60, 500][Math.floor(random() * 4)], 20 + random() * 200]
    return [{ route: evenly(routes), rate: () => rate, work: unqueued(({ now }) => (now > from ? 1e6 : 30)) }]
  }
  const harmed = seeds.filter(isInTime).flatMap((seed) => {
    const count = runHealthy(seed, outage)
    const [good, late] = [count('good'), count('late')]
    const shares = count('refused').map((refused, flow) => (late[flow] > 0 ? 0 : refused / (refused + good[flow])))
    return shares.some((share) => share >= 0.05) ? [[seed, shares]] : []
  })
  expect(harmed).toEqual([])
})

test('very many keys take no more room, and do not push out one that is in use', () => {
  const limiter = new Limiter()
  const [first, busy] = [limiter.kindOf('first'), limiter.kindOf('busy')]
  for (let index = 0; index < 5000; index++) limiter.kindOf(index % 100 ? `key ${index}` : 'busy')
  expect([limiter.kindOf('first') === first, limiter.kindOf('busy') === busy]).toEqual([false, true])
})

test('a request with no limit that nearly fails at a pool does not keep the limiter for ever', () => {
  const [shedder, ticket] = [new Shedder(), { since: 0, timeout: Infinity, poolWait: 900, isLoad: () => false }]
  shedder.enter(ticket)
  shedder.leave(ticket, 900, 0.9)
  expect([shedder.isActive(1000), shedder.isActive(100_000)]).toEqual([true, false])
})
