import { once } from 'node:events'
import { PassThrough, Writable } from 'node:stream'
import { finished, pipeline } from 'node:stream/promises'
import { isTimeout } from '@curfew/core'
import { currentDeadline } from '@curfew/node'
import { withTimeouts } from '@curfew/sql/pg'
import pg from 'pg'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import tooOld from 'pg8.6'
import { expect, test } from 'vitest'
import { until } from '../../support/wait.ts'
import { outcome, patient } from '../scene.ts'

export function pgOnly(db) {
  async function borrowed(options) {
    const pool = db.open(options)
    const request = patient()
    const one = await request.run(() => pool.connect())
    async function expectKept() {
      one.release()
      await db.untilSleeping(0)
      expect([await db.query(pool, 'SELECT 1 AS one'), pool.opened]).toEqual([[{ one: 1 }], 1])
    }
    return { ...request, one, pool, expectKept }
  }
  const many = 'SELECT generate_series(1, 1000) AS n'

  test('cursors and streams give all their rows', async () => {
    const { one, expectKept } = await borrowed()
    const cursor = one.query(new Cursor(many))
    expect(await cursor.read(2)).toEqual([{ n: 1 }, { n: 2 }])
    await cursor.close()
    expect(await one.query(new QueryStream(many)).toArray()).toHaveLength(1000)
    await expectKept()
  })

  test('a cursor that is reading fails, and so does one behind it', async () => {
    const { one, expire, expectKept } = await borrowed()
    const cursors = [db.sleep(600), many].map((sql) => one.query(new Cursor(sql)))
    const reads = cursors.map((cursor) => outcome(cursor.read(1)))
    await db.untilSleeping(1)
    const reason = expire()
    for (const read of reads) expect(await read).toBe(reason)
    for (const cursor of cursors) await cursor.close()
    await expectKept()
  })

  test('a cursor that is between reads does not look finished, and can be closed', async () => {
    const { one, expire, expectKept } = await borrowed()
    const cursor = one.query(new Cursor(many))
    await cursor.read(1)
    const reason = expire()
    await one.query('ROLLBACK')
    expect(await outcome(cursor.read(1))).toBe(reason)
    await cursor.close()
    await expectKept()
  })

  test('a stream fails with the reason', async () => {
    const { one, expire, expectKept } = await borrowed()
    const result = outcome(one.query(new QueryStream(db.sleep(600))).toArray())
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    await expectKept()
  })

  test('a stream or a query with no error listener does not end the process', async () => {
    const { one, expire, expectKept } = await borrowed()
    const stream = one.query(new QueryStream(db.sleep(600)))
    stream.pipe(new Writable({ objectMode: true }))
    one.query(new pg.Query('SELECT 1'))
    await db.untilSleeping(1)
    const reason = expire()
    await expectKept()
    expect(await outcome(finished(stream))).toBe(reason)
  })

  test.each([
    ['that is read', (_chunk, _encoding, done) => done()],
    ['whose reader has stopped', () => {}],
  ])('a COPY TO %s fails with the reason', async (_how, write) => {
    const { one, expire, expectKept } = await borrowed()
    const source = one.query(copy.to(`COPY (SELECT repeat('x', 9000) FROM generate_series(1, 100000)) TO STDOUT`))
    const result = outcome(pipeline(source, new Writable({ write })))
    await once(source, 'data')
    expect(expire()).toBe(await result)
    await expectKept()
  })

  test.each(['before it is sent', 'before the server asks for data', 'in the middle'])(
    'a COPY FROM fails with the reason %s, and writes nothing',
    async (when) => {
      const { one, expire, expectKept } = await borrowed()
      const rows = new PassThrough()
      if (when === 'before it is sent') expire()
      const result = outcome(pipeline(rows, one.query(copy.from('COPY items FROM STDIN'))))
      rows.write('1\n')
      const progress = () => db.ask('SELECT 1 FROM pg_stat_progress_copy')
      if (when === 'in the middle') await until(async () => expect(await progress()).toHaveLength(1))
      expect(expire()).toBe(await result)
      await expectKept()
      expect(await db.ids()).toEqual([])
    },
  )

  test('a query with `rows` keeps its connection', async () => {
    const { one, expire, expectKept } = await borrowed()
    const result = outcome(one.query({ text: db.sleep(600), rows: 5 }))
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    await expectKept()
  })

  test('a query that cannot be sent fails as usual, and does not hold the connection', async () => {
    const { one, expectKept } = await borrowed()
    const value = { toPostgres: () => JSON.parse('{') }
    expect(await outcome(one.query('SELECT $1::text', [value]))).toBeInstanceOf(SyntaxError)
    expect((await outcome(one.query('SELECT $1::text', 'a'))).message).toMatch(/must be an array/)
    await expectKept()
  })

  test('a named COMMIT without its text is left to finish', async () => {
    const { one, expire, expectKept } = await borrowed()
    await one.query({ name: 'done', text: 'COMMIT' })
    await one.query('BEGIN; INSERT INTO items VALUES (1)')
    const result = one.query({ name: 'done' })
    expire()
    await result
    await expectKept()
    expect(await db.ids()).toEqual([1])
  })

  test('with pipeline, every statement that was sent is stopped', async () => {
    const { one, expire, expectKept } = await borrowed({ config: { pipeline: true } })
    const results = [600, 601].map((seconds) => outcome(one.query(db.sleep(seconds))))
    await db.untilSleeping(1)
    const reason = expire()
    for (const result of results) expect(await result).toBe(reason)
    await expectKept()
  })

  test.each(['true', 'error'])(
    'release(%s) closes the connection, after its statement has been stopped',
    async (how) => {
      const { one, expire, pool } = await borrowed()
      const result = outcome(one.query(db.sleep(600)))
      await db.untilSleeping(1)
      expect(expire()).toBe(await result)
      one.release(how === 'true' || (await result))
      await once(pool, 'remove')
      await db.untilSleeping(0)
    },
  )

  test('a statement that is queued after one that pg timed out itself is still governed', async () => {
    const { one, expire, expectKept } = await borrowed()
    const first = outcome(one.query(db.sleep(600)))
    await outcome(one.query({ text: 'SELECT 1', query_timeout: 5 }))
    const last = outcome(one.query('INSERT INTO items VALUES (1)'))
    const reason = expire()
    expect([await first, await last]).toEqual([reason, reason])
    await expectKept()
  })

  test('notifications and a password function run under no deadline, and a cancel needs no password', async () => {
    await db.ask("CREATE USER guarded PASSWORD 'secret'")
    const seen = []
    const password = () => seen.push(currentDeadline()) && 'secret'
    const config = { ...db.tls(db.server().ca), user: 'guarded', password }
    const { one, pool, run, expire } = await borrowed({ config })
    one.on('notification', () => seen.push(currentDeadline()))
    await one.query('LISTEN news; NOTIFY news')
    one.release()
    const result = outcome(run(() => pool.query(db.sleep(600))))
    await db.untilSleeping(1)
    expect(expire()).toBe(await result)
    await db.untilIdle(pool)
    expect([seen, pool.opened]).toEqual([[undefined, undefined], 1])
  })

  test('a cancel by someone else is no timeout', async () => {
    const error = await outcome(db.ask('SELECT pg_cancel_backend(pg_backend_pid()), pg_sleep(5)'))
    expect([error.code, isTimeout(error)]).toEqual(['57014', false])
  })

  test('a subclass’s query that releases through its callback does so only when the cancel is spent', async () => {
    class Pool extends pg.Pool {
      query(sql) {
        return new Promise((resolve) =>
          this.connect((_error, client, done) =>
            client.query(sql, (error) => {
              done()
              resolve([error, this.idleCount])
            }),
          ),
        )
      }
    }
    const pool = withTimeouts(new Pool({ ...db.server().config, max: 1 }))
    const { run, expire } = patient()
    const result = run(() => pool.query(db.sleep(600)))
    await db.untilSleeping(1)
    const reason = expire()
    expect(await result).toEqual([reason, 0])
    await db.untilIdle(pool)
    await pool.end()
  })

  test('with pipeline, a deadline does not stop what the last borrower left running', async () => {
    const pool = db.open({ config: { pipeline: true } })
    const one = await pool.connect()
    const { run, expire } = patient()
    const waiting = outcome(run(() => pool.query('SELECT 1')))
    one.query('SELECT 1 / 0', () => one.release())
    const slow = one.query(db.sleep(0.2))
    await db.untilSleeping(1)
    const reason = expire()
    expect([await waiting, (await slow).rowCount]).toEqual([reason, 1])
  })

  test('a transaction that a subclass’s query leaves open at expiry is rolled back', async () => {
    class Pool extends pg.Pool {
      query(sql) {
        return new Promise((resolve) => this.connect((_error, client) => client.query(sql, () => resolve(client))))
      }
    }
    const pool = withTimeouts(new Pool({ ...db.server().config, max: 1 }))
    const { run, expire } = patient()
    const client = await run(() => pool.query('BEGIN; INSERT INTO items VALUES (1)'))
    expire()
    await db.ask('INSERT INTO items VALUES (1)')
    client.release()
    await db.untilIdle(pool)
    expect(await db.ids()).toEqual([1])
    await pool.end()
  })

  test('what cannot be wrapped is refused at once', () => {
    expect(() => withTimeouts(new pg.Client())).toThrow(/invalid pool: "Client". Accepted: a pg.Pool/)
    expect(() => withTimeouts(new tooOld.Pool())).toThrow(/Use pg 8.7 or later/)
    expect(() => withTimeouts(new pg.Pool({ Client: class {} }))).toThrow(/without pg-native/)
    expect(() => withTimeouts(new pg.Pool(), { timeout: 0 })).toThrow(/invalid timeout/)
    expect(() => withTimeouts(new pg.Pool(), { timeot: 1 })).toThrow(/unknown key/)
  })

  test('private members', async () => {
    const { one, pool } = await borrowed()
    const members = [
      [pool, 'Client Promise options _pendingQueue newClient'],
      [one, 'processID secretKey _pulseQueryQueue _queryQueue _activeQuery _sentQueryQueue _handleReadyForQuery'],
      [one, '_ending _queryable sslNegotiation'],
      [one.connection, 'stream connect requestSsl cancel sync parsedStatements'],
      [new pg.Query({ rows: 1 }), '_result'],
      [new QueryStream('').cursor, 'state connection _cb handleError'],
    ]
    one.release()
    for (const [owner, names] of members) expect(names.split(' ').filter((name) => !(name in owner))).toEqual([])
  })
}
