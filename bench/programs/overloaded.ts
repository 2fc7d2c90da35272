import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { CANDIDATES } from './shedders.ts'

// No workload looks at the signal, so work that has been let in is done whether or not anyone still waits for it.

const [name, workload, database] = process.argv.slice(2)

function pooled() {
  const pool = new pg.Pool({ ...JSON.parse(database), max: 8 })
  const query = (seconds) => pool.query('SELECT pg_sleep($1)', [seconds])
  return (cost) => query(0.02 * cost).then(() => query(0.02 * cost))
}

const computing = () => async () => {
  for (let step = 0; step < 3; step++) {
    for (const end = performance.now() + 2; performance.now() < end; );
    if (step < 2) await sleep(1)
  }
}

/** An upstream with no queue, which becomes slow after 400 calls, but always responds in time. */
function slowing() {
  let calls = 0
  return () => sleep((calls++ < 400 ? 20 : 900) * (0.05 + 0.95 * Math.random()))
}

const work = { pool: pooled, cpu: computing, upstream: slowing }[workload]()
const { framework, plug } = CANDIDATES[name]
const numbered = (count, prefix, cost) => Array.from({ length: count }, (_, index) => [`/${prefix}${index}/:id`, cost])
const routes = [...numbered(200, 'r', 1), ...numbered(10, 'slow', 8), ['/p/:slug', 1]]

async function onExpress() {
  const app = (await import('express')).default()
  await plug(app)
  for (const [path, cost] of routes)
    app.get(path, (_req, res) => work(cost).then(() => res.headersSent || res.json({ ok: true })))
  return createServer(app.use((error, _req, res, _next) => res.sendStatus(error.status)))
}

async function onFastify() {
  const app = (await import('fastify')).default()
  const options = (await plug(app))?.route ?? {}
  for (const [path, cost] of routes) app.get(path, options, () => work(cost).then(() => ({ ok: true })))
  return (await app.ready()).server
}

const server = await (framework === 'Express' ? onExpress : onFastify)()
server.keepAliveTimeout = 60_000
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
process.on('disconnect', () => process.exit())
process.send(server.address().port)
