import { isTimeout } from '@curfew/core'
import { expect, test } from 'vitest'
import { until } from '../../support/wait.ts'
import { handedOver, outcome, patient } from '../scene.ts'

export function transactions(db) {
  /** A borrowed connection that has inserted row 1, and so holds its lock. */
  async function begin(options) {
    const pool = db.open(options)
    const request = patient()
    const one = await request.run(() => db.borrow(pool))
    await db.query(one, 'BEGIN')
    await db.query(one, 'INSERT INTO items VALUES (1)')
    return { ...request, pool, one }
  }
  /** Waits for the lock, and fails on the key if the row was committed. */
  const takeRow = () => db.ask('INSERT INTO items VALUES (1)')

  test('a running statement is stopped, those queued behind it are never sent, and the rollback works', async () => {
    const { pool, one, expire } = await begin()
    const results = [db.sleep(600), 'INSERT INTO items VALUES (2)', 'COMMIT'].map((sql) => outcome(db.query(one, sql)))
    await db.untilSleeping(1)
    const reason = expire()
    for (const result of results) expect(await result).toBe(reason)
    await db.query(one, '/* undo */ rollback;')
    one.release()
    await takeRow()
    await db.untilIdle(pool)
    expect([await db.ids(), pool.opened]).toEqual([[1], 1])
  })

  test('after expiry nothing starts but a whole rollback', async () => {
    const { pool, one, expire } = await begin()
    await db.query(one, 'SAVEPOINT a')
    const reason = expire()
    const others = ['ROLLBACK TO SAVEPOINT a', 'ROLLBACK; INSERT INTO items VALUES (2)', 'ROLLBACK AND CHAIN']
    for (const sql of [...db.commits, ...others]) expect(await outcome(db.query(one, sql)), sql).toBe(reason)
    expect(await outcome(db.prepared(one, 'SELECT 1', 1))).toBe(reason)
    one.release()
    await db.untilIdle(pool)
    expect([await db.ids(), pool.opened]).toEqual([[], 1])
  })

  test('a COMMIT that has been sent is left to finish, however long it takes', async () => {
    const { pool, one, expire } = await begin()
    const result = db.query(one, `${db.sleep(1.3)}; COMMIT`)
    await handedOver()
    expire()
    await result
    one.release()
    await db.untilIdle(pool)
    expect([await db.ids(), pool.opened]).toEqual([[1], 1])
  })

  test('a COMMIT is refused once the clock has passed the limit, though the timer has not run', async () => {
    const { one, deadline } = await begin()
    deadline.reset(1)
    for (const end = performance.now() + 3; performance.now() < end; );
    expect(await outcome(db.query(one, 'COMMIT'))).toBe(deadline.reason)
    one.release()
    await takeRow()
  })

  test('a BEGIN that has been sent succeeds, so that its caller goes on to release the connection', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    const one = await run(() => db.borrow(pool))
    const result = db.query(one, 'BEGIN')
    await handedOver()
    expire()
    await result
    one.release()
    await db.query(pool, 'INSERT INTO items VALUES (1)')
    expect(await db.ids()).toEqual([1])
  })

  test('a handler that hangs loses its locks first, and then its connection', async () => {
    const { pool, one, expire } = await begin()
    const reason = expire()
    await takeRow()
    expect(db.counts(pool).total).toBe(1)
    await db.query(pool, 'SELECT 1')
    expect(await outcome(db.query(one, 'COMMIT'))).toBe(reason)
    one.release()
    await db.untilIdle(pool)
    expect(pool.opened).toBe(2)
  })

  test('a connection that is released inside a transaction is rolled back first', async () => {
    const { pool, one } = await begin()
    await outcome(db.query(one, 'SELECT nonsense'))
    one.release()
    await db.query(pool, 'INSERT INTO items VALUES (2)')
    expect([await db.ids(), pool.opened]).toEqual([[2], 1])
  })

  test('a connection that is released while it commits does commit', async () => {
    const { pool, one } = await begin()
    const result = db.query(one, 'COMMIT')
    await handedOver()
    one.release()
    await result
    await db.untilIdle(pool)
    expect(await db.ids()).toEqual([1])
  })

  test('a statement that outlasts its release is still stopped', async () => {
    const { pool, one, expire } = await begin()
    const result = outcome(db.query(one, db.sleep(600)))
    await handedOver()
    one.release()
    const next = db.query(pool, 'INSERT INTO items VALUES (2)')
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    await next
    expect([await db.ids(), pool.opened]).toEqual([[2], 1])
  })

  test('a handler whose connection was released for it cannot reach the next borrower’s transaction', async () => {
    const { pool, one, expire, run } = await begin()
    const reason = expire()
    one.release()
    const next = await db.borrow(pool)
    await db.query(next, 'BEGIN')
    await db.query(next, 'INSERT INTO items VALUES (2)')
    for (const sql of ['INSERT INTO items VALUES (3)', 'ROLLBACK']) {
      expect(await outcome(run(() => db.query(one, sql)))).toBe(reason)
    }
    await db.query(next, 'COMMIT')
    next.release()
    expect(await db.ids()).toEqual([2])
  })

  test('isTimeout knows the server’s limit on the wait for a lock', async () => {
    const { one } = await begin()
    const error = await outcome(db.query(db.open({ plain: true }), `${db.lockTimeout} INSERT INTO items VALUES (1)`))
    one.release()
    expect(isTimeout(error)).toBe(true)
  })

  test('a connection whose clean-up was refused is closed, not lent again', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    const one = await run(() => db.borrow(pool))
    const [lock, unlock] = db.lock
    // PgBouncer keeps the server's session whatever its client does.
    if (!db.server().direct) await db.query(one, lock)
    expect(expire()).toBe(await outcome(db.query(one, unlock)))
    one.release()
    await until(async () => expect(await db.ask(lock)).toEqual([{ got: 1 }]))
    await db.ask(unlock)
    await db.query(pool, 'SELECT 1')
    expect(pool.opened).toBe(2)
  })
}
