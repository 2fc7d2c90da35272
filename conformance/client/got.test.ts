import { withTimeouts } from '@curfew/client/got'
import * as got from 'got'
import { expect, test } from 'vitest'
import { form } from './differential.ts'
import { gotDifferential } from './got-differential.ts'
import { gotConformance, gotLimits } from './got-suite.ts'

gotConformance('got', got)
gotLimits('got', got)
gotDifferential('got', got.default, { FormData: (got, url) => got.post(url, { body: form() }) })

test('anything but a got instance is refused', () => {
  expect(() => withTimeouts({})).toThrow('Accepted: a got instance')
})
