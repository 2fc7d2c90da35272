import { withTimeouts } from '@curfew/client/axios'
import axios from 'axios'
import axiosRetry from 'axios-retry'
import { expect, test } from 'vitest'
import { clientConformance } from './suite.ts'
import { upstream } from './upstream.ts'

clientConformance({
  name: 'axios',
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
  const { data } = await client.get('/dripping', { responseType: 'stream' })
  await expect(new Response(data).text()).rejects.toMatchObject({ code: 'ETIMEDOUT' })
})

test('a retry that comes due together with the limit leaves no rejection unhandled', async () => {
  const client = withTimeouts(axios.create({ proxy: false }), { timeout: 600 })
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700)
  axiosRetry(client, { retryDelay: () => 50, onRetry: () => void setTimeout(block, 10) })
  await expect(client.get(`${(await upstream()).url}/failing`)).rejects.toMatchObject({ timeout: 600 })
})
