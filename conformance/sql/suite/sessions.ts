import { Deadline, TimeoutError } from '@curfew/core'
import { runWithDeadline, runWithTimeout, shield, withTimeout } from '@curfew/node'
import { describe, expect, test } from 'vitest'
import { listen } from '../../support/listen.ts'
import { block, gate, LONG, never, until } from '../../support/wait.ts'
import { handedOver, outcome, patient } from '../scene.ts'

/** What a cut may leave in a session. Not for PgBouncer, which keeps a session whatever its client does. */
export function sessions(db) {
  const [lock, unlock] = db.lock
  const expectLockFree = async () => {
    await until(async () => expect(await db.ask(lock)).toEqual([{ got: 1 }]))
    await db.ask(unlock)
  }

  /** Runs `statements` on a borrowed connection, is cut in the next, and releases the connection with no clean-up. */
  async function cutAfter(pool, statements) {
    const { run, expire } = patient()
    const one = await run(() => db.borrow(pool))
    for (const sql of statements) await db.query(one, sql)
    const result = outcome(db.query(one, db.sleep(600)))
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    one.release()
  }

  describe('a session after a cut', () => {
    test.each(db.leftovers)('the next borrower does not get what %j has left', async (statements, probe) => {
      const pool = db.open()
      const before = await outcome(db.query(pool, probe))
      await cutAfter(pool, [statements].flat())
      expect(await outcome(db.query(pool, probe))).toEqual(before)
    })

    test.each([[[lock]], [['BEGIN', lock]]])('the lock of %j is freed', async (statements) => {
      await cutAfter(db.open(), statements)
      await expectLockFree()
    })

    test.each(['borrowed', 'the pool’s'])('a lock that is granted as its call fails is freed (%s)', async (whose) => {
      const pool = db.open()
      await db.query(pool, 'SELECT 1')
      const { run, expire } = patient()
      const one = whose === 'borrowed' && (await run(() => db.borrow(pool)))
      const result = outcome(run(() => db.query(one || pool, lock)))
      await handedOver()
      block(100)
      expect(expire()).toBe(await result)
      if (one) one.release()
      await expectLockFree()
    })

    test('a lock is freed when the pool’s own limit has failed a statement', async () => {
      const pool = db.open()
      await db.query(pool, 'SELECT 1')
      const one = await db.borrow(db.wrap(pool, { timeout: 300 }))
      await db.query(one, lock)
      await outcome(db.query(one, db.sleep(600)))
      one.release()
      await expectLockFree()
    })

    test('a setting is found behind any number of ordinary statements', async () => {
      const pool = db.open()
      const [set, probe] = db.leftovers[0]
      const before = await db.query(pool, probe)
      await cutAfter(pool, [set, ...Array(250).fill('SELECT 1')])
      expect(await db.query(pool, probe)).toEqual(before)
    })

    test.each([[[]], [['SELECT 1']], [db.ordinary]])('the connection is kept after %j', async (statements) => {
      const pool = db.open()
      await cutAfter(pool, statements)
      await db.query(pool, 'SELECT 1')
      expect(pool.opened).toBe(1)
    })

    // postgres.js has no hook that sets a connection up.
    test.runIf(db.name !== 'postgres')(
      'a connection keeps the settings of its set-up when a transaction is cut',
      async () => {
        const pool = db.open()
        const [set, probe] = db.leftovers[0]
        db.core(pool).on(db.connectEvent, (one) => one.query(set))
        const before = await db.query(pool, probe)
        await cutAfter(pool, db.ordinary)
        expect([await db.query(pool, probe), pool.opened]).toEqual([before, 1])
      },
    )

    test('a shield cannot use a connection that its request has lost, and can borrow it anew', async () => {
      const pool = db.open()
      const { run, expire } = patient()
      const one = await run(() => db.borrow(pool))
      const reason = expire()
      one.release()
      await db.untilIdle(pool)
      expect(await outcome(run(() => shield(() => db.query(one, 'INSERT INTO items VALUES (1)'))))).toBe(reason)
      const write = () =>
        db.borrow(pool).then((again) => db.query(again, db.insertOnce(2)).finally(() => again.release()))
      await run(() => shield(write))
      expect([await db.ids(), pool.opened]).toEqual([[2], 1])
    })

    test('a connection that is released for a handler with no promise is not lent again', async () => {
      const [pool, kept] = [db.open(), gate()]
      const handler = (_req, res, deadline) =>
        void db.borrow(pool).then((one) => {
          res.on('close', () => kept.open({ one, released: one.release() }))
          deadline.reset(1)
        })
      await (await listen(withTimeout(handler, { timeout: LONG, ambient: true }))).get('/')
      const { one } = await kept
      await db.query(pool, 'SELECT 1')
      expect(await outcome(db.query(one, 'INSERT INTO items VALUES (1)'))).toBeInstanceOf(TimeoutError)
      // postgres.js gives each borrower an object of its own, so there the connection can stay.
      expect([await db.ids(), pool.opened]).toEqual([[], db.name === 'postgres' ? 1 : 2])
    })

    test.each(['a deadline', 'none'])(
      'a job inside a transaction under %s is stopped, and writes nothing late',
      async (outer) => {
        const pool = db.open()
        const [released, late] = [gate(), gate()]
        const one = await runWithDeadline(outer === 'none' ? undefined : patient().deadline, () => db.borrow(pool))
        await db.query(one, 'BEGIN')
        const job = runWithTimeout(LONG, async (deadline) => {
          db.untilSleeping(1).then(() => deadline.reset(0))
          const errors = [await outcome(db.query(one, db.sleep(600))), await outcome(db.query(one, db.insertOnce(1)))]
          await released
          late.open([...errors, await outcome(db.query(one, db.insertOnce(2)))])
          return never()
        })
        const reason = await outcome(job)
        await db.query(one, 'ROLLBACK')
        one.release()
        await db.untilIdle(pool).then(released.open)
        expect([await late, await db.ids(), pool.opened]).toEqual([[reason, reason, reason], [], 1])
      },
    )

    test('a ROLLBACK on the pool runs after the limit, so that no later COMMIT commits half', async () => {
      const pool = db.open()
      const { run, expire } = patient()
      for (const sql of ['BEGIN', 'INSERT INTO items VALUES (1)']) await run(() => db.query(pool, sql))
      expire()
      await run(() => db.query(pool, 'ROLLBACK'))
      await db.query(pool, 'COMMIT')
      expect(await db.ids()).toEqual([])
    })

    test.each(['the pool', 'a borrowed connection'])('a retry loop on %s lets the event loop turn', async (where) => {
      const pool = db.open()
      const deadline = new Deadline(Infinity)
      const one = where !== 'the pool' && (await runWithDeadline(deadline, () => db.borrow(pool)))
      deadline.cancel()
      let [turned, tries] = [false, 0]
      setImmediate(() => (turned = true))
      for (; !turned && tries < 100; tries++)
        await outcome(runWithDeadline(deadline, () => db.query(one || pool, 'SELECT 1')))
      if (one) one.release()
      expect(tries).toBe(1)
    })
  })
}
