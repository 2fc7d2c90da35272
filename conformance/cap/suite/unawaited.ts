import cds from '@sap/cds'
import { describe, expect, test, vi } from 'vitest'
import { aborted, gate, LONG, never, sleep, until } from '../../support/wait.ts'
import { batch, doing, go, ids, insert, onLate, part } from '../app.ts'

// An unhandled rejection or an uncaught exception fails any test of this suite.

const expire = (req) => req.deadline.reset(1)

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
