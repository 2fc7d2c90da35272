import { withTimeouts } from '@curfew/mongoose'
import { expect, test } from 'vitest'
import { outcome, patient } from '../../sql/scene.ts'
import { recordLines } from '../../support/record.ts'
import { LONG, sleep } from '../../support/wait.ts'
import { slow } from '../scene.ts'

/** Each returns a model on an open connection, and calls `wrap` at another moment. */
const ORDERS = {
  async 'mongoose, before all else'(db, mongoose, wrap) {
    wrap(mongoose)
    await mongoose.connect(db.url())
    return db.modelOn(mongoose.connection)
  },
  async 'mongoose, after all else'(db, mongoose, wrap) {
    const Item = db.modelOn(mongoose.connection)
    await mongoose.connect(db.url())
    await Item.exists()
    wrap(mongoose)
    return Item
  },
  async 'mongoose, before createConnection'(db, mongoose, wrap) {
    return db.modelOn(await wrap(mongoose).createConnection(db.url()).asPromise())
  },
  async 'a connection that is opening'(db, mongoose, wrap) {
    return db.modelOn(await wrap(mongoose.createConnection(db.url())).asPromise())
  },
  async 'a connection that is closed and opened again'(db, mongoose, wrap) {
    const connection = await wrap(mongoose.createConnection(db.url())).asPromise()
    await connection.close()
    return db.modelOn(await connection.openUri(db.url()))
  },
  async 'a connection from useDb, with a second call that changes the limit'(db, mongoose, wrap) {
    const connection = await withTimeouts(mongoose.createConnection(db.url()), { timeout: LONG }).asPromise()
    return db.modelOn(withTimeouts(wrap(connection.useDb('test'))))
  },
}

export function setUp(db) {
  test.each(Object.keys(ORDERS))('it wraps %s', async (name) => {
    const Item = await ORDERS[name](db, new db.Mongoose(), (target) => withTimeouts(target, { timeout: 100 }))
    expect(await outcome(Item.find(slow()).exec())).toMatchObject({ name: 'TimeoutError', timeout: 100 })
    await db.untilRunning(0)
  })

  test('wrapping one connection leaves another as it is', async () => {
    const mongoose = new db.Mongoose()
    db.modelOn(await withTimeouts(mongoose.createConnection(db.url()), { timeout: 1 }).asPromise())
    expect(await db.modelOn(await mongoose.createConnection(db.url()).asPromise()).find(slow(50))).toHaveLength(1)
  })

  test.each(['its own', 'another'])('a buffered operation on %s database obeys its own deadline', async (which) => {
    const connection = withTimeouts(new db.Mongoose().createConnection())
    const Item = db.modelOn(which === 'another' ? connection.useDb('test') : connection)
    const [opener, late] = [patient(), patient()]
    recordLines()
    const failed = outcome(late.run(() => Item.create({ _id: 1 })))
    const others = [Item.create({ _id: 2 }), Item.find().cursor().next()]
    await sleep(20)
    const reason = late.expire()
    opener.expire()
    await opener.run(() => connection.openUri(db.url()))
    await Promise.all(others)
    expect([(await failed) === reason, await db.ids()]).toEqual([true, [2]])
  })

  test('a model that is compiled after the limit still gets its indexes', async () => {
    const [{ connection }, { run, expire }] = [await db.open(), patient()]
    expire()
    const Tag = run(() => connection.model('Tag', new connection.base.Schema({ name: { type: String, unique: true } })))
    await Tag.init()
    expect(await Tag.listIndexes()).toHaveLength(2)
    await Tag.collection.drop()
  })
}
