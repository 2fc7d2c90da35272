import { withTimeouts } from '@curfew/mongoose'
import mongoose9 from 'mongoose'
import mongoose8 from 'mongoose8'
import mongoose818 from 'mongoose8.18'
import mongoose819 from 'mongoose8.19'
import mongoose90 from 'mongoose9.0'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startMongo } from '../e2e/processes.ts'
import { outcome, patient } from '../sql/scene.ts'
import { recordWarnings } from '../support/record.ts'
import { runScript } from '../support/run-script.ts'
import { until } from '../support/wait.ts'
import { startReplicaSet } from './replica-set.ts'
import { setScene, slow } from './scene.ts'
import { differential } from './suite/differential.ts'
import { operations } from './suite/operations.ts'
import { reports } from './suite/reports.ts'
import { setUp } from './suite/set-up.ts'
import { transactions } from './suite/transactions.ts'

let server = null
beforeAll(async () => {
  server = await startReplicaSet()
}, 60_000)
afterAll(() => server?.stop())

for (const mongoose of [mongoose9, mongoose8]) {
  describe(`Mongoose ${mongoose.version}`, () => {
    const db = setScene(mongoose, () => server)
    for (const part of [setUp, operations, transactions, reports, differential]) part(db)
  })
}

for (const mongoose of [mongoose90, mongoose819]) {
  describe(`Mongoose ${mongoose.version}`, () => {
    const db = setScene(mongoose, () => server)
    for (const part of [setUp, differential]) part(db)
  })
}

test('on a server with no replica set, a user who may only read and write can stop an operation', async () => {
  const { config, stop } = await startMongo('--auth')
  onTestFinished(stop)
  const open = (user) =>
    new mongoose9.Mongoose().createConnection(`mongodb://${user}127.0.0.1:${config.port}/admin`, { maxPoolSize: 1 })
  // A new server lets anyone create its first user, who then creates the app's.
  for (const [as, name, role, db] of [
    ['', 'owner', 'userAdminAnyDatabase', 'admin'],
    ['owner:secret@', 'app', 'readWrite', 'test'],
  ]) {
    const admin = await open(as).asPromise()
    await admin.db.command({ createUser: name, pwd: 'secret', roles: [{ role, db }] })
    await admin.close()
  }
  const connection = await withTimeouts(open('app:secret@')).asPromise()
  onTestFinished(() => connection.close())
  const [items, { run, expire }, warnings] = [connection.useDb('test').collection('items'), patient(), recordWarnings()]
  await items.insertOne({})
  const sent = new Promise((resolve) =>
    connection.getClient().once('connectionCheckedOut', () => setTimeout(resolve, 100)),
  )
  const failed = outcome(run(() => items.findOne(slow())))
  await sent
  const reason = expire()
  expect([(await failed) === reason, await items.countDocuments(), warnings]).toEqual([true, 1, []])
})

test('without `ambient` there is a warning, and a bulk write that nobody awaits does not end the process', async () => {
  const { stdout, stderr } = await runScript(`
    import { createServer } from 'node:http'
    import { withTimeouts } from 'curfew/mongoose'
    import { runWithDeadline, withTimeout } from 'curfew/node'
    import mongoose from '${import.meta.resolve('mongoose')}'
    await withTimeouts(mongoose).connect('mongodb://${server.host}/test')
    const Item = mongoose.model('Item', new mongoose.Schema({}))
    async function handler(req, res, deadline) {
      await Item.exists()
      runWithDeadline(deadline, () => Item.bulkWrite([{ deleteOne: { filter: ${JSON.stringify(slow())} } }]))
    }
    await Item.create({})
    const server = createServer(withTimeout(handler, 500)).listen(0, '127.0.0.1', async () => {
      const { status } = await fetch('http://127.0.0.1:' + server.address().port)
      setTimeout(() => console.log(String(status)) ?? process.exit(), 300)
    })`)
  expect([stdout, stderr]).toEqual(['503', expect.stringContaining('CURFEW_NOT_AMBIENT')])
  expect(stderr).toContain('was cancelled and may not have happened')
  await until(async () =>
    expect(await server.admin.command({ currentOp: 1, ns: 'test.items' })).toMatchObject({ inprog: [] }),
  )
})

test('an unsupported version, a wrong target and a wrong option are refused', () => {
  const message = 'mongoose 8.18.3 is not supported. Use mongoose 8.19 to 9.'
  expect(() => withTimeouts(mongoose818)).toThrow(message)
  expect(() => withTimeouts(mongoose818.connection)).toThrow(message)
  for (const target of [
    undefined,
    'mongodb://app:secret@db',
    {},
    new mongoose9.mongo.MongoClient('mongodb://app:secret@db'),
  ])
    expect(() => withTimeouts(target)).toThrow(/^(?!.*secret).*Accepted: mongoose, or one of its connections/)
  expect(() => withTimeouts(new mongoose9.Mongoose(), { timeot: 1 })).toThrow('unknown key "timeot"')
  expect(() => withTimeouts(new mongoose9.Mongoose(), { timeout: 'soon' })).toThrow('invalid timeout')
})
