import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import { withTimeouts } from '@curfew/client/axios'
import { Deadline, TimeoutError } from '@curfew/core'
import axiosRetry from 'axios-retry'
import { describe, expect, test, vi } from 'vitest'
import { LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { HOUR, holdLimits } from './held-limits.ts'
import { shown } from './shown.ts'
import { clientConformance } from './suite.ts'
import { upstream } from './upstream.ts'

export function axiosConformance(name, axios, more) {
  clientConformance({
    name,
    sharesOptions: true,
    isCallersAbort: (error, reason) => axios.isCancel(error) && error.cause === reason,
    create(defaults) {
      const send =
        (responseType) =>
        async (url, { agent, retryDelay, ...options } = {}) => {
          const client = withTimeouts(axios.create({ proxy: false }), defaults)
          if (retryDelay) axiosRetry(client, { retries: 100, retryDelay: () => retryDelay })
          return (await client(url, { ...options, httpAgent: agent, responseType })).data
        }
      return { text: send('text'), stream: send('stream') }
    },
    ...more,
  })
}

/** How the limit meets axios's instances, interceptors, adapters and errors. */
export function axiosLimits(name, axios) {
  const create = async (config) => axios.create({ baseURL: (await upstream()).url, proxy: false, ...config })
  const limitOf = async (call) => {
    const error = await failure(call)
    expect(error).toBeInstanceOf(TimeoutError)
    return error.timeout
  }

  describe(name, () => {
    test('an instance made from a wrapped one keeps its limit, or takes its own', async () => {
      const [own, given] = [withTimeouts(await create({ timeout: 20 })), withTimeouts(await create(), { timeout: 30 })]
      const children = [
        own.create(),
        given.create().create(),
        given.create({ timeout: 40 }),
        withTimeouts(own.create(), { timeout: 50 }),
        own,
      ]
      expect(await Promise.all(children.map((api) => limitOf(api('/dripping'))))).toEqual([20, 30, 40, 50, 20])
    })

    test.each(['before', 'after'])('an interceptor added %s sets the timeout, signal and adapter', async (when) => {
      const call = async (change) => {
        const api = await create({ timeout: 20 })
        if (when === 'after') withTimeouts(api)
        api.interceptors.request.use((config) => ({ ...config, ...change }))
        if (when === 'before') withTimeouts(api)
        return api('/dripping')
      }
      expect(await limitOf(call({ timeout: 40 }))).toBe(40)
      expect(axios.isCancel(await failure(call({ timeout: LONG, signal: AbortSignal.timeout(20) })))).toBe(true)
      expect(await limitOf(call({ adapter: axios.defaults.adapter }))).toBe(20)
    })

    test('a timeout has what interceptors read, and serialises as axios’s own does', async () => {
      const config = { timeout: SHORT, headers: { authorization: 'secret' }, timeoutErrorMessage: 'Too slow' }
      const api = await create(config)
      const plain = await failure(api('/silent'))
      const error = await failure(withTimeouts(api)('/silent'))
      expect([error instanceof TimeoutError, axios.isAxiosError(error), axios.isCancel(error)]).toEqual([
        true,
        true,
        false,
      ])
      expect([error.message, error.config.url, error.config.timeout]).toEqual(['Too slow', '/silent', SHORT])
      const [ours, theirs] = [error, plain].map((error) => JSON.parse(JSON.stringify(error)))
      expect(ours).toMatchObject({ name: 'TimeoutError', code: 'ETIMEDOUT', message: 'Too slow' })
      // axios 0.27's own errors have no stack.
      expect(Object.keys({ stack: '', ...ours })).toEqual(Object.keys({ stack: '', ...theirs }))
      expect({ ...ours.config, signal: undefined }).toEqual(theirs.config)
      expect(inspect({ ...error }, { depth: 5 })).not.toContain('secret')
    })

    test('interceptors get a config when the deadline above ends the call, and its reason is left alone', async () => {
      const [api, seen] = [withTimeouts(await create()), []]
      api.interceptors.response.use(null, (error) => seen.push(error) && Promise.reject(error))
      const [expiring, cancelled] = [new Deadline(SHORT), new Deadline(LONG)]
      expect(await failure(api('/silent', { deadline: expiring }))).toBe(expiring.reason)
      const call = failure(api('/stalled', { deadline: cancelled }))
      cancelled.cancel()
      expect(await call).toBe(cancelled.reason)
      expect(seen.map((error) => [error.config.url, error instanceof TimeoutError, axios.isCancel(error)])).toEqual([
        ['/silent', true, false],
        ['/stalled', false, true],
      ])
      expect([seen[0].cause === expiring.reason, seen[1].cause === cancelled.reason]).toEqual([true, true])
      expect([expiring.reason.config, cancelled.reason.config]).toEqual([undefined, undefined])
    })

    test('the limit holds for an adapter that ignores the signal, and for its stream', async () => {
      const api = withTimeouts(await create({ adapter: never }), { timeout: SHORT })
      const error = await failure(api('/'))
      expect([error.timeout, error.toJSON().config.url]).toEqual([SHORT, '/'])
      const signal = AbortSignal.timeout(1)
      expect(axios.isCancel(await failure(api('/', { timeout: LONG, signal })))).toBe(true)
      const adapter = async (config) => ({ status: 200, headers: {}, data: new PassThrough(), config })
      expect(await limitOf(api('/', { adapter }).then(({ data }) => text(data)))).toBe(SHORT)
    })

    test('a timeout’s config is not sent again, unless it is given another timeout', async () => {
      const server = await upstream()
      const api = withTimeouts(await create({ baseURL: server.url }), { timeout: 20 })
      const { config } = await failure(api('/silent'))
      expect(await limitOf(api({ ...config, url: '/ok' }))).toBe(20)
      expect((await api({ ...config, url: '/ok', timeout: LONG })).data).toBe('ok')
      expect(server.hits.filter(({ path }) => path === '/ok')).toHaveLength(1)
    })

    test('an interceptor that retries a timeout at once lets the event loop turn', async () => {
      const api = withTimeouts(await create({ adapter: never }), { timeout: 1 })
      let [turned, retries] = [false, 0]
      api.interceptors.response.use(null, (error) => {
        setImmediate(() => (turned = true))
        return turned || ++retries > 50 ? Promise.reject(error) : api(error.config)
      })
      expect([await limitOf(api('/')), turned]).toEqual([1, true])
    })

    test('a retry obeys a new signal', async () => {
      const api = withTimeouts(await create(), { timeout: LONG })
      const { config } = await failure(api('/failing'))
      const retry = api({ ...config, url: '/silent', signal: AbortSignal.timeout(20) })
      expect(axios.isCancel(await failure(retry))).toBe(true)
    })

    test('time in request interceptors does not count, as in plain axios', async () => {
      const adapter = async (config) => ({ status: 200, headers: {}, config })
      const api = await create({ adapter })
      const expire = holdLimits()
      api.interceptors.request.use((config) =>
        sleep(1)
          .then(expire)
          .then(() => config),
      )
      expect((await withTimeouts(api, { timeout: HOUR })('/')).status).toBe(200)
    })

    test('a timeout shows nothing of the request once an interceptor has taken that off', async () => {
      const api = withTimeouts(await create(), { timeout: SHORT })
      api.interceptors.response.use(null, (error) => {
        for (const name of ['config', 'request', 'response']) delete error[name]
        throw error
      })
      const error = await failure(api.post('/silent', 'SECRET', { headers: { authorization: 'SECRET' } }))
      expect(shown(error)).not.toContain('SECRET')
      expect([axios.isCancel(error.cause), error.cause.code]).toEqual([true, 'ERR_CANCELED'])
    })

    test('the limit holds when a synchronous interceptor throws and its handler lets the call go on', async () => {
      const api = withTimeouts(await create(), { timeout: SHORT })
      const handle = vi.fn()
      api.interceptors.request.use(() => JSON.parse('{'), handle, { synchronous: true })
      expect([await limitOf(api('/dripping')), handle.mock.calls.length]).toEqual([SHORT, 1])
    })

    test('an interceptor that waits to retry is not waited for past the limit, and the next gets the timeout', async () => {
      const [api, expire] = [withTimeouts(await create(), { timeout: HOUR }), holdLimits()]
      const [wait, next] = [vi.fn(never), vi.fn((error) => sleep(20).then(() => Promise.reject(error)))]
      api.interceptors.response.use(null, wait)
      api.interceptors.response.use(null, next)
      const call = failure(api('/failing', { headers: { authorization: 'SECRET' } }))
      await until(() => expect(wait).toHaveBeenCalled())
      expire()
      const error = await call
      expect([error.timeout, error.config.url, next.mock.calls]).toEqual([HOUR, '/failing', [[error]]])
      expect(shown(error)).not.toContain('SECRET')
    })

    test('an interceptor that counts a retry of a timeout is not waited for', async () => {
      const api = withTimeouts(await create(), { timeout: SHORT })
      api.interceptors.response.use(null, ({ config }) => Object.assign(config, { tries: 1 }) && never())
      expect(await limitOf(api('/silent'))).toBe(SHORT)
      const deadline = new Deadline(1)
      expect(await failure(api('/silent', { deadline, timeout: LONG }))).toBe(deadline.reason)
    })

    test('an interceptor that gives no sign of a retry is waited for until it sends one', async () => {
      const api = withTimeouts(await create(), { timeout: SHORT })
      let tries = 0
      api.interceptors.response.use(null, ({ config }) => (tries++ ? never() : sleep(20).then(() => api(config))))
      expect(await limitOf(api('/silent'))).toBe(SHORT)
    })

    test('an interceptor may take its time to recover from a timeout, or retry under a new limit', async () => {
      const recovering = async (recover) => {
        const api = withTimeouts(await create(), { timeout: SHORT })
        api.interceptors.response.use(null, ({ config }) => recover(config, api))
        return (await api('/silent')).data
      }
      const longer = { url: '/slow', timeout: LONG, tries: 1 }
      expect(await recovering(() => sleep(50, { data: 'stale' }))).toBe('stale')
      expect(await recovering((config, api) => api({ ...Object.assign(config, { tries: 1 }), ...longer }))).toBe('ok')
      expect(await recovering((config, api) => sleep(50, Object.assign(config, longer)).then(api))).toBe('ok')
    })
  })
}
