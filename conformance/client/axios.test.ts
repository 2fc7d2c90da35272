import { channel } from 'node:diagnostics_channel'
import { once } from 'node:events'
import http2 from 'node:http2'
import { text } from 'node:stream/consumers'
import { withTimeouts } from '@curfew/client/axios'
import { Deadline, TimeoutError } from '@curfew/core'
import axios from 'axios'
import createAuthRefresh from 'axios-auth-refresh'
import { setupCache } from 'axios-cache-interceptor'
import { wrapper as supportCookies } from 'axios-cookiejar-support'
import MockAdapter from 'axios-mock-adapter'
import axiosRetry from 'axios-retry'
import axios026 from 'axios0.26'
import axios027 from 'axios0.27'
import axios10 from 'axios1.0'
import axios17 from 'axios1.7'
import * as rax from 'retry-axios'
import { CookieJar } from 'tough-cookie'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { surroundInterceptors } from '../../packages/client/src/private-members.ts'
import { block, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { axiosDifferential, commonCalls, recentCalls } from './axios-differential.ts'
import { axiosConformance, axiosLimits } from './axios-suite.ts'
import { failure } from './failure.ts'
import { HOUR, holdLimits } from './held-limits.ts'
import { upstream } from './upstream.ts'

axiosConformance('axios', axios)
axiosLimits('axios', axios)
axiosDifferential('axios', axios, {
  ...commonCalls(axios),
  ...recentCalls(axios),
  'axios-retry': async (api, url) => {
    axiosRetry(api, { shouldResetTimeout: true })
    return api.put(`${url}/flaky`, { a: 1 })
  },
  'axios-cache-interceptor': async (api, url) => {
    const get = () => api(`${url}/cacheable`)
    setupCache(api)
    return [...(await Promise.all([get(), get()])), await get()].map(({ data, cached }) => [data, cached])
  },
  'axios-mock-adapter': async (api, url) => {
    const mock = new MockAdapter(api, { onNoMatch: 'passthrough' })
    mock.onPost('/mocked', { a: 1 }).reply(201, { b: 2 })
    const results = [await api.post('/mocked', { a: 1 }), await api.post(url, { a: 1 })]
    return [results.map(({ data }) => data), mock.history.post.map(({ url, data }) => [url, data])]
  },
  'axios-cookiejar-support': async (api, url) => {
    const child = supportCookies(api).create({ jar: new CookieJar() })
    return [await child(`${url}/cookies`), await child(`${url}/302`)]
  },
  'axios-auth-refresh': (api, url) => {
    createAuthRefresh(api, async ({ response }) => response.config.headers.set('authorization', 'fresh'))
    return api.post(`${url}/private`, { a: 1 })
  },
})

test('the same client comes back, and its own timeout becomes the whole budget, with axios’s error as the cause', async () => {
  const client = axios.create({ timeout: 100, baseURL: (await upstream()).url, proxy: false })
  expect(withTimeouts(client)).toBe(client)
  const error = await client.get('/dripping').catch((error) => error)
  expect([error.timeout, axios.isCancel(error), axios.isCancel(error.cause)]).toEqual([100, false, true])
})

test('transforms, interceptors and status errors work as before, once each', async () => {
  const server = await upstream()
  const client = withTimeouts(
    axios.create({ baseURL: server.url, proxy: false, transformResponse: (data) => `${data}!` }),
  )
  client.interceptors.request.use((config) => ({ ...config, headers: config.headers.set('x-mine', '1') }))
  expect((await client.post('/ok', { a: 1 })).data).toBe('ok!')
  expect(server.hits[0].headers).toMatchObject({
    'x-mine': '1',
    'content-type': 'application/json',
    'content-length': '7',
  })
  const error = await client.get('/failing').catch((error) => error)
  expect([error instanceof axios.AxiosError, error.response.data, error.toJSON().config.url]).toEqual([
    true,
    'no!',
    '/failing',
  ])
})

test('the fetch adapter is limited too', async () => {
  const client = withTimeouts(axios.create({ adapter: 'fetch', baseURL: (await upstream()).url }), { timeout: 200 })
  await expect(client.get('/dripping')).rejects.toMatchObject({ code: 'ETIMEDOUT' })
  const expire = holdLimits()
  const { data } = await client.get('/dripping', { responseType: 'stream', timeout: HOUR })
  expire()
  await expect(new Response(data).text()).rejects.toMatchObject({ code: 'ETIMEDOUT' })
})

test('a retry that comes due together with the limit leaves no rejection unhandled', async () => {
  const client = withTimeouts(axios.create({ proxy: false }), { timeout: 600 })
  axiosRetry(client, { retryDelay: () => 50, onRetry: () => void setTimeout(block, 10, 700) })
  await expect(client.get(`${(await upstream()).url}/failing`)).rejects.toMatchObject({ timeout: 600 })
})

test('the limit outlives clear(), and holds in either order of interceptors', async () => {
  for (const legacyInterceptorReqResOrdering of [true, false]) {
    const api = withTimeouts(axios.create({ transitional: { legacyInterceptorReqResOrdering } }))
    api.interceptors.request.clear()
    api.interceptors.request.use((config) => ({ ...config, adapter: never, timeout: 20 }))
    expect((await failure(api('/'))).timeout).toBe(20)
  }
})

test('an interceptor that a plugin adds to each new instance runs once', async () => {
  const [api, intercept] = [axios.create({ adapter: async () => ({}) }), vi.fn((value) => value)]
  const { create } = api
  api.create = (config) => {
    const child = create(config)
    child.interceptors.response.use(intercept)
    return child
  }
  await withTimeouts(api).create()('/')
  expect(intercept).toHaveBeenCalledOnce()
})

test('a timeout has its request, and hides what `redact` names', async () => {
  const api = withTimeouts(axios.create({ proxy: false, redact: ['authorization'] }), { timeout: SHORT })
  const error = await failure(api(`${(await upstream()).url}/silent`, { headers: { authorization: 'secret' } }))
  expect(error.request.getHeader('authorization')).toBe('secret')
  expect(JSON.stringify(error)).not.toContain('secret')
})

test('a stream over HTTP/2 is limited', async () => {
  const server = http2.createServer((_req, res) => res.write('x'))
  server.on('session', (session) => onTestFinished(() => session.destroy()))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const api = withTimeouts(axios.create({ proxy: false, httpVersion: 2, responseType: 'stream' }), { timeout: 300 })
  const body = api(`http://127.0.0.1:${server.address().port}`).then(({ data }) => text(data))
  expect((await failure(body)).timeout).toBe(300)
})

test('anything but an axios instance is refused', () => {
  expect(() => withTimeouts({})).toThrow('Accepted: an axios instance')
})

describe.each(['before', 'after'])('with a plugin added %s', (when) => {
  async function create(plugin, timeout) {
    const server = await upstream()
    const api = axios.create({ baseURL: server.url, proxy: false })
    if (when === 'after') withTimeouts(api, { timeout })
    plugin(api)
    if (when === 'before') withTimeouts(api, { timeout })
    return { api, server }
  }

  test('axios-retry stops at the limit, however many retries it has left', async () => {
    const onRetry = vi.fn()
    const { api } = await create((api) => axiosRetry(api, { retries: Infinity, onRetry }), SHORT)
    expect([(await failure(api('/silent'))).timeout, onRetry.mock.calls]).toEqual([SHORT, []])
  })

  test.each(['/silent', '/failing'])('retry-axios does not keep the caller of %s past the limit', async (path) => {
    const { api } = await create(rax.attach, 300)
    const raxConfig = { backoffType: 'static', retryDelay: HOUR }
    expect((await failure(api(path, { raxConfig }))).timeout).toBe(300)
  })

  test('retry-axios retries while there is time, and one timeout is published', async () => {
    const [{ api, server }, expire, note] = [await create(rax.attach, HOUR), holdLimits(), vi.fn()]
    channel('curfew:timeout').subscribe(note)
    onTestFinished(() => void channel('curfew:timeout').unsubscribe(note))
    const onRetryAttempt = async ({ config }) => Object.assign(config, { url: '/silent' })
    const call = failure(api('/failing', { raxConfig: { backoffType: 'static', retryDelay: 1, onRetryAttempt } }))
    await until(() => expect(server.hits).toHaveLength(2))
    expire()
    expect((await call).timeout).toBe(HOUR)
    await sleep(50)
    expect([server.hits.length, note.mock.calls.length]).toEqual([2, 1])
  })

  test('every interceptor around axios-retry gets a config, and the caller the deadline’s reason', async () => {
    const { api } = await create((api) => axiosRetry(api, { retryDelay: () => LONG }), '10s')
    const [deadline, urls] = [new Deadline(300), new Set()]
    api.interceptors.response.use(null, (error) => urls.add(error.config?.url) && Promise.reject(error))
    expect(await failure(api('/failing', { deadline, timeout: 10_000 }))).toBe(deadline.reason)
    expect([...urls]).toEqual(['/failing'])
  })

  test('axios-cache-interceptor forgets a call that timed out', async () => {
    const { api } = await create(setupCache, SHORT)
    for (const options of [{}, { deadline: new Deadline(0) }]) {
      expect(await failure(api('/silent', { id: 'key', ...options }))).toBeInstanceOf(TimeoutError)
      expect([api.waiting.size, (await api.storage.get('key')).state]).toEqual([0, 'empty'])
    }
  })

  test('axios-cache-interceptor does not fail one caller because another was cancelled', async () => {
    const { api, server } = await create(setupCache, LONG)
    const deadline = new Deadline(LONG)
    const first = failure(api('/silent', { id: 'key', deadline }))
    await until(() => expect(server.open()).toBe(1))
    const second = api('/cacheable', { id: 'key' })
    await new Promise(setImmediate)
    deadline.cancel()
    expect([(await first) === deadline.reason, (await second).data]).toEqual([true, 'ok'])
  })

  test('axios-mock-adapter is limited, and passes a call through under that call’s own limit', async () => {
    const mocking = (api) => new MockAdapter(api, { onNoMatch: 'passthrough' }).onGet('/mocked').reply(never)
    const { api } = await create(mocking, 20)
    expect((await failure(api('/mocked'))).timeout).toBe(20)
    expect((await failure(api('/silent', { timeout: 60 }))).timeout).toBe(60)
  })

  test('axios-cookiejar-support leaves a child instance its limit', async () => {
    const { api } = await create(supportCookies, 20)
    expect((await failure(api.create({ jar: new CookieJar() })('/dripping'))).timeout).toBe(20)
  })

  test('axios-auth-refresh sends again under the first attempt’s budget', async () => {
    const refresh = async ({ config }) => Object.assign(config, { url: '/silent' })
    const { api } = await create((api) => createAuthRefresh(api, refresh, { statusCodes: [503] }), 300)
    expect((await failure(api('/failing'))).timeout).toBe(300)
  })
})

test('private member: axios’s interceptors.request.forEach and interceptors.response.forEach', async () => {
  const [api, seen] = [axios.create({ adapter: async () => ({}) }), []]
  const noting = (name) => ({ fulfilled: (value) => seen.push(name) && value })
  for (const list of ['request', 'response']) {
    api.interceptors[list].use(noting('own').fulfilled)
    surroundInterceptors(
      api.interceptors[list],
      () => seen.push(list) && { first: noting('front'), each: (own) => own, last: noting('back') },
    )
  }
  await api('/')
  expect(seen).toEqual(['request', 'response', 'back', 'own', 'front', 'front', 'own', 'back'])
})

axiosConformance('axios 0.27', axios027, { collects: false })
axiosLimits('axios 0.27', axios027)
axiosDifferential('axios 0.27', axios027, commonCalls(axios027))

// Plain axios 1.0 can neither use a proxy nor send an error's config again.
const brokenIn10 = /^a proxy|^an error’s config/
const calls10 = Object.entries(commonCalls(axios10)).filter(([title]) => !brokenIn10.test(title))
axiosDifferential('axios 1.0', axios10, Object.fromEntries(calls10))

test('axios 1.0 is limited', async () => {
  const api = withTimeouts(axios10.create({ proxy: false }), { timeout: 50 })
  await expect(api(`${(await upstream()).url}/dripping`)).rejects.toMatchObject({ timeout: 50, isAxiosError: true })
})

axiosLimits('axios 1.7', axios17)
axiosDifferential('axios 1.7', axios17, { ...commonCalls(axios17), ...recentCalls(axios17) })

test('axios 0.26 is refused', () => {
  for (const client of [axios026, axios026.create()]) expect(() => withTimeouts(client)).toThrow('Use axios 0.27 or')
})
