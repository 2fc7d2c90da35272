// A production set-up for Nest.

import 'reflect-metadata'
import type { Server } from 'node:http'
import { Controller, Get, Module, ServiceUnavailableException } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { limitOutgoing } from 'curfew/client'
import { Timeout, TimeoutModule } from 'curfew/nest'
import { configureServer, isDraining, setLogger } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/pg'
import pg from 'pg'
import { pino } from 'pino'

const { PORT = 3000, HOST = '0.0.0.0', STOCK_URL = 'http://stock.internal' } = process.env

const log = pino()
setLogger(log) // Curfew writes its log lines and warnings here, and nowhere else

// A GET's query is cancelled with its request, and any query after 10 s. pg reads PGHOST and the other PG variables.
const pool = withTimeouts(new pg.Pool({ connectionTimeoutMillis: 10_000 }), { timeout: '10s' })
pool.on('error', (error) => log.error(error.message))
limitOutgoing({ hosts: [new URL(STOCK_URL).host], cancelOnDisconnect: true }) // cancels a GET's calls to this host too

// The readiness check has a controller of its own, so that no slow middleware delays it, and `shed` never refuses it.
@Controller()
class HealthController {
  @Get('ready')
  @Timeout({ shed: false })
  ready() {
    if (isDraining(server)) throw new ServiceUnavailableException()
  }
}

// Apply sessions, guards and other slow middleware to controllers such as this one, and not to the whole app.
@Controller()
class ShopController {
  @Get('orders')
  async orders() {
    return (await pool.query('SELECT * FROM orders')).rows
  }

  @Get('stock')
  async stock() {
    return (await fetch(STOCK_URL)).json()
  }
}

@Module({
  imports: [
    TimeoutModule.forRoot({
      timeout: '5s',
      ambient: 'reads', // a timeout cancels the queries and calls of a GET, and lets those of a POST finish
      cancelOnDisconnect: 'reads', // a client that disconnects cancels a GET, but not a POST
      upload: { idle: '30s' }, // the 5 s start once the request body has arrived
      stream: { idle: '1m' }, // ends a streamed response that has sent nothing for a minute
      diagnose: true, // logs what each request that timed out was waiting for
      shed: true, // under overload, refuses some requests so that the others finish in time
      // On shutdown, the server accepts requests for 5 s more, and all requests have until 15 s after SIGTERM.
      // Handlers that are still running then have another 12 s. kubernetes.yaml has the settings that go with these.
      drain: { delay: '5s', grace: '15s', cleanUp: '12s' },
    }),
  ],
  controllers: [HealthController, ShopController],
})
class AppModule {}

const app = await NestFactory.create(AppModule, new ExpressAdapter())
const server: Server = configureServer(app.getHttpServer(), { behind: 'alb' }) // or name your own proxy
await app.listen(PORT, HOST)
log.info(server.address(), 'listening')

process.once('SIGTERM', async () => {
  await app.close() // drains the server first
  await pool.end()
  process.exit()
})
