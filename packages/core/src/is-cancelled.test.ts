import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { CancelledError, Deadline, isCancelled, TimeoutError } from './index.ts'

const abortedBy = (reason) => sleep(1000, null, { signal: AbortSignal.abort(reason) }).catch((error) => error)
const fromAxios = (reason) =>
  Object.assign(new Error(), { code: 'ERR_CANCELED', config: { signal: AbortSignal.abort(reason) } })

test('isCancelled knows a disconnect, a cancel and any abort that no timeout caused', async () => {
  const deadline = new Deadline('1m')
  deadline.cancel()
  const errors = [
    new CancelledError({ disconnected: true }),
    deadline.reason,
    AbortSignal.abort().reason,
    await abortedBy(new Error('mine')),
    new Error('Could not load', { cause: await abortedBy(undefined) }),
    fromAxios(new CancelledError()),
  ]
  expect(errors.map(isCancelled)).toEqual(errors.map(() => true))
})

test('isCancelled is false for a timeout, also behind an AbortError, and for any failure', async () => {
  const errors = [
    new TimeoutError(5),
    await abortedBy(new TimeoutError(5)),
    await abortedBy(new DOMException('Too slow', 'TimeoutError')),
    fromAxios(new TimeoutError(5)),
    new Error('aborted'),
    'AbortError',
    undefined,
    null,
  ]
  expect(errors.map(isCancelled)).toEqual(errors.map(() => false))
})
