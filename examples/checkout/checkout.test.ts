import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import session from 'express-session'
import pg from 'pg'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { startPostgres } from '../../conformance/e2e/processes.ts'
import { pgDriver } from '../../conformance/sql/drivers.ts'
import { setScene } from '../../conformance/sql/scene.ts'
import { listen } from '../../conformance/support/listen.ts'
import { recordErrors, recordEvents } from '../../conformance/support/record.ts'
import { closed, gate, until } from '../../conformance/support/wait.ts'
import { createShop } from './shop.ts'

let postgres = null

beforeAll(async () => {
  postgres = await startPostgres()
}, 60_000)

afterAll(() => postgres.stop())

const db = setScene(pgDriver(pg), () => postgres)

beforeAll(() => db.ask(readFileSync(new URL('schema.sql', import.meta.url), 'utf8')))
beforeEach(() => db.ask("TRUNCATE orders, stock; INSERT INTO stock VALUES ('lamp', 2)"))

const UNKNOWN = { status: 503, headers: { 'retry-after': '2' }, json: { status: 'unknown', statusUrl: '/orders/one' } }

/** A shop whose customer has a lamp in the cart. The test responds to each of the provider's `charges` itself. */
async function openShop() {
  const [charges, store, unsent] = [[], new session.MemoryStore(), recordEvents(['unsent'])]
  onTestFinished(() => expect(unsent).toEqual([]))
  const provider = await listen((req, res) => charges.push({ key: req.headers['idempotency-key'], res }))
  const sessions = { store, secret: 'secret', resave: false, saveUninitialized: false }
  const app = await listen(createShop(db.open({ plain: true, size: 2 }), provider.url, sessions))
  const [cookie] = (await app.start('/cart/lamp', { method: 'PUT' }).done).headers['set-cookie'][0].split(';')
  const send = (method, path, headers) => app.start(path, { method, headers: { cookie, ...headers } })
  const checkOut = (key = 'one') => send('POST', '/checkout', { 'idempotency-key': key })

  /** Starts a checkout, and resolves once the provider has its charge. */
  async function startCharge() {
    const [arrived, count] = [gate(), charges.length]
    app.server.once('request', (req, res) => arrived.open({ req, res }))
    const call = checkOut()
    const { req, res } = await arrived
    await until(() => expect(charges).toHaveLength(count + 1))
    return {
      done: call.done,
      respond: (status) => charges[count].res.writeHead(status).end('{}'),
      drop: () => charges[count].res.destroy(),
      timeOut: () => req.deadline.reset(1) ?? call.done,
      disconnect: () => Promise.all([closed(res), call.leave()]),
    }
  }

  const expectState = (state) =>
    until(async () => {
      const [{ cart }] = Object.values(await promisify(store.all).call(store))
      const orders = (await db.ask('SELECT status FROM orders')).map(({ status }) => status)
      const [{ units }] = await db.ask('SELECT units FROM stock')
      expect({ orders, units, cart }).toEqual(state)
    })
  return { app, charges, send, checkOut, startCharge, expectState }
}

const PAID = { orders: ['paid'], units: 1, cart: undefined }
const DECLINED = { orders: ['declined'], units: 2, cart: 'lamp' }
const PENDING = { orders: ['pending'], units: 1, cart: 'lamp' }

const outcomes = [
  ['paid', 200, 201, PAID],
  ['declined', 402, 402, DECLINED],
]

test.each(outcomes)('an order is %s in time, and a repeat only gets the result', async (name, given, status, state) => {
  const shop = await openShop()
  const charge = await shop.startCharge()
  charge.respond(given)
  expect(await charge.done).toMatchObject({ status, json: { status: name } })
  expect(await shop.checkOut().done).toMatchObject({ status, json: { status: name } })
  expect(shop.charges).toHaveLength(1)
  await shop.expectState(state)
})

test.each(outcomes)(
  'an order is %s after a timeout, and its status URL says so',
  async (name, given, _status, state) => {
    const shop = await openShop()
    const charge = await shop.startCharge()
    expect(await charge.timeOut()).toMatchObject(UNKNOWN)
    const ask = async () => (await shop.send('GET', UNKNOWN.json.statusUrl).done).json.status
    expect(await ask()).toBe('pending')
    charge.respond(given)
    await shop.expectState(state)
    expect(await ask()).toBe(name)
  },
)

test.each(outcomes)('an order is %s after its client has disconnected', async (_name, given, _status, state) => {
  const shop = await openShop()
  const charge = await shop.startCharge()
  await charge.disconnect()
  charge.respond(given)
  await shop.expectState(state)
})

test.each(outcomes)('an order is %s once, though a retry overlaps its handler', async (_name, given, status, state) => {
  const shop = await openShop()
  const [first, settled] = [await shop.startCharge(), recordEvents(['settled'])]
  await first.timeOut()
  const second = await shop.startCharge()
  for (const charge of [first, second]) charge.respond(given)
  expect((await second.done).status).toBe(status)
  await until(() => expect(settled).toHaveLength(1))
  expect(shop.charges[1].key).toBe(shop.charges[0].key)
  await shop.expectState(state)
})

test.each([
  ['drops the connection', (charge) => charge.drop()],
  ['fails', (charge) => charge.respond(500)],
])('if the provider %s, the order stays pending until a retry settles it', async (_name, fail) => {
  const [shop, errors] = [await openShop(), recordErrors()]
  const first = await shop.startCharge()
  fail(first)
  expect([await first.done, errors.length]).toMatchObject([UNKNOWN, 1])
  await shop.expectState(PENDING)
  const second = await shop.startCharge()
  second.respond(200)
  expect([(await second.done).status, shop.charges[1].key]).toEqual([201, shop.charges[0].key])
  await shop.expectState(PAID)
})

test('a handler that has timed out keeps what the customer has put in the cart since', async () => {
  const shop = await openShop()
  const [charge, settled] = [await shop.startCharge(), recordEvents(['settled'])]
  await charge.timeOut()
  await shop.send('PUT', '/cart/chair').done
  charge.respond(200)
  await until(() => expect(settled).toHaveLength(1))
  await shop.expectState({ ...PAID, cart: 'chair' })
})

test('another customer cannot see the order', async () => {
  const shop = await openShop()
  const charge = await shop.startCharge()
  charge.respond(200)
  await charge.done
  expect((await shop.app.get('/orders/one')).status).toBe(404)
})

test('nothing is ordered without a key, or when the item is sold out', async () => {
  const shop = await openShop()
  expect((await shop.send('POST', '/checkout').done).status).toBe(400)
  await db.ask('UPDATE stock SET units = 0')
  expect((await shop.checkOut().done).status).toBe(409)
  await shop.expectState({ orders: [], units: 0, cart: 'lamp' })
})
