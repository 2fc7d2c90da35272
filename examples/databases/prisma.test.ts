import { PrismaPg } from '@prisma/adapter-pg'
import { timeout } from 'curfew/express'
import { shield } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/prisma'
import express from 'express'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { startPostgres } from '../../conformance/e2e/processes.ts'
import { pgDriver } from '../../conformance/sql/drivers.ts'
import { outcome, patient, setScene } from '../../conformance/sql/scene.ts'
import { listen } from '../../conformance/support/listen.ts'
import { recordErrors, recordEvents, recordLines } from '../../conformance/support/record.ts'
import { aborted, gate, LONG, sleep, until } from '../../conformance/support/wait.ts'
import { PrismaClient } from '../prisma/generated/client.ts'
import { findItem, pool, prisma } from './prisma.ts'

let server = null

beforeAll(async () => {
  server = await startPostgres()
  const { host, port, user, database } = server.config
  const env = { PGHOST: host, PGPORT: port, PGUSER: user, PGDATABASE: database }
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, String(value))
}, 60_000)

afterAll(() => pool.end().then(server.stop))

const db = setScene(pgDriver(pg), () => server)
const slow = (on) => on.$executeRawUnsafe(db.sleep(600))
const create = (on, id) => on.item.create({ data: { id } })

test.each([
  ['a query', () => slow(prisma)],
  ['a list of queries', () => prisma.$transaction([create(prisma, 2), slow(prisma)])],
  ['an interactive transaction', () => prisma.$transaction((tx) => create(tx, 2).then(() => slow(tx)))],
])('%s is stopped and rolled back, and fails with the deadline’s reason', async (_name, work) => {
  const { run, expire } = patient()
  await run(async () => await prisma.$transaction([create(prisma, 1), prisma.item.count()]))
  const result = outcome(run(async () => await work()))
  await db.untilSleeping(1)
  const reason = expire()
  expect(await result).toBe(reason)
  expect(await outcome(run(async () => await work()))).toBe(reason)
  await db.untilSleeping(0)
  await db.untilIdle(pool)
  expect(await db.ids()).toEqual([1])
})

test('a write after the abort is reported, and a read is not', async () => {
  const [{ run, expire }, events] = [patient(), recordEvents(['unsent'])]
  recordLines()
  expire()
  for (const read of [
    () => prisma.item.findMany(),
    () => prisma.$queryRaw`SELECT ${1}`,
    () => prisma.$queryRawUnsafe('SELECT 1'),
  ]) {
    await outcome(run(async () => await read()))
  }
  expect(events).toEqual([])
  for (const write of [() => create(prisma, 1), () => prisma.$queryRaw`DELETE FROM items RETURNING id`]) {
    await outcome(run(async () => await write()))
  }
  expect(events).toMatchObject([{ method: 'QUERY' }, { method: 'QUERY' }])
})

test('a transaction whose limit passes before its commit fails with the reason', async () => {
  const { run, expire, deadline } = patient()
  const error = await outcome(run(() => prisma.$transaction((tx) => create(tx, 1).then(expire))))
  await db.untilIdle(pool)
  expect([error === deadline.reason, await db.ids()]).toEqual([true, []])
})

test('calls of one tick are joined within a deadline, and never obey another', async () => {
  await db.ask('INSERT INTO items VALUES (1), (2)')
  const holder = await db.borrow(db.open({ plain: true }))
  await holder.query('BEGIN; LOCK TABLE items')
  const [first, second] = [patient(), patient()]
  const results = [
    first.run(() => outcome(findItem(1))),
    second.run(() => Promise.all([findItem(1), findItem(2)])),
    second.run(() => prisma.$transaction([prisma.item.count()])),
    findItem(2),
  ]
  await until(async () => expect(await db.ask('SELECT 1 FROM pg_locks WHERE NOT granted')).toHaveLength(4))
  const reason = first.expire()
  expect(await results[0]).toBe(reason)
  await holder.query('COMMIT').finally(() => holder.release())
  expect(await Promise.all(results.slice(1))).toEqual([[{ id: 1 }, { id: 2 }], [2], { id: 2 }])
})

test('Prisma’s own errors stay as they are, and a shield takes a query that has not been awaited', async () => {
  const { run, expire } = patient()
  expect((await outcome(run(async () => await prisma.item.findUniqueOrThrow({ where: { id: 9 } })))).code).toBe('P2025')
  expire()
  expect(await run(() => shield(() => create(prisma, 1)))).toEqual({ id: 1 })
  expect(() => withTimeouts(pool)).toThrow(/invalid client: "BoundPool". Accepted: a PrismaClient/)
})

describe.each(['extended', 'plain'])('in a request, with the %s client on a wrapped pool', (kind) => {
  test.each(['expires', 'leaves'])('a request that %s has no failure, awaited or not', async (fate) => {
    const client = kind === 'plain' ? new PrismaClient({ adapter: new PrismaPg(pool) }) : prisma
    const [errors, failed] = [recordErrors(), gate()]
    let deadline = null
    const app = express().use(timeout({ timeout: LONG, ambient: true }), async (req) => {
      deadline = req.deadline
      void slow(client).then(() => {})
      await slow(client).finally(failed.open)
    })
    const call = (await listen(app.set('env', 'production'))).start('/')
    await db.untilSleeping(2)
    if (fate === 'expires') deadline.reset(1)
    else call.leave()
    await Promise.all([aborted(deadline), failed, db.untilSleeping(0)])
    await sleep(20)
    expect(errors).toEqual([])
  })
})
