import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from '@trpc/client'
import { TRPCError } from '@trpc/server'
import { timeout } from 'curfew/express'
import { currentDeadline, waitForCleanUp } from 'curfew/node'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../../conformance/support/listen.ts'
import { gate, LONG, sleep } from '../../conformance/support/wait.ts'
import { PRODUCTION } from '../production/options.ts'
import { trpc } from './trpc.ts'

async function connect(link, load, save) {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const { url, server } = await listen(express().use(timeout({ ...PRODUCTION, timeout: '1s' }), trpc(load, save)))
  const requests = vi.fn()
  server.on('request', requests)
  return { client: createTRPCClient({ links: [link({ url })] }), requests, log }
}

const outcomes = (calls) => Promise.all(calls.map((call) => call.catch((error) => error.data?.code ?? error)))

test.each([
  ['httpBatchLink', httpBatchLink],
  ['httpBatchStreamLink', httpBatchStreamLink],
])('with %s, a query that times out stops, and the rest of its batch is answered', async (_name, link) => {
  const load = vi
    .fn(async () => 'the report')
    .mockImplementationOnce((signal) => sleep(LONG, '', { signal }))
    .mockRejectedValueOnce(new TRPCError({ code: 'NOT_FOUND' }))
  const { client, requests, log } = await connect(link, load, async () => {})
  const results = await outcomes([client.report.query(), client.report.query(), client.report.query()])
  expect(results).toEqual(['GATEWAY_TIMEOUT', 'NOT_FOUND', 'the report'])
  expect([requests.mock.calls.length, load.mock.calls[0][0].reason.code]).toEqual([1, 'ETIMEDOUT'])
  expect([await waitForCleanUp(), log.mock.calls]).toEqual([0, []])
})

test('a mutation that times out runs on, a shutdown would wait for it, and its late failure is logged', async () => {
  const answered = gate()
  const save = vi
    .fn(async () => 'saved')
    .mockImplementationOnce(async () => {
      await answered
      throw new Error(`aborted: ${currentDeadline().aborted}`)
    })
  const { client, requests, log } = await connect(httpBatchLink, null, save)
  expect(await outcomes([client.order.mutate(), client.order.mutate()])).toEqual(['GATEWAY_TIMEOUT', 'saved'])
  expect(requests).toHaveBeenCalledOnce()
  expect(await waitForCleanUp(10)).toBeGreaterThan(0)
  answered.open()
  expect([await waitForCleanUp(), log.mock.calls.map(([error]) => error.message)]).toEqual([0, ['aborted: false']])
})
