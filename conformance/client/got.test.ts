import { once } from 'node:events'
import { withTimeouts } from '@curfew/client/got'
import got, { AbortError, RequestError } from 'got'
import { expect, test } from 'vitest'
import { clientConformance } from './suite.ts'
import { upstream } from './upstream.ts'

const retry = (delay) => ({ limit: delay ? 100 : 0, calculateDelay: () => delay ?? 0 })

clientConformance({
  name: 'got',
  isCallersAbort: (error) => error instanceof AbortError,
  create(defaults) {
    const client = withTimeouts(got, defaults)
    const convert = ({ agent, retryDelay, signal, method = 'GET', ...context } = {}) => ({
      context,
      signal,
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
})

test('got’s error is the cause, and its own checks still speak', async () => {
  const client = withTimeouts(got.extend({ prefixUrl: (await upstream()).url }), { timeout: 100 })
  await expect(client('dripping').json()).rejects.toMatchObject({ timeout: 100, cause: expect.any(RequestError) })
  await expect(client('ok', { nonsense: 1 })).rejects.toThrow('nonsense')
})

test('a stream’s retries share the budget', async () => {
  const server = await upstream()
  const error = await new Promise((resolve) => {
    const follow = (stream) => stream.on('error', resolve).once('retry', (_count, _error, create) => follow(create()))
    follow(withTimeouts(got, { timeout: 400 }).stream(`${server.url}/failing`, { retry: retry(30) }))
  })
  expect([error.timeout, server.hits.length > 1]).toEqual([400, true])
})
