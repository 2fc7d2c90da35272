import pg from 'pg'
import oldest from 'pg8.7'
import { afterAll, beforeAll } from 'vitest'
import { startPgBouncer, startPostgres } from '../e2e/processes.ts'
import { pgDriver } from './drivers.ts'
import { bystanders } from './suite/bystanders.ts'
import { poolSuite } from './suite/index.ts'
import { pgOnly } from './suite/pg-only.ts'
import { sessions } from './suite/sessions.ts'
import { tracing } from './suite/tracing.ts'
import { waits } from './suite/waits.ts'

let postgres = null
let bouncer = null

beforeAll(async () => {
  postgres = await startPostgres()
  bouncer = { ...(await startPgBouncer(postgres.config)), direct: postgres.config }
}, 60_000)

afterAll(async () => {
  await bouncer?.stop()
  await postgres?.stop()
})

poolSuite(
  'pg',
  pgDriver(pg),
  () => postgres,
  10_000,
  (db) => {
    pgOnly(db)
    sessions(db)
    waits(db)
    bystanders(db)
    tracing(db, 'pg')
  },
)
poolSuite('PgBouncer', pgDriver(pg), () => bouncer, 2000)
poolSuite(
  'oldest',
  pgDriver(oldest),
  () => postgres,
  500,
  (db) => {
    sessions(db)
    waits(db)
  },
)
