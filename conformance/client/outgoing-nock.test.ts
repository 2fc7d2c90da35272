import { isTimeout } from '@curfew/core'
import nock from 'nock'
import { afterAll, expect, test } from 'vitest'
import { gate, LONG, until } from '../support/wait.ts'
import { callers } from './callers.ts'
import { failure } from './failure.ts'
import { limit, start } from './limiting.ts'
import { sdkUpstream } from './sdk-upstream.ts'

// In a file of its own, because importing nock changes how the whole process makes calls.
afterAll(() => nock.abortPendingRequests())

test.each(['fetch', 'node:http', 'axios, imported', 'got 14'])('nock answers %s, which is limited', async (name) => {
  const api = await sdkUpstream('silent')
  limit(api, { budgetHeader: 'x-budget' })
  const call = (path) => start(callers[name](api.url + path))
  const mock = nock(api.url, { allowUnmocked: true })
  mock.get('/mocked').matchHeader('x-budget', /^\d+$/).reply(200, 'mocked')
  const asked = gate()
  mock.get('/late').delay(LONG).reply(200).on('request', asked.open)

  await call('/mocked').result
  expect(api.hits).toHaveLength(0)

  const late = call('/late')
  await asked
  late.expire()
  expect(isTimeout(await failure(late.result))).toBe(true)

  const real = call('/real')
  await until(() => expect(api.hits).toHaveLength(1))
  real.expire()
  expect(isTimeout(await failure(real.result))).toBe(true)
  await until(() => expect(api.open()).toBe(0))
})
