import cds from '@sap/cds'
import { beforeAll, expect, test } from 'vitest'
import { LONG, never, sleep } from '../../support/wait.ts'
import { app, doing, go, ids, insert, LIMIT, send, TIMED_OUT } from '../app.ts'

const APP = 10
let seen = null

/** The status, and the limits in minutes that any handler saw. The app's is `APP`. */
async function limitsOf(method, path, value, options = {}) {
  seen = new Set()
  const { status } = await send(method, path, value, { limit: `${APP}m`, ...options }).done
  return [status < 300 || status, ...seen]
}

export function annotations() {
  beforeAll(async () => {
    for (const name of ['Shop', 'Office']) {
      cds.services[name].before('*', (req) => void seen?.add(Math.round(req.deadline?.remaining() / 60_000)))
    }
    await cds.db.run(cds.ql.INSERT.into('Shop.Reports').entries({ ID: 1 }))
  })

  test('an entry in routes lies over the app’s limit, and beneath an annotation', async () => {
    const limits = [
      await limitsOf('GET', '/odata/v4/shop/Rows/404'),
      await limitsOf('GET', '/odata/v4/office/Desks/404'),
    ]
    expect(limits).toEqual([
      [404, 9],
      [404, 5],
    ])
  })

  test.each([
    ['an entity with none', 'GET', 'shop/Rows', APP],
    ['an action with none', 'POST', 'shop/go', APP],
    ['an action', 'POST', 'shop/long', 1],
    ['a function with no limit', 'GET', 'shop/endless()', Infinity],
    ['an entity', 'GET', 'shop/Reports', 2],
    ['a bound action, over its entity', 'POST', 'shop/Reports/1/render', 3],
    ['the entity of a bound action', 'POST', 'shop/Reports/1/share', 2],
    ['a projection, which inherits it', 'GET', 'shop/Kept', 7],
    ['a projection that sets it to null', 'GET', 'shop/Recent', APP],
    ['the entity that a path ends in', 'GET', 'shop/Reports/1/rows', APP],
    ['the entity that is read, not an expanded one', 'GET', 'shop/Rows?$expand=report', APP],
    ['a service, for an entity', 'GET', 'office/Desks', 5],
    ['a service, for an action', 'POST', 'office/go', 5],
    ['an action, over its service', 'POST', 'office/long', 1],
  ])('%s', async (_what, method, path, minutes) => {
    const body = method === 'POST' ? {} : undefined
    expect(await limitsOf(method, `/odata/v4/${path}`, body)).toEqual([true, minutes])
    expect(await limitsOf(method, `/rest/${path}`, body)).toEqual([true, minutes])
  })

  test('the entity that a path leads to', async () => {
    await cds.db.run(cds.ql.INSERT.into('Shop.Rows').entries({ ID: 1, report_ID: 1 }))
    expect(await limitsOf('GET', 'Rows(1)/report')).toEqual([true, 2])
  })

  test('a query over HCQL', async () => {
    const query = { SELECT: { from: { ref: ['Shop.Reports'] } } }
    expect(await limitsOf('POST', '/hcql/shop', query)).toEqual([true, 2])
  })

  test('every step of a draft', async () => {
    const [draft, active] = [false, true].map((is) => `Orders(ID=1,IsActiveEntity=${is})`)
    expect([
      await limitsOf('POST', 'Orders', { ID: 1 }),
      await limitsOf('PATCH', draft, { note: 'new' }),
      await limitsOf('POST', `${draft}/items`, { ID: 1 }),
      await limitsOf('GET', draft),
      await limitsOf('POST', `${draft}/Shop.draftActivate`, {}),
      await limitsOf('POST', `${active}/Shop.draftEdit`, {}),
      await limitsOf('DELETE', draft),
    ]).toEqual([4, 4, 6, 4, 4, 4, 4].map((minutes) => [true, minutes]))
  })

  test("a call from a handler stays under its request's limit", async () => {
    const nested = async (req) => {
      await cds.services.Shop.read('Reports')
      await cds.services.Shop.send('short', { how: doing(() => sleep(80)) })
      await cds.services.Office.send({ event: 'long', data: {}, req: req.req, res: req.res })
    }
    expect(await limitsOf('POST', 'go', { how: doing(nested) })).toEqual([true, APP])
  })

  test("a longer limit lets an action outlast the app's", async () => {
    expect((await send('POST', 'long', { how: doing(() => sleep(LIMIT + 50, 'done')) }).done).json.value).toBe('done')
  })

  test('a shorter limit gives the timeout answer, and a rollback', async () => {
    const res = await send('POST', 'short', { how: doing(() => insert(1).then(never)) }, { limit: LONG }).done
    expect([res.status, res.json, await ids()]).toEqual([503, TIMED_OUT, []])
  })

  test.each(['/odata/v4/kiosk/go', '/quick/go'])("a service's limit covers the body, at %s", async (path) => {
    const { request, done } = app.client.upload(path, { 'x-limit': LONG })
    request.write('{')
    expect((await done).json).toEqual(TIMED_OUT)
  })

  test("reset() replaces a limit, in a handler and, for a service's, in middleware", async () => {
    const left = (req) => req.deadline.reset('8m') ?? String(Math.round(req.deadline.remaining() / 60_000))
    expect((await send('POST', 'long', { how: doing(left) }).done).json.value).toBe('8')
    app.onRequest = (req) => req.deadline.reset('8m')
    expect(await limitsOf('GET', '/odata/v4/office/Desks')).toEqual([true, 8])
  })

  test('the budget still shortens it', async () => {
    expect(await limitsOf('GET', 'Reports', undefined, { 'x-budget': 60_000 })).toEqual([true, 1])
  })

  test('it leaves the next request alone', async () => {
    await limitsOf('POST', '/odata/v4/office/long', {})
    expect((await go(never, { limit: 50 }).done).status).toBe(503)
  })
}
