import { expect, test, vi } from 'vitest'
import { CancelledError, isTimeout, TimeoutError } from './index.ts'

test('errors from another copy are recognised, and subclasses stay distinct', async () => {
  vi.resetModules()
  const other = await import('./errors.ts')
  class Special extends TimeoutError {}
  expect(other.TimeoutError).not.toBe(TimeoutError)
  expect(new other.TimeoutError(1) instanceof TimeoutError).toBe(true)
  expect(new other.CancelledError() instanceof CancelledError).toBe(true)
  expect(new CancelledError() instanceof TimeoutError).toBe(false)
  expect([new TimeoutError(1) instanceof Special, new Special(1) instanceof Special]).toEqual([false, true])
})

test('isTimeout sees through causes and knows the platform’s', () => {
  const cycle = new Error()
  cycle.cause = cycle
  const timeouts = [
    new Error('outer', { cause: new Error('inner', { cause: new TimeoutError(1) }) }),
    new DOMException('', 'TimeoutError'),
    new TypeError('fetch failed', { cause: { code: 'UND_ERR_HEADERS_TIMEOUT' } }),
  ]
  expect(timeouts.map(isTimeout)).toEqual([true, true, true])
  expect(isTimeout({ driverError: { errno: 3024, sqlState: 'HY000' } })).toBe(true)
  const cause = { code: '55P03', message: 'canceling statement due to lock timeout' }
  expect(isTimeout({ code: 'P2039', meta: { driverAdapterError: { cause } } })).toBe(true)
  expect([new CancelledError(), cycle, null, 'ETIMEDOUT'].some(isTimeout)).toBe(false)
})
