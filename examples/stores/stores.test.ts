import { once } from 'node:events'
import { isTimeout } from 'curfew'
import { runWithDeadline, runWithTimeout, withTimeout } from 'curfew/node'
import { Redis } from 'ioredis'
import { MongoClient } from 'mongodb'
import { createClient } from 'redis'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startMongo, startRedis } from '../../conformance/e2e/processes.ts'
import { startRelay } from '../../conformance/sql/relay.ts'
import { outcome, patient } from '../../conformance/sql/scene.ts'
import { listen } from '../../conformance/support/listen.ts'
import { recordLines } from '../../conformance/support/record.ts'
import { gate, until } from '../../conformance/support/wait.ts'
import { findOrders } from './mongodb.ts'

const SLOW = { $where: 'sleep(600000)' }
let [mongo, redis, client, orders] = []

beforeAll(async () => {
  ;[mongo, redis] = await Promise.all([startMongo(), startRedis()])
  client = new MongoClient(`mongodb://127.0.0.1:${mongo.config.port}/shop`)
  orders = client.db().collection('orders')
  await orders.insertOne({ _id: 1 })
}, 60_000)

afterAll(async () => {
  await client.close()
  await Promise.all([mongo.stop(), redis.stop()])
}, 60_000)

test('a cache that does not answer, or is down, falls back to the database within the limit', async () => {
  recordLines()
  const relay = await startRelay(redis.config)
  vi.stubEnv('REDIS_URL', `redis://127.0.0.1:${relay.port}`)
  const cache = await import('./redis-cache.ts')
  onTestFinished(() => cache.redis.disconnect())
  await until(() => cache.redis.ping())
  const load = vi.fn(() => findOrders(orders, {}))
  const handler = async (_req, res) => res.end(JSON.stringify(await cache.cached('orders', load)))
  const app = await listen(withTimeout(handler, { timeout: '2s', ambient: 'reads' }))
  const get = async () => [(await app.get('/')).status, load.mock.calls.length]
  expect([await get(), await get()]).toEqual([
    [200, 1],
    [200, 1],
  ])
  relay.silence()
  expect(await get()).toEqual([200, 2])
  relay.refuse()
  relay.cut()
  await once(cache.redis, 'reconnecting')
  expect(await get()).toEqual([200, 3])
})

test('with the native driver, the server ends an operation at the limit, and a later one is not sent', async () => {
  expect(await findOrders(orders, {})).toEqual([{ _id: 1 }])
  const ended = gate()
  await outcome(runWithTimeout(200, () => outcome(findOrders(orders, SLOW)).then(ended.open)))
  expect([(await ended).codeName, isTimeout(await ended)]).toEqual(['MaxTimeMSExpired', true])
  const { deadline, expire } = patient()
  const reason = expire()
  expect(await outcome(runWithDeadline(deadline, () => findOrders(orders, SLOW)))).toBe(reason)
})

test('isTimeout knows the command timeout of ioredis, and not its other errors', async () => {
  const ioredis = new Redis({ ...redis.config, commandTimeout: 500 })
  onTestFinished(() => ioredis.disconnect())
  const errors = [await outcome(ioredis.call('NONSENSE')), await outcome(ioredis.blpop('empty', 0))]
  expect(errors.map(isTimeout)).toEqual([false, true])
})

test('isTimeout knows the command timeouts of node-redis, before and after a command is sent', async () => {
  const relay = await startRelay(redis.config)
  const plain = await createClient({ socket: { host: '127.0.0.1', port: relay.port } })
    .on('error', () => {})
    .connect()
  onTestFinished(() => plain.destroy())
  const limited = plain.withCommandOptions({ timeout: 100, rejectInFlight: true })
  const errors = [await outcome(plain.sendCommand(['NONSENSE']))]
  relay.silence()
  errors.push(await outcome(limited.get('a')))
  relay.refuse()
  relay.cut()
  await until(() => expect(plain.isReady).toBe(false))
  errors.push(await outcome(limited.get('a')))
  expect(errors.slice(1).map(({ constructor: { name } }) => name)).toEqual(['TimeoutReadError', 'TimeoutError'])
  expect(errors.map(isTimeout)).toEqual([false, true, true])
})
