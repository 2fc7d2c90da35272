import 'reflect-metadata'
import { BullModule, getQueueToken } from '@nestjs/bullmq'
import { Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ScheduleModule, SchedulerRegistry } from '@nestjs/schedule'
import { isTimeout } from 'curfew'
import { timeout } from 'curfew/express'
import { currentDeadline, drain } from 'curfew/node'
import { withTimeouts } from 'curfew/sql/pg'
import express from 'express'
import pg from 'pg'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { startPostgres, startRedis } from '../../conformance/e2e/processes.ts'
import { pgDriver } from '../../conformance/sql/drivers.ts'
import { outcome, setScene } from '../../conformance/sql/scene.ts'
import { listen } from '../../conformance/support/listen.ts'
import { aborted, gate, LONG, never, until } from '../../conformance/support/wait.ts'
import { audit } from './audit.ts'
import { chat } from './chat.ts'
import { rebuildReport } from './job.ts'
import { Reports, Tasks } from './nest-jobs.ts'
import { pay } from './payment.ts'

let [postgres, redis] = []

beforeAll(async () => {
  ;[postgres, redis] = [await startPostgres(), await startRedis()]
}, 60_000)

afterAll(() => Promise.all([postgres.stop(), redis.stop()]))

const db = setScene(pgDriver(pg), () => postgres)

beforeAll(async () => {
  await db.ask(`
    CREATE TABLE payments (id int, receipt text);
    CREATE TABLE audit (path text, status int);
    CREATE TABLE replies (reply text);
    CREATE MATERIALIZED VIEW report AS SELECT pg_sleep(600)::text WITH NO DATA`)
})

const open = () => withTimeouts(db.open({ plain: true }))
const limited = () => express().use(timeout({ timeout: LONG, ambient: true }))
const expectRows = (table, rows) => until(async () => expect(await db.ask(`SELECT * FROM ${table}`)).toEqual(rows))
const expectQuiet = () => until(async () => expect(await db.ask(db.busy)).toEqual([]))

test('a payment is recorded though its request times out, and the answer does not wait for it', async () => {
  const [pool, charging, answered] = [open(), gate(), gate()]
  const provider = await listen((_req, res) => charging.open() ?? answered.then(() => res.end('receipt')))
  const app = limited().use((req) => {
    charging.then(() => req.deadline.reset(1))
    return pay(pool, provider.url, 7)
  })
  expect((await (await listen(app)).get('/')).status).toBe(503)
  answered.open()
  await expectRows('payments', [{ id: 7, receipt: 'receipt' }])
})

test('an audit row is written after a timeout and after a disconnect', async () => {
  const reached = gate()
  const app = limited()
    .use(audit(open()))
    .get('/slow', (req) => req.deadline.reset(1) ?? never())
    .get('/left', (req) => reached.open() ?? aborted(req.deadline).then(never))
  const client = await listen(app)
  await client.get('/slow')
  await reached.then(client.start('/left').leave)
  await expectRows('audit', [
    { path: '/slow', status: 503 },
    { path: '/left', status: 499 },
  ])
})

test('a shutdown waits for the audit row of a request that it cuts', async () => {
  await db.ask('DELETE FROM audit')
  const [pool, reached] = [open(), gate()]
  const busy = await pool.connect()
  const app = limited()
    .use(audit(pool))
    .get('/cut', (req) => reached.open() ?? aborted(req.deadline))
  const client = await listen(app)
  client.get('/cut').then(() => setTimeout(() => busy.release(), 300))
  await reached
  await drain(client.server, { grace: 0, cleanUp: LONG })
  expect(await db.ask('SELECT * FROM audit')).toEqual([{ path: '/cut', status: 503 }])
})

test('a chat reply is saved as far as it got, and the model is hung up on', async () => {
  const hungUp = gate()
  const model = await listen((_req, res) => res.on('close', hungUp.open).write('Once upon'))
  const call = (await listen(limited().use(chat(open(), model.url)))).start('/')
  await call.head.then(call.leave)
  await hungUp
  await expectRows('replies', [{ reply: 'Once upon' }])
})

test('a job’s statement is stopped at its limit', async () => {
  expect(isTimeout(await outcome(rebuildReport(open(), 300)))).toBe(true)
  await expectQuiet()
})

test('a cron task and a BullMQ processor fail at their limits, and their statements stop', async () => {
  const [pool, error] = [open(), vi.fn()]
  @Module({
    imports: [
      ScheduleModule.forRoot(),
      BullModule.forRoot({ connection: redis.config }),
      BullModule.registerQueue({ name: 'reports' }),
    ],
    providers: [Tasks, Reports, { provide: pg.Pool, useValue: pool }],
  })
  class App {}
  const app = await NestFactory.createApplicationContext(App, { logger: { log() {}, warn() {}, error } })
  onTestFinished(() => app.close())

  const queue = app.get(getQueueToken('reports'))
  const { id } = await queue.add('rebuild', { limit: 300 })
  await until(async () => expect((await queue.getJob(id)).failedReason).toBe('Timed out after 300 ms'))
  await expectQuiet()

  // The pool emits `acquire` in the borrower's async context only if it has a connection at hand.
  await db.untilIdle(pool)
  // Five minutes pass.
  pool.once('acquire', () => process.nextTick(() => currentDeadline().reset(300)))
  app.get(SchedulerRegistry).getCronJob('report').fireOnTick()
  await until(() => expect(error.mock.calls.map(([logged]) => isTimeout(logged))).toEqual([true]))
  await expectQuiet()
})
