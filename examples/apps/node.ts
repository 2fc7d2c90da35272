import { createServer, type Server } from 'node:http'
import { withTimeout } from 'curfew/node'
import { work } from './work.ts'

const route = (ms: number, options: Parameters<typeof withTimeout>[1]) =>
  withTimeout(async (_req, res, deadline) => res.end(JSON.stringify(await work(ms, deadline.signal))), options)

export async function create(): Promise<Server> {
  const routes = new Map([
    ['/fast', route(20, '300ms')],
    ['/slow', route(600, '300ms')],
    ['/report', route(600, '5s')],
    ['/export', route(600, { timeout: '5s', heartbeat: { after: 100, every: 100 } })],
  ])
  return createServer((req, res) => {
    const handler = routes.get(req.url ?? '')
    if (handler) handler(req, res)
    else res.writeHead(404).end()
  })
}
