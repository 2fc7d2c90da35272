import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { Agent, createServer, get } from 'node:http'
import { timeout } from 'curfew/express'
import express from 'express'

const [variant, client, upstream] = process.argv.slice(2)
const OPTIONS = {
  ambient: {},
  'ambient again': {},
  'ambient and diagnose': { diagnose: true },
  'ambient and diagnose, with stacks': { diagnose: { stacks: true } },
}

const agent = new Agent({ keepAlive: true })
const url = `http://127.0.0.1:${upstream}/`
const CLIENTS = {
  fetch: async () => (await fetch(url)).text(),
  'node:http': () => new Promise((resolve) => get(url, { agent }, (res) => res.resume().on('end', resolve))),
}
const call = CLIENTS[client]

const app = express().use(timeout({ ambient: true, ...OPTIONS[variant] }))
// The least that any diagnosis needs: one more async context, and subscribers that look at it and at the clock.
if (variant === 'ambient, only listening') {
  const storage = new AsyncLocalStorage()
  const note = () => storage.getStore()?.push(performance.now())
  app.use((_req, _res, next) => storage.run([], next))
  for (const name of ['undici:request:create', 'undici:request:trailers']) subscribe(name, note)
  subscribe('http.client.request.created', ({ request }) => note() && request.on('close', note))
}
app.get('/', async (_req, res) => {
  for (let count = 0; count < 3; count++) await call()
  res.json({ hello: 'world' })
})
const server = createServer(app)
await once(server.listen(0, '127.0.0.1'), 'listening')
process.on('disconnect', () => process.exit())
process.on('message', () => process.send(process.cpuUsage().user + process.cpuUsage().system))
process.send(server.address().port)
