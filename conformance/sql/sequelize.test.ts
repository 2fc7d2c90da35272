import { withTimeouts } from '@curfew/sql/sequelize'
import mysql from 'mysql2'
import oldMysql from 'mysql3.22'
import pg from 'pg'
import old from 'pg8.6'
import { Sequelize } from 'sequelize'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startMariaDb, startPostgres } from '../e2e/processes.ts'
import { mysqlDriver, pgDriver, sequelizeDriver } from './drivers.ts'
import { bystanders } from './suite/bystanders.ts'
import { poolSuite } from './suite/index.ts'
import { sequelizeOnly } from './suite/sequelize-only.ts'
import { sessions } from './suite/sessions.ts'
import { waits } from './suite/waits.ts'

let [postgres, mariadb] = []

beforeAll(async () => {
  ;[postgres, mariadb] = [await startPostgres(), await startMariaDb()]
}, 60_000)

afterAll(() => Promise.all([postgres?.stop(), mariadb?.stop()]), 60_000)

function more(db) {
  for (const part of [sequelizeOnly, sessions, waits, bystanders]) part(db)
}

poolSuite('pg', sequelizeDriver(Sequelize, pgDriver(pg)), () => postgres, 1000, more)
poolSuite('mysql2', sequelizeDriver(Sequelize, mysqlDriver(mysql, 'promise')), () => mariadb, 1000, more)

test.each([
  [{ dialect: 'mssql', dialectModule: {} }, /invalid dialect: "mssql". Accepted: 'postgres', or 'mysql'/],
  [{ dialect: 'postgres', dialectModule: old }, /Use pg 8.7 or later/],
  [{ dialect: 'mysql', dialectModule: oldMysql }, /Use mysql2 3.23.3 or later/],
])('a dialect or driver that is not supported is refused: %#', (options, message) => {
  expect(() => withTimeouts(new Sequelize(options))).toThrow(message)
})

test('another major of Sequelize, and anything else, is refused', () => {
  const Next = Object.defineProperty(class extends Sequelize {}, 'version', { value: '7.0.0' })
  expect(() => withTimeouts(new Next({ dialect: 'postgres' }))).toThrow(
    'Sequelize 7.0.0 is not supported. Use Sequelize 6.',
  )
  expect(() => withTimeouts(Sequelize)).toThrow(/invalid sequelize.*new Sequelize\(\)/)
})
