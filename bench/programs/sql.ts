// node sql.ts cpu|wave pg|mysql2|Sequelize|postgres.js CONFIG [variant]
import { setTimeout as sleep } from 'node:timers/promises'
import { Deadline } from 'curfew'
import { currentDeadline, runWithDeadline } from 'curfew/node'
import { withTimeouts as wrapMysql } from 'curfew/sql/mysql2'
import { withTimeouts as wrapPg } from 'curfew/sql/pg'
import { withTimeouts as wrapPostgres } from 'curfew/sql/postgres'
import { withTimeouts as wrapSequelize } from 'curfew/sql/sequelize'
import mysql from 'mysql2/promise'
import pg from 'pg'
import postgres from 'postgres'
import { Sequelize } from 'sequelize'
import { median } from '../report.ts'

const SIZE = 10
const [task, name, config, variant] = process.argv.slice(2)
const {
  create,
  wrap,
  slow,
  send = (pool, sql) => pool.query(sql),
} = {
  pg: { create: () => new pg.Pool({ ...JSON.parse(config), max: SIZE }), wrap: wrapPg, slow: 'SELECT pg_sleep(1)' },
  mysql2: {
    create: () => mysql.createPool({ ...JSON.parse(config), connectionLimit: SIZE }),
    wrap: wrapMysql,
    slow: 'SELECT SLEEP(1)',
  },
  Sequelize: {
    create() {
      const { user: username, ...rest } = JSON.parse(config)
      return new Sequelize({ ...rest, username, dialect: 'postgres', logging: false, pool: { max: SIZE } })
    },
    wrap: wrapSequelize,
  },
  'postgres.js': {
    create: () => postgres({ ...JSON.parse(config), max: SIZE }),
    wrap: wrapPostgres,
    send: (pool, sql) => (pool.query ? pool.query(sql) : pool.unsafe(sql)),
  },
}[name]
const atOnce = (count, work) => Promise.all(Array.from({ length: count }, work))

/** Microseconds of this process's CPU for each query, with ten callers that each have `deadline`. */
async function round(pool, deadline) {
  const each = 100
  const before = process.cpuUsage()
  await atOnce(SIZE, () =>
    runWithDeadline(deadline, async () => {
      for (let i = 0; i < each; i++) await send(pool, 'SELECT 1')
    }),
  )
  const { user, system } = process.cpuUsage(before)
  return (user + system) / (SIZE * each)
}

/** The least that any wrapper must do: listen to the deadline while the query runs. It cancels nothing. */
function listening(pool) {
  const query = (sql) => {
    const unsubscribe = currentDeadline().onAbort(() => {})
    const result = send(pool, sql)
    result.then(unsubscribe, unsubscribe)
    return result
  }
  return { query }
}

/** Short rounds take turns, so that each ratio compares neighbours in time. */
async function cpu() {
  const deadline = new Deadline('1h')
  const pools = {
    plain: [create(), deadline],
    'plain again': [create(), deadline],
    'only listening to the deadline': [listening(create()), deadline],
    'wrapped, no deadline': [wrap(create()), undefined],
    'wrapped, under a deadline': [wrap(create()), deadline],
    'wrapped, under a deadline and `timeout`': [wrap(create(), { timeout: '10s' }), deadline],
  }
  const names = Object.keys(pools)
  const turns = []
  for (let turn = 0; turn < 100; turn++) {
    const times = {}
    for (const each of names.map((_, index) => names[(index + turn) % names.length]))
      times[each] = await round(...pools[each])
    if (turn >= 20) turns.push(times)
  }
  const ratio = (each) => median(turns.map((times) => times[each] / times.plain))
  return names.map((each) => ({ name: each, time: median(turns.map((times) => times[each])), ratio: ratio(each) }))
}

/** Milliseconds from the limit of a wave of slow queries until one that waited behind them has its answer. */
async function wave() {
  const pool = variant === 'plain' ? create() : wrap(create())
  await atOnce(SIZE, () => pool.query('SELECT 1'))
  const deadline = new Deadline(200)
  runWithDeadline(deadline, () => atOnce(3 * SIZE, () => pool.query(slow).catch(() => {})))
  await sleep(100)
  await pool.query('SELECT 1')
  const first = deadline.elapsed() - 200
  const borrowed = await atOnce(SIZE, () => (name === 'pg' ? pool.connect() : pool.getConnection()))
  const all = deadline.elapsed() - 200
  for (const connection of borrowed) connection.release()
  return { first, all }
}

process.send(await { cpu, wave }[task]())
