import { isTimeout } from '@curfew/core'
import { describe, expect, test } from 'vitest'
import { recordWarnings } from '../../support/record.ts'
import { runScript } from '../../support/run-script.ts'
import { LONG, until } from '../../support/wait.ts'
import { startRelay } from '../relay.ts'
import { handedOver, outcome, patient } from '../scene.ts'

export function waits(db) {
  /** A borrowed connection that `silence()` cuts off without a word, as a failover does. New connections work. */
  async function borrowed(config) {
    const warnings = recordWarnings()
    const relay = await startRelay(db.server().config)
    const pool = db.open({ config: { ...config, port: relay.port } })
    const request = patient()
    return { ...request, pool, warnings, silence: relay.silence, one: await request.run(() => db.borrow(pool)) }
  }
  const expectServing = async (pool) => expect(await db.query(pool, 'SELECT 1 AS one')).toEqual([{ one: 1 }])

  describe('every wait has a bound', () => {
    test('the caller of a COMMIT that is not answered learns that its outcome is unknown, and the pool can end', async () => {
      const { one, pool, silence, expire, warnings } = await borrowed()
      await db.query(one, 'BEGIN')
      silence()
      const result = outcome(db.query(one, 'COMMIT').finally(() => one.release()))
      await handedOver()
      const reason = expire()
      await db.end(pool)
      const error = await result
      expect(error).toMatchObject({ code: 'CURFEW_COMMIT_UNKNOWN', message: expect.stringContaining('unknown') })
      expect([error.cause, isTimeout(error), warnings[0].code]).toEqual([reason, true, 'CURFEW_COMMIT_UNKNOWN'])
    })

    // Sequelize has no timeout of its own for mysql2.
    test.runIf(db.timed)('a silent connection whose statement the driver has timed out leaves the pool', async () => {
      const [config, statement] = db.timed('SELECT 1', 500)
      const { one, pool, silence, deadline } = await borrowed(config)
      silence()
      expect((await outcome(db.query(one, statement))).message).toMatch(/timeout/)
      one.release()
      deadline.release()
      await expectServing(pool)
      expect(pool.opened).toBe(2)
    })

    test.runIf(db.timed).each(['the pool', 'a borrowed connection'])(
      'a statement on %s that the driver has timed out is stopped',
      async (where) => {
        const [config, statement] = db.timed(db.sleep(600), 500)
        const pool = db.open({ config, options: { timeout: LONG } })
        await expectServing(pool)
        const one = where !== 'the pool' && (await db.borrow(pool))
        const result = outcome(db.query(one || pool, statement))
        await db.untilSleeping(1)
        expect((await result).message).toMatch(/timeout/)
        if (one) one.release()
        await db.untilSleeping(0)
        await expectServing(pool)
      },
    )

    test('a statement that outlasts its release and every limit runs on, and the pool has its connection', async () => {
      const { one, pool, deadline } = await borrowed()
      const result = outcome(db.query(one, db.sleep(600)))
      await handedOver()
      one.release()
      deadline.release()
      await until(() => expect(db.lent?.(pool) ?? db.counts(pool).total - db.counts(pool).idle).toBe(0))
      const [{ id }] = await db.sleepers()
      for (const emitter of [db.core(pool), one]) emitter.on?.('error', () => {})
      await db.ask(db.kill(id))
      expect(isTimeout(await result)).toBe(false)
    })
  })

  test.runIf(db.hasCallbacks)('an error that the app gave to cancel() stays an unhandled rejection', async () => {
    const script = (error) => `
      import { Deadline, TimeoutError } from '../../dist/core.js'
      import { runWithDeadline } from '../../dist/node.js'
      import { withTimeouts } from '../../dist/sql/${db.name}.js'
      import driver from '${db.name === 'pg' ? 'pg' : 'mysql2/promise'}'
      const config = ${JSON.stringify(db.server().config)}
      const pool = withTimeouts(driver.createPool?.(config) ?? new driver.Pool(config))
      const deadline = new Deadline('1m')
      runWithDeadline(deadline, () => pool.query('SELECT 1'))
      deadline.cancel(${error})
      setTimeout(() => process.exit(0), 500)`
    const run = (error) => runScript(script(error), { cwd: `${import.meta.dirname}/..` })
    const results = await Promise.all(["new TypeError('a bug')", 'new TimeoutError(1)', ''].map(run))
    expect(results.map(({ status, stderr }) => [status, stderr.match(/^\w+Error/m)?.[0]])).toEqual([
      [1, 'TypeError'],
      [1, 'TimeoutError'],
      [0, undefined],
    ])
  })
}
