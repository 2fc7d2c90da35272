import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { timeout } from 'curfew/express'
import express from 'express'
import { listen } from './listen.ts'

/** Has five routes time out, each for another reason. Curfew logs one line for each. */
export async function diagnoses(): Promise<void> {
  const upstream = createServer((req, res) => req.url === '/price' && setTimeout(() => res.end('1'), 5))
  const upstreamUrl = await listen(upstream)
  const app = express().use(timeout({ timeout: '500ms', diagnose: true }))
  app.get('/stock', (req) => fetch(`${upstreamUrl}/silent`, { signal: req.deadline.signal }))
  app.get('/prices', async (req) => {
    for (;;) await (await fetch(`${upstreamUrl}/price`, { signal: req.deadline.signal })).text()
  })
  app.get('/invoice', (req) => req.deadline.track('render pdf', sleep(2000, 0, { signal: req.deadline.signal })))
  app.get('/hash', (req) => {
    while (!req.deadline.aborted) Math.random()
  })
  app.post('/upload', express.text(), (_req, res) => res.end())
  const server = createServer(app)
  const url = await listen(server)

  for (const path of ['/stock', '/prices', '/invoice', '/hash']) await fetch(url + path)
  const body = new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode('and no more')) })
  await fetch(`${url}/upload`, { method: 'POST', headers: { 'content-type': 'text/plain' }, body, duplex: 'half' })
  for (const each of [server, upstream]) each.close().closeAllConnections()
}
