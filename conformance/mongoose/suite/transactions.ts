import { runWithTimeout, shield } from '@curfew/node'
import { expect, test } from 'vitest'
import { startRelay } from '../../sql/relay.ts'
import { outcome, patient } from '../../sql/scene.ts'
import { recordLines, recordWarnings } from '../../support/record.ts'
import { gate, LONG, sleep, until } from '../../support/wait.ts'
import { slow } from '../scene.ts'

const insert = (Item, _id, session) => new Item({ _id }).save({ session })

const STYLES = {
  'connection.transaction': (connection, work) => connection.transaction(work),
  async 'a transaction by hand'(connection, work) {
    const session = await connection.startSession()
    try {
      session.startTransaction()
      await work(session)
      await session.commitTransaction()
    } catch (error) {
      await session.abortTransaction()
      throw error
    } finally {
      await session.endSession()
    }
  },
}

export function transactions(db) {
  for (const [style, transact] of Object.entries(STYLES)) {
    test(`${style} is aborted while its code hangs, and cannot commit afterwards`, async () => {
      const [{ Item, connection, names }, { run, expire }, resumed] = [await db.open(), patient(), gate()]
      recordLines()
      const failed = outcome(run(() => transact(connection, (session) => insert(Item, 1, session).then(() => resumed))))
      await db.untilTransactions(1)
      const reason = expire()
      await db.untilTransactions(0)
      await Item.create({ _id: 1, n: 5 })
      resumed.open()
      expect(await failed).toBe(reason)
      expect(names()).not.toContain('commitTransaction')
    })

    test(`${style} is aborted during a statement, and is not retried`, async () => {
      const [{ Item, connection, pool }, { run, expire }] = [await db.open(), patient()]
      let tries = 0
      async function work(session) {
        await insert(Item, ++tries, session)
        await Item.find(slow()).session(session)
      }
      const failed = outcome(run(() => transact(connection, work)))
      await until(async () => expect(await db.running()).toMatchObject([{ command: { find: 'items' } }]))
      const reason = expire()
      expect([(await failed) === reason, tries, await db.ids(), pool.lost]).toEqual([true, 1, [], 0])
      await db.untilTransactions(0)
    })

    test(`${style} gives the true outcome of a commit that was sent in time`, async () => {
      const [{ Item, connection, names }, { run, expire }] = [await db.open(), patient()]
      await db.block(['commitTransaction'], 200)
      const done = run(() => transact(connection, (session) => insert(Item, 1, session)))
      await until(() => expect(names()).toContain('commitTransaction'))
      expire()
      await done
      expect(await db.ids()).toEqual([1])
    })
  }

  test('the driver may repeat a commit after the limit, to learn its outcome', async () => {
    const [{ Item, connection, names }, { run, expire }] = [await db.open(), patient()]
    await db.failPoint({ times: 2 }, { failCommands: ['commitTransaction'], errorCode: 262 })
    connection.getClient().on('commandFailed', expire)
    await run(() => connection.transaction((session) => insert(Item, 1, session)))
    expect([names().filter((name) => name === 'commitTransaction').length, await db.ids()]).toEqual([3, [1]])
  })

  test.each(['a transaction', 'bulkSave'])('a document that %s has not saved can be saved again', async (way) => {
    const [{ Item, connection }, { run, expire }] = [await db.open(), patient()]
    recordLines()
    const item = (await Item.findById(0)).set({ n: 7 })
    const save = () =>
      way === 'bulkSave'
        ? expire() && Item.bulkSave([item])
        : connection.transaction((session) => item.save({ session }).then(expire))
    expect((await outcome(run(save))).name).toBe('TimeoutError')
    await item.save({ session: null })
    expect((await Item.findById(0)).n).toBe(7)
  })

  test.each(Object.keys(STYLES))('%s: a commit that waits for a connection at the limit is not sent', async (style) => {
    const { Item, connection, names, untilWaiting } = await db.open()
    const [holder, { run, expire }] = [patient(), patient()]
    recordLines()
    async function work(session) {
      await insert(Item, 1, session)
      outcome(shield(() => holder.run(() => Item.find(slow()).exec())))
      await db.untilRunning(1)
    }
    const failed = outcome(run(() => STYLES[style](connection, work)))
    await db.untilRunning(1)
    await until(() => expect(names()).toEqual(['insert', 'find']))
    await untilWaiting(1)
    const reason = expire()
    expect(await failed).toBe(reason)
    await db.untilTransactions(0)
    holder.expire()
    await Item.exists()
    expect([names(), await db.ids()]).toEqual([['insert', 'find', 'find'], []])
  })

  test('a commit that the server does not answer fails with CURFEW_COMMIT_UNKNOWN', async () => {
    const relay = await startRelay(db.server().config)
    const [{ Item, connection, names }, { run, expire }] = [await db.open({ port: relay.port }), patient()]
    const warnings = recordWarnings()
    const failed = outcome(run(() => connection.transaction((session) => insert(Item, 1, session).then(relay.silence))))
    await until(() => expect(names()).toContain('commitTransaction'))
    const [cause, code] = [expire(), 'CURFEW_COMMIT_UNKNOWN']
    expect([await failed, warnings]).toMatchObject([{ code, cause }, [{ code }]])
    relay.cut()
  })

  test('a transaction whose statement a job’s limit has stopped cannot commit', async () => {
    const { Item, connection } = await db.open()
    async function work(session) {
      await insert(Item, 1, session)
      await outcome(runWithTimeout(100, () => Item.find(slow()).session(session)))
    }
    expect([await outcome(connection.transaction(work)), await db.ids()]).toMatchObject([{ timeout: 100 }, []])
  })

  test('a shield can use the session again at once, though the kill is slow', async () => {
    const [{ Item, connection }, { run, expire }] = [await db.open({ size: 2 }), patient()]
    const session = await connection.startSession()
    await db.block(['killSessions'], 200)
    const failed = outcome(run(() => Item.find(slow()).session(session).exec()))
    await db.untilRunning(1)
    expire()
    await failed
    expect(await shield(() => Item.find(slow(400)).session(session), LONG)).toHaveLength(1)
  })

  test('an operation that has outlived its session is not killed, since another may have the id', async () => {
    const [{ Item, connection, sent }, { run, expire }] = [await db.open({ size: 2 }), patient()]
    const session = await connection.startSession()
    const failed = outcome(run(() => Item.find(slow(400)).session(session).exec()))
    await db.untilRunning(1)
    await session.endSession()
    const other = Item.find(slow(400)).exec()
    await db.untilRunning(2)
    expire()
    await Promise.all([failed, other])
    expect(sent[1].command.lsid).toEqual(sent[0].command.lsid)
  })

  test('a deadline that passes after its transaction has ended does not touch the session’s next user', async () => {
    const [{ Item, connection, sent }, { run, expire }] = [await db.open(), patient()]
    const session = await connection.startSession()
    await run(async () => {
      session.startTransaction()
      await insert(Item, 1, session)
      await session.abortTransaction()
    })
    const found = Item.find(slow(200)).session(session).exec()
    await db.untilRunning(1)
    expire()
    await Promise.all([found, sleep(50)])
    expect(sent.map(({ commandName }) => commandName)).toEqual(['insert', 'abortTransaction', 'find'])
  })
}
