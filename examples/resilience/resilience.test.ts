import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import Bottleneck from 'bottleneck'
import { bulkhead, ConsecutiveBreaker, circuitBreaker, ExponentialBackoff, handleAll, retry } from 'cockatiel'
import { isCancelled, isTimeout } from 'curfew'
import { fetchWithTimeout, limitOutgoing } from 'curfew/client'
import { timeout } from 'curfew/express'
import express from 'express'
import CircuitBreaker from 'opossum'
import pRetry from 'p-retry'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../listen.ts'
import { PRODUCTION } from '../production/options.ts'
import * as cockatielBreaker from './cockatiel-breaker.ts'
import * as cockatielRetry from './cockatiel-retry.ts'
import { inBottleneck, inBulkhead } from './limiters.ts'
import * as opossumBreaker from './opossum-breaker.ts'
import * as plainRetry from './p-retry.ts'

/** The recommended set-up, with a limit that passes only when a test makes it. */
const OPTIONS = { ...PRODUCTION, timeout: '1h' }

beforeEach(() => {
  const log = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => log.mockRestore()
})

function serve(listener) {
  const server = createServer(listener)
  onTestFinished(() => server.close().closeAllConnections())
  return listen(server).then((url) => ({ server, url }))
}

/** An app, and a service that it calls. The service holds `/held`, fails `/down`, and responds to any other path. */
async function start() {
  const [heard, works] = [[], []]
  const service = await serve((req, res) => {
    heard.push(`${req.method} ${req.url}`)
    if (req.url !== '/held') res.writeHead(req.url === '/down' ? 500 : 200).end()
  })
  onTestFinished(limitOutgoing({ hosts: [new URL(service.url).host] }))
  const app = await serve(
    express()
      .use(timeout(OPTIONS))
      .all('/:work', (req, res) => works[req.params.work](req).then(() => res.end())),
  )

  async function call(path, init) {
    const response = await fetchWithTimeout(service.url + path, init)
    if (!response.ok) throw new Error(`The service has responded with ${response.status}`)
    return 'done'
  }

  /** Resolves once a request has started `work` in its handler. Its `outcome` is the result or the error. */
  function enter(method, work) {
    return new Promise((resolve) => {
      const handle = ({ deadline }) => {
        const outcome = work(deadline).catch((error) => error)
        resolve({ deadline, outcome, disconnect: () => client.destroy() })
        return outcome
      }
      const client = request(`${app.url}/${works.push(handle) - 1}`, { method }, (res) => res.resume())
      client.on('error', () => {}).end()
    })
  }

  /** Resolves once a request is waiting for the service, in a call that goes through `wrap`. */
  async function hold(method, wrap) {
    const [[, res], entered] = await Promise.all([
      once(service.server, 'request'),
      enter(method, () => wrap(() => call('/held'))),
    ])
    return { ...entered, respond: () => res.end() }
  }

  return { heard, call, enter, hold, url: service.url }
}

function throughOpossum(breaker) {
  onTestFinished(() => breaker.shutdown())
  return (call) => breaker.fire(call)
}

const throughCockatiel = (policy) => (call) => policy.execute(call)

describe.each([
  {
    name: 'cockatiel',
    plain: () =>
      throughCockatiel(circuitBreaker(handleAll, { breaker: new ConsecutiveBreaker(3), halfOpenAfter: 10_000 })),
    recipe: () => throughCockatiel(cockatielBreaker.createBreaker()),
  },
  {
    name: 'opossum',
    plain: () => throughOpossum(new CircuitBreaker((call) => call(), { volumeThreshold: 3 })),
    recipe: () => throughOpossum(opossumBreaker.createBreaker((call) => call())),
  },
])('the circuit breaker of $name', ({ plain, recipe }) => {
  const OPEN = expect.objectContaining({ message: expect.stringMatching(/breaker is open/i) })

  /** Ends three requests with `end` while they wait for the service. Gives what the next request gets. */
  async function afterThree(guarded, end) {
    const app = await start()
    for (let count = 0; count < 3; count++) {
      const held = await app.hold('GET', guarded)
      end(held)
      await held.outcome
    }
    return (await app.enter('GET', () => guarded(() => app.call('/up')))).outcome
  }

  test('opens after three disconnects, but not with the recipe', async () => {
    const disconnect = (held) => held.disconnect()
    expect([await afterThree(plain(), disconnect), await afterThree(recipe(), disconnect)]).toEqual([OPEN, 'done'])
  })

  test('still opens after three timeouts', async () => {
    expect(await afterThree(recipe(), ({ deadline }) => deadline.reset(1))).toEqual(OPEN)
  })
})

describe.each([
  { name: 'p-retry', plain: (call) => pRetry(call, { retries: 4, minTimeout: 50 }), recipe: plainRetry.withRetries },
  {
    name: 'cockatiel',
    plain: throughCockatiel(
      retry(handleAll, { maxAttempts: 4, backoff: new ExponentialBackoff({ initialDelay: 50 }) }),
    ),
    recipe: cockatielRetry.withRetries,
  },
])('the retries of $name', ({ plain, recipe }) => {
  test.each([
    ['a timeout', ({ deadline }) => deadline.reset(1), isTimeout],
    ['a disconnect', (held) => held.disconnect(), isCancelled],
  ])('go on after %s, though every call is refused, but not with the recipe', async (_name, end, isCause) => {
    async function attemptsOf(withRetries) {
      const app = await start()
      let attempts = 0
      const held = await app.hold('GET', (call) => withRetries(() => ++attempts && call()))
      end(held)
      expect([isCause(await held.outcome), app.heard]).toEqual([true, ['GET /held']])
      return attempts
    }
    expect([await attemptsOf(plain), await attemptsOf(recipe)]).toEqual([5, 1])
  })

  test('still follow an attempt that has failed, or has passed its own limit', async () => {
    const app = await start()
    const attempts = [() => app.call('/down'), () => app.call('/held', { timeout: 20 }), () => app.call('/up')]
    expect(await (await app.enter('GET', () => recipe(() => attempts.shift()()))).outcome).toBe('done')
  })

  test('of a POST go on after its limit', async () => {
    const app = await start()
    const attempts = [() => app.call('/down', { method: 'PUT' }), () => app.call('/up', { method: 'PUT' })]
    const { outcome } = await app.enter('POST', async (deadline) => {
      const aborted = once(deadline.signal, 'abort')
      deadline.reset(1)
      await aborted
      return recipe(() => attempts.shift()())
    })
    expect([await outcome, app.heard]).toEqual(['done', ['PUT /down', 'PUT /up']])
  })
})

describe.each([
  {
    name: 'the bulkhead of cockatiel',
    create: () => bulkhead(1, 10),
    plain: (limiter, task) => limiter.execute(task),
    recipe: inBulkhead,
  },
  {
    name: 'Bottleneck',
    create: () => new Bottleneck({ maxConcurrent: 1 }),
    plain: (limiter, task) => limiter.schedule(task),
    recipe: inBottleneck,
  },
])('a task that waits in $name', ({ create, plain, recipe }) => {
  /** Has one request take the only slot and keep running afterwards, and another queue a call behind it. */
  async function queueBehind(run, firstMethod, method, send = (app) => app.call('/up', { method })) {
    const [app, limiter, end] = [await start(), create(), Promise.withResolvers()]
    onTestFinished(end.resolve)
    const first = await app.hold(firstMethod, (call) => run(limiter, call).finally(() => end.promise))
    const queued = await app.enter(method, () => run(limiter, () => send(app)))
    // Bottleneck queues a task in a timer. One that comes after the slot is free would start in its own context.
    await vi.waitFor(() => expect(limiter.queued?.() ?? 10 - limiter.queueSlots).toBe(1))
    return { app, first, queued }
  }

  test('fails at the limit of the request before it, but not with the recipe', async () => {
    async function outcomeOf(run) {
      const { first, queued } = await queueBehind(run, 'GET', 'GET')
      first.deadline.reset(1)
      return (await queued.outcome) === first.deadline.reason ? 'the other’s timeout' : queued.outcome
    }
    expect([await outcomeOf(plain), await outcomeOf(recipe)]).toEqual(['the other’s timeout', 'done'])
  })

  test.each([
    ['disconnects', (first) => first.disconnect(), undefined],
    ['times out', (first) => first.deadline.reset(1), (app) => fetch(`${app.url}/up`, { method: 'POST' })],
  ])('loses the write of a POST when a GET before it %s, but not with the recipe', async (_name, end, send) => {
    const unsent = []
    const note = ({ method }) => unsent.push(method)
    subscribe('curfew:unsent', note)
    onTestFinished(() => void unsubscribe('curfew:unsent', note))
    async function fateOf(run) {
      const { app, first, queued } = await queueBehind(run, 'GET', 'POST', send)
      end(first)
      await queued.outcome
      return { isSent: app.heard.includes('POST /up'), unsent: unsent.splice(0) }
    }
    expect([await fateOf(plain), await fateOf(recipe)]).toEqual([
      { isSent: false, unsent: ['POST'] },
      { isSent: true, unsent: [] },
    ])
  })

  test('makes its call after its own request has timed out, but not with the recipe', async () => {
    async function heardBy(run) {
      const { app, first, queued } = await queueBehind(run, 'POST', 'GET')
      const aborted = once(queued.deadline.signal, 'abort')
      queued.deadline.reset(1)
      await aborted
      first.respond()
      await queued.outcome
      return app.heard
    }
    expect([await heardBy(plain), await heardBy(recipe)]).toEqual([['GET /held', 'GET /up'], ['GET /held']])
  })
})
