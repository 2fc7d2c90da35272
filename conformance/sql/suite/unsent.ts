import { runWithTimeout, shield } from '@curfew/node'
import { describe, expect, test } from 'vitest'
import { recordEvents, recordLines, recordWarnings } from '../../support/record.ts'
import { gate, LONG, sleep, until } from '../../support/wait.ts'
import { inRequest } from '../in-request.ts'
import { outcome, patient } from '../scene.ts'

export function unsent(db) {
  const insert = (id) => `INSERT INTO items VALUES (${id})`

  describe.each([true, false])('a write that a deadline keeps back is reported (enforce: %s)', (enforce) => {
    async function reported(pool, work) {
      const events = recordEvents(['unsent'])
      recordLines()
      const { path } = await inRequest({ enforce }, work)
      const event = { kind: 'call', host: `127.0.0.1:${db.server().config.port}`, route: path, enforced: enforce }
      for (const each of events) expect(each).toMatchObject(event)
      expect(JSON.stringify(events)).not.toMatch(/items/)
      await until(() => expect(db.counts(pool).idle).toBe(db.counts(pool).total))
      return events.map(({ method }) => method)
    }

    test('on the pool, but not a read, a rollback or a shield', async () => {
      const pool = db.open()
      const methods = await reported(pool, async (expire) => {
        await db.query(pool, insert(1))
        await expire()
        for (const sql of ['SELECT 1', 'ROLLBACK', insert(2)]) await outcome(db.query(pool, sql))
        await outcome(db.prepared(pool, 'SELECT 1', 1))
        await outcome(db.prepared(pool, 'INSERT INTO items SELECT 4', 1))
        await shield(() => db.query(pool, insert(3)))
      })
      expect([methods, await db.ids()]).toEqual([['QUERY', 'QUERY'], enforce ? [1, 3] : [1, 2, 3, 4]])
    })

    test('in a transaction, with its commit', async () => {
      const pool = db.open()
      const methods = await reported(pool, async (expire) => {
        const one = await db.borrow(pool)
        await db.query(one, 'BEGIN')
        await expire()
        await outcome(db.prepared(one, 'SELECT 1', 1))
        await outcome(db.prepared(one, 'INSERT INTO items SELECT 4', 1))
        for (const sql of ['COMMIT', 'ROLLBACK']) await outcome(db.query(one, sql))
        one.release()
      })
      expect(methods).toEqual(['QUERY', 'QUERY'])
    })

    test('while it waits for a connection', async () => {
      const pool = db.open()
      const holder = await db.borrow(pool)
      const methods = await reported(pool, async (expire) => {
        const writing = outcome(db.query(pool, insert(1)))
        await expire()
        holder.release()
        await writing
      })
      expect(methods).toEqual(['QUERY'])
    })

    test('as a connection, whose statements nobody knows', async () => {
      const pool = db.open()
      const borrowLate = (expire) => expire().then(async () => (await db.borrow(pool)).release())
      expect(await reported(pool, borrowLate)).toEqual(['CONNECT'])
    })
  })

  test('a write that a job’s limit keeps back is reported, and one that the pool’s own limit fails is not', async () => {
    const [pool, events] = [db.open({ options: { timeout: 200 } }), recordEvents(['unsent'])]
    recordLines()
    const one = await db.borrow(pool)
    expect((await outcome(patient().run(() => db.query(pool, insert(1))))).name).toBe('TimeoutError')
    expect(events).toEqual([])
    const done = gate()
    await outcome(runWithTimeout(1, () => sleep(20).then(() => outcome(db.query(one, insert(1))).then(done.open))))
    await done
    one.release()
    expect(events).toMatchObject([{ method: 'QUERY', enforced: true }])
  })

  test('a write that is cancelled on the server is logged, and is not counted as unsent', async () => {
    const [pool, events, lines] = [db.open(), recordEvents(['unsent']), recordLines()]
    // The log's allowance is shared, and the tests before may have used it up.
    await sleep(2000)
    await inRequest({}, (expire) => {
      db.untilSleeping(1).then(expire)
      return db.query(pool, `${db.sleep(600)}; ${insert(1)}`)
    })
    expect([events, lines]).toEqual([[], [expect.stringContaining('was cancelled and may not have happened')]])
  })

  test("under ambient: 'reads', a POST undoes its work when the pool’s own limit passes after the request’s", async () => {
    const pool = db.open({ options: { timeout: 500 } })
    const { result } = await inRequest({ ambient: 'reads' }, async (expire) => {
      await db.query(pool, insert(1))
      await expire()
      const { timeout } = await outcome(db.query(pool, db.sleep(600)))
      await db.query(pool, 'DELETE FROM items')
      return timeout
    })
    expect([result, await db.ids()]).toEqual([500, []])
  })

  test('a shield on the request’s connection gives one warning for its route, though no limit has passed', async () => {
    const [pool, warnings] = [db.open({ size: 2 }), recordWarnings()]
    const use = async (around, within) =>
      around(async () => {
        const one = await db.borrow(pool)
        await within(() => db.query(one, 'SELECT 1')).finally(() => one.release())
      })
    const [plain, job] = [(fn) => fn(), (fn) => runWithTimeout(LONG, fn)]
    await inRequest({}, () =>
      use(shield, plain)
        .then(() => use(shield, job))
        .then(() => use(plain, job)),
    )
    await inRequest({ ambient: 'reads' }, () => use(plain, shield))
    expect(warnings).toEqual([])
    const { path, ask } = await inRequest({}, () => use(plain, shield))
    await ask()
    expect(warnings).toMatchObject([{ code: 'CURFEW_SHIELD_VOID', message: expect.stringContaining(`POST ${path}`) }])
  })
}
