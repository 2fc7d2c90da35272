import { currentDeadline } from '@curfew/node'
import { expect, test } from 'vitest'
import { recordEvents, recordWarnings } from '../../support/record.ts'
import { sleep, until } from '../../support/wait.ts'
import { outcome, patient } from '../scene.ts'

/** Queries on a pool whose connection is open and idle, with the deadline ending at each awkward moment. */
export function poolQueries(db) {
  const slow = db.sleep(600)

  /** `borrowed` says whether its connection has been lent under a deadline before. */
  async function warm({ borrowed = false, options } = {}) {
    const pool = db.open({ plain: true })
    await db.query(pool, 'SELECT 1')
    db.wrap(pool, options)
    if (borrowed) (await patient().run(() => db.borrow(pool))).release()
    return pool
  }

  async function expectKept(pool) {
    await db.untilSleeping(0)
    expect([await db.query(pool, 'SELECT 1 AS one'), pool.opened]).toEqual([[{ one: 1 }], 1])
  }

  test.each([
    ['a query', false],
    ['a query', true],
    ['a prepared statement', false],
    ['a prepared statement', true],
  ])('%s on an idle connection is stopped each time (borrowed before: %s)', async (way, borrowed) => {
    const pool = await warm({ borrowed })
    for (let time = 0; time < 2; time++) {
      const { run, expire } = patient()
      const result = outcome(run(() => (way === 'a query' ? db.query(pool, slow) : db.prepared(pool, slow, 1))))
      await db.untilSleeping(1)
      const reason = expire()
      expect(await result).toBe(reason)
      await expectKept(pool)
    }
  })

  test('a deadline that ends after its query leaves the connection’s next query alone', async () => {
    const pool = await warm()
    const { run, expire } = patient()
    await run(() => db.query(pool, 'SELECT 1'))
    const next = db.query(pool, db.sleep(0.2))
    await db.untilSleeping(1)
    expire()
    expect(await next).toHaveLength(1)
  })

  test.runIf(db.hasCallbacks).each(['SELECT 1', 'SELECT nonsense'])(
    'a deadline may end in the callback of %s',
    async (sql) => {
      const pool = await warm()
      const warnings = recordWarnings()
      const { run, expire } = patient()
      const seen = []
      run(() => db.core(pool).query(sql, () => seen.push(currentDeadline()) && expire()))
      await until(() => expect(seen).toHaveLength(1))
      expect(await db.query(pool, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
      expect([seen.map((deadline) => deadline?.aborted), warnings]).toEqual([[true], []])
    },
  )

  test.runIf(db.hasCallbacks)('a deadline that ends while the query is being sent stops it', async () => {
    const pool = await warm()
    const { run, expire, deadline } = patient()
    const text = () => expire() && '1'
    const value = { toPostgres: text, toSqlString: text }
    const result = await new Promise((resolve) =>
      run(() => db.core(pool).query(`${slow} FROM (SELECT 1) AS one WHERE ${db.parameter} = 1`, [value], resolve)),
    )
    expect(result).toBe(deadline.reason)
    await expectKept(pool)
  })

  test('a query is not sent once the clock has passed its limit, though the timer has not run', async () => {
    const pool = await warm()
    const { run, deadline } = patient()
    const result = outcome(run(() => db.query(pool, 'INSERT INTO items VALUES (1)')))
    deadline.reset(1)
    for (const end = performance.now() + 3; performance.now() < end; );
    expect(await result).toBe(deadline.reason)
    await expectKept(pool)
    expect(await db.ids()).toEqual([])
  })

  // postgres.js refuses such a statement by itself.
  test.runIf(db.name !== 'postgres')(
    'a statement that an earlier borrower adds behind the query is failed with it, and never sent',
    async () => {
      const pool = await warm()
      const kept = await db.borrow(pool)
      kept.release()
      const { run, expire } = patient()
      const result = outcome(run(() => db.query(pool, slow)))
      await db.untilSleeping(1)
      const added = outcome(db.query(kept, 'INSERT INTO items VALUES (1)'))
      const reason = expire()
      expect([await result, await added]).toEqual([reason, reason])
      await expectKept(pool)
      expect(await db.ids()).toEqual([])
    },
  )

  test('the pool’s limit is over with the query, which is published once', async () => {
    const pool = await warm({ options: { timeout: 60_000 } })
    const events = recordEvents()
    const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
    const before = timers()
    for (let query = 0; query < 20; query++) await db.query(pool, 'SELECT 1')
    await sleep(0)
    expect([events.map(({ name }) => name), timers() < before + 10]).toEqual([Array(20).fill('finish'), true])
  })
}
