import { createFetch } from '@curfew/client'
import { Deadline } from '@curfew/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { LONG } from '../support/wait.ts'
import { upstream } from './upstream.ts'

test.each([
  ['grpc-timeout', '1m'],
  ['connect-timeout-ms', '1'],
])('a call with under 1 ms left sends %s: %s', async (budgetHeader, value) => {
  const { url, hits } = await upstream()
  // No real call can be held within its last millisecond.
  const remaining = vi.spyOn(Deadline.prototype, 'remaining').mockReturnValue(0.95)
  onTestFinished(() => remaining.mockRestore())
  await (await createFetch({ budgetHeader, timeout: LONG })(`${url}/ok`)).text()
  expect(hits[0].headers[budgetHeader]).toBe(value)
})
