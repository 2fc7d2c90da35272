import { createFetch, fetchWithTimeout } from '@curfew/client'
import { Agent } from 'undici'
import { expect, onTestFinished, test } from 'vitest'
import { LONG, sleep, until } from '../support/wait.ts'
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
  await expect(read('/dripping', { idle: 300, timeout: 700 })).rejects.toMatchObject({ phase: 'timeout' })
  await expect(read('/flooding', { idle: 300, timeout: 900 }, 800)).rejects.toMatchObject({ phase: 'timeout' })
  expect(await read('/slow', { idle: 150 })).toBe('ok')
})

test('a Request keeps its headers and its signal through garbage collection, and a clone keeps the limit', async () => {
  const [server, controller] = [await upstream(), new AbortController()]
  const given = () => new Request(`${server.url}/dripping`, { headers: { 'x-mine': '1' }, signal: controller.signal })
  const responses = await Promise.all([
    fetchWithTimeout(given(), { budgetHeader: 'x-budget' }),
    fetchWithTimeout(given().clone(), { timeout: 500, signal: null }),
  ])
  await sleep(10).then(gc)
  controller.abort('mine')
  await expect(responses[0].text()).rejects.toBe('mine')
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
  const dispatcher = new Agent({ headersTimeout: 100, bodyTimeout: 100 })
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
