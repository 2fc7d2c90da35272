import { isTimeout } from '@curfew/core'
import { withTimeouts } from '@curfew/sql/sequelize'
import { DataTypes, Sequelize, UniqueConstraintError } from 'sequelize'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { recordLines } from '../../support/record.ts'
import { gate, until } from '../../support/wait.ts'
import { handedOver, outcome, patient } from '../scene.ts'

export function sequelizeOnly(db) {
  function open(options) {
    const sequelize = db.open(options)
    const id = { type: DataTypes.INTEGER, primaryKey: true }
    return { sequelize, Item: sequelize.define('item', { id }, { timestamps: false }) }
  }

  describe('Sequelize', () => {
    test('a transaction that waits for a lock fails with the bare reason, and never commits', async () => {
      const [{ sequelize, Item }, { run, expire }] = [open(), patient()]
      const holder = await db.borrow(db.open())
      for (const sql of ['BEGIN', 'INSERT INTO items VALUES (2)']) await db.query(holder, sql)
      const waiting = gate()
      const work = async (transaction) => {
        await Item.create({ id: 1 }, { transaction })
        setTimeout(waiting.open, 100)
        await Item.create({ id: 2 }, { transaction })
      }
      const result = outcome(run(() => sequelize.transaction(work)))
      const reason = await waiting.then(expire)
      expect([await result, Object.keys(reason)]).toEqual([reason, ['code', 'timeout', 'phase']])
      await db.untilIdle(sequelize)
      await db.query(holder, 'ROLLBACK').then(holder.release)
      expect([await db.ids(), sequelize.opened]).toEqual([[], 1])
    })

    test('a commit that is refused calls no afterCommit hook, and keeps its connection for the next transaction', async () => {
      const [{ sequelize, Item }, { run, expire }, hook] = [open(), patient(), vi.fn()]
      recordLines()
      const save = (id, last) =>
        sequelize.transaction(async (transaction) => {
          transaction.afterCommit(() => hook(id))
          await Item.create({ id }, { transaction }).then(last)
        })
      const [first] = await Promise.all([outcome(run(() => save(1, expire))), save(2)])
      await db.untilIdle(sequelize)
      expect([isTimeout(first), hook.mock.calls, await db.ids(), sequelize.opened]).toEqual([true, [[2]], [2], 1])
    })

    test('a transaction whose code hangs loses its locks, and cannot commit when it wakes', async () => {
      const [{ sequelize, Item }, { run, expire }, wake] = [open(), patient(), gate()]
      recordLines()
      const work = (transaction) => Item.create({ id: 1 }, { transaction }).then(() => expire() && wake)
      const result = outcome(run(() => sequelize.transaction(work)))
      await until(() => expect(sequelize.opened).toBe(1))
      await Item.create({ id: 1 })
      wake.open()
      expect([isTimeout(await result), await db.ids()]).toEqual([true, [1]])
    })

    test('after a commit that is refused, the rollback in the app’s catch succeeds', async () => {
      const [{ sequelize }, { run, expire }] = [open(), patient()]
      recordLines()
      const transaction = await run(() => sequelize.transaction())
      expect(expire()).toBe(await outcome(transaction.commit()))
      expect(await outcome(transaction.rollback())).toBeUndefined()
    })

    test('a call in an afterPoolAcquire hook is not failed, which would lose the connection', async () => {
      const [{ sequelize }, other, { run, expire }] = [open(), db.open(), patient()]
      sequelize.addHook('afterPoolAcquire', () => expire() && db.query(other, 'SELECT 1'))
      expect(isTimeout(await outcome(run(() => db.query(sequelize, 'SELECT 1'))))).toBe(true)
      await db.untilIdle(sequelize)
    })

    test('its own errors and savepoints work as they do without Curfew', async () => {
      const { sequelize, Item } = open({ options: { timeout: '1m' } })
      const error = await patient().run(() =>
        sequelize.transaction({ isolationLevel: 'SERIALIZABLE' }, async (outer) => {
          await Item.create({ id: 1 }, { transaction: outer })
          return outcome(
            sequelize.transaction({ transaction: outer }, (transaction) => Item.create({ id: 1 }, { transaction })),
          )
        }),
      )
      expect([error instanceof UniqueConstraintError, error.sql, await db.ids()]).toEqual([
        true,
        expect.any(String),
        [1],
      ])
    })

    test('with replication, and before the version is known, a read is stopped and its waiter leaves', async () => {
      const { host, port, user: username, database } = db.server().config
      const server = { host, port, username, database }
      const dialect = db.open().getDialect()
      const options = { dialect, logging: false, pool: { max: 1 }, replication: { read: [server], write: server } }
      const sequelize = withTimeouts(new Sequelize(options))
      onTestFinished(() => sequelize.close())
      const { run, expire } = patient()
      const results = run(() => [1, 2].map(() => outcome(db.query(sequelize, db.sleep(600)))))
      await db.untilSleeping(1)
      const { read } = sequelize.connectionManager.pool
      await handedOver()
      expect(read.waiting).toBe(1)
      const reason = expire()
      expect([read.waiting, await Promise.all(results)]).toEqual([0, [reason, reason]])
      await db.untilSleeping(0)
    })
  })
}
