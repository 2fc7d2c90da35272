import { CancelledError, isTimeout, TimeoutError } from '@curfew/core'
import { currentDeadline } from '@curfew/node'
import { expect, test } from 'vitest'
import { recordEvents } from '../../support/record.ts'
import { LONG, SHORT, sleep, until } from '../../support/wait.ts'
import { handedOver, outcome, patient } from '../scene.ts'

export function statements(db) {
  const slow = db.sleep(600)
  const ways = {
    'a query': (pool) => db.query(pool, slow),
    'a prepared statement': (pool) => db.prepared(pool, slow, 1),
    'a borrowed connection': (pool) => db.borrow(pool).then((one) => db.query(one, slow).finally(() => one.release())),
  }
  const routes = { TCP: () => ({}), TLS: ({ ca }) => db.tls(ca), 'a Unix socket': ({ socket }) => socket }

  for (const [route, config] of Object.entries(routes)) {
    test.each(Object.keys(ways))(
      `%s over ${route} is stopped on the server, and the connection is kept`,
      async (way) => {
        const pool = db.open({ config: config(db.server()) })
        const { run, expire } = patient()
        const result = outcome(run(() => ways[way](pool)))
        await db.untilSleeping(1)
        const reason = expire()
        expect(await result).toBe(reason)
        await db.untilSleeping(0)
        expect(await db.query(pool, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
        expect(pool.opened).toBe(1)
      },
    )
  }

  test('waiters leave the queue at expiry, and nothing is sent for them', async () => {
    const pool = db.open()
    const held = await db.borrow(pool)
    const { run, expire } = patient()
    const calls = () => [db.query(pool, 'INSERT INTO items VALUES (1)'), db.borrow(pool)].map(outcome)
    const early = run(calls)
    const other = db.query(pool, 'INSERT INTO items VALUES (2)')
    await handedOver()
    expect(db.counts(pool).waiting).toBe(3)
    const reason = expire()
    for (const each of [...early, ...run(calls)]) expect(await each).toBe(reason)
    expect(db.counts(pool).waiting).toBe(1)
    held.release()
    await other
    expect(await db.ids()).toEqual([2])
  })

  test('a connection that opens after expiry goes to the pool', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    const result = outcome(run(() => db.borrow(pool)))
    await handedOver()
    expect(expire()).toBe(await result)
    await db.untilIdle(pool)
  })

  test('the pool’s limit ends a query and a wait, and publishes no SQL', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    // A second call changes the limit, and does not wrap again.
    db.wrap(pool, { timeout: 300 })
    const events = recordEvents()
    const held = await db.borrow(pool)
    expect(await outcome(db.borrow(pool))).toBeInstanceOf(TimeoutError)
    held.release()
    expect(await outcome(db.prepared(pool, slow, 1))).toMatchObject({ code: 'ETIMEDOUT', timeout: 300 })
    await db.untilIdle(pool)
    await db.query(pool, 'SELECT 1')
    const shared = {
      kind: 'call',
      host: `127.0.0.1:${db.server().config.port}`,
      limit: 300,
      elapsed: expect.any(Number),
    }
    expect(events).toEqual([
      { ...shared, name: 'timeout', method: 'CONNECT', phase: 'timeout' },
      { ...shared, name: 'timeout', method: 'QUERY', phase: 'timeout' },
      { ...shared, name: 'finish', method: 'QUERY' },
    ])
  })

  test('on a borrowed connection the pool’s limit ends one statement, and the next one runs', async () => {
    const pool = db.open()
    await db.query(pool, 'SELECT 1')
    const one = await db.borrow(db.wrap(pool, { timeout: 300 }))
    expect(await outcome(db.query(one, slow))).toBeInstanceOf(TimeoutError)
    await db.query(one, 'INSERT INTO items VALUES (1)')
    one.release()
    expect([await db.ids(), pool.opened]).toEqual([[1], 1])
  })

  test('a connection that is kept after its request has ended well stays usable', async () => {
    const { run, deadline } = patient()
    const one = await run(() => db.borrow(db.open({ options: { timeout: LONG } })))
    deadline.reset(SHORT)
    deadline.release()
    await sleep(2 * SHORT)
    expect(await db.query(one, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
    one.release()
  })

  test.runIf(db.hasCallbacks)('callbacks run under their own caller’s deadline', async () => {
    const pool = db.open()
    const [first, second] = [patient(), patient()]
    const held = await first.run(() => db.borrow(pool))
    const seen = (start) => new Promise((resolve) => start((...args) => resolve([currentDeadline(), args[1]])))
    const query = (done) => db.core(pool).query('SELECT 1', done)
    const calls = [
      second.run(() => seen(query)),
      seen(query),
      second.run(() => seen((done) => db.borrowWith(pool, done))),
    ]
    first.run(() => held.release())
    const results = await Promise.all(calls)
    const one = results[2][1]
    results.push(await second.run(() => seen((done) => one.query('SELECT 1', done))))
    const last = seen((done) => db.borrowWith(pool, done))
    second.run(() => one.release())
    results.push(await last)
    results[4][1].release()
    const names = results.map(([deadline]) => (deadline === second.deadline ? 'second' : deadline && 'other'))
    expect(names).toEqual(['second', undefined, 'second', 'second', undefined])
  })

  test.runIf(db.hasCallbacks)(
    'a statement that sets a new connection up is not the borrower’s, and is not cancelled',
    async () => {
      const pool = db.open()
      const setUp = new Promise((resolve) =>
        db.core(pool).on(db.connectEvent, (one) => one.query(db.sleep(0.4), (...args) => resolve(args))),
      )
      const { run, expire } = patient()
      const result = outcome(run(() => db.query(pool, 'INSERT INTO items VALUES (1)')))
      await until(() => expect(pool.opened).toBe(1))
      expect(expire()).toBe(await result)
      const [error, rows] = await setUp
      expect([error, rows[0]?.slept ?? 0]).toEqual([null, 0])
      await db.query(pool, 'SELECT 1')
      expect([await db.ids(), pool.opened]).toEqual([[], 1])
    },
  )

  test('a reason that is no object still fails the call', async () => {
    const { run, deadline } = patient()
    deadline.cancel(null)
    expect(await outcome(run(() => db.query(db.open(), 'SELECT 1')))).toBeInstanceOf(CancelledError)
  })

  test('a query that nobody awaits does not end the process', async () => {
    const pool = db.open()
    const { run, expire } = patient()
    run(() => [db.query(pool, slow), db.query(pool, slow)])
    await db.untilSleeping(1)
    expire()
    await db.untilIdle(pool)
  })

  test('isTimeout knows the server’s own timeout, and not its other errors', async () => {
    const pool = db.open({ plain: true })
    const errors = [await outcome(db.query(pool, db.ownTimeout)), await outcome(db.query(pool, 'SELECT nonsense'))]
    expect(errors.map(isTimeout)).toEqual([true, false])
  })
}
