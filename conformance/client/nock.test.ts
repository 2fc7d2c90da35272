import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { createFetch, request } from '@curfew/client'
import { withTimeouts as limitAxios } from '@curfew/client/axios'
import { withTimeouts as limitGot } from '@curfew/client/got'
import axios from 'axios'
import got from 'got'
import nock from 'nock'
import { afterAll, expect, test } from 'vitest'
import { LONG, SHORT } from '../support/wait.ts'
import { failure } from './failure.ts'
import { upstream } from './upstream.ts'

// In a file of its own, because importing nock replaces node:http's functions and the global fetch.
afterAll(() => nock.abortPendingRequests())

const clients = {
  fetch: async (url, options) => (await createFetch(options)(url, { method: 'POST', body: 'hi' })).text(),
  request: async (url, options) =>
    text((await once(request(url, { method: 'POST', ...options }).end('hi'), 'response'))[0]),
  axios: async (url, options) => (await limitAxios(axios.create({ proxy: false }), options).post(url, 'hi')).data,
  got: (url, options) => limitGot(got, options).post(url, { body: 'hi' }).text(),
}

test.each(Object.entries(clients))('nock answers %s, sees its budget and is limited', async (_name, post) => {
  const { url } = await upstream()
  const mock = nock(url, { allowUnmocked: true })
  mock.post('/mocked', 'hi').matchHeader('x-budget', /^\d+$/).reply(200, 'mocked')
  mock.post('/late').delay(LONG).reply(200)
  expect(await post(`${url}/mocked`, { budgetHeader: 'x-budget' })).toBe('mocked')
  expect(await post(`${url}/ok`, {})).toBe('ok')
  expect((await failure(post(`${url}/late`, { timeout: SHORT }))).timeout).toBe(SHORT)
})
