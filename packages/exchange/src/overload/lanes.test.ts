import { expect, test } from 'vitest'
import { Lanes } from './lanes.ts'

const sizeOf = (lanes, urls, now = 0) => new Set(urls.map((url) => lanes.find('GET', url, now))).size
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))

test.each([
  [['/a', '/a?b=/c', '/a/'], 1],
  [['/users/1/posts', '/users/22/posts', '/users/0f8fad5b-d9cb-469f-a165-70867728950e/posts'], 1],
  [['/', '/a', '/a/b', '/v1/a', '/v2/a', '/users/1', '/users/me'], 7],
])('%j are in %i lanes', (urls, count) => expect(sizeOf(new Lanes(), urls)).toBe(count))

test('paths that were not found leave no trace, and take nothing that was with them', () => {
  const lanes = new Lanes()
  const known = Object.assign(lanes.find('GET', '/a', 0), { seen: 'served' })
  for (const url of many(500, (index) => [`/x${index}/y`, `/a/x${index}`, '/a']).flat())
    lanes.forget(lanes.find('GET', url, 0))
  expect([lanes.find('GET', '/new', 0).mixed, lanes.find('GET', '/a', 0)]).toEqual([false, known])
})

test('each method has its own', () => {
  const lanes = new Lanes()
  expect(lanes.find('GET', '/a', 0)).not.toBe(lanes.find('POST', '/a', 0))
})

test('a segment with very many values is a parameter, and other routes stay apart', () => {
  const lanes = new Lanes()
  const urls = many(1000, (index) => `/users/name-${index}`)
  expect([sizeOf(lanes, urls), sizeOf(lanes, urls.slice(100))]).toEqual([65, 1])
  expect(['/users/new', '/orders'].map((url) => lanes.find('GET', url, 0).mixed)).toEqual([true, false])
})

test.each([
  ['wide', (index) => `/${[...index.toString(26)].map((digit) => `x${digit}`).join('/')}`],
  ['deep', (index) => `/x${index % 60}${'/a'.repeat(index % 500)}/${index}x`],
  ['long', (index) => `/${'x'.repeat(1000)}${index}`],
])('%s paths fill no more than the bound, and make room once they are idle', (_name, make) => {
  const lanes = new Lanes()
  expect(sizeOf(lanes, many(50_000, make))).toBeLessThanOrEqual(4097)
  expect(lanes.find('GET', '/new/route', 60_000).mixed).toBe(false)
})
