import { expect, test, vi } from 'vitest'
import { QueueClock, readRequestStart } from './queue-clock.ts'

test.each(['t=1700000000.123', '1700000000.123', '1700000000123', 't=1700000000123000', '1700000000123000000'])(
  '%s is read',
  (value) => expect(readRequestStart(value)).toBeCloseTo(1_700_000_000_123, 1),
)

test.each([undefined, '', 't=', '0', '-1700000000', '1e12', '17000000001', 'x1700000000', '1700000000, 1700000000'])(
  '%j is junk',
  (value) => expect(readRequestStart(value)).toBeUndefined(),
)

function waits(ages, { every = 10, idle = true } = {}) {
  const onSkew = vi.fn()
  const clock = new QueueClock(onSkew)
  return { waits: ages.map((age, index) => clock.waitOf(age, index * every, 1000, idle)), warned: onSkew.mock.calls }
}

test('a time in the future is no wait', () => expect(waits([-500, 20]).waits).toEqual([0, 20]))

test('a clock that is steadily behind is noticed once, and real waits still count', () => {
  const seen = waits([...Array(12).fill(5000), 5200, 5003])
  expect([seen.waits.slice(8), seen.warned]).toEqual([[5000, 0, 0, 0, 200, 3], [[5000]]])
})

test('with few requests it takes three', () => {
  expect(waits(Array(4).fill(5000), { every: 2000 }).waits).toEqual([5000, 5000, 0, 0])
})

test('a clock that has been set right is trusted again', () => {
  expect(waits([...Array(10).fill(5000), ...Array(10).fill(2), 600]).waits.at(-1)).toBe(598)
})

test('one proxy whose clock is right does not undo what was learned of another', () => {
  expect(waits([...Array(10).fill(5000), 2, 5000]).waits.at(-1)).toBe(0)
})

test.each([
  ['a busy process', Array(100).fill(600), { idle: false }],
  ['waits that differ', Array.from({ length: 100 }, (_, index) => 2000 + (index % 2) * 3000), {}],
  ['one that short waits interrupt', Array.from({ length: 100 }, (_, index) => (index % 5 ? 5000 : 1)), {}],
])('is not suspected for %s', (_name, ages, options) =>
  expect(waits(ages, options)).toEqual({ waits: ages, warned: [] }),
)
