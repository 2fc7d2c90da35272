import { IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Answer } from './answer.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

/** An answer on Node's own response, whose bytes go to a stream. `write` is how the guard lets an author write. */
function start() {
  const socket = new PassThrough()
  const req = Object.assign(new IncomingMessage(socket), { method: 'GET', httpVersionMajor: 1, httpVersionMinor: 1 })
  const res = new ServerResponse(req)
  res.assignSocket(socket)
  const report = vi.fn()
  const answer = new Answer({ req, res, report }, 503)
  answer.claim()
  const write = (member, ...args) => answer.pass(member, res[member], res, args)
  return { answer, res, report, write, sent: () => String(socket.read() ?? '') }
}

const DIRECT = /^HTTP\/1.1 503 .*"code":"ETIMEDOUT"}$/s

test('nobody → direct: Curfew answers by itself', () => {
  const { answer, sent } = start()
  expect(answer.isAuthor()).toBe(false)
  answer.sendDirect()
  expect(sent()).toMatch(DIRECT)
})

test('nobody → hook: only the hook’s own async context may write, and nothing follows its end', () => {
  const { answer, write, sent } = start()
  answer.delegate('hook', () => answer.isAuthor() && write('end', 'mine'))
  expect(answer.isAuthor()).toBe(false)
  vi.advanceTimersByTime(5000)
  expect(sent()).toMatch(/^HTTP\/1.1 503 .*mine$/s)
})

test.each(['hook', 'awaiter'])('%s → direct: an author that is silent for a second loses its right', (author) => {
  const { answer, sent } = start()
  let mayWrite = null
  answer.delegate(author, () => (mayWrite = answer.bind(() => answer.isAuthor())))
  vi.advanceTimersByTime(999)
  expect([mayWrite(), sent()]).toEqual([true, ''])
  vi.advanceTimersByTime(1)
  expect([mayWrite(), sent()]).toEqual([false, expect.stringMatching(DIRECT)])
})

test('direct → bare: middleware that throws is passed by, and its error is reported', () => {
  const { answer, res, report, sent } = start()
  res.end = () => JSON.parse('')
  answer.sendDirect()
  expect([sent(), report.mock.calls]).toEqual([expect.stringMatching(DIRECT), [[expect.any(SyntaxError)]]])
})

test('an author that has sent the head and then stalls is not replaced: the connection is broken', () => {
  const { answer, res, write } = start()
  answer.delegate('hook', () => write('write', 'half'))
  vi.advanceTimersByTime(1000)
  expect(res.destroyed).toBe(false)
  vi.advanceTimersByTime(1000)
  expect(res.destroyed).toBe(true)
})

test('any → closed: with the connection gone nothing is written, and those who wait are told', () => {
  const [{ answer, sent }, told] = [start(), vi.fn()]
  answer.onClose(told)
  answer.responseClosed()
  answer.sendDirect()
  expect([answer.closed, sent(), told.mock.calls.length]).toEqual([true, '', 1])
})
