import { expect, test } from 'vitest'
import { recordWarnings } from '../../support/record.ts'
import { until } from '../../support/wait.ts'
import { startRelay } from '../relay.ts'
import { outcome, patient } from '../scene.ts'

export function faults(db) {
  async function running(seconds = 600) {
    const relay = await startRelay(db.server().config)
    const pool = db.open({ config: { port: relay.port } })
    const { run, expire } = patient()
    const result = outcome(run(() => db.query(pool, db.sleep(seconds))))
    await db.untilSleeping(1)
    return { relay, pool, expire, result }
  }

  test('a connection is not lent while its cancel is on the way, though its statement has ended', async () => {
    const { relay, pool, expire, result } = await running(0.3)
    relay.mode = 'wait'
    expect(expire()).toBe(await result)
    const next = db.query(pool, db.sleep(0.1))
    await db.untilSleeping(0)
    expect([db.counts(pool).waiting, relay.waiting.length]).toEqual([1, 1])
    relay.resume()
    expect((await next)[0].slept ?? 0).toBe(0)
  })

  test.each(['refuses', 'ignores'])(
    'a server that %s the cancel gives a warning, and nothing stays open',
    async (how) => {
      const warnings = recordWarnings()
      const { relay, pool, expire, result } = await running()
      if (how === 'refuses') relay.refuse()
      else relay.mode = 'ignore'
      expect(expire()).toBe(await result)
      await until(() => expect([relay.open, db.counts(pool).total]).toEqual([0, 0]))
      expect(warnings.filter(({ code }) => code === 'CURFEW_CANCEL_FAILED')).toMatchObject([
        { detail: expect.stringMatching(how === 'refuses' ? /ECONNREFUSED/ : /Timed out after 1000 ms/) },
      ])
    },
  )

  test('a server that goes down during a cancel leaves the pool usable', async () => {
    recordWarnings()
    const { relay, pool, expire, result } = await running()
    relay.mode = 'wait'
    expect(expire()).toBe(await result)
    await until(() => expect(relay.waiting).toHaveLength(1))
    relay.cut()
    relay.mode = 'pass'
    await until(() => expect(db.counts(pool).total).toBe(0))
    expect(await db.query(pool, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  })

  test('a lost connection gives the driver’s error, and its waiter keeps its own deadline', async () => {
    const { relay, pool, expire, result } = await running()
    const next = db.query(pool, `${db.sleep(0.1)}`)
    relay.cut()
    expect((await result).message).toMatch(/terminated|lost|ECONNRESET|CONNECTION_CLOSED/)
    expire()
    expect((await next)[0].slept ?? 0).toBe(0)
  })

  test.each(['pass', 'ignore'])('the pool can be ended during a cancel (%s)', async (mode) => {
    recordWarnings()
    const { relay, pool, expire, result } = await running()
    relay.mode = mode
    const reason = expire()
    await db.end(pool)
    expect(await result).toBe(reason)
    await until(() => expect(relay.open).toBe(0))
  })
}
