import { expect, test } from 'vitest'
import { readBudget, writeBudget } from './budget-header.ts'

test('grpc-timeout has eight digits and a case-sensitive unit', () => {
  const read = (value) => readBudget('grpc-timeout', value)
  expect(['1H', '2M', '3S', '4m', '5000u', '6000000n'].map(read)).toEqual([3_600_000, 120_000, 3000, 4, 5, 6])
  expect(new Set(['5', '5s', '5h', '123456789m', '-1S', '1S, 1S', ' 1S', undefined].map(read))).toEqual(
    new Set([Infinity]),
  )
  expect([1500.9, 99_999_999, 1e8, 1e12, Infinity].map((ms) => writeBudget('grpc-timeout', ms))).toEqual([
    '1500m',
    '99999999m',
    '100000S',
    '16666666M',
    undefined,
  ])
})

test('any other header has ten digits of milliseconds', () => {
  expect(['0', '9999999999', '10000000000', '5S'].map((value) => readBudget('connect-timeout-ms', value))).toEqual([
    0,
    9_999_999_999,
    Infinity,
    Infinity,
  ])
  expect([1500.9, 1e10].map((ms) => writeBudget('connect-timeout-ms', ms))).toEqual(['1500', undefined])
})

test('a budget is never written as zero', () => {
  for (const ms of [0.95, 0.001, 0, -1]) {
    expect([writeBudget('grpc-timeout', ms), writeBudget('connect-timeout-ms', ms)]).toEqual(['1m', '1'])
  }
})
