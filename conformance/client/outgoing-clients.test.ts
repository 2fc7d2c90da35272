import { execFileSync } from 'node:child_process'
import https from 'node:https'
import { isTimeout } from '@curfew/core'
import { causesOf } from '@curfew/core/internal'
import { shield } from '@curfew/node'
import undici from 'undici'
import { describe, expect, test, vi } from 'vitest'
import { gate, LONG, SHORT, sleep, until } from '../support/wait.ts'
import { callers, openaiAt } from './callers.ts'
import { failure } from './failure.ts'
import { limit, start, useDispatcher, visit } from './limiting.ts'
import { sdkUpstream } from './sdk-upstream.ts'

const NEW_CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
const pem = execFileSync('openssl', NEW_CERTIFICATE.split(' '), { stdio: 'pipe' }).toString()

const answer = ({ res }) => res.writeHead(200, { 'content-type': 'application/json' }).end('{}')

describe.each(Object.entries(callers))('limitOutgoing and %s', (_name, build) => {
  /** The client is built first, as one that a module makes when it is loaded. */
  async function setUp(behave, options) {
    const api = await sdkUpstream(behave)
    const call = build(api.url)
    limit(api, options)
    return { api, call }
  }

  async function expectEnded(api, call) {
    const { result, reason, expire } = start(call)
    await until(() => expect(api.hits).toHaveLength(1))
    // Time for a head to arrive. The call must end whether or not it has.
    await sleep(SHORT)
    expire()
    const error = await failure(result)
    expect(isTimeout(error)).toBe(true)
    expect(causesOf(error)).toContain(reason)
    expect(Object.keys(reason).sort()).toEqual(['code', 'phase', 'timeout'])
    await until(() => expect(api.open()).toBe(0))
    expect(api.hits).toHaveLength(1)
  }

  test.each(['silent', 'stalled'])('a call to a %s server ends, and no retry is sent', async (behave) => {
    const { api, call } = await setUp(behave)
    await expectEnded(api, call)
  })

  test('a call over TLS ends', async () => {
    const api = await sdkUpstream('stalled', (app) => https.createServer({ key: pem, cert: pem }, app), 'https')
    useDispatcher(new undici.Agent({ connect: { ca: pem } }))
    const call = build(api.url, pem)
    limit(api)
    await expectEnded(api, call)
  })

  test('a call after the deadline sends nothing, and fails in a later turn', async () => {
    const { api, call } = await setUp('ok')
    let hasTurned = false
    const { result } = start((deadline) => {
      deadline.reset(0)
      setImmediate(() => (hasTurned = true))
      return call()
    })
    expect([isTimeout(await failure(result)), hasTurned]).toEqual([true, true])
    await call()
    expect(api.hits).toHaveLength(1)
  })

  test('only a call to a listed host, under a deadline, differs, and by its budget alone', async () => {
    const api = await sdkUpstream('ok')
    const call = build(api.url)
    await call()
    const undo = limit({ host: '127.0.0.1:1' }, { budgetHeader: 'x-budget' })
    await start(call).result
    undo()
    limit(api, { budgetHeader: 'x-budget' })
    await call()
    await start(call).result
    const varies = /^(x-amz-date|authorization|amz-sdk-invocation-id)$/i
    const heads = api.hits.map(({ url, raw }) => [
      url,
      ...raw.map((each, at) => (varies.test(raw[at - 1]) ? '' : each)),
    ])
    const [, budget] = heads[3].splice(heads[3].indexOf('x-budget'), 2)
    expect(Number(budget)).toSatisfy((ms) => ms > 0 && ms <= LONG)
    expect(heads).toEqual(Array(4).fill(heads[0]))
  })

  test('a finished call leaves no listener, and its deadline does not touch the next call', async () => {
    const { api, call } = await setUp('ok')
    const listeners = new Set()
    const first = start((deadline) => {
      const onAbort = deadline.onAbort.bind(deadline)
      vi.spyOn(deadline, 'onAbort').mockImplementation((listener) => {
        const stop = onAbort(listener)
        listeners.add(stop)
        return () => listeners.delete(stop) && stop()
      })
      return call()
    })
    await first.result
    expect(first.deadline.onAbort).toHaveBeenCalledOnce()
    await until(() => expect(listeners.size).toBe(0))
    api.behave = 'silent'
    const second = start(call)
    await until(() => expect(api.hits).toHaveLength(2))
    first.expire()
    answer(api.hits[1])
    await second.result
    expect(api.hits).toHaveLength(2)
  })

  test('a call in a shield goes on', async () => {
    const { api, call } = await setUp('silent')
    const { result, expire } = start(() => shield(call))
    await until(() => expect(api.hits).toHaveLength(1))
    expire()
    answer(api.hits[0])
    await result
    expect(api.hits).toHaveLength(1)
  })

  test("a request's call ends at its limit, and is in its diagnosis once", async () => {
    const { api, call } = await setUp('silent')
    const [began, failed] = [gate(), gate()]
    const handler = (_req, _res, deadline) => {
      began.open(deadline)
      return call().catch(failed.open)
    }
    await visit(handler, { diagnose: true })
    await until(() => expect(api.hits).toHaveLength(1))
    const deadline = await began
    deadline.reset(1)
    expect(isTimeout(await failed)).toBe(true)
    expect(deadline.reason.diagnosis.waitingOn).toMatchObject([{ kind: 'http', target: api.host }])
    expect(api.hits).toHaveLength(1)
  })
})

test.each(['expire', 'cancel'])("openai's stream throws at %s, and does not look complete", async (how) => {
  const api = await sdkUpstream((res) =>
    res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: {}\n\n'),
  )
  limit(api)
  const { result, expire, deadline } = start(async () => {
    const stream = await openaiAt(api.url).chat.completions.create({ model: 'model', messages: [], stream: true })
    for await (const _chunk of stream) how === 'expire' ? expire() : deadline.cancel()
  })
  expect(isTimeout(await failure(result))).toBe(how === 'expire')
})

test("isTimeout knows openai's own timeout", async () => {
  const api = await sdkUpstream('stalled')
  const error = await failure(openaiAt(api.url).models.retrieve('model', { timeout: 500, maxRetries: 0 }))
  expect(isTimeout(error)).toBe(true)
})
