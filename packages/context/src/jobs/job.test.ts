import { AsyncResource } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { currentDeadline, runWithDeadline } from '@curfew/context'
import { Deadline, TimeoutError } from '@curfew/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runWithTimeout, shield } from '../index.ts'

const never = () => new Promise(() => {})
const outcome = (promise) => promise.catch((error) => error)
const ways = { runWithTimeout, shield: (limit, fn) => shield(fn, limit) }

test.each(Object.keys(ways))('%s awaits a query builder under its deadline, and then releases that', async (way) => {
  let given = null
  // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
  const builder = { then: (resolve) => resolve(currentDeadline()) }
  const seen = await ways[way]('1m', (deadline) => {
    given = deadline
    return builder
  })
  expect([seen === given, given.remaining(), currentDeadline()]).toEqual([true, Infinity, undefined])
})

test.each(Object.keys(ways))('%s rejects at its limit, which is ambient until the work settles', async (way) => {
  const { promise, resolve } = Promise.withResolvers()
  let later = null
  const work = () => {
    later = AsyncResource.bind(currentDeadline)
    return promise
  }
  const error = await outcome(ways[way](10, work))
  expect([error instanceof TimeoutError, error.timeout, later().reason === error]).toEqual([true, 10, true])
  resolve()
  await sleep(0)
  expect(later()).toBeUndefined()
})

test('runWithTimeout ends with the ambient deadline, and shield does not', async () => {
  const outer = new Deadline('1m')
  const [limited, shielded] = runWithDeadline(outer, () => [
    outcome(runWithTimeout('1h', never)),
    shield((deadline) => sleep(10).then(() => [deadline.aborted, deadline.remaining()])),
  ])
  outer.cancel()
  expect([await limited, await shielded]).toEqual([outer.reason, [false, Infinity]])
})

test('with no time left nothing starts, and the event loop turns before the rejection', async () => {
  const [work, turned] = [vi.fn(), vi.fn()]
  setImmediate(turned)
  expect(await outcome(runWithDeadline(new Deadline(0), () => runWithTimeout('1m', work)))).toBeInstanceOf(TimeoutError)
  expect([work.mock.calls.length, turned.mock.calls.length]).toEqual([0, 1])
})

test('a failure after the limit is logged, unless it only says that the work has stopped', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  await outcome(runWithTimeout(1, ({ signal }) => sleep(60_000, null, { signal })))
  await outcome(runWithTimeout(1, () => sleep(20).then(() => Promise.reject(new Error('a bug')))))
  await vi.waitFor(() => expect(log.mock.calls).toEqual([[new Error('a bug')]]))
})

test('wrong arguments are named', async () => {
  await expect(shield(Promise.resolve())).rejects.toThrow(/invalid fn.*a function that starts the work/)
  await expect(shield(never, 'soon')).rejects.toThrow(/invalid .*"soon"/)
  await expect(runWithTimeout(never, '1s')).rejects.toThrow(/invalid fn: "1s"/)
})
