import { getEventListeners } from 'node:events'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { CancelledError, Deadline, TimeoutError } from './index.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

/** Moves the clock and runs no timer, as blocking code does. */
function block(ms) {
  const now = performance.now()
  vi.spyOn(performance, 'now').mockReturnValue(now + ms)
}

test('expires at its limit, with one reason everywhere', () => {
  const deadline = new Deadline('5s')
  const listener = vi.fn()
  deadline.onAbort(listener)
  const { signal } = deadline
  vi.advanceTimersByTime(4999)
  expect([deadline.aborted, deadline.remaining(), deadline.elapsed()]).toEqual([false, 1, 4999])
  vi.advanceTimersByTime(1)
  expect(signal.reason).toBeInstanceOf(TimeoutError)
  expect(signal.reason).toMatchObject({ code: 'ETIMEDOUT', timeout: 5000, phase: 'timeout' })
  expect(deadline.reason).toBe(signal.reason)
  expect(listener.mock.calls).toEqual([[signal.reason]])
  expect(() => deadline.throwIfAborted()).toThrow('Timed out after 5000 ms')
})

test('a signal first read after the abort is aborted', () => {
  const deadline = new Deadline(10)
  deadline.cancel('why')
  expect(deadline.signal.reason).toBe('why')
})

test('release frees the timer and aborts nothing', () => {
  let kept: Deadline
  {
    using deadline = new Deadline(10)
    kept = deadline
    expect(vi.getTimerCount()).toBe(1)
  }
  kept.cancel()
  expect([vi.getTimerCount(), kept.signal.aborted, kept.remaining()]).toEqual([0, false, Infinity])
})

test('the first cause sticks, and reset never revives', () => {
  const deadline = new Deadline(10)
  deadline.cancel()
  deadline.cancel('second')
  deadline.reset(1000)
  expect(deadline.reason).toBeInstanceOf(CancelledError)
  expect(deadline.reason).toMatchObject({ name: 'AbortError', code: 'ABORT_ERR', disconnected: false })
  expect(vi.getTimerCount()).toBe(0)
})

test('reset counts from now', () => {
  const deadline = new Deadline(100)
  vi.advanceTimersByTime(90)
  deadline.reset(50)
  vi.advanceTimersByTime(49)
  expect(deadline.aborted).toBe(false)
  vi.advanceTimersByTime(1)
  expect(deadline.reason.timeout).toBe(50)
})

test('blocking code sees the expiry, and cannot reset it away', () => {
  const [read, reset] = [new Deadline(10), new Deadline(10)]
  const { signal } = read
  block(10)
  expect(read.remaining()).toBe(0)
  expect([read.aborted, signal.aborted]).toEqual([true, true])
  reset.reset(1000)
  expect(reset.aborted).toBe(true)
})

test.each([
  [10, 50],
  [50, 10],
])('after blocking past a parent of %i and a child of %i, the earlier is the cause', (outer, inner) => {
  const child = new Deadline(outer).child(1000).child(inner)
  block(100)
  expect(child.reason.timeout).toBe(10)
})

test('a child ends with its parent, and never the other way round', () => {
  const parent = new Deadline(100)
  const [short, long] = [parent.child(10), parent.child(1000)]
  expect(long.remaining()).toBe(100)
  vi.advanceTimersByTime(10)
  expect([short.aborted, parent.aborted]).toEqual([true, false])
  vi.advanceTimersByTime(90)
  expect(long.reason).toBe(parent.reason)
  expect(parent.child(5).reason).toBe(parent.reason)
  expect(vi.getTimerCount()).toBe(0)
})

test('a released parent lets its child go on', () => {
  const parent = new Deadline(10)
  const child = parent.child(100)
  parent.release()
  vi.advanceTimersByTime(99)
  expect([child.aborted, child.remaining()]).toEqual([false, 1])
})

test('30 days works, Infinity sets no timer, and zero has passed', () => {
  expect(new Deadline(Infinity).remaining()).toBe(Infinity)
  expect([new Deadline(0).aborted, new Deadline(-1).aborted, vi.getTimerCount()]).toEqual([true, true, 0])
  const { signal } = new Deadline('30 days')
  vi.advanceTimersByTime(30 * 86_400_000 - 1)
  expect(signal.aborted).toBe(false)
  vi.advanceTimersByTime(1)
  expect(signal.aborted).toBe(true)
})

test('a fractional limit waits whole milliseconds', () => {
  const setTimer = vi.spyOn(globalThis, 'setTimeout')
  new Deadline(10.2).release()
  expect(setTimer.mock.calls[0][1]).toBe(11)
})

test('works under fake timers that leave the clock alone', () => {
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const deadline = new Deadline('1h')
  vi.advanceTimersByTime(3_600_000)
  expect([deadline.aborted, deadline.remaining()]).toEqual([true, 0])
})

test('fifty deadlines share one listener on a signal, and leave none', () => {
  const controller = new AbortController()
  const make = () => Array.from({ length: 50 }, () => new Deadline(100, { signal: controller.signal }))
  const listeners = () => getEventListeners(controller.signal, 'abort').length
  const first = make()
  expect(listeners()).toBe(1)
  for (const deadline of first) deadline.release()
  expect(listeners()).toBe(0)
  const second = make()
  controller.abort('mine')
  expect([...second, ...make()].every((deadline) => deadline.reason === 'mine')).toBe(true)
  expect([listeners(), vi.getTimerCount()]).toEqual([0, 0])
})

test('a listener that throws stops no other, and unsubscribing works', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const deadline = new Deadline(10)
  const listener = vi.fn()
  deadline.onAbort(() => {
    throw new Error('bad')
  })
  deadline.onAbort(listener)
  deadline.onAbort(listener)()
  deadline.cancel()
  expect([listener.mock.calls.length, logged.mock.calls[0][0].message]).toEqual([1, 'bad'])
})

test('race gives the result or the reason', async () => {
  const deadline = new Deadline(10)
  await expect(deadline.race(Promise.resolve(1))).resolves.toBe(1)
  await expect(deadline.race(Promise.reject('no'))).rejects.toBe('no')
  const raced = deadline.race(new Promise(() => {}))
  vi.advanceTimersByTime(10)
  await expect(raced).rejects.toBe(deadline.reason)
  await expect(deadline.race(Promise.reject('late'))).rejects.toBe(deadline.reason)
})

test('a long-lived deadline keeps neither raced results nor released children alive', async () => {
  vi.useRealTimers()
  using deadline = new Deadline('1h')
  const refs = await (async () => {
    const child = deadline.child('1h')
    child.release()
    return [new WeakRef(await deadline.race(Promise.resolve({}))), new WeakRef(child)]
  })()
  await new Promise(setImmediate)
  gc()
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined])
})

test('an abort survives garbage collection of all but the signal', async () => {
  vi.useRealTimers()
  const controller = new AbortController()
  const { signal } = new Deadline(Infinity, { signal: controller.signal }).child(Infinity)
  await new Promise(setImmediate)
  gc()
  controller.abort('still')
  expect(signal.reason).toBe('still')
})

test('holds the process only while pending and not unref’d', () => {
  vi.useRealTimers()
  const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
  const before = timers()
  using deadline = new Deadline('1h')
  expect(timers()).toBe(before + 1)
  deadline.unref().reset('2h')
  expect(timers()).toBe(before)
})

test('a wrong parent or signal is named', () => {
  expect(() => new Deadline(1, { parent: {} })).toThrow('invalid parent: {}. Accepted: a Deadline')
  expect(() => new Deadline(1, { signal: new AbortController() })).toThrow('Accepted: an AbortSignal')
})
