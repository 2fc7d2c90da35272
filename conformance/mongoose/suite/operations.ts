import { setImmediate as nextTurn } from 'node:timers/promises'
import { isCancelled, isTimeout } from '@curfew/core'
import { expect, test } from 'vitest'
import { startRelay } from '../../sql/relay.ts'
import { outcome, patient } from '../../sql/scene.ts'
import { recordLines, recordWarnings } from '../../support/record.ts'
import { block, sleep, until } from '../../support/wait.ts'
import { slow } from '../scene.ts'

/** Each with the command that it sends. */
const OPERATIONS = {
  find: ['find', (Item) => Item.find()],
  countDocuments: ['aggregate', (Item) => Item.countDocuments()],
  estimatedDocumentCount: ['count', (Item) => Item.estimatedDocumentCount()],
  distinct: ['distinct', (Item) => Item.distinct('n')],
  aggregate: ['aggregate', (Item) => Item.aggregate([{ $match: {} }])],
  populate: ['find', (Item) => Item.hydrate({ _id: 9, other: 0 }).populate('other')],
  cursor: ['find', (Item) => Item.find().cursor().next()],
  save: ['insert', (Item) => new Item({ _id: 1 }).save()],
  insertMany: ['insert', (Item) => Item.insertMany([{ _id: 1 }], { ordered: false })],
  bulkWrite: ['insert', (Item) => Item.bulkWrite([{ insertOne: { document: { _id: 1 } } }], { ordered: false })],
  bulkSave: ['insert', (Item) => Item.bulkSave([new Item({ _id: 1 })])],
  updateOne: ['update', (Item) => Item.updateOne({ _id: 1 }, { n: 1 }, { upsert: true })],
  findOneAndUpdate: ['findAndModify', (Item) => Item.findOneAndUpdate({ _id: 1 }, { n: 1 }, { upsert: true })],
  deleteMany: ['delete', (Item) => Item.deleteMany()],
  'the driver’s own collection': ['insert', (Item) => Item.db.db.collection('items').insertOne({ _id: 1 })],
}

export function operations(db) {
  test.each(Object.keys(OPERATIONS))('%s is stopped on the server, and is not sent after the limit', async (name) => {
    const [command, operate] = OPERATIONS[name]
    const [{ Item, pool, names }, { run, expire }] = [await db.open(), patient()]
    recordLines()
    await db.block([command])
    const failed = outcome(run(async () => operate(Item)))
    await db.untilRunning(1)
    const reason = expire()
    expect([(await failed) === reason, isTimeout(await failed)]).toEqual([true, true])
    await db.untilRunning(0)
    expect(await outcome(run(async () => operate(Item)))).toBe(reason)
    await until(() => expect(pool).toMatchObject({ lent: 0, lost: 0 }))
    expect([names(), await db.server().items.find().toArray()]).toEqual([[command], [{ _id: 0, other: 0 }]])
  })

  test('a cancel stops an operation as a timeout does, and leaves the others alone', async () => {
    const [{ Item }, { run, deadline }] = [await db.open({ size: 3 }), patient()]
    recordLines()
    const others = [Item.find(slow(700)).exec(), patient().run(() => Item.find(slow(700)).exec())]
    const failed = outcome(run(() => Item.bulkWrite([{ updateOne: { filter: slow(), update: { n: 1 } } }])))
    await db.untilRunning(3)
    deadline.cancel()
    expect(isCancelled(await failed)).toBe(true)
    expect((await Promise.all(others)).flat()).toHaveLength(2)
    await db.untilRunning(0)
  })

  test.each(['reset', 'release'])('an operation outlives its first limit after %s', async (method) => {
    const [{ Item }, { run, deadline }] = [await db.open(), patient()]
    deadline.reset(600)
    const found = run(() => Item.find(slow(800)).exec())
    await db.untilRunning(1)
    deadline[method]('1h')
    expect(await found).toHaveLength(1)
  })

  test('a cursor is stopped in a later batch, or refused between two', async () => {
    const { Item, names } = await db.open()
    await Item.insertMany([{ _id: 1 }, { _id: 2 }])
    const [during, between] = [patient(), patient()]
    const filter = { $where: 'this._id === 2 && sleep(600000) || true' }
    const each = (onItem) => Item.find(filter).cursor({ batchSize: 1 }).eachAsync(onItem)
    const failed = outcome(during.run(() => each(() => {})))
    await until(async () => expect(await db.running()).toMatchObject([{ op: 'getmore' }]))
    const reason = during.expire()
    expect(await failed).toBe(reason)
    await db.untilRunning(0)
    expect(await outcome(between.run(() => each(between.expire)))).toBe(between.deadline.reason)
    expect(names().slice(-2)).toEqual(['find', 'killCursors'])
  })

  test('a waiter fails at once, is taken out of the queue, and is never sent', async () => {
    const { Item, names, pool, untilWaiting } = await db.open()
    const [holder, waiter] = [patient(), patient()]
    recordLines()
    const held = outcome(holder.run(() => Item.find(slow()).exec()))
    await db.untilRunning(1)
    const failed = outcome(waiter.run(() => Item.create({ _id: 1 })))
    await untilWaiting(1)
    const reason = waiter.expire()
    expect(await failed).toBe(reason)
    const next = Item.exists().exec()
    await nextTurn()
    await untilWaiting(1)
    holder.expire()
    await Promise.all([held, next])
    expect([names(), pool.lost]).toEqual([['find', 'find'], 0])
  })

  test('a command is not sent if the clock has passed the limit before the timer has run', async () => {
    const [{ Item, connection, names }, { run, deadline }] = [await db.open(), patient()]
    recordLines()
    connection.getClient().once('connectionCheckedOut', () => deadline.reset(1) ?? block(5))
    expect(await outcome(run(() => Item.create({ _id: 1 })))).toBe(deadline.reason)
    expect(names()).toEqual([])
  })

  test('a retry loop after the limit lets the event loop turn', async () => {
    const [{ Item }, { run, expire }] = [await db.open(), patient()]
    let hasTurned = false
    expire()
    setImmediate(() => (hasTurned = true))
    await run(async () => {
      for (let tries = 0; tries < 3; tries++) await outcome(Item.collection.findOne())
    })
    expect(hasTurned).toBe(true)
  })

  test('30 timeouts at once leave a pool of 10 its connections, and take one more for a moment', async () => {
    const relay = await startRelay(db.server().config)
    const [{ Item, pool }, { run, expire }] = [await db.open({ size: 10, port: relay.port }), patient()]
    await db.block(['count'])
    const failed = Array.from({ length: 30 }, () => outcome(run(() => Item.estimatedDocumentCount().exec())))
    await db.untilRunning(10)
    const [before, reason] = [relay.open, expire()]
    expect(new Set(await Promise.all(failed))).toEqual(new Set([reason]))
    await until(() => expect([pool.lent, relay.open]).toEqual([0, before]))
    expect([pool.lost, relay.mostOpen, await db.running()]).toEqual([0, before + 1, []])
  })

  test('a kill that comes late does not hit the next operation', async () => {
    const [{ Item }, { run, expire }] = [await db.open({ size: 2 }), patient()]
    await db.block(['killSessions'], 400)
    const failed = outcome(run(() => Item.find(slow(200)).exec()))
    await db.untilRunning(1)
    expire()
    await failed
    expect(await Item.find(slow(900))).toHaveLength(1)
  })

  test('a kill that overtakes its operation is repeated', async () => {
    const relay = await startRelay(db.server().config)
    const [{ Item, driverPool, pool, names }, { run, expire }] = [await db.open({ port: relay.port }), patient()]
    const { socket } = driverPool.connections.first()
    socket.cork()
    const failed = outcome(run(() => Item.find(slow()).exec()))
    await until(() => expect(names()).toEqual(['find']))
    expire()
    await Promise.all([failed, sleep(100)])
    socket.uncork()
    await until(() => expect(pool).toMatchObject({ lent: 0, lost: 0 }))
  })

  test('if the server refuses the kill, there is one warning, and only that connection is closed', async () => {
    const [{ Item, pool }, { run, expire }, warnings] = [await db.open({ size: 3 }), patient(), recordWarnings()]
    await db.failPoint('alwaysOn', { failCommands: ['killSessions'], errorCode: 13 })
    const other = Item.find(slow(600)).exec()
    const failed = [1, 2].map(() => outcome(run(() => Item.find(slow(1500)).exec())))
    await db.untilRunning(3)
    expire()
    await Promise.all([...failed, other])
    await Item.exists()
    expect([pool.lost, warnings]).toMatchObject([2, [{ code: 'CURFEW_CANCEL_FAILED' }]])
    await db.untilRunning(0)
  })

  test('an operation fails at its limit while the server is down', async () => {
    const relay = await startRelay(db.server().config)
    const [{ Item, connection }, { run, expire }] = [await db.open({ port: relay.port }), patient()]
    relay.refuse()
    relay.cut()
    await until(() => expect(connection.readyState).toBe(0))
    const failed = outcome(run(() => Item.findOne().exec()))
    await until(() => expect(connection.getClient().topology.waitQueue).toHaveLength(1))
    const reason = expire()
    expect(await failed).toBe(reason)
  })

  test('`timeout` stops an operation that has no deadline, but not a change stream or the building of an index', async () => {
    const { Item } = await db.open({ size: 2, options: { timeout: 300 } })
    const stream = Item.collection.watch([], { maxAwaitTimeMS: 600 })
    await stream.tryNext()
    const change = stream.next()
    expect(await outcome(Item.find(slow()).exec())).toMatchObject({ name: 'TimeoutError', timeout: 300 })
    await db.block(['createIndexes'], 400)
    await Item.collection.createIndex({ _id: 1 })
    await Item.create({ _id: 1 })
    expect(await change).toMatchObject({ documentKey: { _id: 1 } })
    await stream.close()
  })

  test('isTimeout knows MaxTimeMSExpired, on a read, a write and a bulk write, and no other error', async () => {
    const { Item } = await db.open({ plain: true })
    const limited = [
      () => Item.find(slow()).maxTimeMS(20).exec(),
      () => Item.collection.updateMany(slow(), { $set: { n: 1 } }, { maxTimeMS: 20 }),
      () => Item.bulkWrite([{ updateOne: { filter: slow(), update: { n: 1 } } }], { maxTimeMS: 20 }),
      () => Item.insertMany([{ _id: 0 }]),
    ]
    const errors = await Promise.all(limited.map((work) => outcome(work())))
    expect([...errors, { code: 50 }].map(isTimeout)).toEqual([true, true, true, false, false])
  })
}
