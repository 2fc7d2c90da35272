import { once } from 'node:events'
import http from 'node:http'
import { PassThrough } from 'node:stream'
import { currentDeadline, drain } from '@curfew/node'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { limit } from '../client/limiting.ts'
import { sdkUpstream } from '../client/sdk-upstream.ts'
import { recordEvents } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { aborted, closed, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

const [SEED, APPS] = [Number(process.env.SEED ?? 30), Number(process.env.APPS ?? 40)]

/**
 * - `waits`: the handler awaits its work, and never responds.
 * - `races`: it gives up at the abort, and its work goes on beside it.
 * - `returns`: it returns a stream that its work feeds.
 * - `writes`: it writes to Node's response, and awaits its work.
 * - `ends`: the same, and a listener ends the response when that closes.
 */
const RAW = ['writes', 'ends']

async function plansFor(target, shapes) {
  const hasRaw = !target.lacks?.({ routes: { '/': { raw: true } } })
  const plan = fc.record({
    method: fc.constantFrom('GET', 'POST'),
    cancelOnDisconnect: fc.constantFrom(true, false, 'reads'),
    ambient: fc.constantFrom(true, false, 'reads'),
    diagnose: fc.boolean(),
    idle: fc.constantFrom(undefined, 1500),
    shape: fc.constantFrom(...shapes.filter((shape) => hasRaw || !RAW.includes(shape))),
    leaves: fc.constantFrom('never', 'before the handler', 'before the first write', 'after the first write'),
  })
  // Koa's body parser starts no handler for a POST whose client has disconnected.
  const starts = ({ method, leaves }) =>
    target.framework !== 'koa' || method === 'GET' || leaves !== 'before the handler'
  return await fc.sample(plan.filter(starts), { seed: SEED, numRuns: APPS, unbiased: true })
}

/** Sends one request for each plan, and resolves when each has come to its `work`, which gets the plan and the deadline. */
async function play(target, plans, { timeout, total }, work) {
  const routes = {}
  for (const [index, plan] of plans.entries()) {
    const { cancelOnDisconnect, ambient, diagnose, idle, shape, leaves } = plan
    const leave = (moment, res) => leaves === moment && Promise.all([closed(res), plan.call.leave()])
    plan.isSet = gate()
    const handler = async ({ res, deadline }) => {
      const body = shape === 'returns' ? new PassThrough().on('error', () => {}) : res
      const working = work(plan, deadline)
      const streams = shape === 'returns' || RAW.includes(shape)
      await leave('before the first write', res)
      // Node's `Readable.toWeb` throws at a chunk that comes after its stream has been cancelled.
      if (streams && (shape !== 'returns' || !leaves.startsWith('before'))) body.write('token')
      if (shape === 'ends') closed(res).then(() => res.end())
      const sent = streams && leaves === 'after the first write' ? plan.call.head : Promise.resolve()
      sent.then(() => leave('after the first write', res)).then(plan.isSet.open)
      if (shape === 'races') return deadline.race(never())
      return shape === 'returns' ? body : working.then(() => ({}))
    }
    const options = { cancelOnDisconnect, ambient, diagnose, stream: { total, idle: total < LONG ? idle : undefined } }
    const before = [(_deadline, _req, res) => leave('before the handler', res)]
    routes[`/${index}`] = { options, before, raw: RAW.includes(shape), handler }
  }
  const app = await serve(target, { options: { timeout, forward: false, onLate() {} }, routes })
  for (const [index, plan] of plans.entries()) {
    plan.call = app.start(`/${index}`, { method: plan.method })
    await plan.isSet
  }
  return app
}

const shown = (plans) => plans.map(({ call: _call, isSet: _isSet, ...plan }) => plan)

export const workLifetimeSuite = (target) =>
  describe('whatever its client does', () => {
    test('all work that obeys a request’s deadline is told to stop by a limit', { timeout: 30_000 }, async () => {
      const api = await sdkUpstream('silent')
      limit(api)
      const plans = await plansFor(target, ['waits', 'races', 'returns', ...RAW])
      await play(target, plans, { timeout: 2000, total: 2000 }, (plan, deadline) => {
        plan.untold = new Set(['signal'])
        if (currentDeadline()) {
          plan.untold.add('call')
          http.get(api.url).on('error', () => plan.untold.delete('call'))
        }
        return aborted(deadline).then(() => plan.untold.delete('signal') && never())
      })
      await until(() => expect(shown(plans.filter(({ untold }) => untold.size > 0))).toEqual([]))
      await until(() => expect(api.open()).toBe(0))
    })

    test('drain tells each handler that is still running to stop, and counts it', { timeout: 30_000 }, async () => {
      const [plans, over] = [await plansFor(target, ['waits', ...RAW]), gate()]
      onTestFinished(over.open)
      const app = await play(target, plans, { timeout: LONG, total: LONG }, (plan, deadline) => {
        aborted(deadline).then(() => (plan.isTold = true))
        return over
      })
      const { abandoned } = await drain(app.server, { grace: SHORT * 4, cleanUp: SHORT * 4 })
      expect([abandoned, shown(plans.filter(({ isTold }) => !isTold))]).toEqual([plans.length, []])
    })

    test.each([false, true])('a POST that has finished is not aborted later, raw: %s', async (raw) => {
      const [entered, finished] = [gate(), gate()]
      const handler = async ({ res, deadline }) => {
        if (raw) res.write('token')
        entered.open()
        await closed(res)
        finished.open({ signal: deadline.signal })
        return raw ? void res.end() : {}
      }
      const options = { timeout: LONG, cancelOnDisconnect: 'reads', stream: { total: 300 } }
      const app = await serve(target, { options, routes: { '/': { raw, handler } } })
      const call = app.start('/', { method: 'POST' })
      await entered.then(call.leave)
      const { signal } = await finished
      await sleep(450)
      expect(signal.aborted).toBe(false)
    })

    test.each(['GET', 'POST'])('a %s stream that has stopped with its client is no timeout', async (method) => {
      const events = recordEvents()
      const handler = ({ res }) => res.write('token') && closed(res).then(() => {})
      const options = { timeout: 400, cancelOnDisconnect: 'reads', stream: { total: 1000 } }
      const app = await serve(target, { options, routes: { '/': { raw: true, handler } } })
      const call = app.start('/', { method })
      await call.head.then(call.leave)
      await sleep(1100)
      expect(events.map(({ name }) => name)).toEqual(['disconnect'])
    })

    test('a call that a handler with no response has left behind ends at `timeout`', async () => {
      const [api, sent, failed] = [await sdkUpstream('silent'), gate(), gate()]
      limit(api)
      const handler = ({ deadline }) => {
        http.get(api.url).on('error', failed.open).on('finish', sent.open)
        return deadline.race(never())
      }
      const options = { timeout: 600, ambient: true, stream: { total: LONG } }
      const call = (await serve(target, { options, routes: { '/': handler } })).start('/')
      await sent.then(call.leave)
      await failed
      await until(() => expect(api.open()).toBe(0))
    })

    test.each(['promise', 'callback'])('drain waits for a streaming POST with no client and a %s', async (style) => {
      const [order, entered, reply] = [[], gate(), gate()]
      const handler = ({ res }) => {
        res.write('token')
        entered.open({ res })
        const saving = reply.then(() => void (order.push('saved') && res.end()))
        return style === 'promise' ? saving : undefined
      }
      const options = { timeout: LONG, cancelOnDisconnect: 'reads' }
      const app = await serve(target, { options, routes: { '/': { raw: true, handler } } })
      const call = app.start('/', { method: 'POST' })
      await Promise.all([closed((await entered).res), call.head.then(call.leave)])
      const drained = drain(app.server, { grace: LONG, cleanUp: 0 }).finally(() => order.push('drained'))
      setTimeout(reply.open, SHORT * 6)
      expect([await drained, order]).toEqual([{ finished: 1, timedOut: 0, abandoned: 0 }, ['saved', 'drained']])
    })

    test('drain counts a call under limitOutgoing that a disconnect has left behind', async () => {
      const [api, sent] = [await sdkUpstream('silent'), gate()]
      limit(api)
      const handler = ({ res, deadline }) => {
        const request = http.get(api.url).on('error', () => {})
        request.on('finish', () => sent.open({ request, res }))
        return deadline.race(never())
      }
      const app = await serve(target, { options: { timeout: LONG, ambient: true }, routes: { '/': handler } })
      const call = app.start('/')
      const { request, res } = await sent
      await Promise.all([closed(res), call.leave()])
      const { abandoned } = await drain(app.server, { cleanUp: SHORT * 4 })
      await once(request.destroy(), 'close').catch(() => {})
      expect(abandoned).toBe(1)
    })
  })
