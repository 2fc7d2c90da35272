import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { finished } from 'node:stream/promises'
import { runWithTimeout } from '@curfew/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { scratch } from '../../e2e/processes.ts'
import { recordEvents, recordLines, recordWarnings } from '../../support/record.ts'
import { gate, LONG, sleep, until } from '../../support/wait.ts'
import { startRelay } from '../relay.ts'
import { handedOver, outcome, patient } from '../scene.ts'

export function postgresOnly(db) {
  test('a cursor that a late job has made is refused, also if it is first read after the job has returned', async () => {
    const pool = db.open()
    let cursor = null
    const work = async (deadline) => {
      deadline.cancel()
      cursor = pool.sql`SELECT generate_series(1, 9) n`.cursor(2)[Symbol.asyncIterator]()
    }
    const reason = await outcome(runWithTimeout(LONG, work))
    onTestFinished(() => cursor.return())
    expect(await outcome(cursor.next())).toBe(reason)
    expect(await db.query(pool, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  })

  const insert = (sql, id) => sql`INSERT INTO items VALUES (${id})`

  function sqlFile(content) {
    const { folder, remove } = scratch()
    onTestFinished(remove)
    writeFileSync(join(folder, 'query.sql'), content)
    return join(folder, 'query.sql')
  }

  describe('postgres.js', () => {
    const slowly = {
      'a statement': (tx) => tx`SELECT pg_sleep(600)`,
      'a list of statements': (tx) => Promise.all([tx`SELECT pg_sleep(600)`, insert(tx, 2)]),
      'a savepoint': (tx) => tx.savepoint((inner) => inner`SELECT pg_sleep(600)`),
      'a batch': (tx) => tx.batch([tx`SELECT pg_sleep(600)`, insert(tx, 2)]),
      'a file': (tx) => tx.file(sqlFile('SELECT pg_sleep(600)')),
    }

    test.each(Object.keys(slowly))('begin is rolled back when it is cut in %s, with no notice', async (way) => {
      const notices = []
      const [pool, { run, expire }] = [db.open({ config: { onnotice: (each) => notices.push(each) } }), patient()]
      const result = outcome(run(() => pool.sql.begin((tx) => insert(tx, 1).then(() => slowly[way](tx)))))
      await db.untilSleeping(1)
      expect(expire()).toBe(await result)
      await db.untilIdle(pool)
      expect([await db.ask(db.busy), await db.ids(), pool.opened, notices]).toEqual([[], [], 1, []])
    })

    test.each(['a batch', 'a file'])('%s on the pool is stopped', async (way) => {
      const [pool, { run, expire }] = [db.open(), patient()]
      const result = run(() => outcome(slowly[way](pool.sql)))
      await db.untilSleeping(1)
      expect(expire()).toBe(await result)
      await db.untilIdle(pool)
      expect([await db.ids(), pool.opened]).toEqual([[], 1])
    })

    test.each([50, 1500])('begin frees its locks while its code hangs, and does not commit %i ms later', async (ms) => {
      const [pool, { run, expire, deadline }, unsent] = [db.open(), patient(), recordEvents(['unsent'])]
      const [hangs, wake] = [gate(), gate()]
      recordLines()
      const result = outcome(run(() => pool.sql.begin((tx) => insert(tx, 1).then(() => hangs.open() ?? wake))))
      await hangs.then(expire)
      await db.ask('INSERT INTO items VALUES (1)')
      await sleep(ms).then(wake.open)
      expect(await result).toBe(deadline.reason)
      await until(() => expect(unsent).toHaveLength(1))
    })

    test('the commit of begin gives its true outcome, or says that nobody knows', async () => {
      const [warnings, relay] = [recordWarnings(), await startRelay(db.server().config)]
      const { sql } = db.open({ config: { port: relay.port } })
      const commit = (id, before) => {
        const { run, expire } = patient()
        const work = (tx) => insert(tx, id).then(() => before() ?? void handedOver().then(expire))
        return outcome(run(() => sql.begin(work)))
      }
      expect([await commit(1, () => {}), await db.ids()]).toEqual([undefined, [1]])
      expect([(await commit(2, relay.silence)).code, warnings[0].code]).toEqual(Array(2).fill('CURFEW_COMMIT_UNKNOWN'))
    })

    test('a begin that waits for a connection leaves the queue, and its function never runs', async () => {
      const [pool, { run, expire }] = [db.open(), patient()]
      const held = await db.borrow(pool)
      const result = outcome(run(() => pool.sql.begin((tx) => insert(tx, 1))))
      await until(() => expect(db.counts(pool).waiting).toBe(1))
      expect([expire(), db.counts(pool).waiting]).toEqual([await result, 0])
      held.release()
      await db.untilIdle(pool)
      expect(await db.ids()).toEqual([])
    })

    test.each(['a cursor', 'a COPY out', 'a COPY in'])('%s that nobody serves is ended', async (way) => {
      const [pool, { run, expire }, warnings] = [db.open(), patient(), recordWarnings()]
      const { sql } = pool
      let failure = null
      await run(async () => {
        if (way === 'a cursor') {
          const rows = sql`SELECT generate_series(1, 1e6)`.cursor(2)[Symbol.asyncIterator]()
          await rows.next()
          failure = () => outcome(rows.next())
          return
        }
        const stream = await (way === 'a COPY in'
          ? sql`COPY items FROM STDIN`.writable()
          : sql`COPY (SELECT generate_series(1, 1e7)) TO STDOUT`.readable())
        stream.write?.('1\n')
        failure = () => outcome(finished(stream))
      })
      expect(expire()).toBe(await failure())
      await until(async () => expect(await db.ask(db.busy)).toEqual([]))
      expect([await db.query(pool, 'SELECT 1 AS one'), await db.ids(), warnings]).toEqual([[{ one: 1 }], [], []])
    })

    test('every form of query gives what it does without Curfew', async () => {
      const file = sqlFile('SELECT $1::int AS n')
      const cancelled = (waiting) => outcome(sleep(20).then(() => waiting.cancel()) && waiting)
      const forms = [
        (sql) => sql`SELECT ${sql('id')} FROM items WHERE ${sql`id IN ${sql([1, 2])}`}`,
        (sql) => sql`SELECT ${sql.json({ a: 1 })} AS json`.values(),
        (sql) => sql`SELECT ${undefined}`,
        (sql) => sql`SELECT 1 AS n`.describe().then(({ columns }) => columns),
        (sql) => sql.file(file, [7]),
        (sql) => sql.file(`${file}.missing`),
        (sql) => sql.batch([sql`SELECT 1 AS n`, sql`SELECT 2 AS n`]),
        (sql) => Array.fromAsync(sql`SELECT generate_series(1, 3)`.cursor(2)),
        async (sql) => text(await sql`COPY (SELECT 1) TO STDOUT`.readable()),
        async (sql) => finished((await sql`COPY items FROM STDIN`.writable()).end('5\n')),
        (sql) => sql`DELETE FROM items RETURNING id`,
        (sql) => sql.notify('news', 1),
        (sql) => cancelled(sql`SELECT pg_sleep(600)`.execute()),
        (sql) => sql`SELECT pg_sleep(600)`.signal(AbortSignal.timeout(20)),
        (sql) => sql.reserve().then((one) => cancelled(sql.begin(() => 1)).finally(one.release)),
        (sql) => sql.begin('read only', (tx) => [tx`SELECT 1 AS n`, tx`SHOW transaction_read_only`]),
        (sql) => sql.begin((tx) => outcome(tx`SELECT nonsense`)),
        (sql) =>
          sql.begin((tx) => outcome(tx.savepoint`SELECT nonsense`).then(() => tx.begin((inner) => inner`SELECT 1`))),
        (sql) => sql.begin((tx) => insert(tx, 1).then(() => tx.rollback())),
        (sql) => sql.begin((tx) => insert(tx, 2).then(() => Promise.reject(new Error('own')))),
        async (sql) => [await sql`BEGIN`, await insert(sql, 3), await sql`ROLLBACK`],
        (sql) => sql`SELECT * FROM items`,
      ]
      async function play(options, run) {
        const [{ sql }, results] = [db.open(options), []]
        for (const form of forms) results.push(await run(async () => await outcome(form(sql))))
        await until(() => expect(sql.stats).toMatchObject({ leased: 0, connections: 1 }))
        return JSON.stringify(
          results.map((each) => (each instanceof Error ? [each.code, each.message] : each)),
          null,
          1,
        )
      }
      const plain = await play({ plain: true }, (work) => work())
      expect(await play({}, patient().run)).toBe(plain)
      expect(await play({ options: { timeout: LONG } }, (work) => work())).toBe(plain)
    })
  })
}
