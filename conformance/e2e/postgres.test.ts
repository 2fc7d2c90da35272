import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { Deadline } from 'curfew'
import pg from 'pg'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { transaction } from '../../examples/recipes/postgres.ts'
import { LONG, until } from '../support/wait.ts'
import { daemon, freePort, scratch } from './processes.ts'

const { folder, remove } = scratch()
const port = await freePort()
const [pool, observer] = [1, 1].map(
  (max) => new pg.Pool({ host: '127.0.0.1', port, user: 'test', database: 'postgres', max }),
)
let stop = null

beforeAll(async () => {
  // Debian keeps the server's programs off the PATH, and they refuse to run as root.
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : []
  const env = { PATH: [...versions.map((version) => `/usr/lib/postgresql/${version}/bin`), process.env.PATH].join(':') }
  const options = { env, cwd: folder, ...(process.getuid?.() === 0 && { uid: 65534, gid: 65534 }) }
  execFileSync('initdb', ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options)
  stop = await daemon('postgres', ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', folder], port, options)
  await until(() => observer.query('CREATE TABLE rows (id int)'))
}, 60_000)

afterAll(async () => {
  await Promise.all([pool.end(), observer.end()])
  await stop?.()
  remove()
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
