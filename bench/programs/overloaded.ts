import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { CANDIDATES } from './shedders.ts'

// Neither workload looks at the signal, so work that has been let in is done whether or not anyone still waits for it.

function pooled() {
  const waiting = []
  let free = 8
  async function query() {
    if (free > 0) free--
    else await new Promise((resolve) => waiting.push(resolve))
    await sleep(20)
    if (waiting.length > 0) waiting.shift()()
    else free++
  }
  return () => query().then(query)
}

const computing = () => async () => {
  for (let step = 0; step < 3; step++) {
    for (const end = performance.now() + 2; performance.now() < end; );
    if (step < 2) await sleep(1)
  }
}

const [name, workload] = process.argv.slice(2)
const work = { pool: pooled, cpu: computing }[workload]()
const { framework, plug } = CANDIDATES[name]

async function onExpress() {
  const app = (await import('express')).default()
  await plug(app)
  app.get('/', (_req, res) => work().then(() => res.headersSent || res.json({ ok: true })))
  return createServer(app.use((error, _req, res, _next) => res.sendStatus(error.status)))
}

async function onFastify() {
  const app = (await import('fastify')).default()
  const options = (await plug(app))?.route ?? {}
  return (await app.get('/', options, () => work().then(() => ({ ok: true }))).ready()).server
}

const server = await (framework === 'Express' ? onExpress : onFastify)()
server.keepAliveTimeout = 60_000
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
process.on('disconnect', () => process.exit())
process.send(server.address().port)
