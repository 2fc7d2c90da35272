import postgres from '@fastify/postgres'
import curfew from 'curfew/fastify'
import { withTimeouts } from 'curfew/sql/pg'
import Fastify from 'fastify'
import pg from 'pg'

class Pool extends pg.Pool {
  constructor(config?: pg.PoolConfig) {
    super(config)
    withTimeouts(this)
  }
}

export const app = Fastify()
await app.register(curfew, { timeout: '5s', ambient: 'reads' })
await app.register(postgres, { pg: { ...pg, Pool } })
