import { once } from 'node:events'
import axios from 'axios'
import got, { RequestError } from 'got'
import { getGlobalDispatcher } from 'undici'
import { expect, test } from 'vitest'
import {
  globalDispatcher,
  isGot15OrLater,
  keepDestroyError,
  surroundInterceptors,
} from '../../packages/client/src/private-members.ts'
import { upstream } from './upstream.ts'

// One test for each private member that the clients use, so that an upgrade which removes one says which.

test('axios’s interceptors.request.forEach and interceptors.response.forEach', async () => {
  const [api, seen] = [axios.create({ adapter: async () => ({}) }), []]
  const noting = (name) => ({ fulfilled: (value) => seen.push(name) && value })
  for (const list of ['request', 'response']) {
    api.interceptors[list].use(noting('own').fulfilled)
    surroundInterceptors(api.interceptors[list], () => seen.push(list) && [noting('front'), noting('back')])
  }
  await api('/')
  expect(seen).toEqual(['request', 'response', 'back', 'own', 'front', 'front', 'own', 'back'])
})

test('isHeaderExplicitlySet on got’s options', () => {
  expect(isGot15OrLater(got.defaults.options)).toBe(true)
})

test.each([true, false])('a got stream’s _destroy, keeping the error: %s', async (keep) => {
  const stream = got.stream(`${(await upstream()).url}/silent`)
  keepDestroyError(stream, () => keep)
  const [error] = await once(stream.destroy(new Error('mine')), 'error')
  expect(error instanceof RequestError).toBe(!keep)
})

test('undici’s global dispatcher', () => {
  expect(globalDispatcher()).toBe(getGlobalDispatcher())
})
