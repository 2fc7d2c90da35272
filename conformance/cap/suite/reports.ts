import { AsyncResource } from 'node:async_hooks'
import cds from '@sap/cds'
import { describe, expect, test } from 'vitest'
import { recordEvents, recordLines } from '../../support/record.ts'
import { aborted, gate, LONG, never, sleep } from '../../support/wait.ts'
import { app, go, insert, withOptions } from '../app.ts'
import { connectBy, nextCall } from './remote.ts'

const row = () => cds.ql.INSERT.into('Shop.Rows').entries({ ID: 9 })
const rows = () => cds.ql.SELECT.from('Shop.Rows')

/** Each makes one call, and gives the method that it is reported with, if it is. */
const calls = [
  ['an insert', () => cds.db.run(row()), 'QUERY'],
  ['an insert on the transaction', ({ db }) => db.run(row()), 'QUERY'],
  ['plain SQL', () => cds.db.run('DELETE FROM Shop_Rows'), 'QUERY'],
  ['a remote write', ({ remote }) => remote.put('/', {}), 'PUT'],
  ['an action', () => cds.services.Cellar.send('job', {}), 'POST'],
  ['a select', () => cds.db.run(rows())],
  ['a plain select', ({ db }) => db.run('SELECT 1')],
  ['a remote read', ({ remote }) => remote.get('/')],
  ['a function', () => cds.services.Shop.send('endless')],
]

export function reports() {
  describe.each([
    ['at once', () => {}],
    ['after the rollback', () => sleep(20)],
  ])('a call that is refused %s', (_when, pause) => {
    test.each(calls)('is published once if it may write: %s', async (_what, call, method = undefined) => {
      const [events, remote, failed] = [recordEvents(['unsent']), await connectBy('fetch'), gate()]
      recordLines()
      const handler = async (req) => {
        const db = cds.db.tx(req)
        await db.run(rows())
        const make = () => call({ db, remote }).then(null, failed.open)
        req.deadline.onAbort(AsyncResource.bind(() => pause()?.then(make) ?? make()))
        return req.deadline.reset(1) ?? never()
      }
      await Promise.all([go(handler, { limit: LONG }).done, failed])
      const expected = { kind: 'call', method, route: '/odata/v4/shop/go', enforced: true }
      expect(events).toMatchObject(method ? [expected] : [])
    })
  })

  test('a refused call is logged with its route and host', async () => {
    const [lines, remote, failed] = [recordLines(), await connectBy('fetch'), gate()]
    const handler = async (req) => {
      await (req.deadline.reset(1) ?? aborted(req.deadline))
      // The log takes a line a second, and other tests have used it.
      await sleep(1100)
      remote.post('/secret', {}).catch(failed.open)
    }
    await Promise.all([go(handler, { limit: LONG }).done, failed])
    const { host } = new URL(app.upstreamUrl)
    expect(lines).toEqual([expect.stringContaining(`POST /odata/v4/shop/go: a POST call to ${host} was not sent`)])
  })

  test('a dry run reports the writes that would have been refused, and sends them', async () => {
    const [events, remote] = [recordEvents(['unsent']), await connectBy('fetch')]
    recordLines()
    withOptions({ timeout: LONG, enforce: false })
    nextCall((res) => res.end())
    const handler = async (req) => {
      await insert(1)
      await (req.deadline.reset(1) ?? sleep(20))
      await insert(2)
      await cds.db.run(rows())
      await remote.post('/', {})
    }
    expect((await go(handler).done).status).toBe(204)
    expect(events).toMatchObject([
      { method: 'QUERY', host: 'db', enforced: false },
      { method: 'POST', enforced: false },
    ])
  })
}
