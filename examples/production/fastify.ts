// A production set-up for Fastify.

import { limitOutgoing } from 'curfew/client'
import curfew from 'curfew/fastify'
import { configureServer, isDraining, setLogger } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/pg'
import Fastify from 'fastify'
import pg from 'pg'
import { pino } from 'pino'

const { PORT = 3000, HOST = '0.0.0.0', STOCK_URL = 'http://stock.internal' } = process.env

const log = pino()
setLogger(log) // Curfew writes its log lines and warnings here, and nowhere else

// A GET's query is cancelled with its request, and any query after 10 s. pg reads PGHOST and the other PG variables.
const pool = withTimeouts(new pg.Pool({ connectionTimeoutMillis: 10_000 }), { timeout: '10s' })
pool.on('error', (error) => log.error(error.message))
limitOutgoing({ hosts: [new URL(STOCK_URL).host], cancelOnDisconnect: true }) // cancels a GET's calls to this host too

// At the level 'info', Fastify would add two access log lines for each request.
const app = Fastify({ loggerInstance: log.child({}, { level: 'warn' }) })
await app.register(curfew, {
  timeout: '5s',
  ambient: 'reads', // a timeout cancels the queries and calls of a GET, and lets those of a POST finish
  cancelOnDisconnect: 'reads', // a client that disconnects cancels a GET, but not a POST
  upload: { idle: '30s' }, // the 5 s start once the request body has arrived
  stream: { idle: '1m' }, // ends a streamed response that has sent nothing for a minute
  diagnose: true, // logs what each request that timed out was waiting for
  shed: true, // under overload, refuses some requests so that the others finish in time
  forward: false, // Curfew sends the timeout response itself, so Fastify does not log the timeout again
  // On shutdown, the server accepts requests for 5 s more, and all requests have until 15 s after SIGTERM.
  // Handlers that are still running then have another 12 s. kubernetes.yaml has the settings that go with these.
  drain: { delay: '5s', grace: '15s', cleanUp: '12s' },
})

// The readiness check is outside the plugin below, so that no slow hook delays it, and `shed` never refuses it.
app.get('/ready', { config: { timeout: { shed: false } } }, (_request, reply) =>
  reply.code(isDraining(app.server) ? 503 : 200).send(),
)

await app.register(async (api) => {
  // Add sessions, authentication and other slow hooks here.

  api.get('/orders', async () => (await pool.query('SELECT * FROM orders')).rows)
  api.get('/stock', async () => (await fetch(STOCK_URL)).json())
})

configureServer(app.server, { behind: 'alb' }) // or name your own proxy
await app.listen({ port: Number(PORT), host: HOST })
log.info(app.server.address(), 'listening')

process.once('SIGTERM', async () => {
  await app.close() // drains the server first
  await pool.end()
  process.exit()
})
