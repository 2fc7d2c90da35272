import cds from '@sap/cds'
import express from 'express'
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { connect } from '../support/client.ts'
import { aborted, gate, never, sleep, until } from '../support/wait.ts'

const LIMIT = 500
const onLate = vi.fn()
const seen = {}
let server = null
let client = null

/** What a handler does after it has inserted its row, by the row's `how`. */
const behaviours = {
  fast: () => {},
  overruns: (req) => aborted(req.deadline).then(() => sleep(20)),
  hangs: never,
  blocks: () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LIMIT + 50),
  slowCommit: (req) => void req.before('commit', () => aborted(req.deadline)),
  writesLate: (req) =>
    aborted(req.deadline)
      .then(() => sleep(20))
      .then(() => insert(99)),
  throwsLate: (req) => aborted(req.deadline).then(() => Promise.reject(new Error('late failure'))),
  cleansUp: (req) =>
    aborted(req.deadline).then(() => cds.tx(() => cds.services.Shop.create('Rows', { ID: 50, how: 'fast' }))),
}
const insert = (ID) => cds.db.run(cds.ql.INSERT.into('Shop.Rows').entries({ ID }))
const ids = async () => (await cds.db.run(cds.ql.SELECT.from('Shop.Rows').orderBy('ID'))).map(({ ID }) => ID)

beforeAll(async () => {
  Object.assign(cds.env, { curfew: { timeout: LIMIT, onLate } })
  cds.env.requires.auth = { kind: 'dummy' }
  for (const name of ['odata', 'rest', 'error']) cds.log(name, 'silent')
  await import('@curfew/cap')
  const model = await cds.load(`${import.meta.dirname}/shop.cds`)
  cds.model = cds.compile.for.nodejs(model)
  await cds
    .deploy(model, { silent: true })
    .to(await cds.connect.to('db', { impl: '@cap-js/sqlite', credentials: { url: ':memory:' }, pool: { max: 1 } }))
  const app = express()
  await cds
    .serve('Shop')
    .from(cds.model)
    .in(app)
    .with((service) => {
      service.on('CREATE', 'Rows', async (req, next) => {
        const result = await next()
        try {
          await behaviours[req.data.how](req)
        } finally {
          seen.returned.open(req.deadline)
        }
        return result
      })
    })
  await new Promise((resolve) => (server = app.listen(0, '127.0.0.1', resolve)))
  client = connect(server.address().port, false)
  // The first request loads much of CAP.
  await client.get('/odata/v4/shop/Rows')
})

beforeEach(async () => {
  seen.returned = gate()
  onLate.mockClear()
  await cds.db.run(cds.ql.DELETE.from('Shop.Rows'))
})

afterAll(async () => {
  client.disconnect()
  server.close()
  await cds.db.disconnect()
})

const create = (how, path = '/odata/v4/shop/Rows') => client.post(path, { ID: 1, how })
const TIMED_OUT = { error: { code: 'ETIMEDOUT', message: 'Service Unavailable' } }

test('a request in time commits, and its handler can reach the deadline', async () => {
  expect([(await create('fast').done).status, await ids(), (await seen.returned).aborted]).toEqual([201, [1], false])
})

test.each(['overruns', 'hangs', 'blocks', 'slowCommit', 'writesLate'])(
  'a handler that %s gets an OData error, and its row is not there',
  async (how) => {
    const res = await create(how).done
    expect([res.status, res.json, res.headers['odata-version']]).toEqual([503, TIMED_OUT, '4.0'])
    if (how !== 'hangs') await seen.returned
    await sleep(50)
    expect(await ids()).toEqual([])
    expect(onLate.mock.calls.filter(([late]) => late.kind === 'error')).toEqual([])
  },
)

test('so does one behind the REST protocol', async () => {
  expect((await create('overruns', '/rest/shop/Rows').done).status).toBe(503)
  await seen.returned
  expect(await ids()).toEqual([])
})

test('a client that leaves has its transaction rolled back', async () => {
  const started = gate()
  behaviours.waits = (req) => started.open() ?? aborted(req.deadline)
  await started.then(create('waits').leave)
  expect([(await seen.returned).reason.disconnected, await ids()]).toEqual([true, []])
})

test('a late error is reported once', async () => {
  await create('throwsLate').done
  await until(() => expect(onLate.mock.calls.map(([late]) => late.error.message)).toEqual(['late failure']))
})

test('clean-up in a transaction of its own commits', async () => {
  await create('cleansUp').done
  await until(async () => expect(await ids()).toEqual([50]))
})

const part = (ID, how, atomicityGroup) => ({
  id: `r${ID}`,
  atomicityGroup,
  method: 'POST',
  url: 'Rows',
  body: { ID, how },
  headers: { 'content-type': 'application/json' },
})
const batch = (...requests) => client.post('/odata/v4/shop/$batch', { requests }).done

test('$batch: a change set that overruns is rolled back whole, and later parts never run', async () => {
  const res = await batch(part(1, 'fast', 'a'), part(2, 'overruns', 'a'), part(3, 'fast', 'b'))
  expect([res.status, res.json]).toEqual([503, TIMED_OUT])
  await sleep(100)
  expect(await ids()).toEqual([])
})

test('$batch: once a part has been answered, it stays, and each late part fails by itself', async () => {
  const res = await batch(part(1, 'fast', 'a'), part(2, 'hangs', 'b'), part(3, 'fast', 'c'))
  expect(res.json.responses.map(({ status, body }) => [status, body.error?.code])).toEqual([
    [201, undefined],
    [503, 'ETIMEDOUT'],
    [503, 'ETIMEDOUT'],
  ])
  expect(await ids()).toEqual([1])
})

test('$batch: the multipart form is rolled back too', async () => {
  const change = (ID, how) =>
    `--c\r\nContent-Type: application/http\r\nContent-ID: ${ID}\r\n\r\nPOST Rows HTTP/1.1\r\nContent-Type: application/json\r\n\r\n${JSON.stringify({ ID, how })}\r\n`
  const body = `--b\r\nContent-Type: multipart/mixed; boundary=c\r\n\r\n${change(1, 'fast')}${change(2, 'overruns')}--c--\r\n--b--\r\n`
  const headers = { 'content-type': 'multipart/mixed; boundary=b' }
  expect((await client.start('/odata/v4/shop/$batch', { method: 'POST', headers, body }).done).json).toEqual(TIMED_OUT)
  await sleep(100)
  expect(await ids()).toEqual([])
})
