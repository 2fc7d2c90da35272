import { describe, expect, test } from 'vitest'
import { Controller } from './controller.ts'

// A route is simulated on a clock of its own, with seeded random arrivals. Times are in milliseconds.

const LIMIT = 1000
/** Of the pool below, in requests a second. */
const CAPACITY = 200
/** With the last three, a burst comes just as the capacity seems lowest. */
const SEEDS = [1, 2, 3, 4, 5, 13, 42, 103]

function createWorld(seed) {
  const agenda = []
  const world = {
    now: 0,
    random() {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
      return (seed + 0.5) / 2 ** 32
    },
    after(ms, step) {
      const at = world.now + ms
      agenda.splice(agenda.findLastIndex((event) => event.at > at) + 1, 0, { at, step })
    },
    /** Nothing happens from `from` until `to`, as when the event loop is blocked. */
    run([from, to]) {
      for (let event = agenda.pop(); event; event = agenda.pop()) {
        world.now = event.at >= from && event.at < to ? to : Math.max(event.at, world.now)
        event.step()
      }
    },
  }
  return world
}

/** Two queries of about 20 ms on a pool of 8. Work goes on after its limit. `extra` is added to a query begun now. */
const pool =
  (extra = () => 0) =>
  (world) => {
    const waiting = []
    let free = 8
    const next = () => {
      if (free === 0 || waiting.length === 0) return
      const done = waiting.shift()
      free--
      world.after(15 + world.random() * 10 + extra(world.now), () => {
        free++
        next()
        done()
      })
    }
    const query = (done) => waiting.push(done) && next()
    return (done) => query(() => query(done))
  }

/** Work of about `ms` that `count` can do at once. What has run out of time while it waited is not started. */
const slots = (count, ms) => (world) => {
  const waiting = []
  let free = count
  const next = () => {
    while (free > 0 && waiting.length > 0) {
      const { at, done } = waiting.shift()
      if (world.now - at >= LIMIT) continue
      free--
      world.after(ms * (0.9 + world.random() * 0.2), () => [free++, next(), done()])
    }
  }
  return (done) => waiting.push({ at: world.now, done }) && next()
}

/** Work that takes its time however much of it there is. */
const unqueued = (time) => (world) => (done) => world.after(time(world), done)

/** `rate(time)` is in requests a second. `bursts` are `[time, count]`. A refused client tries again `retries` times. */
function simulate(seed, route, rate, { until = 12_000, bursts = [], retries = 0, blocked = [] } = {}) {
  const [world, controller, requests] = [createWorld(seed), new Controller(), []]
  const work = route(world)
  const arrive = (tries = 0) => {
    const request = { at: world.now, outcome: undefined }
    requests.push(request)
    if (!controller.admits(world.now)) {
      request.outcome = 'refused'
      return tries < retries && world.after(1, () => arrive(tries + 1))
    }
    const inFlight = controller.start()
    const end = (outcome) => {
      if (request.outcome) return
      request.outcome = outcome
      controller.finish(world.now, request.at, inFlight, LIMIT, outcome === 'late')
    }
    world.after(LIMIT, () => end('late'))
    work(() => end('good'))
  }
  const next = (at) => {
    if (at >= until) return
    arrive()
    const then = at + (-Math.log(world.random()) * 1000) / rate(at)
    world.after(then - world.now, () => next(then))
  }
  next(0)
  for (const [at, count] of bursts) world.after(at, () => Array.from({ length: count }, () => arrive()))
  world.run(blocked)
  /** How many requests that arrived in this span had `outcome`. */
  return (outcome, from = 0, to = until) =>
    requests.filter((each) => each.outcome === outcome && each.at >= from && each.at < to).length
}

const surge =
  (times, from, to = Infinity) =>
  (time) =>
    CAPACITY * (time >= from && time < to ? times : 0.5)

test('requests that never finish do not keep a route refused', () => {
  const controller = new Controller()
  const started = Array.from({ length: 100 }, () => controller.start())
  for (const [index, inFlight] of started.slice(50).entries())
    controller.finish(1000 + index * 10, 0, inFlight, LIMIT, true)
  const admitted = Array.from({ length: 40 }, (_, index) => controller.admits(1500 + index * 100))
  expect([admitted[0], admitted.at(-1)]).toEqual([false, true])
})

describe.each(SEEDS)('seed %i', (seed) => {
  describe.each([
    ['cold', 0],
    ['warm', 3000],
  ])('a %s route', (_name, from) => {
    test.each([1.5, 2, 4, 8])('at %d times its capacity serves it within three limits, and in time', (times) => {
      const count = simulate(seed, pool(), surge(times, from), { until: from + 12_000 })
      // A slight overload takes longer to build a queue.
      const settled = from + (times < 2 ? 5000 : 3000)
      expect(count('good', settled) / ((from + 12_000 - settled) / 1000)).toBeGreaterThan(0.93 * CAPACITY)
      expect(count('late', settled)).toBe(0)
    })
  })

  test.each([0, 3, 50])('refusals end within two limits of the surge, with %i retries', (retries) => {
    const count = simulate(seed, pool(), surge(4, 1000, 6000), { retries, until: 10_000 })
    expect([count('refused', 0, 6000) > 0, count('refused', 8000), count('late', 4000)]).toEqual([true, 0, 0])
  })

  test.each([300, 600])('a route that needs %i ms is soon back at its capacity, and after the surge', (ms) => {
    const route = slots((CAPACITY * ms) / 1000, ms)
    const count = simulate(seed, route, surge(4, 2000, 12_000), { until: 18_000 })
    expect(count('good', 6000, 12_000) / 6).toBeGreaterThan(0.75 * CAPACITY)
    expect(count('refused', 15_000)).toBe(0)
  })

  test('a route that has lost most of its capacity is not flooded again once its backlog has cleared', () => {
    const shrinking = (world) => {
      const waiting = []
      let busy = 0
      const next = () => {
        while (busy < (world.now < 10_000 ? 40 : 2) && waiting.length > 0) {
          const done = waiting.shift()
          busy++
          world.after(380 + world.random() * 40, () => [busy--, next(), done()])
        }
      }
      return (done) => waiting.push(done) && next()
    }
    const count = simulate(seed, shrinking, () => 50, { until: 60_000 })
    const perSecond = Array.from({ length: 40 }, (_, index) => count('late', (20 + index) * 1000, (21 + index) * 1000))
    expect(Math.max(...perSecond)).toBeLessThan(5)
  })

  test('a pool that becomes slower is followed down, and up again', () => {
    const count = simulate(
      seed,
      pool((time) => (time > 2000 && time < 10_000 ? 60 : 0)),
      () => 150,
      { until: 14_000 },
    )
    expect(count('good', 7000, 9500) / 2.5).toBeGreaterThan(0.85 * 50)
    expect(count('refused', 12_000)).toBe(0)
  })

  test('a route whose dependency is back after a hang is served again within two limits', () => {
    const count = simulate(
      seed,
      unqueued(({ now }) => (now > 1000 && now < 7000 ? 1e6 : 30)),
      () => 100,
    )
    expect([count('refused') > 0, count('refused', 9000), count('late', 7000)]).toEqual([true, 0, 0])
  })

  test('a route that has become slower in itself is served in full again', () => {
    const count = simulate(
      seed,
      unqueued(({ now }) => (now > 2000 ? 550 : 40)),
      () => 100,
      { until: 16_000 },
    )
    expect([count('late'), count('refused', 12_000)]).toEqual([0, 0])
  })

  describe('nothing is refused', () => {
    const refused = (...args) => simulate(seed, ...args)('refused')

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
      'on a route that takes %i ms, after the event loop has stood still for %i',
      (time, ms) => {
        expect(
          refused(
            unqueued(() => time),
            () => 50,
            { blocked: [3000, 3000 + ms] },
          ),
        ).toBe(0)
      },
    )

    test.each([
      ['evenly', () => 500],
      ['nearly to its limit, as a long poll is', () => 950],
      ['unevenly', ({ random }) => 100 + random() * 600],
      ['now and then', ({ random }) => (random() < 0.1 ? 900 : 30)],
      ['for ever, for a fifth of its requests', ({ random }) => (random() < 0.2 ? 1e6 : 30)],
    ])('on a route that is slow %s, when its load grows tenfold', (_name, time) => {
      expect(refused(unqueued(time), (now) => (now < 6000 ? 40 : 400), { until: 10_000 })).toBe(0)
    })
  })
})
