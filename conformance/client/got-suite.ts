import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { withTimeouts } from '@curfew/client/got'
import { Deadline, TimeoutError } from '@curfew/core'
import { describe, expect, test } from 'vitest'
import { block, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { HOUR, holdLimits } from './held-limits.ts'
import { shown } from './shown.ts'
import { clientConformance } from './suite.ts'
import { upstream } from './upstream.ts'

const retry = (delay) => ({ limit: delay ? 100 : 0, calculateDelay: () => delay ?? 0 })

export function gotConformance(name, { default: got, AbortError }, more) {
  clientConformance({
    name,
    sharesOptions: true,
    isCallersAbort: (error) => error instanceof AbortError,
    create(defaults) {
      const client = withTimeouts(got, defaults)
      const convert = ({ agent, retryDelay, signal, method = 'GET', ...context } = {}) => ({
        context,
        ...(signal && { signal }),
        method,
        agent: { http: agent },
        retry: retry(retryDelay),
      })
      return {
        text: (url, options) => client(url, convert(options)).text(),
        async stream(url, options) {
          const stream = client.stream(url, convert(options))
          await once(stream, 'response')
          return stream
        },
      }
    },
    ...more,
  })
}

/** How the limit meets got's handlers, hooks, pagination and errors. */
export function gotLimits(name, { default: got, RequestError }) {
  const create = async (defaults) => withTimeouts(got.extend({ prefixUrl: (await upstream()).url }), defaults)
  const setting = (change) => ({ handlers: [(options, next) => next(Object.assign(options, change))] })

  describe(name, () => {
    test('got’s error is the cause, and its own checks still speak', async () => {
      const client = await create({ timeout: 100 })
      await expect(client('dripping').json()).rejects.toMatchObject({ timeout: 100, cause: expect.any(RequestError) })
      await expect((await create({ timeout: LONG }))('ok', { nonsense: 1 })).rejects.toThrow('nonsense')
    })

    test('a stream’s retries share the budget', async () => {
      const [server, expire] = [await upstream(), holdLimits()]
      const error = new Promise((resolve) => {
        const follow = (stream) =>
          stream.on('error', resolve).once('retry', (_count, _error, create) => follow(create()))
        follow(withTimeouts(got, { timeout: HOUR }).stream(`${server.url}/failing`, { retry: retry(30) }))
      })
      await until(() => expect(server.hits.length).toBeGreaterThan(1))
      expire()
      expect((await error).timeout).toBe(HOUR)
    })

    test('a stream’s retry that comes due together with the limit gives the timeout', async () => {
      const [url, deadline] = [`${(await upstream()).url}/failing`, new Deadline(LONG)]
      // The limit passes while the event loop is busy, so that no timer has told of it.
      const outlast = () => {
        deadline.reset(1)
        block(5)
      }
      const options = { retry: retry(1), context: { deadline }, hooks: { beforeRetry: [outlast] } }
      const error = await new Promise((resolve) => {
        const stream = withTimeouts(got).stream(url, options).on('error', resolve)
        stream.once('retry', (_count, _error, create) => create().on('error', resolve))
      })
      expect(error).toBe(deadline.reason)
    })

    test('a timeout has what got’s own has, and serialises none of it', async () => {
      const client = (await create({ timeout: SHORT })).extend({ headers: { authorization: 'secret' } })
      for (const error of await Promise.all([client('silent'), text(client.stream('silent'))].map(failure))) {
        expect(error).toBeInstanceOf(TimeoutError)
        const { options, request, event, timings } = error
        expect([options.url.pathname, request.options === options, event]).toEqual(['/silent', true, 'request'])
        expect(timings).toBe(request.timings)
        expect(JSON.stringify(error)).not.toContain('secret')
      }
    })

    test('a timeout’s cause holds nothing of the request', async () => {
      const client = await create({ timeout: SHORT })
      const error = await failure(client.post('silent', { headers: { authorization: 'SECRET' }, body: 'SECRET' }))
      expect(error.cause).toMatchObject({ code: expect.stringMatching(/^E/), message: expect.stringMatching(/\w/) })
      expect(shown(error)).not.toContain('SECRET')
    })

    test('the app’s own data in context is left alone', async () => {
      const context = { timeout: { soft: 1 }, deadline: 5, budgetHeader: true }
      expect((await (await create({}))('ok', { context })).request.options.context).toEqual(context)
    })

    describe.each([
      ['a promise', (client, ...args) => client(...args).text()],
      ['a stream', (client, ...args) => text(client.stream(...args))],
    ])('beforeError hooks of %s', (_kind, send) => {
      const fail = async (beforeError, context = {}) =>
        failure(send(await create({ timeout: SHORT }), 'silent', { hooks: { beforeError }, context }))

      test('get a timeout once each, and the caller gets what they return', async () => {
        const [seen, mine] = [[], new Error('mine')]
        const note = (error) => seen.push([error.code, error.event, error.options.url.pathname]) && error
        expect(await fail([note, () => sleep(5, mine)])).toBe(mine)
        expect(seen).toEqual([['ETIMEDOUT', 'request', '/silent']])
      })

      test('cannot turn a timeout into success', async () => {
        const mine = new Error('mine')
        expect(await fail([() => Promise.reject(mine)])).toBe(mine)
        expect(await fail([() => {}])).toBeInstanceOf(TimeoutError)
      })

      test.each([0, SHORT])('cannot change the reason of a deadline of %i ms, which the caller gets', async (limit) => {
        const [deadline, seen] = [new Deadline(limit), []]
        const change = (error) => seen.push(error.cause) && Object.assign(error, { message: 'mine' })
        expect(await fail([change], { deadline, timeout: LONG })).toBe(deadline.reason)
        expect([seen, deadline.reason.message]).toEqual([[deadline.reason], `Timed out after ${limit} ms`])
      })
    })

    test.each(['before', 'after'])('a handler added %s sets the timeout and the signal', async (when) => {
      const server = await upstream()
      const client = (change) =>
        when === 'before'
          ? withTimeouts(got.extend(setting(change)), { timeout: LONG })
          : withTimeouts(got, { timeout: LONG }).extend({}).extend(setting(change))
      const url = `${server.url}/dripping`
      const idle = new AbortController().signal
      expect((await failure(client({ context: { timeout: 20 }, signal: idle })(url))).timeout).toBe(20)
      for (const send of [(api) => api(url), (api) => text(api.stream(url))]) {
        const error = await failure(send(client({ signal: AbortSignal.timeout(20) })))
        expect(error).not.toBeInstanceOf(TimeoutError)
      }
      await until(() => expect(server.open()).toBe(0))
    })

    test.each(['beforeRequest', 'afterResponse'])('the limit holds while a %s hook hangs', async (hook) => {
      const client = await create({ timeout: SHORT })
      expect((await failure(client('ok', { hooks: { [hook]: [never] } }))).timeout).toBe(SHORT)
    })

    test('each page has a budget of its own, and obeys the caller’s signal', async () => {
      const [server, controller] = [await upstream(), new AbortController()]
      const paginate = ({ response: { request } }) => {
        request.options.url = new URL(server.hits.length < 2 ? '/ok' : '/silent', server.url)
        return request.options
      }
      const pages = withTimeouts(got, { timeout: LONG, budgetHeader: 'x-budget' }).paginate.all(`${server.url}/moved`, {
        signal: controller.signal,
        followRedirect: false,
        pagination: { transform: () => [1], paginate },
      })
      const call = failure(pages)
      await until(() => expect(server.hits).toHaveLength(3))
      controller.abort()
      expect((await call).name).toBe('AbortError')
      expect((await call).options.hooks.beforeRequest).toHaveLength(1)
    })

    test('calls at the same time each send their own budget', async () => {
      const server = await upstream()
      const client = withTimeouts(got, { budgetHeader: 'x-budget' })
      await Promise.all(['1m', '1h'].map((timeout) => client(`${server.url}/ok`, { context: { timeout } })))
      expect(server.hits.map(({ headers }) => headers['x-budget'].length).sort()).toEqual([5, 7])
    })
  })
}
