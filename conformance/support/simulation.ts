import { Shedder } from '../../packages/shed/src/shedder.ts'

// A service under `shed`, on a clock of its own and with seeded random arrivals. Times are in milliseconds.

export const LIMIT = 1000

function createWorld(seed) {
  const agenda = []
  seed = Math.imul(seed, 0x9e3779b1)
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

/**
 * A pool of `size` connections, which may be a function of the time. Gives `query(request, ms, done)`. One that `obeys`
 * the deadline starts no query for a request that has run out of time.
 */
export function createPool(world, size, obeys = false) {
  const waiting = []
  let busy = 0
  const next = () => {
    while (busy < (size.call?.(null, world.now) ?? size) && waiting.length > 0) {
      const { request, ms, done } = waiting.shift()
      if (obeys && request.outcome) continue
      busy++
      world.after(ms.call?.() ?? ms, () => [busy--, next(), done()])
    }
  }
  return (request, ms, done) => waiting.push({ request, ms, done }) && next()
}

/**
 * `service(world)` gives flows of requests. Each has a `rate(time)` in requests a second, and `work(request, done)`. It
 * may have `route(random)`, `key(random)`, `limit`, and `bursts` as `[time, count]`. A refused client tries again `retries` times.
 * Gives `count(outcome, from, to, flow)`: how many requests that arrived in that span were `good`, `late` or `refused`.
 */
export function simulate(seed, service, { until = 12_000, retries = 0, blocked = [] } = {}) {
  const [world, shedder, requests] = [createWorld(seed), new Shedder(), []]
  function arrive(flow, index, tries = 0) {
    const { limit = LIMIT } = flow
    const request = { at: world.now, flow: index, route: flow.route?.(world.random), outcome: undefined }
    const lane = shedder.lane(`${index} ${request.route}`, flow.key?.(world.random).toString())
    requests.push(request)
    if (!shedder.admits(lane, world.now)) {
      request.outcome = 'refused'
      return tries < retries && world.after(1, () => arrive(flow, index, tries + 1))
    }
    const place = shedder.start(lane, world.now, limit)
    const end = (outcome) => {
      if (request.outcome) return
      request.outcome = outcome
      shedder.finish(place, world.now, outcome === 'late')
    }
    world.after(limit, () => end('late'))
    flow.work(request, () => end('good'))
  }
  for (const [index, flow] of [service(world)].flat().entries()) {
    const next = (at) => {
      const then = at + (-Math.log(world.random()) * 1000) / flow.rate(at)
      if (then < until) world.after(Math.max(then - world.now, 0), () => [arrive(flow, index), next(then)])
    }
    next(0)
    for (const [at, count] of flow.bursts ?? [])
      world.after(at, () => Array.from({ length: count }, () => arrive(flow, index)))
  }
  world.run(blocked)
  return (outcome, from = 0, to = until, flow = undefined) =>
    requests.filter(
      (each) => each.outcome === outcome && each.at >= from && each.at < to && (flow ?? each.flow) === each.flow,
    ).length
}
