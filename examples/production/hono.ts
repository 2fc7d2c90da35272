// A production set-up for Hono on Node.

import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { limitOutgoing } from 'curfew/client'
import { timeout } from 'curfew/hono'
import { configureServer, drain, isDraining, setLogger } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/pg'
import { Hono } from 'hono'
import pg from 'pg'
import { pino } from 'pino'

const { PORT = 3000, HOST = '0.0.0.0', STOCK_URL = 'http://stock.internal' } = process.env

const log = pino()
setLogger(log) // Curfew writes its log lines and warnings here, and nowhere else

// A GET's query is cancelled with its request, and any query after 10 s. pg reads PGHOST and the other PG variables.
const pool = withTimeouts(new pg.Pool({ connectionTimeoutMillis: 10_000 }), { timeout: '10s' })
pool.on('error', (error) => log.error(error.message))
limitOutgoing({ hosts: [new URL(STOCK_URL).host], cancelOnDisconnect: true }) // cancels a GET's calls to this host too

const app = new Hono()
app.use(
  timeout({
    timeout: '5s',
    ambient: 'reads', // a timeout cancels the queries and calls of a GET, and lets those of a POST finish
    cancelOnDisconnect: 'reads', // a client that disconnects cancels a GET, but not a POST
    upload: { idle: '30s' }, // the 5 s start once the request body has arrived
    stream: { idle: '1m' }, // ends a streamed response that has sent nothing for a minute
    diagnose: true, // logs what each request that timed out was waiting for
    shed: true, // under overload, refuses some requests so that the others finish in time
  }),
)

// The readiness check comes first, so that no slow middleware delays it, and `shed` never refuses it.
app.get('/ready', timeout({ shed: false }), (c) => c.body(null, isDraining(server) ? 503 : 200))

// Add sessions, authentication and other slow middleware here.

app.get('/orders', async (c) => c.json((await pool.query('SELECT * FROM orders')).rows))
app.get('/stock', async (c) => c.json(await (await fetch(STOCK_URL)).json()))

const server = configureServer(createServer(getRequestListener(app.fetch)), { behind: 'alb' }) // or name your own proxy
server.listen(Number(PORT), HOST, () => log.info(server.address(), 'listening'))

// On shutdown, the server accepts requests for 5 s more, and all requests have until 15 s after SIGTERM.
// Handlers that are still running then have another 12 s. kubernetes.yaml has the settings that go with these.
process.once('SIGTERM', async () => {
  await drain(server, { delay: '5s', grace: '15s', cleanUp: '12s' })
  await pool.end()
  process.exit()
})
