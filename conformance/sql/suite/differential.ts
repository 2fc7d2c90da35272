import { runWithDeadline, withTimeout } from '@curfew/node'
import { expect, test } from 'vitest'
import { listen } from '../../support/listen.ts'
import { recordEvents } from '../../support/record.ts'
import { gate, LONG, until } from '../../support/wait.ts'
import { startRelay } from '../relay.ts'
import { outcome, patient } from '../scene.ts'

/** MariaDB's number for a prepared statement differs between sessions. */
const STATEMENT_ID = /(00000017)\w{8}/g

export function differential(db) {
  const steps = [
    (on) => db.query(on, 'SELECT 1 AS one'),
    (on) => db.query(on, 'SELECT nonsense'),
    (on) => db.query(on, 'SELECT 1; SELECT 2'),
    (on) => db.query(on, ''),
    (on) => db.query(on, null),
    (on) => db.prepared(on, 'SELECT 2 AS two', 1),
    (on) => db.prepared(on, 'SELECT nonsense', 1),
    (on) => Promise.all([1, 2, 3].map((n) => db.query(on, `SELECT ${n} AS n`))),
  ]

  /** Every result, every event of the pool, and the bytes of every call. */
  async function play(settings, run) {
    const relay = await startRelay(db.server().config)
    const pool = db.open({ ...settings, config: { port: relay.port } })
    const log = []
    for (const event of [db.connectEvent, 'acquire', 'release', 'enqueue'])
      db.core(pool).on(event, () => log.push(event))
    const note = async (work) => {
      // A login's bytes differ each time.
      const warm = db.counts(pool).total > 0
      relay.sent.length = 0
      const result = await outcome(run(async () => work()))
      const failed = result instanceof Error
      log.push(failed ? [result.name, result.code, result.message.replace(relay.port, 'port')] : result)
      if (warm && !failed) log.push(Buffer.concat(relay.sent).toString('hex').replace(STATEMENT_ID, '$1'))
    }
    for (const step of steps.toSpliced(4, 1)) {
      await db.query(pool, 'SELECT 1')
      await note(() => step(pool))
    }
    const one = await run(() => db.borrow(pool))
    for (const step of steps) await note(() => step(one))
    for (const sql of ['BEGIN', 'SAVEPOINT a', 'ROLLBACK TO SAVEPOINT a', 'COMMIT'])
      await note(() => db.query(one, sql))
    await note(() => one.release())
    await note(() => one.release())
    log.push(db.counts(pool))
    await db.end(pool)
    await note(() => db.query(pool, 'SELECT 1'))
    await note(() => db.borrow(pool))
    return log
  }

  test('until a limit passes, results, events and bytes are those of the plain pool', async () => {
    const now = (work) => work()
    const plain = await play({ plain: true }, now)
    expect(await play({}, now)).toEqual(plain)
    expect(await play({}, patient().run)).toEqual(plain)
    expect(await play({ options: { timeout: LONG } }, now)).toEqual(plain)
  })

  test('in a rehearsal they stay so past the limit, and after the client has left', async () => {
    const [events, entered] = [recordEvents(['timeout', 'disconnect']), gate()]
    const app = await listen(
      withTimeout((_req, _res, deadline) => entered.open(deadline), { timeout: 1, enforce: false }),
    )
    const call = app.start('/')
    await until(() => expect(events).toHaveLength(1))
    call.leave()
    await until(() => expect(events).toHaveLength(2))
    const deadline = await entered
    expect(await play({}, (work) => runWithDeadline(deadline, work))).toEqual(
      await play({ plain: true }, (work) => work()),
    )
  })
}
