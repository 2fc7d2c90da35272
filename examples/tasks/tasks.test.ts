import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { timeout } from 'curfew/express'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../listen.ts'
import { events } from './event-stream.ts'
import { graphql } from './graphql.ts'
import { rates } from './shared-work.ts'
import { webhooks } from './webhook.ts'

function serve(listener) {
  const server = createServer(listener)
  onTestFinished(() => server.close().closeAllConnections())
  return listen(server)
}

const headers = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }

test('a webhook is recorded though its sender has left', async () => {
  const recorded = Promise.withResolvers()
  const record = async (event, signal) => {
    call.destroy()
    await sleep(400, null, { signal })
    recorded.resolve(event)
  }
  const url = await serve(express().use(timeout(200), webhooks(record)))
  const call = request(`${url}/webhook`, { method: 'POST', headers }).on('error', () => {})
  call.end('[1]')
  expect(await recorded.promise).toEqual([1])
})

test('GraphQL answers in time, and its work stops at the limit', async () => {
  const load = vi.fn(async () => 'the report')
  let current = null
  const note = (req, _res, next) => {
    current = req
    next()
  }
  const url = await serve(express().use(timeout('1m'), express.json(), note, await graphql(load)))
  const ask = () => fetch(url, { method: 'POST', headers, body: JSON.stringify({ query: '{report}' }) })
  expect(await (await ask()).text()).toContain('the report')
  load.mockImplementation((signal) => {
    current.deadline.reset(20)
    return sleep(60_000, '', { signal })
  })
  expect([(await ask()).status, load.mock.calls[1][0].reason.code]).toEqual([503, 'ETIMEDOUT'])
})

test('an event stream outlives the limit, and its upstream is closed when the client leaves', async () => {
  const upstream = Promise.withResolvers()
  const source = await serve((_req, res) => upstream.resolve(res.writeHead(200).flushHeaders() ?? res))
  const url = await serve(express().use(timeout(500), events(source)))
  const reader = (await fetch(url)).body.getReader()
  const res = await sleep(600, upstream.promise)
  res.write('data: 1\n\n')
  expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n')
  await Promise.all([once(res, 'close'), reader.cancel()])
})

test('work that requests share outlives the one that began it', async () => {
  const [calls, asked] = [[], Promise.withResolvers()]
  const source = await serve((_req, res) => asked.resolve(calls.push(res)))
  const route = async (req, res) => {
    const loading = rates(source)
    if (req.path === '/first') asked.promise.then(() => req.deadline.reset(0))
    else calls[0].end('[1]')
    res.json(await loading)
  }
  const url = await serve(express().use(timeout({ ambient: true }), route))
  expect([(await fetch(`${url}/first`)).status, await (await fetch(url)).json(), calls.length]).toEqual([503, [1], 1])
})
