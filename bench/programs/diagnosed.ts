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
app.get('/', async (_req, res) => {
  for (let count = 0; count < 3; count++) await call()
  res.json({ hello: 'world' })
})
const server = createServer(app)
await once(server.listen(0, '127.0.0.1'), 'listening')
process.on('disconnect', () => process.exit())
process.on('message', () => process.send(process.cpuUsage().user + process.cpuUsage().system))
process.send(server.address().port)
