import { expect, test } from 'vitest'
import { hear, recordEvents, recordLines } from '../support/record.ts'
import { gate, sleep } from '../support/wait.ts'
import { clients } from './checkout-clients.ts'
import { limit, visit } from './limiting.ts'
import { upstream } from './upstream.ts'

test.each(Object.keys(clients))('a dry run does not report what %s sends once the handler has ended', async (name) => {
  const [api, events, passed, sent] = [await upstream(), recordEvents(['unsent']), gate(), gate()]
  recordLines()
  limit(new URL(api.url))
  hear('timeout', passed.open)
  const handler = async (_req, res, deadline) => {
    await (deadline.reset(1) ?? passed)
    sent.open(sleep(1).then(() => clients[name](`${api.url}/ok`, { method: 'POST' })))
    res.end()
  }
  await visit(handler, { enforce: false })
  await sent
  expect([events, api.hits.length]).toEqual([[], 1])
})
