import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Deadline, promiseWithTimeout, TimeoutError } from './index.ts'

const never = () => new Promise(() => {})

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

test('passes on a result, a rejection or a throw, frees the timer and aborts nothing', async () => {
  const signal = await promiseWithTimeout(({ signal }) => signal, '2s')
  await expect(promiseWithTimeout(Promise.reject('no'), 10)).rejects.toBe('no')
  await expect(promiseWithTimeout(() => JSON.parse(''), 10)).rejects.toBeInstanceOf(SyntaxError)
  expect([vi.getTimerCount(), signal.aborted]).toEqual([0, false])
})

test('rejects with the signal’s reason and the given message', async () => {
  const work = vi.fn(never)
  const result = promiseWithTimeout(work, 10, { message: 'too slow' })
  const { signal } = work.mock.calls[0][0]
  vi.advanceTimersByTime(10)
  await expect(result).rejects.toBe(signal.reason)
  expect(signal.reason).toMatchObject({ message: 'too slow', timeout: 10 })
})

test('the error’s stack names the caller', async () => {
  vi.useRealTimers()
  async function loadReport() {
    await promiseWithTimeout(never(), 1)
  }
  expect((await loadReport().catch((error) => error)).stack).toContain('async loadReport')
})

test('a caller’s reason and a parent’s pass through', async () => {
  const controller = new AbortController()
  const parent = new Deadline(5)
  const results = [{ signal: controller.signal }, { parent }].map((options) => promiseWithTimeout(never, 10, options))
  controller.abort('mine')
  vi.advanceTimersByTime(5)
  expect((await Promise.allSettled(results)).map(({ reason }) => reason)).toEqual(['mine', parent.reason])
})

test('work is not started late', async () => {
  const work = vi.fn()
  await expect(promiseWithTimeout(work, 0, { message: 'spent' })).rejects.toThrow('spent')
  await expect(promiseWithTimeout(work, 10, { signal: AbortSignal.abort('gone') })).rejects.toBe('gone')
  await expect(promiseWithTimeout(work, 0, { parent: new Deadline(0) })).rejects.toBeInstanceOf(TimeoutError)
  expect(work).not.toHaveBeenCalled()
})

test('a result that is ready before the timer has run is delivered', async () => {
  const blocking = () => {
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 100)
    return 'done'
  }
  await expect(promiseWithTimeout(blocking, 10)).resolves.toBe('done')
})

test('onLate gets late results and errors, and may itself fail', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const onLate = vi.fn(() => Promise.reject('hook'))
  const works = [Promise.withResolvers(), Promise.withResolvers()]
  const results = Promise.allSettled(works.map(({ promise }) => promiseWithTimeout(promise, 10, { onLate })))
  await vi.advanceTimersByTimeAsync(10)
  await results
  works[0].resolve('file')
  works[1].reject('boom')
  await vi.advanceTimersByTimeAsync(0)
  expect(onLate.mock.calls).toEqual([
    [{ status: 'fulfilled', value: 'file' }],
    [{ status: 'rejected', reason: 'boom' }],
  ])
  expect(logged.mock.calls).toEqual([['hook'], ['hook']])
})

test('bad arguments reject, naming the cause', async () => {
  await expect(promiseWithTimeout(Promise.reject('unseen'), 'soon')).rejects.toThrow('"soon"')
  await expect(promiseWithTimeout(42, 10)).rejects.toThrow('invalid work: 42')
  await expect(promiseWithTimeout(never, 10, { singal: 1 })).rejects.toThrow('unknown key "singal"')
  await expect(promiseWithTimeout(never, 10, { onLate: 1 })).rejects.toThrow('invalid onLate: 1')
})
