import { limitOutgoing } from '@curfew/client'
import express from 'express'
import express4 from 'express4'
import * as fc from 'fast-check'
import { Hono } from 'hono'
import Koa from 'koa'
import pg from 'pg'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { PRODUCTION } from '../../examples/production/options.ts'
import { startPostgres } from '../e2e/processes.ts'
import { recordLines, recordWarnings } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { gate, LONG, sleep, until } from '../support/wait.ts'
import { expressTarget } from '../targets/express.ts'
import { fastifyTarget } from '../targets/fastify.ts'
import { honoTarget } from '../targets/hono.ts'
import { koaTarget } from '../targets/koa.ts'
import { nestTarget } from '../targets/nest.ts'
import { node } from '../targets/node.ts'
import { checkout, design } from './checkout/checkout.ts'
import { followRuns, Run } from './checkout/run.ts'
import { SCHEMA, startService } from './checkout/services.ts'
import { STORES } from './checkout/stores.ts'

// Each seed makes a checkout and runs it without Curfew, which shows its points: before the route, before each statement
// or call, while one waits for a connection, while the other side works on one, and before the response. Then, under each
// of three set-ups, it runs the checkout once for every point, and the limit passes or the client disconnects there.

const TARGETS = [
  node(false),
  node(true),
  expressTarget('Express 4', express4),
  expressTarget('Express 5', express),
  fastifyTarget(false),
  fastifyTarget(true),
  koaTarget('Koa', Koa),
  koaTarget('Koa, below other middleware', Koa, true),
  nestTarget('Express'),
  nestTarget('Fastify'),
  honoTarget('Hono', Hono),
]
/** The lengths of these two lists have no common factor, so any 33 seeds in a row make every pair. */
const INTERRUPTIONS = [['limit'], ['disconnect'], ['disconnect', 'limit']]

const SEED = Number(process.env.SEED ?? 1)
const APPS = Number(process.env.APPS ?? TARGETS.length)

/** The recommended set-up, but for a limit that passes only when the test says so. */
const RECOMMENDED = { ...PRODUCTION, timeout: LONG }
const AMBIENT = { timeout: LONG, ambient: true }

const BEFORE_ROUTE = 'before the route'
const UNTOUCHED = { rows: [], sent: [] }

/** With neither a framework nor Curfew, nothing catches a handler's error, or that of a body which breaks off. */
const isBare = ({ framework }) => framework === 'node'

let postgres = null
let observer = null

beforeAll(async () => {
  postgres = await startPostgres()
  observer = await until(async () => {
    const client = new pg.Client(postgres.config)
    return client.connect().then(() => client)
  })
  await observer.query(SCHEMA)
}, 60_000)

afterAll(async () => {
  await observer?.end()
  await postgres?.stop()
})

/** Serves the checkout with `options`, or without Curfew if there are none, and runs it once for each of `points`. */
async function play({ plan, target, interruptions, services, store }, options, points) {
  const plain = options === undefined
  const pool = STORES[store](postgres.config, plain ? undefined : { timeout: '30s' })
  const hosts = Object.values(services).map(({ host }) => host)
  const cancelOnDisconnect = options !== RECOMMENDED && plan.cancelOnDisconnect
  const unlimit = plain ? () => {} : limitOutgoing({ hosts, cancelOnDisconnect })
  onTestFinished(unlimit)
  const world = { ...services, pool, observer, plain, database: `127.0.0.1:${postgres.config.port}` }

  let [run, passed] = []
  const before = async (deadline, _req, res) => {
    run.request = { deadline, res }
    await run.pass(BEFORE_ROUTE)
    passed.open()
  }
  const handler = () => {
    run.started = true
    return run.track(checkout(plan, world, run))
  }
  const app = await serve(target, { plain, options, routes: { '/checkout': { before: [before], handler } } })

  const played = []
  for (const point of points) {
    ;[run, passed] = [new Run(point, interruptions), gate()]
    run.call = isBare(target) ? app.start('/checkout', { method: 'POST' }) : app.post('/checkout', {})
    const [{ status }] = await Promise.all([run.call.done, passed])
    // No event says that a route will not start. One that started later still would show in the next run.
    if (!run.started) await sleep(30)
    await run.settled()
    played.push(Object.assign(run, { status }))
  }

  await until(() => expect(pool.counts()).toMatchObject({ idle: pool.counts().total, waiting: 0 }))
  const open = "SELECT query FROM pg_stat_activity WHERE state LIKE 'idle in%'"
  await until(async () => expect((await observer.query(open)).rows).toEqual([]))
  await pool.end()
  unlimit()
  const { rows } = await observer.query('WITH gone AS (DELETE FROM entries RETURNING *) TABLE gone ORDER BY step')
  const rowsOf = ({ id }) => rows.filter((row) => row.run === id).map(({ step, state }) => `${step}: ${state}`)
  return played.map((each) => Object.assign(each, { rows: rowsOf(each) }))
}

const describeOne = ({ method, host }) => `${method} ${host}`
const labels = (operations) => operations.map(({ label }) => label)
const among = (operations) => (operation) => labels(operations).includes(operation.label)

/** What a run has left in the database, and every statement and call that it has sent, in order. */
const effects = ({ rows, sent }) => ({ rows, sent: sent.map((each) => `${each.label}: ${describeOne(each)}`) })

/** The writes that the app asked for and that went nowhere. This takes nothing from Curfew's own account. */
const refused = ({ attempted, sent }) => attempted.filter((each) => each.writes && !among(sent)(each))

// Every seed runs on pg, and one in three on each of the other stores.
const seeds = Array.from({ length: APPS }, (_, index) => SEED + index).flatMap((seed) => {
  const [target, interruptions] = [TARGETS[seed % TARGETS.length], INTERRUPTIONS[seed % INTERRUPTIONS.length]]
  const other = ['Sequelize', 'postgres.js'][Math.floor(seed / 3) % 3]
  const name = `seed ${seed}: ${interruptions.join(' and ')} on ${target.name}`
  return ['pg', other].filter(Boolean).map((store) => [`${name} with ${store}`, seed, target, interruptions, store])
})

test.each(seeds)('%s', { timeout: 60_000 }, async (_name, seed, target, interruptions, store) => {
  const [plan] = await fc.sample(design, { seed, numRuns: 1, unbiased: true })
  plan.rethrows &&= !isBare(target)
  const services = { payments: await startService(), storage: await startService() }
  const scene = { plan, target, interruptions, services, store }
  recordLines()
  recordWarnings()
  followRuns()

  const [whole, early] = await play(scene, undefined, [undefined, BEFORE_ROUTE])
  const points = whole.points.slice(0, whole.points.indexOf('before the response') + 1)
  const recommended = await play(scene, RECOMMENDED, points)
  const enforced = await play(scene, AMBIENT, points)
  const dry = await play(scene, { ...AMBIENT, enforce: false }, points)

  for (const [index, point] of points.entries()) {
    // Without Curfew too, a framework may not start the route for a client that has disconnected.
    const without = point === BEFORE_ROUTE ? early : whole
    const keepsRouteBack = point === BEFORE_ROUTE && interruptions.includes('limit')
    for (const run of [recommended, enforced, dry]) expect(run[index].wasInterrupted, point).toBe(true)
    if (!interruptions.includes('disconnect')) {
      const statuses = [recommended, enforced, dry].map((each) => each[index].status)
      expect(statuses, point).toEqual([503, 503, whole.status])
    }

    const safe = recommended[index]
    expect(effects(safe), `recommended, ${point}`).toEqual(keepsRouteBack ? UNTOUCHED : effects(without))
    expect(safe.reported, `recommended, ${point}`).toEqual([])

    expect(effects(dry[index]), `dry run, ${point}`).toEqual(effects(without))
    expectReports(enforced[index], dry[index], point)
  }
})

/**
 * Under `ambient: true`, each write that was refused is reported once, and nothing else is. A write that was in flight
 * at the interruption was sent, so it does not count as refused, whatever has become of it.
 *
 * The dry run takes the path of the app without Curfew. The enforced run leaves that path at the first failure that the
 * abort causes, and goes to a `catch`. So a dry run cannot know of a write that only the enforced run attempts, such as
 * the compensation for a step that would have succeeded. Of the writes that both attempt, it must report exactly those
 * that were refused. It may also report writes that the enforced run never came to.
 */
function expectReports(enforced, dry, point) {
  const lost = refused(enforced)
  expect(enforced.reported.map(describeOne).sort(), `unsent, ${point}`).toEqual(lost.map(describeOne).sort())

  const foretold = dry.reported.filter(among(enforced.attempted))
  const foreseeable = lost.filter(among(dry.attempted))
  expect(labels(foretold).sort(), `unsent in a dry run, ${point}`).toEqual(labels(foreseeable).sort())

  for (const event of enforced.reported) expect(event.enforced).toBe(true)
  for (const { enforced, ...write } of dry.reported) {
    expect(enforced).toBe(false)
    expect(dry.attempted).toContainEqual({ ...write, writes: true })
  }
}
