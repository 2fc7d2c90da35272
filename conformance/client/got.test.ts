import { once } from 'node:events'
import { withTimeouts } from '@curfew/client/got'
import * as got from 'got'
import { expect, test } from 'vitest'
import { chooseDestroyError, isGot15OrLater } from '../../packages/client/src/private-members.ts'
import { form } from './differential.ts'
import { gotDifferential } from './got-differential.ts'
import { gotConformance, gotLimits } from './got-suite.ts'
import { upstream } from './upstream.ts'

gotConformance('got', got)
gotLimits('got', got)
gotDifferential('got', got.default, { FormData: (got, url) => got.post(url, { body: form() }) })

test('anything but a got instance is refused', () => {
  expect(() => withTimeouts({})).toThrow('Accepted: a got instance')
})

test('private member: isHeaderExplicitlySet on got’s options', () => {
  expect(isGot15OrLater(got.default.defaults.options)).toBe(true)
})

test.each([true, false])('private member: a got stream’s _destroy, keeping the error: %s', async (keep) => {
  const stream = got.default.stream(`${(await upstream()).url}/silent`)
  chooseDestroyError(stream, (given, wrapped) => (keep ? given : wrapped))
  const [error] = await once(stream.destroy(new Error('mine')), 'error')
  expect(error instanceof got.RequestError).toBe(!keep)
})
