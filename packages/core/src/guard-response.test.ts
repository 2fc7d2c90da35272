import { expect, test, vi } from 'vitest'
import { dropBodyHeaders, guardResponse } from './guard-response.ts'

function response(entries = {}) {
  const headers = new Map(Object.entries(entries))
  return {
    headers,
    statusCode: 200,
    getHeaderNames: () => [...headers.keys()],
    removeHeader: (name) => headers.delete(name),
    setHeader: (name, value) => headers.set(name.toLowerCase(), value),
    write: vi.fn(() => true),
    end: vi.fn(),
  }
}

test('a shut gate drops calls, keeps them chainable and runs their callbacks', async () => {
  const res = response()
  const { end } = res
  const gate = { isOpen: vi.fn(() => false), refused: vi.fn() }
  guardResponse(res, gate)
  res.statusCode = 201
  expect(res.write('a')).toBe(false)
  await new Promise((resolve) => res.setHeader('a', 'b').end('c', resolve))
  expect([res.statusCode, res.headers.size, end.mock.calls.length]).toEqual([200, 0, 0])
  expect(gate.refused.mock.calls.map(([member]) => member)).toEqual(['statusCode', 'write', 'setHeader', 'end'])
  gate.isOpen.mockReturnValue(true)
  res.statusCode = 503
  res.end('answer')
  expect([res.statusCode, end.mock.calls]).toEqual([503, [['answer']]])
})

test('only the abandoned body’s headers go', () => {
  const kept = { 'content-security-policy': 'x', 'access-control-allow-origin': '*', traceparent: 't', vary: 'Origin' }
  const res = response({ ...kept, etag: 'e', 'content-length': '1', 'cdn-cache-control': 'max-age=9', expires: '0' })
  dropBodyHeaders(res)
  expect(Object.fromEntries(res.headers)).toEqual({ ...kept, 'cache-control': 'no-store' })
})
