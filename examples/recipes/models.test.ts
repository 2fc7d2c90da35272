import { createAdaptorServer } from '@hono/node-server'
import { timeout as expressTimeout } from 'curfew/express'
import { timeout as honoTimeout } from 'curfew/hono'
import express from 'express'
import { Hono } from 'hono'
import OpenAI from 'openai'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { listen } from '../../conformance/support/listen.ts'
import { gate, LONG, never, sleep, until } from '../../conformance/support/wait.ts'
import { PRODUCTION } from '../production/options.ts'
import { chat as chatWithFallback } from './fallback.ts'
import { chat } from './openai.ts'

const event = (delta, finish_reason = null) =>
  `data: ${JSON.stringify({ id: '1', choices: [{ index: 0, delta, finish_reason }] })}\n\n`

/** A model behind OpenAI's chat API. A step is a token, a pause in milliseconds, or a function of the response. */
async function provider(...steps) {
  const state = { calls: 0, asked: gate(), closed: gate(), model: 'a model' }
  const { url } = await listen(async (_req, res) => {
    state.calls++
    state.asked.open()
    res.on('close', () => state.closed.open(res.writableEnded ? 'finished' : 'cut'))
    for (const step of steps) {
      if (typeof step === 'function') await step(res)
      else if (typeof step === 'number') await sleep(step)
      else res.write(event({ content: step }))
    }
    res.end(`${event({}, 'stop')}data: [DONE]\n\n`)
  })
  return Object.assign(state, { client: new OpenAI({ baseURL: url, apiKey: 'none', maxRetries: 0 }) })
}

const role = (res) =>
  res.writeHead(200, { 'content-type': 'text/event-stream' }).write(event({ role: 'assistant', content: '' }))
const refuse = (res) => res.writeHead(500).end() && never()
const crash = (res) => res.destroy() && never()
const patient = { first: LONG, idle: LONG, total: LONG }

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation(() => {})
})
afterEach(() => vi.restoreAllMocks())

describe('the openai package on Express', () => {
  async function ask(model, limits, options = {}) {
    const app = express().use(
      expressTimeout({ ...PRODUCTION, ...options }),
      chat(model.client, { ...patient, ...limits }),
    )
    const client = new OpenAI({ baseURL: (await listen(app)).url, apiKey: 'none', maxRetries: 0 })
    return client.chat.completions.stream({ model: 'any', messages: [{ role: 'user', content: 'Hello' }] })
  }

  test('a model may think for longer than idle and timeout after its empty first chunk', async () => {
    const stream = await ask(await provider(role, 1000, 'One', ' two'), { idle: 500 }, { timeout: 500 })
    expect(await stream.finalMessage()).toMatchObject({ role: 'assistant', content: 'One two' })
  })

  test('a model that gives no token is closed at first, and the client gets a 503', async () => {
    const model = await provider(role, never)
    await expect((await ask(model, { first: 500 })).done()).rejects.toMatchObject({ status: 503 })
    expect(await model.closed).toBe('cut')
  })

  test('a model that stalls is closed at idle, and the client is told why', async () => {
    const model = await provider(role, 'One', never)
    await expect((await ask(model, { idle: 100 })).done()).rejects.toThrow('Timed out after 100 ms (stream.idle)')
    expect([await model.closed, console.error.mock.calls]).toEqual(['cut', []])
  })

  test('a client that disconnects closes the model’s stream', async () => {
    const model = await provider(role, 'One', never)
    const stream = await ask(model)
    await expect(stream.on('content', () => stream.abort()).done()).rejects.toThrow('aborted')
    expect(await model.closed).toBe('cut')
  })
})

describe('a fallback on Hono', () => {
  async function ask(providers, limits) {
    const app = new Hono()
      .use(honoTimeout(PRODUCTION))
      .route('/', chatWithFallback(providers, { ...patient, ...limits }))
    return (await listen(createAdaptorServer(app))).post('/chat', { prompt: 'Hello' })
  }
  const said = async (call) => (await call.done).text.match(/(?<=^data: ).*/gm)
  const FAILED = 'The model failed'

  test('the first provider may go on past the limit for its first token, and the second is not asked', async () => {
    const providers = [await provider(role, 'One', 900, 'two'), await provider()]
    expect(await said(await ask(providers, { first: 700 }))).toEqual(['One', 'two'])
    expect([await providers[0].closed, providers[1].calls]).toEqual(['finished', 0])
  })

  test.each([
    ['sends no headers', [never], 'cut'],
    ['sends only an empty chunk', [role, never], 'cut'],
    ['answers with a 500', [refuse], 'finished'],
  ])('a provider that %s is closed before the second one has finished', async (_name, steps, end) => {
    const first = await provider(...steps)
    const second = await provider(role, 'One', () => first.closed, 'two')
    expect(await said(await ask([first, second], { first: 700, idle: 500 }))).toEqual(['One', 'two'])
    expect([await first.closed, first.calls, console.warn.mock.calls.length]).toEqual([end, 1, 1])
  })

  test('if neither gives a token, both are closed and the client is told', async () => {
    const providers = [await provider(role, never), await provider(role, never)]
    expect(await said(await ask(providers, { first: 500 }))).toEqual([FAILED])
    expect(await Promise.all(providers.map(({ closed }) => closed))).toEqual(['cut', 'cut'])
    expect(console.error.mock.calls).toMatchObject([[{ code: 'ETIMEDOUT' }]])
  })

  test('a provider that fails after a token is not replaced', async () => {
    const received = gate()
    const providers = [await provider(role, 'One', () => received, crash), await provider()]
    const call = await ask(providers)
    await until(() => expect(call.chunks).not.toEqual([])).then(received.open)
    expect([await said(call), providers[1].calls]).toEqual([['One', FAILED], 0])
  })

  describe.each(['first', 'second'])('the %s provider’s stream', (which) => {
    async function setUp(...steps) {
      const model = await provider(role, ...steps, never)
      const spare = await provider()
      return { model, spare, providers: which === 'first' ? [model, spare] : [await provider(refuse), model, spare] }
    }

    test.each([
      ['idle', { idle: 700 }],
      ['total', { idle: 700, total: 700 }],
    ])('is closed at stream.%s', async (limit, limits) => {
      const { model, spare, providers } = await setUp('One')
      const call = await ask(providers, limits)
      expect(await said(call)).toEqual(['One', `Timed out after 700 ms (stream.${limit})`])
      expect([await model.closed, spare.calls, console.error.mock.calls]).toEqual(['cut', 0, []])
    })

    test.each([
      ['before', []],
      ['after', ['One']],
    ])('is closed when the client disconnects %s the first token', async (_name, steps) => {
      const { model, spare, providers } = await setUp(...steps)
      const call = await ask(providers)
      await model.asked
      await until(() => expect(call.chunks).toHaveLength(steps.length))
      call.leave()
      expect([await model.closed, spare.calls, console.error.mock.calls]).toEqual(['cut', 0, []])
    })
  })
})
