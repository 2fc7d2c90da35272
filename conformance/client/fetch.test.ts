import { createFetch, fetchWithTimeout } from '@curfew/client'
import fetchCookie from 'fetch-cookie'
import ky from 'ky'
import { ofetch } from 'ofetch'
import { Agent, interceptors, RetryAgent } from 'undici'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { globalDispatcher } from '../../packages/client/src/private-members.ts'
import { gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { failure } from './failure.ts'
import { fetchDifferential } from './fetch-differential.ts'
import { HOUR, holdLimits } from './held-limits.ts'
import { clientConformance } from './suite.ts'
import { upstream } from './upstream.ts'

clientConformance({
  name: 'fetch',
  lacks: { retries: 'fetch does not retry' },
  singleConnection: () => new Agent({ connections: 1 }),
  isCallersAbort: (error, reason) => error === reason,
  create(defaults) {
    const fetch = createFetch(defaults)
    const send = (url, { agent, ...options } = {}) => fetch(url, { ...options, dispatcher: agent })
    return {
      text: async (...args) => (await send(...args)).text(),
      stream: async (...args) => (await send(...args)).body,
    }
  },
})

fetchDifferential()

test('the result is a real Response, and so is its clone', async () => {
  const { url } = await upstream()
  const response = await fetchWithTimeout(`${url}/moved`)
  for (const copy of [response.clone().clone(), response]) {
    expect(copy).toBeInstanceOf(Response)
    expect(copy).toMatchObject({
      url: `${url}/ok`,
      redirected: true,
      status: 200,
      statusText: 'OK',
      ok: true,
      bodyUsed: false,
    })
    expect([await copy.text(), copy.bodyUsed, copy.headers.get('content-length')]).toEqual(['ok', true, '2'])
  }
  const reader = (await fetchWithTimeout(`${url}/ok`)).body.getReader({ mode: 'byob' })
  expect([(await reader.read(new Uint8Array(9))).value.length, (await reader.read(new Uint8Array(9))).done]).toEqual([
    2,
    true,
  ])
})

test('idle cuts a stalled body, and spares a steady one, a paused reader and slow headers', async () => {
  const { url } = await upstream()
  const read = (path, options, pause = 0) =>
    fetchWithTimeout(url + path, options).then((response) => sleep(pause).then(() => response.text()))
  await expect(read('/stalled', { idle: 50 })).rejects.toMatchObject({ phase: 'idle', timeout: 50 })
  await Promise.all([
    expect(read('/dripping', { idle: '3s', timeout: '3.5s' })).rejects.toMatchObject({ phase: 'timeout' }),
    expect(read('/flooding', { idle: '3s', timeout: '3.5s' }, 3300)).rejects.toMatchObject({ phase: 'timeout' }),
    expect(read('/slow', { idle: 150 })).resolves.toBe('ok'),
  ])
})

test('a Request keeps its headers and its signal through garbage collection, and a clone keeps the limit', async () => {
  const [server, controller] = [await upstream(), new AbortController()]
  const given = () => new Request(`${server.url}/dripping`, { headers: { 'x-mine': '1' }, signal: controller.signal })
  const expire = holdLimits()
  const responses = await Promise.all([
    fetchWithTimeout(given(), { budgetHeader: 'x-budget' }),
    fetchWithTimeout(given().clone(), { timeout: HOUR, signal: null }),
  ])
  await sleep(10).then(gc)
  controller.abort('mine')
  await expect(responses[0].text()).rejects.toBe('mine')
  expire()
  await expect(responses[1].text()).rejects.toMatchObject({ code: 'ETIMEDOUT' })
  expect(server.hits.map(({ headers }) => headers['x-mine'])).toEqual(['1', '1'])
})

test('cancelling the body closes the socket', async () => {
  const server = await upstream()
  await (await fetchWithTimeout(`${server.url}/dripping`)).body.cancel()
  await until(() => expect(server.open()).toBe(0))
})

test.each([
  ['/silent', 'fetch.headers'],
  ['/stalled', 'fetch.body'],
])('on %s, fetch’s own limit is named', async (path, phase) => {
  const dispatcher = new Agent(phase === 'fetch.headers' ? { headersTimeout: 100 } : { bodyTimeout: 100 })
  onTestFinished(() => dispatcher.destroy())
  const call = fetchWithTimeout((await upstream()).url + path, { timeout: LONG, dispatcher }).then((response) =>
    response.text(),
  )
  await expect(call).rejects.toMatchObject({ code: 'ETIMEDOUT', phase, cause: expect.any(TypeError) })
})

test('wrong defaults throw when the client is built', () => {
  expect(() => createFetch({ timeout: 0 })).toThrow('use false')
  expect(() => createFetch({ timout: 1 })).toThrow('unknown key "timout"')
  expect(() => createFetch({ budgetHeader: 'a: b\r\n' })).toThrow('invalid budgetHeader: "a: b\\r\\n"')
})

test('a Request as the options keeps its signal through garbage collection', async () => {
  const [{ url }, controller] = [await upstream(), new AbortController()]
  const response = await fetchWithTimeout(`${url}/dripping`, new Request(url, { signal: controller.signal }))
  await sleep(10).then(gc)
  controller.abort('mine')
  await expect(response.text()).rejects.toBe('mine')
})

const RETRY = { minTimeout: 80, timeoutFactor: 1, maxRetries: 100 }

test.each([
  ['RetryAgent', (agent) => new RetryAgent(agent, RETRY)],
  ['retry interceptor', (agent) => agent.compose(interceptors.retry(RETRY))],
])('under undici’s %s, retries share the budget and carry the time then left', async (_name, retrying) => {
  const [server, agent] = [await upstream(), new Agent()]
  onTestFinished(() => agent.destroy())
  const options = { dispatcher: retrying(agent), budgetHeader: 'x-budget', timeout: HOUR }
  const expire = holdLimits()
  const call = failure(fetchWithTimeout(`${server.url}/failing`, options))
  await until(() => expect(server.hits.length).toBeGreaterThan(1))
  expire()
  expect((await call).timeout).toBe(HOUR)
  const [first, second] = server.hits.map(({ headers }) => Number(headers['x-budget']))
  expect(first - second).toBeGreaterThan(70)
})

test('a timeout passes through ky', async () => {
  const call = ky(`${(await upstream()).url}/dripping`, { fetch: createFetch({ timeout: SHORT }), retry: 0 }).text()
  expect((await failure(call)).timeout).toBe(SHORT)
})

describe('when the global fetch is replaced', () => {
  afterEach(() => vi.unstubAllGlobals())
  /** As a tracer does, it makes a Request of its own, after a wait. */
  const tracing = (inner) =>
    vi.fn(async (...args) => {
      await sleep(1)
      return inner(new Request(...args))
    })

  test.each([
    ['createFetch()', () => createFetch()],
    ['fetchWithTimeout', () => fetchWithTimeout],
    ['two of ours in turn', () => vi.stubGlobal('fetch', createFetch({ timeout: 1 })) && createFetch()],
    ['fetch-cookie around ours', () => fetchCookie(createFetch({ timeout: 1 }))],
  ])('by %s, a call is sent once under its own limit', async (_name, make) => {
    const server = await upstream()
    vi.stubGlobal('fetch', make())
    expect(await (await fetch(`${server.url}/ok`, { timeout: LONG })).text()).toBe('ok')
    expect(server.hits).toHaveLength(1)
    expect((await failure(fetch(`${server.url}/silent`, { timeout: 20 }))).timeout).toBe(20)
  })

  test.each([
    ['ours', (limited) => limited],
    ['a tracer around ours', tracing],
  ])('by %s, its default does not cut another wrapper’s call', async (_name, around) => {
    const { url } = await upstream()
    vi.stubGlobal('fetch', around(createFetch({ timeout: 20 })))
    for (const api of [fetchWithTimeout, createFetch()]) {
      expect((await failure(api(`${url}/silent`, { timeout: 60 }))).timeout).toBe(60)
    }
    expect((await failure(fetch(`${url}/silent`))).timeout).toBe(20)
  })

  test.each([0, -1, Number.NaN, null, true, 'a b', { request: 5 }])(
    'by ours, a library’s own %o is ignored',
    async (value) => {
      const { url } = await upstream()
      const options = { timeout: value, idle: value, deadline: value, budgetHeader: value }
      vi.stubGlobal('fetch', createFetch())
      expect(await (await fetch(`${url}/ok`, options)).text()).toBe('ok')
      vi.stubGlobal('fetch', createFetch({ timeout: SHORT }))
      expect((await failure(fetch(`${url}/silent`, options))).timeout).toBe(SHORT)
    },
  )

  test('by ours, ofetch’s timeout of 0 is none, and a direct call’s is time that is up', async () => {
    const server = await upstream()
    vi.stubGlobal('fetch', createFetch())
    expect(await ofetch(`${server.url}/ok`, { timeout: 0, retry: 0, responseType: 'text' })).toBe('ok')
    for (const api of [fetchWithTimeout, createFetch()]) {
      expect((await failure(api(`${server.url}/ok`, { timeout: 0 }))).timeout).toBe(0)
    }
    expect(server.hits).toHaveLength(1)
  })

  test('by a wrapper around ours, a library’s own timeout is ignored once a call has shown the loop', async () => {
    const [{ url }, ours] = [await upstream(), createFetch()]
    vi.stubGlobal('fetch', (...args) => ours(...args))
    await fetch(`${url}/ok`)
    expect(await (await fetch(`${url}/ok`, { timeout: 0 })).text()).toBe('ok')
  })

  test('by a tracer around ours, the tracer sees each later call once', async () => {
    const { url } = await upstream()
    vi.stubGlobal('fetch', tracing(createFetch()))
    await fetch(`${url}/ok`)
    fetch.mockClear()
    await fetch(`${url}/ok`)
    expect(fetch).toHaveBeenCalledOnce()
  })

  test('by one that drops the signal, a late response’s socket is closed', async () => {
    const [server, plain, cutOff] = [await upstream(), fetch, gate()]
    vi.stubGlobal('fetch', (url) => cutOff.then(() => plain(url)))
    expect((await failure(fetchWithTimeout(`${server.url}/dripping`, { timeout: 1 }))).timeout).toBe(1)
    cutOff.open()
    await until(() => expect(server.hits[0].socket.destroyed).toBe(true))
  })

  test('by a mock, an older wrapper uses it and limits it', async () => {
    const [api, bare] = [createFetch({ timeout: SHORT }), { ok: true }]
    vi.stubGlobal('fetch', vi.fn(never).mockResolvedValueOnce(bare))
    expect(await api('/relative', { next: { revalidate: 1 } })).toBe(bare)
    expect(fetch.mock.calls[0][1].next).toEqual({ revalidate: 1 })
    expect((await failure(api('/relative'))).timeout).toBe(SHORT)
  })
})

test('private member: undici’s global dispatcher', async () => {
  const { url } = await upstream()
  const dispatch = vi.spyOn(globalDispatcher(), 'dispatch')
  onTestFinished(() => dispatch.mockRestore())
  await (await fetch(`${url}/ok`)).text()
  expect(dispatch).toHaveBeenCalledOnce()
})
