import mysql from 'mysql2'
import oldest from 'mysql3.23'
import { afterAll, beforeAll } from 'vitest'
import { startMariaDb } from '../e2e/processes.ts'
import { mysqlDriver } from './drivers.ts'
import { bystanders } from './suite/bystanders.ts'
import { poolSuite } from './suite/index.ts'
import { mysql2Only } from './suite/mysql2-only.ts'
import { sessions } from './suite/sessions.ts'
import { tracing } from './suite/tracing.ts'
import { waits } from './suite/waits.ts'

let mariadb = null

beforeAll(async () => {
  mariadb = await startMariaDb()
}, 60_000)

afterAll(() => mariadb?.stop(), 60_000)

poolSuite('promises', mysqlDriver(mysql, 'promise'), () => mariadb, 10_000)
poolSuite(
  'callbacks',
  mysqlDriver(mysql, 'callback'),
  () => mariadb,
  500,
  (db) => {
    mysql2Only(db)
    sessions(db)
    waits(db)
    bystanders(db)
    tracing(db, 'mysql2')
  },
)
poolSuite(
  'oldest',
  mysqlDriver(oldest, 'promise'),
  () => mariadb,
  500,
  (db) => {
    sessions(db)
    waits(db)
  },
)
