import { drain, shield, withTimeout } from '@curfew/node'
import { expect, test } from 'vitest'
import { outcome } from '../../sql/scene.ts'
import { expectOnlyItsRouteIsRefused } from '../../sql/suite/shed.ts'
import { countsAmong200, diagnose, EACH_ITS_OWN } from '../../support/diagnose.ts'
import { listen } from '../../support/listen.ts'
import { recordEvents, recordWarnings } from '../../support/record.ts'
import { LONG } from '../../support/wait.ts'
import { inRequest, slow } from '../scene.ts'

export function reports(db) {
  test.each([true, false])('a late write is reported, and a read or a shield is not (enforce: %s)', async (enforce) => {
    const [{ Item }, events] = [await db.open(), recordEvents(['unsent'])]
    const { path } = await inRequest({ enforce }, async (expire) => {
      await Item.create({ _id: 1 })
      await expire()
      await outcome(Item.findOne().exec())
      await outcome(Item.create({ _id: 2 }))
      await outcome(
        Item.aggregate([{ $match: { _id: 0 } }, { $project: { _id: { $literal: 4 } } }, { $merge: 'items' }]).exec(),
      )
      await shield(() => Item.create({ _id: 3 }))
    })
    const event = { kind: 'call', method: 'QUERY', host: db.server().host, route: path, enforced: enforce }
    expect([events, await db.ids()]).toMatchObject([[event, event], enforce ? [1, 3] : [1, 2, 3, 4]])
    expect(JSON.stringify(events)).not.toMatch(/items/)
  })

  test.each([true, false])('a late commit is reported once (enforce: %s)', async (enforce) => {
    const [{ Item, connection }, events] = [await db.open(), recordEvents(['unsent'])]
    await inRequest({ enforce }, (expire) =>
      connection.transaction((session) => new Item({ _id: 1 }).save({ session }).then(expire)),
    )
    expect([events, await db.ids()]).toMatchObject([[{ enforced: enforce }], enforce ? [] : [1]])
  })

  test('a write that is stopped on the server is published as a timeout, and not as unsent', async () => {
    const [{ Item }, events] = [await db.open(), recordEvents(['unsent', 'timeout', 'finish'])]
    await inRequest({}, async (expire) => {
      await Item.exists()
      db.untilRunning(1).then(expire)
      await Item.updateMany(slow(), { n: 1 })
    })
    expect(events.filter(({ kind }) => kind === 'call').map(({ name }) => name)).toEqual(['finish', 'timeout'])
  })

  test("under ambient: 'reads', a POST undoes its work when `timeout` passes after the request's limit", async () => {
    const [{ Item }, events] = [await db.open({ options: { timeout: 400 } }), recordEvents(['unsent'])]
    const { result } = await inRequest({ ambient: 'reads' }, async (expire) => {
      await Item.create({ _id: 1 })
      await expire()
      const { timeout } = await outcome(Item.updateMany(slow(), { n: 1 }).exec())
      await Item.deleteOne({ _id: 1 })
      return timeout
    })
    expect([result, await db.ids(), events]).toEqual([400, [], []])
  })

  test('a shield in the request’s transaction gives one warning, and one with its own gives none', async () => {
    const [{ Item, connection }, warnings] = [await db.open(), recordWarnings()]
    const { path, result } = await inRequest({}, async () => {
      await shield(() => connection.transaction((session) => Item.exists().session(session).exec()))
      const before = warnings.length
      for (const _ of [1, 2]) await connection.transaction((session) => shield(() => Item.exists().session(session)))
      return before
    })
    expect([result, warnings]).toMatchObject([
      0,
      [{ code: 'CURFEW_SHIELD_VOID', message: expect.stringContaining(path) }],
    ])
  })

  test('a diagnosis names a slow query and a slow commit, and cancels neither', async () => {
    const { Item, connection, names } = await db.open({ size: 2 })
    await db.block(['commitTransaction'], 1000)
    const works = [
      () => Item.find(slow(1000)).limit(1).exec(),
      () => connection.transaction((session) => new Item({ _id: 1 }).save({ session })),
    ]
    const calls = []
    const isReady = () => expect(names()).toEqual(expect.arrayContaining(['find', 'commitTransaction']))
    const diagnoses = await diagnose((id) => calls.push(works[id]()), { count: 2, isReady })
    const waits = [{ kind: 'mongo', target: db.server().host }]
    expect(diagnoses.map(({ waitingOn }) => waitingOn)).toMatchObject([waits, waits])
    await Promise.all(calls)
  })

  test('among 200 requests on a small pool, each diagnosis counts its own operations once', async () => {
    const { Item } = await db.open({ size: 3 })
    expect(await countsAmong200('mongo', () => Item.findOne())).toEqual(EACH_ITS_OWN)
  })

  test('a drain resolves only once the operation of a request that it has cut is stopped', async () => {
    const { Item } = await db.open()
    const app = await listen(withTimeout(() => Item.find(slow()).exec(), { timeout: LONG, ambient: true }))
    const response = app.get('/')
    await db.block(['killSessions'], 300)
    await db.untilRunning(1)
    expect(await drain(app.server, { grace: 0, cleanUp: LONG })).toEqual({ finished: 0, timedOut: 1, abandoned: 0 })
    expect([await db.running(), (await response).status]).toEqual([[], 503])
  })

  test('shed counts the wait for a connection against `timeout`', async () => {
    const { Item } = await db.open({ options: { timeout: 200 } })
    await db.block(['find'])
    await expectOnlyItsRouteIsRefused(() => Item.find())
    await db.untilRunning(0)
  })
}
