import { currentDeadline } from '@curfew/node'
import cds from '@sap/cds'
import { describe, expect, onTestFinished, test } from 'vitest'
import { errorFor } from '../../../packages/cap/src/error-for.ts'
import { aborted, gate, LONG, never, sleep } from '../../support/wait.ts'
import { batch, doing, go, ids, insert, part, send, statuses } from '../app.ts'
import { connectBy, nextCall, TRANSPORTS } from './remote.ts'

const long = { limit: LONG }

/** Runs `handler` in a request, which ends early once `begun` has resolved. Resolves after its rollback. */
async function endEarly(how, handler, begun, options = long) {
  const [started, over] = [gate(), gate()]
  const call = go((req) => {
    req.on('done', over.open)
    started.open(req.deadline)
    return handler(req)
  }, options)
  const [deadline] = await Promise.all([started, begun])
  if (how === 'leaves') call.leave()
  else deadline.reset(0)
  await over
}

let count = 0

/** The name of a service that nothing has connected to yet. */
function lazyService(init) {
  const name = `Lazy${count++}`
  cds.requires[name] = {
    impl: class extends cds.Service {
      async init() {
        this.value = await init()
      }
    },
  }
  return name
}

const valueIn = (name) => async () => (await cds.connect.to(name)).value

export function shared() {
  describe.each(['leaves', 'expires'])('when the request that connects to a service %s', (how) => {
    test.each(TRANSPORTS)('its init() goes on with calls by %s, and with queries', async (transport) => {
      const [remote, called, seen] = [await connectBy(transport), nextCall(), []]
      const name = lazyService(async () => {
        seen.push(cds.context.deadline, currentDeadline())
        return [await remote.get('/'), await remote.get('/'), await ids()].join()
      })
      await insert(7)
      await endEarly(how, valueIn(name), called, { ...long, ambient: true })
      nextCall((res) => res.end('b'))
      ;(await called).end('a')
      expect([(await go(valueIn(name), long).done).json.value, seen]).toEqual(['a,b,7', [undefined, undefined]])
    })

    test.each([
      ['cds.connect', (impl) => cds.connect(lazyService(impl)).then(() => {})],
      ['cds.serve', (impl) => cds.serve(cds.requires[lazyService(impl)].impl)],
    ])('a connection to a service that %s has started goes on too', async (_by, start) => {
      const [remote, called, result, { db }] = [await connectBy('fetch'), nextCall(), gate(), cds]
      onTestFinished(() => void Object.assign(cds, { db }))
      const init = async () => {
        const seen = [cds.context.deadline, currentDeadline()]
        const calls = async () => [await remote.get('/'), await db.run('SELECT 1 as n')]
        result.open([...seen, await calls().catch((error) => error)])
      }
      await endEarly(how, () => start(init), called, { ...long, ambient: true })
      ;(await called).end('a')
      expect(await result).toEqual([undefined, undefined, ['a', [{ n: 1 }]]])
    })

    test('a query of its init() that was waiting for a connection still runs', async () => {
      const [holding, letGo, asked] = [gate(), gate(), gate()]
      const holder = go(() => insert(7).then(() => holding.open() ?? letGo), long)
      await holding
      const name = lazyService(() => (sleep(20).then(asked.open) && ids()).then(String))
      await endEarly(how, valueIn(name), asked)
      letGo.open()
      await holder.done
      expect((await go(valueIn(name), long).done).json.value).toBe('7')
    })
  })

  test('an init() shares the connection of a request that is in time, which keeps its deadline', async () => {
    const name = lazyService(() => ids().then(String))
    const connects = async (req) => [await insert(7).then(valueIn(name)), req.deadline.aborted].join()
    expect((await go(connects, long).done).json.value).toBe('7,false')
  })

  test('the code that follows cds.serve has its deadline again', async () => {
    const serve = () => cds.serve(cds.requires[lazyService(() => {})].impl)
    const has = (req) => cds.context.deadline === req.deadline && req.deadline !== undefined
    const handler = async (req) => [await serve().then(() => has(req)), (await serve()) && has(req)].join()
    expect((await go(handler, long).done).json.value).toBe('true,true')
  })

  test.each([
    ['directly', (remote) => remote.get('/')],
    ['through a local service', (remote) => cds.services.Shop.send('go', { how: doing(() => remote.get('/')) })],
  ])('a remote call that is made %s and cached outlives the first client', async (_how, call) => {
    const [remote, called] = [await connectBy('fetch'), nextCall()]
    let cache = null
    const cached = () => (cache ??= call(remote))
    await endEarly('leaves', cached, called)
    ;(await called).end('rates')
    expect((await go(cached, long).done).json.value).toBe('rates')
  })

  test('a call in a transaction of its own outlives the first limit', async () => {
    const [remote, called] = [await connectBy('fetch'), nextCall()]
    let cache = null
    const cached = () => (cache ??= cds.tx(() => remote.get('/')))
    await endEarly('expires', cached, called)
    ;(await called).end('rates')
    expect((await go(cached, long).done).json.value).toBe('rates')
  })

  test('a catch that throws a new error is not set off by a client that leaves', async () => {
    const [remote, called, result] = [await connectBy('fetch'), nextCall(), gate()]
    const fails = (error) => result.open(error) ?? Promise.reject(new Error('Could not sync'))
    await endEarly('leaves', () => remote.get('/').then(result.open, fails) && never(), called)
    ;(await called).end('synced')
    expect(await result).toBe('synced')
  })

  const wrap = (cause) => new Error('No rates', { cause })
  describe.each([
    ['the reason of a disconnect', 'leaves', (reason) => reason, 503],
    ['the reason of an expiry', 'expires', (reason) => reason, 503],
    ['an error with the reason as its cause', 'leaves', wrap, 500],
    ['a plain object', 'expires', () => ({ status: 502, message: 'No rates' }), 502],
    ['an error with details', 'expires', () => Object.assign(wrap(), { status: 502, details: [wrap()] }), 502],
  ])('%s', (_what, how, make, status) => {
    async function failure() {
      const error = gate()
      await endEarly(how, (req) => aborted(req.deadline).then((reason) => error.open([make(reason)]) ?? never()))
      const [thrown] = await error
      return () => Promise.reject(thrown)
    }

    test('fails any number of later requests, and never with 499', async () => {
      const fails = await failure()
      const at = (event) => (req) => void req.before(event, fails)
      const seen = []
      for (const handler of [fails, fails, at('commit'), at('commit'), at('succeeded')]) {
        seen.push((await go(handler, long).done).status)
      }
      const collects = (req) => fails().catch((error) => void [req.error(error), req.error(error)])
      const collected = await go(collects, long).done
      expect([collected.status === 499, collected.json.error.details?.length > 0]).toEqual([false, true])
      seen.push((await send('POST', '/rest/shop/go', { how: doing(fails) }, long).done).status)
      seen.push(...statuses(await batch([part('go', fails), part('go', fails)], long).done))
      expect(seen).toEqual(Array(8).fill(status))
    })

    test.each(['warn', 'info', 'notify'])('can be passed to req.%s by any number of later requests', async (kind) => {
      const fails = await failure()
      const tells = (req) => fails().catch((error) => void [req[kind](error), req[kind](299, error)])
      for (const _ of [1, 2]) {
        const { status, headers } = await go(tells, long).done
        expect([status, JSON.parse(headers['sap-messages'] ?? '[]').length]).toEqual([204, 2])
      }
    })
  })

  test('the copy of an error keeps what its class has as getters', () => {
    const error = new DOMException('Stopped', 'AbortError')
    const { name, message, code } = [{}, {}].map((owner) => errorFor(owner, undefined, error))[1]
    expect([name, message, code]).toEqual(['AbortError', 'Stopped', 20])
  })

  test('one expiry fails every request of a change set', async () => {
    const set = { atomicityGroup: 'set' }
    const parts = [part('go', () => {}), part('short', never, set), part('short', never, set)]
    const { json } = await batch(parts, long).done
    expect(json.responses.map(({ status, body }) => [status, body?.error.code])).toEqual([
      [204, undefined],
      [503, 'ETIMEDOUT'],
      [503, 'ETIMEDOUT'],
    ])
  })

  test("an app's own error reaches its hooks as the same object", async () => {
    const [error, seen] = [Object.assign(new Error('Taken'), { status: 409 }), gate()]
    await go((req) => req.on('failed', seen.open) && Promise.reject(error), long).done
    expect(await seen).toBe(error)
  })
}
