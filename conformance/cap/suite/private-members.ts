import cds from '@sap/cds'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as members from '../../../packages/cap/src/private-members.ts'
import { app } from '../app.ts'
import { connectBy } from './remote.ts'

export function privateMembers() {
  test('EventContext._propagated', async () => {
    const isOwn = async () => members.isOwnTransaction(cds.context)
    expect([await cds.tx(isOwn), await cds.tx(() => cds.tx(isOwn))]).toEqual([false, true])
  })

  test('Transaction._done', async () => {
    const seen = []
    const look = () => seen.push(members.hasCommitted(cds.context))
    await cds.tx(() => {
      for (const event of ['commit', 'succeeded']) cds.context.before(event, look)
    })
    expect(seen).toEqual([false, true])
  })

  test('EventContext.emit', async () => {
    const emit = await cds.tx(async () => vi.spyOn(cds.context, 'emit'))
    expect(emit.mock.calls.map(([event]) => event)).toEqual(['commit', 'succeeded', 'done'])
  })

  test('Service.endpoints', () => expect(members.pathsOf(cds.services.Kiosk)).toEqual(['/odata/v4/kiosk', '/Quick']))

  test('DatabaseService.acquire, dbc and release', async () => {
    const tx = cds.db.tx()
    await tx.begin().then(() => tx.commit())
    tx.dbc = await tx.acquire()
    const { dbc } = tx
    await tx.release()
    // The pool has one connection.
    expect(await cds.db.tx((next) => next.run('SELECT 1').then(() => next.dbc === dbc))).toBe(true)
  })

  test('DatabaseService.destroy', () => expect(cds.db.destroy).toBeTypeOf('function'))

  test('DatabaseService.pool', async () => {
    expect(await cds.db.tx((tx) => tx.run('SELECT 1').then(() => members.hasOneConnection(tx)))).toBe(true)
  })

  test('DatabaseService.pools', async () => {
    const database = new cds.db.constructor('second', cds.model, { ...cds.db.options, pool: { max: 2 } })
    let isWanted = false
    members.addSecondPool(database, () => isWanted)
    const poolOfNext = async () => {
      const tx = await database.tx().begin('min')
      await tx.release()
      return tx.pool
    }
    const first = await poolOfNext()
    isWanted = true
    const second = await poolOfNext()
    expect([first === second, first.size, second.size]).toEqual([false, 1, 1])
    await database.disconnect()
    expect([first.size, second.size]).toEqual([0, 0])
  })

  test('SQLService.prepare', async () => {
    const spy = vi.spyOn(cds.db, 'prepare')
    onTestFinished(() => spy.mockRestore())
    const tx = cds.db.tx()
    await tx.run('SELECT 1').finally(() => tx.rollback())
    expect(spy.mock.calls).toEqual([['SELECT 1']])
  })

  test('RemoteService.middlewares.timeout', async () => {
    const service = await connectBy('the Cloud SDK')
    members.sdkMiddlewaresOf(service).timeout = () => async (config) => ({ data: config.url })
    expect(await service.get('/path')).toBe('/path')
  })

  test("RemoteService's x-correlationid header on the global fetch", async () => {
    const spy = vi.spyOn(globalThis, 'fetch')
    onTestFinished(() => spy.mockRestore())
    app.onUpstream = (_req, res) => res.end()
    await (await connectBy('fetch')).get('/')
    expect(spy.mock.calls.map(([, init]) => members.isRemoteCall(init))).toEqual([true])
  })
}
