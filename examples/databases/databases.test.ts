import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Deadline, isTimeout } from 'curfew'
import { currentDeadline, runWithDeadline } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/mysql2'
import { withTimeouts as wrapPg } from 'curfew/sql/pg'
import { sql as drizzleSql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/mysql2'
import { Kysely, sql as kyselySql, MysqlDialect } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import { DataSource } from 'typeorm'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startMariaDb, startPostgres } from '../../conformance/e2e/processes.ts'
import { mysqlDriver, pgDriver } from '../../conformance/sql/drivers.ts'
import { outcome, patient, setScene } from '../../conformance/sql/scene.ts'
import { recordEvents } from '../../conformance/support/record.ts'
import { until } from '../../conformance/support/wait.ts'
import { audit } from './exempt.ts'

let servers = []

beforeAll(async () => {
  servers = [await startPostgres(), await startMariaDb()]
  const { host, port, user, database } = servers[0].config
  const env = { PGHOST: host, PGPORT: port, PGUSER: user, PGDATABASE: database }
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, String(value))
}, 60_000)

afterAll(() => Promise.all(servers.map(({ stop }) => stop())), 60_000)

const postgres = setScene(pgDriver(pg), () => servers[0])
const mariadb = setScene(mysqlDriver(mysql, 'promise'), () => servers[1])

/** `transact` runs statements in one transaction. The first call commits, and the second passes its limit. */
async function check(db, pool, transact) {
  const { run, expire } = patient()
  await run(async () => await transact(['INSERT INTO items VALUES (1)']))
  const { total } = db.counts(pool)
  const result = outcome(run(async () => await transact(['INSERT INTO items VALUES (2)', db.sleep(600)])))
  await db.untilSleeping(1)
  const reason = expire()
  const error = await result
  expect(error.cause ?? error.driverError ?? error).toBe(reason)
  await db.untilSleeping(0)
  await db.untilIdle(pool, total)
  expect(await db.ids()).toEqual([1])
}

async function each(statements, run) {
  for (const statement of statements) await run(statement)
}

const inDrizzle = (db) => (statements) =>
  db.transaction((outer) => outer.transaction((tx) => each(statements, (sql) => tx.execute(drizzleSql.raw(sql)))))

const inKysely = (db) => (statements) =>
  db.transaction().execute((tx) => each(statements, (sql) => kyselySql.raw(sql).execute(tx)))

/** The pool that the next connection comes from, for a library that keeps it to itself. */
async function poolOf(work) {
  const connect = vi.spyOn(pg.Pool.prototype, 'connect')
  await work()
  const [pool] = connect.mock.contexts
  connect.mockRestore()
  return pool
}

test('Drizzle', async () => {
  const { db } = await import('./drizzle.ts')
  onTestFinished(() => db.$client.end())
  await check(postgres, db.$client, inDrizzle(db))
})

test('Kysely', async () => {
  const { db } = await import('./kysely.ts')
  onTestFinished(() => db.destroy())
  await check(postgres, await poolOf(() => kyselySql`SELECT 1`.execute(db)), inKysely(db))
})

test('Drizzle and Kysely on mysql2', async () => {
  const pool = withTimeouts(mariadb.open({ plain: true }))
  await check(mariadb, pool, inDrizzle(drizzle(pool)))
  await mariadb.ask('DELETE FROM items')
  await check(mariadb, pool, inKysely(new Kysely({ dialect: new MysqlDialect({ pool: pool.pool }) })))
})

test('Knex', async () => {
  const { db, pool } = await import('./knex.ts')
  onTestFinished(() => pool.end())
  await check(postgres, pool, (statements) => db.transaction((tx) => each(statements, (sql) => tx.raw(sql))))
})

test('Prisma’s adapter, called as its client calls it', async () => {
  const adapter = await (await import('./prisma.ts')).adapter.connect()
  const pool = adapter.underlyingDriver()
  onTestFinished(() => pool.end())
  await check(postgres, pool, async (statements) => {
    const tx = await adapter.startTransaction()
    const run = (sql) => tx.executeRaw({ sql, args: [], argTypes: [] })
    try {
      await each([...statements, 'COMMIT'], run)
      await tx.commit()
    } catch (error) {
      await run('ROLLBACK')
      await tx.rollback()
      throw error
    }
  })
})

/** `url` serves a transaction that inserts row 2 and hangs, and `deadline()` is that request's. */
async function checkRequest(url, deadline, pool) {
  const events = recordEvents()
  const response = fetch(url)
  await postgres.untilSleeping(1)
  deadline().reset(1)
  expect((await response).status).toBe(503)
  await postgres.untilSleeping(0)
  await postgres.untilIdle(pool)
  expect([await postgres.ids(), events.filter(({ late }) => late?.kind === 'error')]).toEqual([[], []])
}

const hang = ['INSERT INTO items VALUES (2)', postgres.sleep(600)]

test('TypeORM on Nest', async () => {
  const { AppModule } = await import('./typeorm.ts')
  let deadline = null
  const transact = (statements) => app.get(DataSource).transaction((tx) => each(statements, (sql) => tx.query(sql)))
  @Controller()
  class Routes {
    @Get()
    find() {
      deadline = currentDeadline()
      return transact(hang)
    }
  }
  @Module({ imports: [AppModule], controllers: [Routes] })
  class Root {}
  const app = await NestFactory.create(Root, { logger: false, abortOnError: false, forceCloseConnections: true })
  await app.listen(0, '127.0.0.1')
  onTestFinished(() => app.close())
  const pool = app.get(DataSource).driver.master
  await checkRequest(await app.getUrl(), () => deadline, pool)
  await check(postgres, pool, transact)
})

test('@fastify/postgres', async () => {
  const { app } = await import('./fastify.ts')
  let deadline = null
  app.get('/', { pg: { transact: true } }, (request) => {
    deadline = request.deadline
    return each(hang, (sql) => request.pg.query(sql))
  })
  const url = await app.listen({ port: 0, host: '127.0.0.1' })
  onTestFinished(() => app.close())
  await checkRequest(url, () => deadline, app.pg.pool)

  const leaving = new AbortController()
  outcome(fetch(url, leaving))
  await postgres.untilSleeping(1)
  leaving.abort()
  await postgres.untilSleeping(0)
  await postgres.untilIdle(app.pg.pool)

  await check(postgres, app.pg.pool, (statements) =>
    app.pg.transact((one) => each(statements, (sql) => one.query(sql))),
  )
})

test('exempt work runs though the deadline has passed', async () => {
  const pool = wrapPg(postgres.open({ plain: true }))
  await pool.query('CREATE TABLE audit (action text)')
  await runWithDeadline(new Deadline(0), async () => {
    expect(isTimeout(await outcome(pool.query('SELECT 1')))).toBe(true)
    await audit(pool, 'tried')
  })
  await until(async () => expect(await postgres.ask('SELECT action FROM audit')).toEqual([{ action: 'tried' }]))
})
