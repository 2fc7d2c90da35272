import { Transform } from 'node:stream'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Deadline, isTimeout } from 'curfew'
import { currentDeadline, runWithDeadline, withTimeout } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/mysql2'
import { withTimeouts as wrapPg } from 'curfew/sql/pg'
import { sql as drizzleSql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/mysql2'
import knex from 'knex'
import { Kysely, sql as kyselySql, MysqlDialect } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import { Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startMariaDb, startPostgres } from '../../conformance/e2e/processes.ts'
import { mysqlDriver, pgDriver, postgresDriver } from '../../conformance/sql/drivers.ts'
import { outcome, patient, setScene } from '../../conformance/sql/scene.ts'
import { listen } from '../../conformance/support/listen.ts'
import { recordEvents } from '../../conformance/support/record.ts'
import { until } from '../../conformance/support/wait.ts'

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

test('Drizzle on postgres.js', async () => {
  const { db, sql } = await import('./postgres.ts')
  onTestFinished(() => sql.end())
  await db.execute(drizzleSql`SELECT 1`)
  const { counts } = postgresDriver()
  const untilIdle = (_pool, total) => until(() => expect(counts({ sql })).toEqual({ total, idle: total, waiting: 0 }))
  await check({ ...postgres, counts, untilIdle }, { sql }, inDrizzle(db))
})

test('TypeORM on MySQL', async () => {
  const { connect } = await import('./typeorm-mysql.ts')
  const source = await connect(`mysql://test@127.0.0.1:${servers[1].config.port}/test`)
  onTestFinished(() => source.destroy())
  const transact = (statements) => source.transaction((manager) => each(statements, (sql) => manager.query(sql)))
  await check(mariadb, source.driver.pool, transact)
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

test('a piped Knex export whose client leaves is stopped, and ends no process', async () => {
  const pool = wrapPg(postgres.open({ plain: true }))
  const db = knex({ client: 'pg', connectionPool: pool })
  const lines = () => new Transform({ writableObjectMode: true, transform: (row, _, done) => done(null, row.pad) })
  const rows = () => db.raw("SELECT repeat('x', 200) pad FROM generate_series(1, 3000000)").stream()
  const app = await listen(withTimeout((_req, res) => rows().pipe(lines()).pipe(res), { ambient: true }))
  const call = app.start('/')
  await call.head.then(call.leave)
  await until(async () => expect(await postgres.ask(postgres.busy)).toEqual([]))
  expect(await postgres.query(pool, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
})

test('Knex with a pool of its own, for a deadline that is spent, running, endless or absent', async () => {
  const { withinDeadline } = await import('./knex-own-pool.ts')
  const db = knex({ client: 'pg', connection: {} })
  onTestFinished(() => db.destroy())
  const under = (limit, sql) =>
    outcome(runWithDeadline(limit === null ? undefined : new Deadline(limit), () => withinDeadline(db.raw(sql))))
  expect(isTimeout(await under(0, 'INSERT INTO items VALUES (1)'))).toBe(true)
  expect(await under(200, postgres.sleep(600))).toSatisfy(
    (error) => isTimeout(error) && error.name === 'KnexTimeoutError',
  )
  await postgres.untilSleeping(0)
  for (const limit of [Infinity, null]) expect((await under(limit, postgres.sleep(0.05))).rowCount).toBe(1)
  expect(await postgres.ids()).toEqual([])
})

test('isTimeout knows Sequelize’s timeouts, and not its other errors', async () => {
  const { host, port, user, database } = servers[0].config
  const options = {
    host,
    port,
    dialect: 'postgres',
    dialectModule: pg,
    logging: false,
    pool: { max: 1, acquire: 1000 },
  }
  const sequelize = new Sequelize(database, user, '', options)
  onTestFinished(() => sequelize.close())
  const transaction = await sequelize.transaction()
  const errors = [await outcome(sequelize.query('SELECT 1'))]
  for (const sql of [postgres.ownTimeout, 'SELECT nonsense'])
    errors.push(await outcome(sequelize.query(sql, { transaction })))
  await transaction.rollback()
  expect(errors.map(isTimeout)).toEqual([true, true, false])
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
