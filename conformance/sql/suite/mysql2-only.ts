import { once } from 'node:events'
import { PassThrough, Writable } from 'node:stream'
import { withTimeouts } from '@curfew/sql/mysql2'
import mysql from 'mysql2'
import tooOld from 'mysql3.22'
import { expect, test } from 'vitest'
import { recordWarnings } from '../../support/record.ts'
import { SHORT, sleep, until } from '../../support/wait.ts'
import { startRelay } from '../relay.ts'
import { outcome, patient } from '../scene.ts'

/** `db` has the callback API. */
export function mysql2Only(db) {
  const expectKept = async (pool) => {
    await db.untilSleeping(0)
    expect([await db.query(pool, 'SELECT 1 AS one'), pool.opened]).toEqual([[{ one: 1 }], 1])
  }

  test('a stream gives all its rows', async () => {
    const pool = db.open()
    expect(await patient().run(() => pool.query('SELECT * FROM seq_1_to_1000').stream().toArray())).toHaveLength(1000)
  })

  test('a stream that is not being read fails, and so does one that waits', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    const streams = run(() =>
      [1, 2].map(() => pool.query("SELECT REPEAT('a', 10000) FROM seq_1_to_1000000000").stream()),
    )
    await once(streams[0], 'readable')
    const reason = expire()
    await expectKept(pool)
    for (const stream of streams) expect(await outcome(stream.toArray())).toBe(reason)
  })

  test('a stream or a query with no error listener does not end the process', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    const sink = new Writable({ objectMode: true })
    run(() => [pool.query(db.sleep(600)).stream().pipe(sink), pool.query('SELECT 1')])
    await db.untilSleeping(1)
    expire()
    run(() => pool.query('SELECT 1').stream())
    await expectKept(pool)
  })

  test('a statement from prepare() is stopped, commit() is refused, and each callback runs once', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    const one = await run(() => db.borrow(pool))
    const { statement } = await one.promise().prepare(db.sleep('?'))
    const errors = []
    const note = (error) => errors.push(error)
    statement.execute([600], note)
    one.execute('SELECT ?', [1], note)
    await db.untilSleeping(1)
    const reason = expire()
    one.execute('SELECT ?', [1], note)
    one.commit(note)
    await one.promise().rollback()
    pool.releaseConnection(one)
    await expectKept(pool)
    expect(errors).toEqual([reason, reason, reason, reason])
  })

  test('a statement that commits implicitly is left to finish', async () => {
    const { run, expire } = patient()
    const one = await run(() => db.borrow(db.open()))
    await db.query(one, 'BEGIN; INSERT INTO items VALUES (1)')
    const result = db.query(one, 'CREATE TABLE slow AS SELECT SLEEP(0.2) AS slept')
    expire()
    await result
    one.release()
    expect(await db.ids()).toEqual([1])
  })

  test.each(['CHECK TABLE items', 'ANALYZE TABLE items'])('%s commits, so it gets its true outcome', async (sql) => {
    const { run, expire } = patient()
    const one = await run(() => db.borrow(db.open()))
    await db.query(one, 'BEGIN; INSERT INTO items VALUES (1)')
    const result = db.query(one, sql)
    expire()
    await result
    one.release()
    expect(await db.ids()).toEqual([1])
  })

  /** Runs the same slow statement in another session and in `pool`, whose deadline passes. `makePool` gets its number. */
  async function besideStranger(makePool) {
    const warnings = recordWarnings()
    const stranger = await db.borrow(db.open({ plain: true }))
    const pool = await makePool(stranger.threadId)
    const { run, expire } = patient()
    const results = [db.query(stranger, db.sleep(1.5)), outcome(run(() => db.query(pool, db.sleep(1.5))))]
    await db.untilSleeping(2)
    const reason = expire()
    expect(await Promise.all(results)).toEqual([[{ slept: 0 }], reason])
    stranger.release()
    return warnings.map(({ detail }) => detail)
  }

  test('behind a proxy that numbers its clients itself, no kill is sent', async () => {
    const warnings = await besideStranger(async (next) => {
      const relay = await startRelay(db.server().config)
      relay.onGreeting = (greeting) => greeting.writeUInt32LE(next++, greeting.indexOf(0, 5) + 1)
      return db.open({ config: { port: relay.port } })
    })
    expect(warnings).toEqual([expect.stringContaining('A proxy hides')])
  })

  test('no kill is sent to a server that has another client under the victim’s number', async () => {
    const warnings = await besideStranger((threadId) =>
      db.open().once('connection', (victim) => Object.assign(victim, { threadId })),
    )
    expect(warnings).toEqual([expect.stringContaining('another server')])
  })

  test('the kill works whatever form the app has chosen for rows', async () => {
    const pool = db.open({ config: { nestTables: true, typeCast: () => null } })
    const { run, expire } = patient()
    const result = outcome(run(() => db.query(pool, db.sleep(600))))
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    await db.untilSleeping(0)
  })

  test('without autocommit, a query that is stopped is rolled back', async () => {
    const pool = db.open()
    await db.query(pool, 'SET autocommit = 0')
    const { run, expire } = patient()
    const result = outcome(run(() => db.query(pool, `INSERT INTO items VALUES (1); ${db.sleep(600)}`)))
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    await db.ask('INSERT INTO items VALUES (1)')
  })

  const lock = 'SELECT id FROM items FOR UPDATE'
  test.each([
    [
      'an error',
      (one) => outcome(db.query(one, `BEGIN NOT ATOMIC START TRANSACTION; ${lock}; SIGNAL SQLSTATE '45000'; END`)),
    ],
    [
      'an error event',
      (one) => once(one.query(`BEGIN NOT ATOMIC START TRANSACTION; ${lock}; SIGNAL SQLSTATE '45000'; END`), 'error'),
    ],
    ['rows', (one) => db.query(one, 'SET autocommit = 0').then(() => db.query(one, lock))],
  ])('a transaction that began in a statement that gave %s is rolled back on release', async (_name, work) => {
    await db.ask('INSERT INTO items VALUES (1)')
    const pool = db.open()
    const one = await patient().run(() => db.borrow(pool))
    await work(one)
    one.release()
    await db.untilIdle(pool)
    expect(await db.ask(`${lock} NOWAIT`)).toEqual([{ id: 1 }])
  })

  test('the kill logs in with the password that the pool has now', async () => {
    const pool = db.open({ config: { user: 'rotating', password: 'old' } })
    await db.query(pool, "SET PASSWORD = PASSWORD('new')")
    pool.config.connectionConfig.password = 'new'
    const { run, expire } = patient()
    const result = outcome(run(() => db.query(pool, db.sleep(5))))
    await sleep(SHORT)
    expect(expire()).toBe(await result)
    await expectKept(pool)
  })

  test('with pipelining, every statement that was sent is stopped', async () => {
    const pool = db.open({ config: { pipelining: 4, multipleStatements: false } })
    const { run, expire } = patient()
    const one = await run(() => db.borrow(pool))
    const results = [600, 601].map((seconds) => outcome(db.query(one, db.sleep(seconds))))
    await db.untilSleeping(1)
    const reason = expire()
    for (const result of results) expect(await result).toBe(reason)
    one.release()
    await expectKept(pool)
  })

  test('a LOAD DATA LOCAL that is still sending loses its connection, without the wait for a kill that fails', async () => {
    const warnings = recordWarnings()
    const file = new PassThrough()
    const pool = db.open({ config: { infileStreamFactory: () => file } })
    const { run, expire } = patient()
    const result = outcome(run(() => db.query(pool, "LOAD DATA LOCAL INFILE 'any' INTO TABLE items")))
    file.write(Array.from({ length: 20_000 }, (_, index) => `${index}\n`).join(''))
    const uncommitted = 'SET TRANSACTION ISOLATION LEVEL READ UNCOMMITTED; SELECT id FROM items WHERE id = 1'
    await until(async () => expect((await db.ask(uncommitted))[1]).toHaveLength(1))
    expect(expire()).toBe(await result)
    await db.query(pool, 'INSERT INTO items VALUES (1)')
    file.end('20000\n')
    expect([await db.ids(), pool.opened, warnings]).toEqual([[1], 2, []])
  })

  test('a full pool is stopped through one extra connection, which then closes', async () => {
    const count = async (name) => Number((await db.ask(`SHOW GLOBAL STATUS LIKE '${name}'`))[0].Value)
    const pool = db.open({ size: 5 })
    const { run, expire } = patient()
    // Not a SLEEP, over whose kill MariaDB can stall when there are several.
    const endless = 'SELECT COUNT(*) FROM seq_1_to_99999999999 WHERE seq % 7 = 0'
    const running = `SELECT id FROM information_schema.processlist WHERE info = '${endless}'`
    run(() => Array.from({ length: 5 }, () => db.query(pool, endless)))
    await until(async () => expect(await db.ask(running)).toHaveLength(5))
    const [made, open] = [await count('Connections'), await count('Threads_connected')]
    expire()
    await db.untilIdle(pool, 5)
    expect(await count('Connections')).toBe(made + 1)
    await until(async () => expect(await count('Threads_connected')).toBeLessThanOrEqual(open))
  })

  test('a query that mysql2 has timed out itself is still stopped', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    const { run, expire } = patient()
    const error = await outcome(run(() => db.query(pool, { sql: db.sleep(600), timeout: 20 })))
    expect(error.code).toBe('PROTOCOL_SEQUENCE_TIMEOUT')
    expire()
    await expectKept(pool)
  })

  test('a deadline may end between a query’s end and its callback', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    const { run, expire } = patient()
    const rows = await new Promise((resolve) =>
      run(() => pool.query('SELECT 1 AS one', (error, rows) => resolve(error ?? rows)).on('end', expire)),
    )
    expect(rows).toEqual([{ one: 1 }])
    await expectKept(pool)
  })

  test('a statement is not executed if the clock passes its limit while it is being prepared', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    const { run, deadline } = patient()
    const result = new Promise((resolve) => run(() => pool.execute('INSERT INTO items VALUES (?)', [1], resolve)))
    const { stream } = await new Promise((resolve) => process.nextTick(resolve, pool._allConnections.get(0)))
    stream.prependOnceListener('data', () => {
      deadline.reset(1)
      for (const end = performance.now() + 3; performance.now() < end; );
    })
    expect(await result).toBe(deadline.reason)
    await expectKept(pool)
    expect(await db.ids()).toEqual([])
  })

  test('a query that the driver refuses leaves its connection to the next caller', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    pool.once('release', (connection) => connection.query('SET @tenant = NULL'))
    const { run, expire } = patient()
    expect(await outcome(run(() => db.prepared(pool, 'SELECT 1', undefined)))).toBeInstanceOf(TypeError)
    const next = db.query(pool, db.sleep(0.2))
    await db.untilSleeping(1)
    expire()
    expect(await next).toEqual([{ slept: 0 }])
  })

  test('a query is not sent if the clock passes its limit while its values are being formatted', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    const { run, deadline } = patient()
    function toSqlString() {
      deadline.reset(1)
      for (const end = performance.now() + 3; performance.now() < end; );
      return '1'
    }
    const sql = 'BEGIN; INSERT INTO items VALUES (?); COMMIT'
    expect(await new Promise((resolve) => run(() => pool.query(sql, [{ toSqlString }], resolve)))).toBe(deadline.reason)
    await expectKept(pool)
    expect(await db.ids()).toEqual([])
  })

  test('what cannot be wrapped is refused at once', () => {
    expect(() => withTimeouts(mysql.createPoolCluster())).toThrow(/invalid pool: "PoolCluster"/)
    expect(() => withTimeouts(undefined)).toThrow(/invalid pool: undefined/)
    expect(() => withTimeouts(tooOld.createPool({}))).toThrow(/Use mysql2 3.23.3 or later/)
  })

  test('private members', async () => {
    const pool = db.open({ plain: true })
    const one = await db.borrow(pool)
    const members = [
      [pool, '_connectionQueue _freeConnections _createConnectionConfig'],
      [one, '_pool serverStatus stream addCommand _command _commands'],
      [one.query('SELECT 1'), 'sql onResult next infileOk'],
      [one.prepare('SELECT 1'), 'query'],
      [one.execute('SELECT 1'), 'statement'],
    ]
    one.release()
    for (const [owner, names] of members) expect(names.split(' ').filter((name) => !(name in owner))).toEqual([])
  })
}
