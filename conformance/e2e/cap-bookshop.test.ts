import { fork } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import pg from 'pg'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { connect } from '../support/client.ts'
import { listen } from '../support/listen.ts'
import { closed, until } from '../support/wait.ts'
import { scratch, startPostgres } from './processes.ts'

// The app in conformance/cap/bookshop, with the built package, under `cds serve`.

const root = join(import.meta.dirname, '../..')
const POOL = 2

let [database, observer, project] = [null, null, null]

beforeAll(async () => {
  database = await startPostgres()
  observer = new pg.Pool({ ...database.config, max: 1 })
  await until(() => observer.query('CREATE TABLE shop_books (id int PRIMARY KEY, stock int)'))
  await observer.query('CREATE TABLE shop_payments (id int PRIMARY KEY)')
  project = scratch()
  const at = (path) => join(project.folder, path)
  const copy = (from, to) => cpSync(join(root, from), at(to), { recursive: true })
  copy('conformance/cap/bookshop/srv/shop.cds', 'srv/shop.cds')
  for (const name of ['server', 'srv/shop']) copy(`conformance/cap/bookshop/${name}.cjs`, `${name}.js`)
  // A copy, since from a link it would not find the app's CAP.
  for (const name of ['dist', 'package.json']) copy(name, `node_modules/curfew/${name}`)
  const installed = { '@sap/cds': 'conformance/cap', '@cap-js/postgres': 'conformance/cap', ms: '.', negotiator: '.' }
  for (const [name, folder] of Object.entries(installed)) {
    mkdirSync(dirname(at(`node_modules/${name}`)), { recursive: true })
    symlinkSync(realpathSync(join(root, folder, 'node_modules', name)), at(`node_modules/${name}`))
  }
}, 60_000)

afterAll(async () => {
  await observer?.end()
  await database?.stop()
  project?.remove()
})

const column = async (text) => (await observer.query({ text, rowMode: 'array' })).rows.flat()
const stock = () => column('SELECT stock FROM shop_books ORDER BY id')
const payments = () => column('SELECT id FROM shop_payments ORDER BY id')
const sessions = (where = 'true') =>
  column(`SELECT pid FROM pg_stat_activity WHERE application_name = 'shop' AND ${where} ORDER BY pid`)
const untilBlocked = (count) =>
  until(async () => expect(await sessions("wait_event_type = 'Lock'")).toHaveLength(count))
const untilIdle = () => until(async () => expect(await sessions("state <> 'idle'")).toEqual([]))

/** Locks the first book until the result is called, or the test ends. */
async function lock() {
  const client = new pg.Client(database.config)
  await client.connect()
  onTestFinished(() => client.end())
  await client.query('BEGIN; SELECT FROM shop_books WHERE id = 1 FOR UPDATE')
  return () => client.query('ROLLBACK')
}

/** Starts the shop. Its partner responds only when the test ends one of `calls`. */
async function open({ grace = '1h', credentials = {} } = {}) {
  await observer.query('TRUNCATE shop_books, shop_payments; INSERT INTO shop_books VALUES (1, 10), (2, 10), (3, 10)')
  const calls = []
  const partner = await listen((_req, res) => calls.push(res.setHeader('content-type', 'application/json')))
  const db = {
    kind: 'postgres',
    impl: '@cap-js/postgres',
    credentials: { ...database.config, ...credentials },
    client: { application_name: 'shop' },
    pool: { max: POOL, acquireTimeoutMillis: 60_000 },
  }
  const cds = {
    curfew: { timeout: '1h', diagnose: true, drain: { grace, cleanUp: '10s' } },
    requires: { auth: 'dummy', queue: false, db, Partner: { kind: 'rest', credentials: { url: partner.url } } },
  }
  writeFileSync(join(project.folder, 'package.json'), JSON.stringify({ cds }))
  const serve = realpathSync(join(project.folder, 'node_modules/@sap/cds/bin/serve.js'))
  const child = fork(serve, [], {
    cwd: project.folder,
    env: {},
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  const exit = once(child, 'close')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exit
    await until(async () => expect(await sessions()).toEqual([]))
  })
  let log = ''
  child.stderr.on('data', (chunk) => (log += chunk))
  const [port] = await Promise.race([once(child, 'message'), exit.then(() => Promise.reject(new Error(log)))])
  const client = connect(port, false)
  onTestFinished(client.disconnect)
  return {
    calls,
    exit,
    partner: new URL(partner.url).host,
    call: (action, book) => client.post(`/odata/v4/shop/${action}`, { book }),
    get: (path) => client.get(`/odata/v4/shop/${path}`),
    expire: () => child.send('expire'),
    stop: () => child.kill('SIGTERM'),
    log: () => log,
  }
}

const waited = (action, what) =>
  new RegExp(`^POST /odata/v4/shop/${action} timed out after .*: waiting on ${what}`, 'm')
const onDatabase = () => `sql \\(127.0.0.1:${database.config.port}\\)`

test('a bookshop survives a lock, a hung remote service and a SIGTERM', { timeout: 60_000 }, async () => {
  const shop = await open()

  // More timeouts than the pool has connections, all while the lock is held.
  const unlock = await lock()
  for (let round = 0; round < 3; round++) {
    const orders = Array.from({ length: POOL }, () => shop.call('order', 1))
    await untilBlocked(POOL)
    shop.expire()
    for (const { done } of orders) expect((await done).status).toBe(503)
    await untilIdle()
  }
  expect((await shop.get('Books(1)')).json.stock).toBe(10)
  expect(shop.log()).toMatch(waited('order', onDatabase()))
  expect(shop.log()).toContain('The reason has SQL: false')
  await unlock()
  expect((await shop.call('order', 1).done).json.value).toBe(9)

  const shipping = shop.call('ship', 2)
  await until(() => expect(shop.calls).toHaveLength(1))
  shop.expire()
  expect((await shipping.done).status).toBe(503)
  await Promise.all([closed(shop.calls[0]), untilIdle()])
  expect(await stock()).toEqual([9, 10, 10])
  await until(() => expect(shop.log()).toMatch(waited('ship', `http \\(${shop.partner}\\)`)))

  // One payment has timed out, and goes on in its shield. One shipment is still in time.
  const paying = shop.call('pay', 2)
  await until(() => expect(shop.calls).toHaveLength(2))
  shop.expire()
  expect((await paying.done).status).toBe(503)
  const last = shop.call('ship', 3)
  await until(() => expect(shop.calls).toHaveLength(3))
  shop.stop()
  await until(async () => expect((await shop.get('Books')).status).toBe(0))
  shop.calls[2].end('{}')
  expect((await last.done).status).toBe(204)
  shop.calls[1].end('{}')
  expect([await shop.exit, await stock(), await payments()]).toEqual([
    [0, null],
    [9, 10, 9],
    [2, 3],
  ])
  expect(shop.log()).not.toMatch(/Uncaught|Shutting down|CURFEW_/)
})

test('shields record their payments while their own requests hold every connection', async () => {
  const shop = await open()
  const purchases = [1, 2].map((book) => shop.call('buy', book))
  await until(() => expect(shop.calls).toHaveLength(POOL))
  for (const call of shop.calls) call.end('{}')
  for (const { done } of purchases) expect((await done).status).toBe(204)
  expect([await payments(), await stock()]).toEqual([
    [1, 2],
    [9, 9, 10],
  ])
})

test('a request that outlasts the grace of a shutdown gets 503, and its statement is cancelled', async () => {
  const shop = await open({ grace: 100 })
  await lock()
  const order = shop.call('order', 1)
  await untilBlocked(1)
  shop.stop()
  expect([(await order.done).status, await shop.exit]).toEqual([503, [0, null]])
  await until(async () => expect(await sessions()).toEqual([]))
  expect(shop.log()).toMatch(waited('order', onDatabase()))
  expect(shop.log()).toContain('Shutting down: requests that timed out: 1; handlers, shields and cancels abandoned: 0')
})

test('a statement is cancelled over TLS, at the limit of its shield', async () => {
  const shop = await open({ credentials: { host: '127.0.0.1', ssl: { ca: database.ca, servername: 'localhost' } } })
  await lock()
  const audit = shop.call('audit', 1)
  await untilBlocked(1)
  expect(await column('SELECT pid FROM pg_stat_ssl WHERE ssl')).toEqual(await sessions())
  shop.expire()
  expect((await audit.done).json.error.code).toBe('ETIMEDOUT')
  await untilIdle()
  expect((await shop.call('order', 2).done).json.value).toBe(9)
})
