import { createOpenAI } from '@ai-sdk/openai'
import { timeout } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as honoTimeout } from '@curfew/hono'
import { createAdaptorServer } from '@hono/node-server'
import { streamText } from 'ai'
import compression from 'compression'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import OpenAI from 'openai'
import { describe, expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { startModel } from '../support/model.ts'
import { recordErrors } from '../support/record.ts'
import { LONG, sleep, until } from '../support/wait.ts'

const ask = (url, { signal }) =>
  streamText({
    model: createOpenAI({ baseURL: url, apiKey: 'fake' }).chat('m'),
    prompt: 'hello',
    abortSignal: signal,
  })

/** Each answers with the model's words, and ends a whole answer with `[DONE]`. */
const GATEWAYS = {
  'ai on Express': (url, options) =>
    express().use(timeout(options), (req, res) => {
      ask(url, req.deadline).pipeUIMessageStreamToResponse(res, { sendStart: false })
    }),
  'openai on Express, beneath compression': (url, options) =>
    express().use(timeout(options), compression(), async (req, res) => {
      const client = new OpenAI({ baseURL: url, apiKey: 'fake' })
      res.type('text/event-stream').flushHeaders()
      const body = { model: 'm', messages: [], stream: true }
      // This loop ends without an error when the signal aborts.
      for await (const chunk of await client.chat.completions.create(body, { signal: req.deadline.signal })) {
        res.write(`data: ${JSON.stringify(chunk)}\n\n`)
        res.flush()
      }
      res.end('data: [DONE]\n\n')
    }),
  async 'ai on Fastify'(url, options) {
    const app = await Fastify().register(curfew, options)
    app.get('/', async ({ deadline }) => ask(url, deadline).toUIMessageStreamResponse({ sendStart: false }))
    return (await app.ready()).server
  },
  'ai on Hono'(url, options) {
    const answer = (c) => ask(url, c.var.deadline).toUIMessageStreamResponse({ sendStart: false })
    return createAdaptorServer(new Hono().use(honoTimeout(options)).get('/', answer))
  },
}

const finalChunk = ({ phase }) => `data: {"type":"error","errorText":"${phase}"}\n\n`
const GZIP = { 'accept-encoding': 'gzip' }

const LIMITS = [
  ['stream.first', { first: 1500 }, 0],
  ['stream.idle', { first: LONG, idle: 400 }, 2],
  ['stream.total', { total: 1500 }, Infinity],
]

describe.each(Object.keys(GATEWAYS))('%s', (name) => {
  async function start(stream, script) {
    const [model, errors] = [await startModel(script), recordErrors()]
    return { model, errors, app: await listen(await GATEWAYS[name](model.url, { stream })) }
  }

  test('a whole answer arrives whole', async () => {
    const { app } = await start({ first: LONG, idle: LONG, finalChunk }, { tokens: 3, finishes: true })
    const { whole, text } = await app.get('/', GZIP)
    expect([whole, text.match(/word/g).length, text.endsWith('data: [DONE]\n\n')]).toEqual([true, 3, true])
  })

  test.each(LIMITS)('at %s the client is told why, and the model is hung up on', async (phase, limits, tokens) => {
    const { app, model, errors } = await start({ ...limits, finalChunk }, { tokens })
    const { status, whole, text } = await app.get('/', GZIP)
    await model.hungUp
    // Fastify sends a response's head with its first chunk.
    if (status === 503) expect([name, phase]).toEqual(['ai on Fastify', 'stream.first'])
    else expect([whole, text.slice(-finalChunk({ phase }).length)]).toEqual([true, finalChunk({ phase })])
    expect([text.includes('[DONE]'), await sleep(20, errors)]).toEqual([false, []])
  })

  test.each(LIMITS)('at %s with no final chunk, the answer does not look complete', async (_phase, limits, tokens) => {
    const { app, model } = await start(limits, { tokens })
    const { status, whole, wire } = await app.get('/')
    await model.hungUp
    expect([status === 200 && whole, wire.includes('[DONE]')]).toEqual([false, false])
  })

  test.each([0, 2])('the model is hung up on when the client leaves after %i tokens', async (tokens) => {
    const { app, model } = await start({ first: LONG, idle: LONG, finalChunk }, { tokens })
    const call = app.start('/')
    await model.asked
    await until(() => expect(call.chunks.join('').match(/word/g) ?? []).toHaveLength(tokens))
    call.leave()
    await model.hungUp
  })
})
