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
 * the deadline is a wrapped one: it tells of its waits, and starts no query for a request that has run out of time.
 */
export function createPool(world, size, obeys = false) {
  const waiting = []
  let busy = 0
  const next = () => {
    while (busy < (size.call?.(null, world.now) ?? size) && waiting.length > 0) {
      const { request, ms, done, since } = waiting.shift()
      if (obeys && request.outcome) continue
      if (obeys) request.poolWait += world.now - since
      busy++
      world.after(ms.call?.() ?? ms, () => [busy--, next(), done()])
    }
  }
  return (request, ms, done) => waiting.push({ request, ms, done, since: world.now }) && next()
}

/**
 * `service(world)` gives flows of requests. Each has a `rate(time)` in requests a second, and `work(request, done)`. It
 * may have `route(random)`, `key(random)`, `limit`, `bursts` as `[time, count]`, and `clients` that each wait
 * for their response. A refused client tries again `retries` times.
 * Gives `count(outcome, from, to, flow)`: how many requests that arrived in that span were `good`, `late` or `refused`.
 */
export function simulate(seed, service, { until = 12_000, retries = 0, blocked = [] } = {}) {
  const [world, shedder, requests] = [createWorld(seed), new Shedder(), []]
  function arrive(flow, index, tries = 0, onEnd = undefined) {
    const { limit = LIMIT } = flow
    const request = { at: world.now, flow: index, route: flow.route?.(world.random), poolWait: 0 }
    const key = flow.key?.(world.random).toString()
    const ticket = {
      since: world.now,
      timeout: limit,
      get poolWait() {
        return request.poolWait
      },
      identify: () => [`${index} ${request.route}`, key],
      isLoad: () => true,
    }
    requests.push(request)
    if (!shedder.enter(ticket)) {
      request.outcome = 'refused'
      if (onEnd) world.after(50, onEnd)
      return tries < retries && world.after(1, () => arrive(flow, index, tries + 1))
    }
    const end = (outcome) => {
      if (request.outcome) return
      request.outcome = outcome
      shedder.leave(ticket, world.now, outcome === 'late' ? Infinity : (world.now - request.at) / limit)
      onEnd?.()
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
    const loop = () => world.now < until && world.after(20, () => arrive(flow, index, 0, loop))
    for (let client = 0; client < (flow.clients ?? 0); client++) loop()
    for (const [at, count] of flow.bursts ?? [])
      world.after(at, () => Array.from({ length: count }, () => arrive(flow, index)))
  }
  world.run(blocked)
  return (outcome, from = 0, to = until, flow = undefined) =>
    requests.filter(
      (each) => each.outcome === outcome && each.at >= from && each.at < to && (flow ?? each.flow) === each.flow,
    ).length
}
