import { getEventListeners } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { CancelledError, Deadline, TimeoutError } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { LONG, sleep, until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { HOUR, holdLimits } from './held-limits.ts'
import { upstream } from './upstream.ts'

/** One HTTP client. Both calls take `(url, { timeout, deadline, signal, budgetHeader, method, agent, retryDelay })`. */
export interface Client {
  name: string
  create(defaults): { text(url, options?): Promise<string>; stream(url, options?): Promise<AsyncIterable<unknown>> }
  isCallersAbort(error, reason): boolean
  /** Each is a reason for leaving out the checks that need it. */
  lacks?: { redirects?: string; retries?: string; ownSignal?: string }
  /** Whether a call's options stand among the app's own data. */
  sharesOptions?: boolean
  /** Whether to run the tests of expiry a second time under forced garbage collection, which is costly. */
  collects?: boolean
  /** A pool of one connection, if that is not an `http.Agent`. */
  singleConnection?(): { destroy(): unknown }
}

/** For calls that never finish. On a busy machine it may pass before they have connected. */
const LIMIT = 200

export function clientConformance({
  name,
  create,
  isCallersAbort,
  singleConnection,
  lacks = {},
  sharesOptions = false,
  collects = true,
}: Client) {
  describe(name, () => {
    // Every test is also a check that no deadline is left pending and no listener left on the caller's signal.
    let signal = null
    let timers = null
    const deadlineTimers = () =>
      timers.mock.results.filter((_, index) => timers.mock.calls[index][0].name === 'bound #pass')
    beforeEach(() => {
      signal = new AbortController().signal
      timers = vi.spyOn(globalThis, 'setTimeout')
    })
    test('the check below can see a deadline’s timer', () => {
      new Deadline(LONG).release()
      expect(deadlineTimers()).toHaveLength(1)
    })

    afterEach(async () => {
      const ours = deadlineTimers()
      timers.mockRestore()
      await until(() => expect(ours.filter(({ value }) => !value._destroyed)).toHaveLength(0))
      expect(getEventListeners(signal, 'abort')).toEqual([])
    })

    async function expectTimeout(call, server) {
      const error = await failure(call)
      expect(error).toBeInstanceOf(TimeoutError)
      expect(error).toMatchObject({ code: 'ETIMEDOUT', timeout: LIMIT, phase: 'timeout' })
      await until(() => expect(server.open()).toBe(0))
    }

    test('a call in time gives its body, and one call overrides the default either way', async () => {
      const server = await upstream()
      expect(await create({ timeout: 10 }).text(`${server.url}/slow`, { timeout: LONG, signal })).toBe('ok')
      await expectTimeout(create({ timeout: LONG }).text(`${server.url}/silent`, { timeout: LIMIT, signal }), server)
    })

    test.each(['text', 'stream'])('a retry loop under a spent deadline lets the event loop turn (%s)', async (way) => {
      const [server, client] = [await upstream(), create({})]
      const call = async () => (way === 'text' ? client.text(server.url) : text(await client.stream(server.url)))
      let [turned, tries] = [false, 0]
      setImmediate(() => (turned = true))
      for (; !turned && tries < 100; tries++) await failure(runWithDeadline(new Deadline(0), call))
      expect(tries).toBe(1)
    })

    describe.each(collects ? [false, true] : [false])('under forced garbage collection: %s', (collect) => {
      beforeEach(() => {
        const timer = collect && setInterval(gc, 60)
        return () => clearInterval(timer)
      })

      test.each(['/silent', '/dripping', '/stalled'])(
        '%s ends on time, and the upstream sees its socket close',
        async (path) => {
          const [server, client] = [await upstream(), create({ timeout: LIMIT })]
          await expectTimeout(client.text(server.url + path, { signal }), server)
          await expectTimeout(client.stream(server.url + path, { signal }).then(text), server)
          await until(() => expect(server.hits.filter(({ socket }) => !socket.destroyed)).toHaveLength(0))
        },
      )

      test.skipIf(lacks.redirects)('slow redirects share the budget', async () => {
        const server = await upstream()
        await expectTimeout(create({ timeout: LIMIT }).text(`${server.url}/redirecting`, { signal }), server)
        expect(server.hits.length).toBeLessThan(4)
      })

      test.skipIf(lacks.retries).each([30, LONG])('retries %i ms apart share the budget', async (retryDelay) => {
        const server = await upstream()
        await expectTimeout(create({ timeout: LIMIT }).text(`${server.url}/failing`, { signal, retryDelay }), server)
        // An attempt may have been on its way at expiry.
        await sleep(150)
        const attempts = server.hits.length
        await sleep(100)
        expect(server.hits).toHaveLength(attempts)
      })

      test('time in a full agent’s queue counts, and the call is then never sent', async () => {
        const [server, client] = [await upstream(), create({ timeout: LIMIT })]
        const agent = singleConnection?.() ?? new http.Agent({ keepAlive: true, maxSockets: 1 })
        onTestFinished(() => void agent.destroy())
        const blocker = new AbortController()
        const first = failure(client.text(`${server.url}/silent`, { agent, timeout: LONG, signal: blocker.signal }))
        await until(() => expect(server.open()).toBe(1))
        expect(await failure(client.text(`${server.url}/ok`, { agent, signal }))).toBeInstanceOf(TimeoutError)
        blocker.abort()
        await first
        await sleep(50)
        expect(server.hits.map(({ path }) => path)).toEqual(['/silent'])
      })

      test.each(['/dripping', '/flooding'])(
        'a reader that never starts on %s does not suspend the limit',
        async (path) => {
          const [server, expire] = [await upstream(), holdLimits()]
          const body = await create({ timeout: HOUR }).stream(server.url + path, { signal })
          // Time for the buffers to fill.
          await sleep(300)
          expire()
          await until(() => expect(server.hits[0].socket.destroyed).toBe(true))
          expect(await failure(text(body))).toBeInstanceOf(TimeoutError)
        },
      )
    })

    test.each([
      ['a small body that is never read', '/ok', 'GET'],
      ['a 204', '/empty', 'GET'],
      ['a HEAD', '/ok', 'HEAD'],
    ])('%s holds no timer', async (_what, path, method) => {
      const server = await upstream()
      await create({ timeout: '1h' }).stream(server.url + path, {
        method,
        signal: lacks.ownSignal ? undefined : signal,
      })
      await until(() => expect(deadlineTimers().map(({ value }) => value._destroyed)).toEqual([true]))
      await until(() => expect(getEventListeners(signal, 'abort')).toEqual([]))
    })

    test('a body that arrived in time can be read after the limit', async () => {
      const expire = holdLimits()
      const body = await create({ timeout: HOUR }).stream(`${(await upstream()).url}/ok`)
      await until(() => expect(deadlineTimers().map(({ value }) => value._destroyed)).toEqual([true]))
      expire()
      expect(await text(body)).toBe('ok')
    })

    test('expiry after completion does not touch the reused socket', async () => {
      const [server, client, expire] = [await upstream(), create({ timeout: HOUR }), holdLimits()]
      await client.text(`${server.url}/ok`)
      await sleep(10)
      const second = client.text(`${server.url}/slow`, { timeout: Infinity })
      await until(() => expect(server.hits).toHaveLength(2))
      expire()
      expect(await second).toBe('ok')
      expect(server.connections()).toBe(1)
    })

    test.each(['/silent', '/dripping'])('the caller’s own abort on %s stays distinguishable', async (path) => {
      const [server, controller, reason] = [await upstream(), new AbortController(), new Error('mine')]
      const call = failure(create({}).text(server.url + path, { signal: controller.signal }))
      await until(() => expect(server.open()).toBe(1))
      await sleep(30)
      controller.abort(reason)
      const error = await call
      expect([isCallersAbort(error, reason), error instanceof TimeoutError]).toEqual([true, false])
      await until(() => expect(server.open()).toBe(0))
    })

    test('a call ends with its deadline or the ambient one, for that one’s reason', async () => {
      const [server, client] = [await upstream(), create({})]
      const [given, ambient] = [new Deadline(LIMIT), new Deadline(LONG)]
      const inherited = failure(runWithDeadline(ambient, () => client.text(`${server.url}/dripping`)))
      expect(await failure(client.text(`${server.url}/dripping`, { deadline: given }))).toBe(given.reason)
      ambient.cancel()
      expect(await inherited).toBeInstanceOf(CancelledError)
      await until(() => expect(server.open()).toBe(0))
    })

    test('a spent budget sends nothing', async () => {
      const [server, deadline] = [await upstream(), new Deadline(0)]
      expect(await failure(create({}).text(`${server.url}/ok`, { deadline }))).toBe(deadline.reason)
      expect(await failure(create({}).stream(`${server.url}/ok`, { deadline }).then(text))).toBe(deadline.reason)
      await sleep(50)
      expect(server.connections()).toBe(0)
    })

    test('budgetHeader carries the time left, which is 30 s by default', async () => {
      const [server, client] = [await upstream(), create({ budgetHeader: 'X-Budget' })]
      using deadline = new Deadline('10s')
      await client.text(`${server.url}/ok`)
      await client.text(`${server.url}/ok`, { deadline, budgetHeader: 'grpc-timeout' })
      await client.text(`${server.url}/ok`, { timeout: Infinity })
      const [usual, grpc, unlimited] = server.hits.map(({ headers }) => headers)
      expect([usual['x-budget'], grpc['grpc-timeout']]).toEqual([
        expect.stringMatching(/^2\d{4}$/),
        expect.stringMatching(/^\d{4}m$/),
      ])
      expect([grpc['x-budget'], unlimited['x-budget']]).toEqual([undefined, undefined])
    })

    test.skipIf(lacks.redirects)('each redirect carries the time then left', async () => {
      const server = await upstream()
      await create({ budgetHeader: 'x-budget' }).text(`${server.url}/moved`)
      const [first, second] = server.hits.map(({ headers }) => Number(headers['x-budget']))
      expect(first - second).toBeGreaterThan(70)
    })

    test.skipIf(lacks.retries)('each retry carries the time then left', async () => {
      const [server, deadline] = [await upstream(), new Deadline(HOUR)]
      const call = failure(
        create({ budgetHeader: 'x-budget' }).text(`${server.url}/failing`, { deadline, retryDelay: 80 }),
      )
      await until(() => expect(server.hits.length).toBeGreaterThan(1))
      deadline.cancel()
      await call
      const [first, second] = server.hits.map(({ headers }) => Number(headers['x-budget']))
      expect(first - second).toBeGreaterThan(70)
    })

    test('any other failure is the client’s own', async () => {
      const server = await upstream()
      const call = failure(create({}).text(`${server.url}/silent`, { signal }))
      await until(() => server.hits[0].socket.destroy())
      expect(await call).not.toBeInstanceOf(TimeoutError)
    })

    test.each([Date.now() + 1000, new Date(), { at: 1 }, 'friday'])(
      `a deadline that is no Deadline is ${sharesOptions ? 'the app’s own' : 'refused by name'}: %#`,
      async (deadline) => {
        const { url } = await upstream()
        const call = async (path) => create({}).text(url + path, { deadline })
        if (!sharesOptions) return expect(call('/ok')).rejects.toThrow('invalid deadline')
        expect(await call('/ok')).toBe('ok')
        const ambient = new Deadline(0)
        expect(await failure(runWithDeadline(ambient, () => call('/silent')))).toBe(ambient.reason)
      },
    )

    test('a wrong limit is named', async () => {
      const call = async () => create({}).text('http://127.0.0.1:1/', { timeout: 'soon' })
      await expect(call()).rejects.toThrow('invalid timeout: "soon"')
    })
  })
}
