import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { timeout } from 'curfew/express'
import { currentDeadline } from 'curfew/node'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../../conformance/support/listen.ts'
import { aborted, gate, never } from '../../conformance/support/wait.ts'
import { PRODUCTION } from '../production/options.ts'
import { mcp } from './mcp.ts'

async function connect(load, options) {
  const { url } = await listen(express().use(timeout({ ...PRODUCTION, ...options }), express.json(), mcp(load)))
  const client = Object.assign(new Client({ name: 'test', version: '1.0.0' }), { onerror: vi.fn() })
  await client.connect(new StreamableHTTPClientTransport(new URL(url)))
  onTestFinished(() => client.close())
  return client
}

test.each(['reads', true])('with ambient: %s, a timeout is a result with isError', async (ambient) => {
  let seen = null
  const load = vi.fn(async () => 'the report')
  load.mockImplementationOnce((signal) => {
    seen = [signal, currentDeadline().signal]
    return never()
  })
  const client = await connect(load, { timeout: '1s', ambient })
  expect(await client.callTool({ name: 'report' })).toEqual({
    isError: true,
    content: [{ type: 'text', text: expect.stringMatching(/^Timed out after \d+ ms$/) }],
  })
  expect(seen.map(({ reason }) => reason.code)).toEqual(['ETIMEDOUT', 'ETIMEDOUT'])
  expect(await client.callTool({ name: 'report' })).toEqual({ content: [{ type: 'text', text: 'the report' }] })
  expect(client.onerror).not.toHaveBeenCalled()
})

test('with cancelOnDisconnect, a client that disconnects stops the tool', async () => {
  const started = gate()
  const client = await connect((signal) => started.open(signal) ?? never(), { cancelOnDisconnect: true })
  client.callTool({ name: 'report' }).catch(() => {})
  const signal = await started
  await client.close()
  expect((await aborted({ signal })).name).toBe('AbortError')
})
