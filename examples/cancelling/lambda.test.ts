import { execFileSync } from 'node:child_process'
import { timeout } from 'curfew/express'
import { withTimeouts } from 'curfew/sql/pg'
import pg from 'pg'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startPostgres } from '../../conformance/e2e/processes.ts'
import { pgDriver } from '../../conformance/sql/drivers.ts'
import { setScene } from '../../conformance/sql/scene.ts'
import { PRODUCTION } from '../production/options.ts'
import { app, handler } from '../recipes/lambda.ts'

let postgres = null
beforeAll(async () => {
  postgres = await startPostgres()
}, 60_000)
afterAll(() => postgres.stop())

const db = setScene(pgDriver(pg), () => postgres)

const LOOK = `
const client = new (require('pg').Client)(JSON.parse(process.argv[1]))
client.connect()
  .then(() => client.query('SELECT id FROM items FOR UPDATE NOWAIT'))
  .then(({ rows }) => console.log('free', rows[0].id), (error) => console.log(error.message))
  .finally(() => client.end())`

/** Lambda freezes the process once it has the result. This blocks it while another process tries to take the lock. */
function lookWhileFrozen() {
  const options = { cwd: import.meta.dirname, encoding: 'utf8' }
  return execFileSync(process.execPath, ['-e', LOOK, JSON.stringify(postgres.config)], options).trim()
}

/** A handler whose limit passes while it holds a row lock. */
const update = (pool, seconds) => async (req, res) => {
  const client = await pool.connect()
  try {
    await client.query('BEGIN; UPDATE items SET id = 2')
    req.deadline.reset(50)
    await client.query(`SELECT pg_sleep(${seconds})`)
    await client.query('COMMIT')
    res.end()
  } finally {
    client.release()
  }
}

async function invoke(httpMethod, path, ...handlers) {
  await db.ask('INSERT INTO items VALUES (1)')
  app.all(path, ...handlers)
  const { statusCode } = await handler({ httpMethod, path, headers: {} }, { getRemainingTimeInMillis: () => 60_000 })
  return [statusCode, lookWhileFrozen()]
}

test.each(['GET', 'POST'])('a %s that times out is rolled back before the function returns', async (method) => {
  const pool = withTimeouts(db.open({ plain: true }))
  expect(await invoke(method, `/${method}`, update(pool, 600))).toEqual([503, 'free 1'])
})

test('with ambient: reads, a POST that ends within the wait has committed when the function returns', async () => {
  const pool = withTimeouts(db.open({ plain: true }))
  expect(await invoke('POST', '/reads', timeout(PRODUCTION), update(pool, 0.3))).toEqual([503, 'free 2'])
})
