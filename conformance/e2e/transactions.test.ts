import postgres from '@fastify/postgres'
import Koa from 'koa'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { waysToAnswer } from '../support/ledger.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, LONG, never, sleep, until } from '../support/wait.ts'
import { fastifyTarget } from '../targets/fastify.ts'
import { koaTarget } from '../targets/koa.ts'
import { nestTarget } from '../targets/nest.ts'
import { startPostgres } from './processes.ts'

let database = null
let observer = null

beforeAll(async () => {
  database = await startPostgres()
  observer = new pg.Pool({ ...database.config, max: 1 })
  await until(() => observer.query('CREATE TABLE rows (id text)'))
}, 60_000)

afterAll(async () => {
  await observer?.end()
  await database?.stop()
})

const expire = (deadline) => deadline.reset(5) ?? sleep(20)

/** What a handler does once it has inserted its row, and whether the row must stay. */
const fates = {
  succeeds: [true, () => {}],
  fails: [false, () => Promise.reject(new Error('failed'))],
  hangs: [false, ({ deadline }) => expire(deadline).then(never)],
  'succeeds-late': [false, ({ deadline }) => expire(deadline)],
  'slow-query': [false, ({ deadline, db }) => Promise.all([db.query('SELECT pg_sleep(0.3)'), expire(deadline)])],
  'left-ignores': [true, ({ leave }) => leave()],
  'left-obeys': [
    false,
    ({ leave, deadline }) =>
      leave()
        .then(() => aborted(deadline))
        .then(() => deadline.throwIfAborted()),
  ],
  'left-hangs': [
    false,
    ({ leave, deadline }) =>
      leave()
        .then(() => expire(deadline))
        .then(never),
  ],
  // Runs out of time while it waits for a connection.
  queued: [false, () => {}],
}

describe.each([
  ['@fastify/postgres', fastifyTarget(false)],
  ['Koa middleware above Curfew', koaTarget('Koa', Koa), true],
  ['Koa middleware below Curfew', koaTarget('Koa', Koa)],
  ['a Nest interceptor on Express', nestTarget('Express')],
  ['a Nest interceptor on Fastify', nestTarget('Fastify')],
])('%s', (_name, target, above) => {
  test.each(waysToAnswer(target, LONG))('keeps the pool whole and commits no failure (%s)', async (_way, way) => {
    await observer.query('DELETE FROM rows')
    let pool = null
    let wrapper = null
    if (target.framework === 'fastify') {
      const plugins = async (app) => {
        await app.register(postgres, { ...database.config, max: 3 })
        pool = app.pg.pool
      }
      wrapper = { plugins, routeOptions: { pg: { transact: true } } }
    } else {
      pool = new pg.Pool({ ...database.config, max: 3 })
      onTestFinished(() => pool.end())
      const begin = async (req) => {
        const db = await pool.connect()
        await Object.assign(req, { db }).db.query('BEGIN')
        const end = (sql) => () => db.query(sql).finally(() => db.release())
        return { commit: end('COMMIT'), rollback: end('ROLLBACK') }
      }
      wrapper = { transaction: { begin, above } }
    }
    const calls = {}
    const handler = async ({ req, res, deadline, pg: db = req.db }) => {
      const { 'x-id': id, 'x-fate': fate } = req.headers
      if (fate === 'queued') await aborted(deadline).then(never)
      await db.query('INSERT INTO rows VALUES ($1)', [id])
      await fates[fate][1]({ deadline, db, leave: () => Promise.all([closed(res), calls[id].leave()]) })
      return {}
    }
    const timeout = ({ headers }) => (headers['x-fate'] === 'queued' ? 20 : LONG)
    const options = { ...(way.options === LONG ? {} : way.options), timeout }
    const app = await serve(target, { ...way, ...wrapper, options, routes: { '/': handler } })

    const kept = []
    for (const round of [1, 2, 3]) {
      for (const [fate, [stays]] of Object.entries(fates)) {
        const id = `${fate} ${round}`
        calls[id] = app.start('/', { headers: { 'x-id': id, 'x-fate': fate } })
        if (stays) kept.push(id)
      }
    }
    await Promise.all(Object.values(calls).map(({ done }) => done))
    await until(() => expect([pool.idleCount, pool.totalCount, pool.waitingCount]).toEqual([3, 3, 0]))
    expect((await observer.query('SELECT id FROM rows')).rows.map(({ id }) => id).sort()).toEqual(kept.sort())
    expect((await observer.query("SELECT 1 FROM pg_stat_activity WHERE state LIKE 'idle in%'")).rowCount).toBe(0)
  })
})
