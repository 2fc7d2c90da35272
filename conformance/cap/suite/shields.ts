import { runWithTimeout, shield } from '@curfew/node'
import cds from '@sap/cds'
import { describe, expect, test } from 'vitest'
import { recordEvents, recordWarnings } from '../../support/record.ts'
import { aborted, closed, gate, LONG, never } from '../../support/wait.ts'
import { app, batch, doing, go, ids, insert, onLate, part, send } from '../app.ts'
import { connectBy, nextCall } from './remote.ts'

export function shields() {
  describe.each([false, true])('with ambient: %s', (ambient) => {
    const options = { limit: LONG, ambient }

    test.each([
      ['its limit passes', (handler) => go(handler, options), (deadline) => deadline.reset(1)],
      ['its client disconnects', (handler) => go(handler, options), (_deadline, call) => call.leave()],
      [
        'its part of a batch expires',
        (handler) => batch([part('go', () => {}), part('go', handler)], options),
        (deadline) => deadline.reset(1),
      ],
    ])('a payment is charged and recorded although %s', async (_how, run, end) => {
      const [bank, called, started, paid] = [await connectBy('fetch'), nextCall(), gate(), gate()]
      const events = recordEvents(['unsent'])
      const pay = async () => {
        await bank.post('/charge', {})
        await insert(1)
        await runWithTimeout(LONG, () => cds.services.Cellar.send('job', { how: doing(() => insert(2)) }))
      }
      const call = run((req) => started.open(req.deadline) ?? shield(pay).then(() => paid.open('paid'), paid.open))
      const [charge, deadline] = await Promise.all([called, started])
      end(deadline, call)
      await Promise.all([call.done, aborted(deadline)])
      charge.end()
      expect([await paid, await ids(), events, onLate.mock.calls]).toEqual(['paid', [1, 2], [], []])
    })
  })

  test('one that starts after the rollback writes as the request’s user', async () => {
    const seen = gate()
    const note = (req) => insert(2).then(() => seen.open(req.user))
    let user = null
    const handler = async (req) => {
      user = req.user
      await insert(1)
      await (req.deadline.reset(1) ?? aborted(req.deadline))
      await shield(() => cds.services.Cellar.send('job', { how: doing(note) }))
    }
    await go(handler, { limit: LONG }).done
    expect([(await seen) === user, await ids()]).toEqual([true, [2]])
  })

  test('a call to a service is one transaction, which fails as a whole', async () => {
    const fails = (req) => insert(1).then(() => req.reject(409))
    const handler = () => shield(() => cds.services.Cellar.send('job', { how: doing(fails) }))
    expect([(await go(handler, { limit: LONG }).done).status, await ids()]).toEqual([409, []])
  })

  test('its own limit closes a remote call, and rolls back a service that hangs', async () => {
    const [bank, called] = [await connectBy('fetch'), nextCall()]
    const hangs = (req) =>
      insert(1).then(() => bank.post('/', {}).catch(never) && called.then(() => req.deadline.reset(1)).then(never))
    const handler = () => shield(() => cds.services.Cellar.send('job', { how: doing(hangs) })).catch(({ code }) => code)
    expect((await go(handler, { limit: LONG }).done).json.value).toBe('ETIMEDOUT')
    await closed(await called)
    expect(await ids()).toEqual([])
  })

  test('one whose request holds the database’s only connection does not wait for it, and is warned of', async () => {
    const warnings = recordWarnings()
    const how = doing(() => insert(1).then(() => shield(() => insert(2))))
    expect((await send('POST', 'long', { how }).done).status).toBe(204)
    expect([await ids(), warnings]).toMatchObject([[1, 2], [{ code: 'CURFEW_SHIELD_VOID' }]])
  })

  test('a queued remote call, which is a write to that connection, does not wait for it either', async () => {
    cds.env.requires.Queued = { kind: 'rest', credentials: { url: app.upstreamUrl } }
    const [bank, called] = [await cds.connect.to('Queued'), nextCall((res) => res.end())]
    recordWarnings()
    const handler = () => insert(1).then(() => shield(() => cds.queued(bank).send('POST', '/ship', {}), '2s'))
    expect((await send('POST', 'long', { how: doing(handler) }).done).status).toBe(204)
    await called
  })

  test('a locking read, whose lock would end with its own transaction, is warned of unless it is in cds.tx', async () => {
    const warnings = recordWarnings()
    const read = () => cds.ql.SELECT.from('Shop.Rows').forUpdate()
    await go(() => shield(() => cds.tx(() => read().then(() => insert(1)))), { limit: LONG }).done
    expect(warnings).toEqual([])
    await go(() => shield(() => read().then(() => insert(2))), { limit: LONG }).done
    expect([await ids(), warnings]).toMatchObject([[1, 2], [{ code: 'CURFEW_SHIELD_LOCK' }]])
  })

  test('one that uses the request’s transaction by name stays in it, and is warned of once', async () => {
    const warnings = recordWarnings()
    const handler = async (req) => {
      const db = cds.db.tx(req)
      for (const ID of [1, 2]) await shield(() => db.run(cds.ql.INSERT.into('Shop.Rows').entries({ ID })))
      req.reject(409)
    }
    await go(handler, { limit: LONG }).done
    const message = expect.stringContaining('a shield in POST /odata/v4/shop/go uses')
    expect([await ids(), warnings]).toMatchObject([[], [{ code: 'CURFEW_SHIELD_VOID', message }]])
  })
}
