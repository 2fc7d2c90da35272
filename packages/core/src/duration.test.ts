import { expect, test } from 'vitest'
import { parseDuration } from './index.ts'

test.each([
  [250, 250],
  ['5s', 5000],
  [' 1.5 MIN ', 90_000],
  ['5000', 5000],
  ['30 days', 2_592_000_000],
  ['-1s', -1000],
  [Infinity, Infinity],
  ['Infinity', Infinity],
])('%j is %d ms', (value, expected) => expect(parseDuration(value)).toBe(expected))

test.each([
  [Number.NaN, 'NaN'],
  ['', '""'],
  ['1,5s', '"1,5s"'],
  [null, 'null'],
  [undefined, 'undefined'],
  [true, 'true'],
])('%j is refused, with the value and the accepted forms', (value, shown) => {
  expect(() => parseDuration(value, 'limit')).toThrow(`invalid limit: ${shown}. Accepted: milliseconds`)
})
