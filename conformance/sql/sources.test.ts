import { once } from 'node:events'
import { Redis } from 'ioredis'
import mongoose from 'mongoose'
import mysql from 'mysql2/promise'
import postgres from 'postgres'
import { createClient, createClientPool } from 'redis'
import { Pool, request } from 'undici'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startMariaDb, startMongo, startPostgres, startRedis } from '../e2e/processes.ts'
import { countsAmong200, diagnose, EACH_ITS_OWN, givenTooMany } from '../support/diagnose.ts'
import { listen } from '../support/listen.ts'
import { sleep, until } from '../support/wait.ts'
import { startRelay } from './relay.ts'

// What `diagnose` learns from the channels of clients that Curfew does not wrap.

/** Runs a server for the tests of the enclosing `describe`. */
function useServer(start) {
  const server = {}
  beforeAll(async () => {
    Object.assign(server, await start())
    server.target = `127.0.0.1:${server.config.port}`
  }, 60_000)
  afterAll(() => server.stop?.())
  return server
}

function closeAfterTest(client, close) {
  onTestFinished(() => client[close]())
  return client
}

/** The diagnoses of `count` requests that are in the middle of `call`, which takes a second. */
async function stalled(call, count = 1) {
  const calls = []
  const diagnoses = await diagnose(() => calls.push(Promise.resolve(call())), { count, isReady: () => sleep(300) })
  await Promise.all(calls)
  return diagnoses.map(({ waitingOn }) => waitingOn)
}

describe('Redis', () => {
  const server = useServer(startRedis)
  const ioredis = (options) =>
    closeAfterTest(new Redis({ ...server.config, lazyConnect: true, ...options }), 'disconnect')
  const connected = async (client) => (await client.connect().then(() => [client]))[0]
  const clients = {
    ioredis: () => connected(ioredis()),
    'node-redis': () => connected(closeAfterTest(createClient({ socket: server.config }), 'destroy')),
  }

  test.each(Object.keys(clients))(
    '%s: a stalled command is named, and each of 200 requests has its own',
    async (name) => {
      const client = await clients[name]()
      const stall = () => (client.blpop ?? client.blPop).call(client, 'secret', 1)
      expect(await stalled(stall)).toEqual([[{ kind: 'redis', target: server.target, elapsed: expect.any(Number) }]])
      expect(await countsAmong200('redis', () => client.get('a'))).toEqual(EACH_ITS_OWN)
    },
  )

  test('a Redis that ioredis cannot reach is named, unless the request waits on something else or Redis is back', async () => {
    const relay = await startRelay(server.config)
    const client = await connected(ioredis({ port: relay.port }).on('error', () => {}))
    const other = (_id, deadline) => void deadline.track('report', new Promise(() => {}))
    const waitsOf = async (work) => (await diagnose(work, { isReady: () => sleep(200) }))[0].waitingOn
    expect(await waitsOf(() => {})).toEqual([])
    relay.mode = 'wait'
    relay.cut()
    await until(() => expect(relay.waiting).toHaveLength(1))
    const target = `127.0.0.1:${relay.port}, not connected`
    const [wait, ...more] = await waitsOf(() => void client.get('a'))
    expect([wait, wait.elapsed > 0, more]).toMatchObject([{ kind: 'redis', target }, true, []])
    expect(await waitsOf(other)).toMatchObject([{ kind: 'custom' }])
    relay.resume()
    await once(client, 'ready')
    expect(await waitsOf(() => {})).toEqual([])
  })

  test.each([
    ['ioredis with autopipelining', () => connected(ioredis({ enableAutoPipelining: true }))],
    ['ioredis before it has connected', () => ioredis()],
    [
      'a pool of node-redis',
      () => connected(closeAfterTest(createClientPool({ socket: server.config }, { maximum: 2 }), 'destroy')),
    ],
  ])('%s gives no request another’s commands', async (_name, create) => {
    const client = await create()
    expect(givenTooMany(await countsAmong200('redis', () => client.get('a')))).toEqual([])
  })
})

describe('mysql2, not wrapped', () => {
  const server = useServer(startMariaDb)
  const open = (connectionLimit) => closeAfterTest(mysql.createPool({ ...server.config, connectionLimit }), 'end')

  test('a slow query is told from a full pool', async () => {
    const pool = open(1)
    const waits = (await stalled(() => pool.query('SELECT SLEEP(1)'), 2)).flat()
    expect(waits.map(({ kind, target }) => `${kind} ${target}`).sort()).toEqual([
      `sql ${server.target}`,
      `sql.connect ${server.target}`,
    ])
  })

  test.each(['query', 'execute'])(
    'each of 200 requests has its own calls of %s, also those made from a callback',
    async (method) => {
      const pool = open(3)
      const twice = () =>
        new Promise((resolve) => pool.pool[method]('SELECT 1', () => pool.pool[method]('SELECT 2', resolve)))
      expect(await countsAmong200('sql', () => pool[method]('SELECT 1'))).toEqual(EACH_ITS_OWN)
      expect(await countsAmong200('sql', twice)).toEqual(EACH_ITS_OWN.map((count) => count * 2))
    },
  )
})

describe('postgres.js', () => {
  const server = useServer(startPostgres)
  async function open(max) {
    const sql = closeAfterTest(postgres({ ...server.config, max, max_pipeline: 1 }), 'end')
    await until(() => sql`SELECT 1`)
    return [sql]
  }

  test('a slow query is named by its server', async () => {
    const [sql] = await open(1)
    expect(await stalled(() => sql`SELECT pg_sleep(1)`)).toMatchObject([[{ kind: 'sql', target: server.target }]])
  })

  test('a query that waits for a connection is named by its database', async () => {
    const [sql] = await open(1)
    const held = await sql.reserve()
    sleep(1000).then(() => held.release())
    expect(await stalled(() => sql`SELECT 1`)).toMatchObject([[{ kind: 'sql.connect', target: 'postgres' }]])
  })

  test('each of 200 requests has its own queries, and none has another’s in a transaction or on a reserved connection', async () => {
    const [sql] = await open(3)
    expect(await countsAmong200('sql', () => sql`SELECT 1`)).toEqual(EACH_ITS_OWN)
    const reserved = () => sql.reserve().then((one) => one`SELECT 1`.finally(() => one.release()))
    expect(givenTooMany(await countsAmong200('sql', reserved))).toEqual([])
    const counts = await countsAmong200('sql', () => sql.begin((tx) => tx`SELECT 1`))
    expect(givenTooMany(counts.map((count) => count / 3))).toEqual([])
  })
})

describe('mongoose', () => {
  const server = useServer(startMongo)

  test('a slow query is named, and each of 200 requests has its own', async () => {
    const db = closeAfterTest(
      await mongoose.createConnection(`mongodb://${server.target}/test`, { maxPoolSize: 3 }).asPromise(),
      'close',
    )
    const Item = db.model('Item', new mongoose.Schema({ name: String }))
    await Item.create({ name: 'a' })
    expect(await stalled(() => Item.find({ $where: 'sleep(1000)' }))).toMatchObject([
      [{ kind: 'mongo', target: server.target }],
    ])
    expect(await countsAmong200('mongo', () => Item.findOne())).toEqual(EACH_ITS_OWN)
    expect(await countsAmong200('mongo', () => new Item({ name: 'b' }).save())).toEqual(EACH_ITS_OWN)
  })
})

test.each([1, 5])(
  'an undici Pool with a queue and pipelining of %i gives no request another’s calls',
  async (pipelining) => {
    const upstream = await listen((_req, res) => res.end('ok'))
    const dispatcher = closeAfterTest(new Pool(upstream.url, { connections: 2, pipelining }), 'destroy')
    const call = () => request(upstream.url, { dispatcher, blocking: false }).then(({ body }) => body.text())
    expect(givenTooMany(await countsAmong200('http', call))).toEqual([])
  },
)
