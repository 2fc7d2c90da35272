import { Readable } from 'node:stream'
import { callbackify } from 'node:util'
import cds from '@sap/cds'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { aborted, gate, LONG, never, sleep, until } from '../../support/wait.ts'
import { batch, doing, fatal, go, ids, insert, onLate, part } from '../app.ts'
import { connectBy, nextCall } from './remote.ts'

// An unhandled rejection or an uncaught exception fails any test of this suite.

function throwIt(error) {
  throw error
}
const expire = (req) => req.deadline.reset(1)
const lateErrors = () => onLate.mock.calls.map(([{ error }]) => error?.message).sort()

/** Each runs `handler` in a request, and gives it the function that ends that request early. */
const endings = {
  'the limit has passed': (handler) => go((req) => handler(req, expire), { limit: LONG }),
  'the client has left'(handler) {
    const call = go((req) => handler(req, call.leave), { limit: LONG })
    return call
  },
  'its part of a batch has expired': (handler) =>
    batch([part('go', () => {}), part('go', (req) => handler(req, expire))], { limit: LONG }),
}

export function unawaited() {
  describe.each(Object.entries(endings))('after %s', (_when, run) => {
    test('is refused, and the server stays up', async () => {
      const [called, finished] = [vi.fn(), gate()]
      const how = doing(called)
      const { done } = run(async (req, end) => {
        const { Shop, Cellar } = cds.services
        const [tx, db] = [Shop.tx(req), cds.tx(req)]
        await insert(1)
        Shop.send('job', { how: doing(never) })
        end(req)
        await aborted(req.deadline).then(() => sleep(10))
        Shop.emit('Done', { how })
        Shop.send('job', { how })
        tx.emit('Done', { how })
        Cellar.send('job', { how })
        cds.queued(Shop).send('job', { how })
        insert(2)
        db.run(cds.ql.INSERT.into('Shop.Rows').entries({ ID: 3 }))
        Shop.read('Rows').then(called)
        Shop.emit('Done', { how }).catch((cause) => Promise.reject(new Error('Could not notify', { cause })))
        setImmediate(() => cds.run(called))
        Shop.emit('Done', { how }).catch((error) => finished.open([error.code, error.cause === req.deadline.reason]))
      })
      expect(await finished).toEqual(['TRANSACTION_CLOSED', true])
      await done
      await sleep(20)
      expect([called.mock.calls, await ids(), onLate.mock.calls]).toEqual([[], [], []])
    })

    test('may be caught and rethrown as a new error, which is reported', async () => {
      const rethrow = (name) => () => Promise.reject(new Error(name))
      const { done } = run(async (req, end) => {
        const { Shop } = cds.services
        end(req)
        await aborted(req.deadline).then(() => sleep(10))
        Shop.send('job', {}).catch(rethrow('send'))
        Shop.emit('Done', {}).catch(rethrow('emit'))
        insert(1).catch(() => sleep(5).then(rethrow('run')))
        void (async () => {
          try {
            await Shop.read('Rows')
          } catch {
            throw new Error('try')
          }
        })()
      })
      await done
      await until(() => expect(lateErrors()).toEqual(['emit', 'run', 'send', 'try']))
    })

    test('may be sent on a transaction, or fail a stream or a callback that has no handler for it', async () => {
      const made = gate()
      const { done } = run(async (req, end) => {
        const [db, query] = [cds.db.tx(req), cds.ql.SELECT.from('Shop.Rows')]
        await db.run(query)
        end(req)
        await aborted(req.deadline).then(() => sleep(10))
        db.send({ query })
        db.send({ query }).catch(() => Promise.reject(new Error('send')))
        async function* pages() {
          yield await insert(1)
        }
        Readable.from(pages()).resume()
        callbackify(() => insert(2).then())((error) => made.open() ?? throwIt(error))
      })
      await Promise.all([done, made])
      await until(() => expect(lateErrors()).toEqual(['send']))
      await sleep(20)
      expect([fatal, await ids()]).toEqual([[], []])
    })

    test('spares no other exception', async () => {
      const error = new Error('A bug')
      // The Cloud SDK's logger would exit.
      const listeners = process.listeners('uncaughtException')
      process.removeAllListeners('uncaughtException').once('uncaughtException', (thrown) => fatal.push(thrown))
      onTestFinished(() => void listeners.map((listener) => process.on('uncaughtException', listener)))
      const { done } = run(async (req, end) => {
        end(req)
        await aborted(req.deadline)
        setImmediate(throwIt, error)
      })
      await done
      await until(() => expect(fatal).toEqual([error]))
      fatal.length = 0
    })
  })

  test.each([
    ['a local service', async () => [() => cds.services.Shop.send('job', { how: doing(never) }), undefined]],
    [
      'a service with no protocol',
      async () => [() => cds.services.Cellar.send('job', { how: doing(never) }), undefined],
    ],
    ['a remote service', () => connectBy('fetch').then((remote) => [() => remote.get('/'), nextCall()])],
  ])('to %s may be under way at expiry, and rethrown as a new error', async (_to, prepare) => {
    const [call, begun] = await prepare()
    const handler = async (req) => {
      call().catch(() => Promise.reject(new Error('Could not sync')))
      await (begun ?? sleep(5))
      return expire(req) ?? never()
    }
    expect((await go(handler, { limit: LONG }).done).status).toBe(503)
    await until(() => expect(lateErrors()).toEqual(['Could not sync']))
  })

  test('may be waiting for a connection at expiry, and rethrown as a new error', async () => {
    const [holding, letGo] = [gate(), gate()]
    const holder = go(() => insert(7).then(() => holding.open() ?? letGo), { limit: LONG })
    await holding
    const handler = (req) => {
      insert(8).catch(() => Promise.reject(new Error('Could not note')))
      return sleep(5).then(() => expire(req) ?? never())
    }
    await go(handler, { limit: LONG }).done
    letGo.open()
    await holder.done
    await until(() => expect(lateErrors()).toEqual(['Could not note']))
  })

  test('that has failed spares no rejection of a job, or of another request', async () => {
    const [error, refused] = [new Error('A bug'), gate()]
    const handler = async (req) => {
      await (expire(req) ?? aborted(req.deadline))
      await cds.services.Shop.send('job', {}).catch(() => {})
      cds.spawn({}, () => refused.open(void Promise.reject(error)))
    }
    await Promise.all([go(handler, { limit: LONG }).done, refused])
    await go(() => void Promise.reject(error), { limit: LONG }).done
    await until(() => expect(fatal).toEqual([error, error]))
    fatal.length = 0
  })

  test('is made after a request that was in time', async () => {
    const called = vi.fn()
    const later = () => sleep(20).then(() => cds.services.Shop.emit('Done', { how: doing(called) }))
    await go(() => void later(), { limit: LONG }).done
    await until(() => expect(called).toHaveBeenCalledOnce())
  })

  test("is not spared when the app's own error has rolled the transaction back", async () => {
    const refused = gate()
    const fails = (req) => {
      sleep(20).then(() => cds.services.Shop.emit('Done', {}).catch(refused.open))
      req.reject(400)
    }
    await go(fails, { limit: LONG }).done
    const error = await refused
    expect([error.code, error.cause, Object.getOwnPropertySymbols(error)]).toEqual([
      'TRANSACTION_CLOSED',
      undefined,
      [],
    ])
  })
}
