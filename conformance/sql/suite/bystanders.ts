import { Readable } from 'node:stream'
import { createFetch } from '@curfew/client'
import { shield } from '@curfew/node'
import express from 'express'
import express4 from 'express4'
import * as fc from 'fast-check'
import Koa from 'koa'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listen } from '../../support/listen.ts'
import { serve } from '../../support/target.ts'
import { LONG, sleep, until } from '../../support/wait.ts'
import { expressTarget } from '../../targets/express.ts'
import { fastifyTarget } from '../../targets/fastify.ts'
import { koaTarget } from '../../targets/koa.ts'
import { nestTarget } from '../../targets/nest.ts'
import { node } from '../../targets/node.ts'
import { outcome } from '../scene.ts'

// Each seed makes an app in which some requests expire or lose their client, and runs it with and without Curfew.

const SEED = Number(process.env.SEED ?? 1)
const APPS = Number(process.env.APPS ?? 20)

const TARGETS = [
  node(false),
  node(true),
  expressTarget('Express 4', express4),
  expressTarget('Express 5', express),
  fastifyTarget(false),
  koaTarget('Koa', Koa),
  koaTarget('Koa, below other middleware', Koa, true),
  nestTarget('Express'),
  nestTarget('Fastify'),
]

const STEPS = ['query', 'prepared', 'transaction', 'lock', 'setting', 'load', 'track', 'unawaited', 'call', 'wait']
const design = fc.record({
  target: fc.nat(TARGETS.length - 1),
  size: fc.integer({ min: 1, max: 4 }),
  requests: fc.array(
    fc.record({
      after: fc.nat(15),
      steps: fc.array(fc.constantFrom(...STEPS), { minLength: 1, maxLength: 5 }),
      ending: fc.constantFrom('json', 'json', 'piped body', 'piped rows'),
      fate: fc.constantFrom('served', 'served', 'expires', 'leaves'),
      /** The cut comes `delay` ms after the start of this step, or of the ending. */
      cut: fc.record({ step: fc.nat(5), delay: fc.integer({ min: 1, max: 6 }) }),
    }),
    { minLength: 8, maxLength: 8 },
  ),
})

/** The rows that a request writes: `id * 100`, plus one of these, plus the number of the step where there is one. */
const [PAID, AUDITED, WRITTEN, TRACKED, UNAWAITED] = [1, 2, 10, 20, 30]

/** What the requests of one app share. Its background work is started by whichever request comes first. */
function services(db, pool, api) {
  const insert = (on, row) => db.query(on, db.insertOnce(row))
  const borrowing = async (work) => {
    const one = await db.borrow(pool)
    return work(one).finally(() => one.release())
  }
  const inTurn = async (one, statements) => {
    for (const sql of statements) await db.query(one, sql)
    return true
  }

  const unsent = new Set()
  let timer = null
  onTestFinished(() => clearInterval(timer))
  const flush = (row) => api('/').then(() => insert(pool, row).then(() => unsent.delete(row)))
  let flushing = null
  const flushAll = () => (flushing ??= Promise.allSettled([...unsent].map(flush)).then(() => (flushing = null)))

  let batch = null
  async function loadBatch() {
    await sleep(2)
    batch = null
    return db.query(pool, 'SELECT 7 AS seven')
  }

  const [set, probe, reset] = db.leftovers[0]
  const steps = {
    query: () => db.query(pool, probe),
    prepared: () => db.prepared(pool, 'SELECT 2 AS two', 1),
    transaction: (row) =>
      borrowing((one) =>
        inTurn(one, ['BEGIN', db.insertOnce(row + WRITTEN), db.nap, 'COMMIT']).catch(async (error) => {
          if (row % 2) await db.query(one, 'ROLLBACK')
          throw error
        }),
      ),
    // These two clean up only when all goes well, which it does without Curfew.
    lock: () => borrowing((one) => inTurn(one, [db.awaitLock, db.nap, db.lock[1]])),
    setting: () => borrowing((one) => inTurn(one, [set, db.nap, reset])),
    load: () => (batch ??= shield(loadBatch)),
    track(row) {
      unsent.add(row + TRACKED)
      timer ??= setInterval(flushAll, 3)
    },
    unawaited: (row) => void insert(pool, row + UNAWAITED),
    call: () => api('/').then((response) => response.text()),
    wait: () => sleep(3),
  }
  const stop = async () => {
    await until(() => expect([...unsent]).toEqual([]))
    clearInterval(timer)
  }
  return { steps, insert, stop }
}

/** Runs the app, and gives what must not depend on Curfew. */
async function play(db, { target, size, requests }, plain) {
  const upstream = await listen((_req, res) => res.write('a', () => setTimeout(() => res.end('b'), 3)))
  const send = plain ? fetch : createFetch()
  const api = (path) => send(upstream.url + path)
  const pool = db.open({ size, plain })
  const { steps, insert, stop } = services(db, pool, api)
  const [calls, handlers] = [[], []]

  async function handle({ res, deadline }, id, request) {
    const cutAt = (step) => {
      if (step !== Math.min(request.cut.step, request.steps.length)) return
      if (request.fate === 'leaves') setTimeout(calls[id].leave, request.cut.delay)
      else if (request.fate === 'expires') deadline?.reset(request.cut.delay)
    }
    res.once('close', () => insert(pool, id * 100 + AUDITED))
    void shield(() => sleep(5).then(() => insert(pool, id * 100 + PAID)), LONG)
    const results = []
    for (const [step, name] of request.steps.entries()) {
      cutAt(step)
      results.push(await steps[name](id * 100 + step))
    }
    cutAt(request.steps.length)
    if (request.ending === 'json') return results
    const source = request.ending === 'piped body' ? Readable.fromWeb((await api('/')).body) : await db.lines(pool)
    // As apps do, with no listener for the source's error.
    source.pipe(res)
  }

  const routes = requests.map((request, id) => {
    const handler = (context) => (handlers[id] = handle(context, id, request))
    return [`/${id}`, { raw: request.ending !== 'json', handler }]
  })
  const options = { timeout: LONG, ambient: true, forward: false }
  const app = await serve(TARGETS[target], { plain, options, routes: Object.fromEntries(routes) })
  const answers = await Promise.all(
    requests.map(async ({ after, fate }, id) => {
      calls[id] = await sleep(after).then(() => app.start(`/${id}`))
      const { status, text, whole } = await calls[id].done
      return fate === 'served' && { status, text, whole }
    }),
  )
  await Promise.allSettled(handlers)
  await stop()

  const mustStay = (row) => requests[Math.floor(row / 100)].fate === 'served' || row % 100 <= AUDITED
  await until(async () => {
    expect((await db.ids()).filter((row) => row % 100 <= AUDITED)).toHaveLength(2 * requests.length)
    const { total, idle, waiting } = db.counts(pool)
    expect([idle, waiting]).toEqual([total, 0])
  })
  const left = await leftBehind(db, pool)
  const rows = (await db.ids()).filter(mustStay)
  await db.end(pool)
  await db.ask('DELETE FROM items')
  return { answers, rows, left }
}

/** The locks, transactions, statements and settings that the server shows while the pool is idle. */
async function leftBehind(db, pool) {
  // A session that Curfew has closed takes a moment to end.
  await until(async () => expect(await db.ask(db.busy)).toEqual([]))
  const all = await Promise.all(Array.from({ length: db.counts(pool).total }, () => db.borrow(pool)))
  const states = new Set()
  for (const one of all) {
    states.add(
      JSON.stringify([await db.query(one, db.leftovers[0][1]), await outcome(db.query(one, db.inTransaction))]),
    )
    one.release()
  }
  return [...states]
}

export function bystanders(db) {
  describe('when some requests are cut, all other work ends as it does without Curfew', () => {
    test.each(Array.from({ length: APPS }, (_, index) => SEED + index))('seed %i', async (seed) => {
      const [app] = await fc.sample(design, { seed, numRuns: 1, unbiased: true })
      const without = await play(db, app, true)
      expect(await play(db, app, false)).toEqual(without)
    })
  })
}
