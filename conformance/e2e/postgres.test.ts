import { Deadline } from 'curfew'
import pg from 'pg'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { transaction } from '../../examples/recipes/postgres.ts'
import { LONG, until } from '../support/wait.ts'
import { startPostgres } from './processes.ts'

const { config, stop } = await startPostgres()
const [pool, observer] = [1, 1].map((max) => new pg.Pool({ ...config, max }))

beforeAll(async () => {
  await until(() => observer.query('CREATE TABLE rows (id int)'))
}, 60_000)

afterAll(async () => {
  await Promise.all([pool.end(), observer.end()])
  await stop()
})

const sleeping = async () =>
  (await observer.query("SELECT 1 FROM pg_stat_activity WHERE query LIKE 'SELECT pg_sleep%'")).rowCount
const ids = async () => (await observer.query('SELECT id FROM rows')).rows.map(({ id }) => id)
const insert = (id) => (db) => db.query('INSERT INTO rows VALUES ($1)', [id])

test('at the deadline the query stops, its transaction rolls back, and the pool stays usable', async () => {
  using deadline = new Deadline(LONG)
  const slow = transaction(pool, deadline, (db) => insert(1)(db).then(() => db.query('SELECT pg_sleep(600)')))
  await until(async () => expect(await sleeping()).toBe(1))
  // The pool has one connection, so this runs out of time in its queue.
  await expect(transaction(pool, new Deadline(50), insert(2))).rejects.toMatchObject({ code: 'ETIMEDOUT' })
  deadline.reset(50)
  await expect(slow).rejects.toMatchObject({ code: 'ETIMEDOUT' })
  await until(async () => expect(await sleeping()).toBe(0))
  expect(await ids()).toEqual([])

  using fresh = new Deadline(LONG)
  await transaction(pool, fresh, insert(3))
  expect([await ids(), pool.waitingCount, pool.idleCount]).toEqual([[3], 0, 1])
})
