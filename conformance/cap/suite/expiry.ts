import cds from '@sap/cds'
import { expect, onTestFinished, test, vi } from 'vitest'
import { aborted, block, gate, LONG, never, sleep, until } from '../../support/wait.ts'
import { doing, go, ids, insert, LIMIT, onLate, send, TIMED_OUT } from '../app.ts'

/** What a handler does after it has inserted its row. */
const behaviours = {
  overruns: (req) => aborted(req.deadline).then(() => sleep(20)),
  hangs: never,
  blocks: () => block(LIMIT + 50),
  slowCommit: (req) => void req.before('commit', () => aborted(req.deadline)),
  hangsAtCommit: (req) => void req.before('commit', never),
  writesLate: (req) =>
    aborted(req.deadline)
      .then(() => sleep(20))
      .then(() => insert(99)),
}

/** Creates a row. `returned` gives the deadline once `behaviour` is over. */
function create(behaviour, path = 'Rows', options = {}) {
  const returned = gate()
  const how = doing((req) => (async () => behaviour(req))().finally(() => returned.open(req.deadline)))
  return { ...send('POST', path, { ID: 1, how }, options), returned }
}

export function expiry() {
  test('a request in time commits, and its handler can reach the deadline', async () => {
    const { done, returned } = create((req) => expect(cds.context.deadline).toBe(req.deadline), 'Rows', { limit: LONG })
    expect([(await done).status, await ids(), (await returned).aborted]).toEqual([201, [1], false])
  })

  test.each(Object.keys(behaviours))('a handler that %s gets an OData error, and its row is not there', async (how) => {
    const { done, returned } = create(behaviours[how])
    const res = await done
    expect([res.status, res.json, res.headers['odata-version']]).toEqual([503, TIMED_OUT, '4.0'])
    if (how !== 'hangs') await returned
    await sleep(50)
    expect(await ids()).toEqual([])
    expect(onLate.mock.calls.filter(([late]) => late.kind === 'error')).toEqual([])
  })

  test('a slow handler behind the REST protocol gets its error too, and its row is not there', async () => {
    const { done, returned } = create(behaviours.overruns, '/rest/shop/Rows')
    expect((await done).status).toBe(503)
    await returned
    expect(await ids()).toEqual([])
  })

  test('a client that leaves has its transaction rolled back', async () => {
    const started = gate()
    const { leave, returned } = create((req) => started.open() ?? aborted(req.deadline), 'Rows', { limit: LONG })
    await started.then(leave)
    expect([(await returned).reason.disconnected, await ids()]).toEqual([true, []])
  })

  test('a late error is reported once', async () => {
    await create((req) => aborted(req.deadline).then(() => Promise.reject(new Error('late failure')))).done
    await until(() => expect(onLate.mock.calls.map(([late]) => late.error.message)).toEqual(['late failure']))
  })

  test("so is that of a before('commit') handler, after one rollback", async () => {
    const [rolledBack, events] = [gate(), []]
    await create((req) => {
      for (const event of ['succeeded', 'failed', 'done']) req.on(event, () => events.push(event))
      req.on('done', rolledBack.open)
      req.before('commit', () => rolledBack.then(() => Promise.reject(new Error('late failure'))))
    }).done
    await until(() =>
      expect(onLate.mock.calls.flatMap(([late]) => late.error?.message ?? [])).toEqual(['late failure']),
    )
    expect(events).toEqual(['failed', 'done'])
  })

  test('clean-up in a transaction of its own commits', async () => {
    await create((req) => aborted(req.deadline).then(() => cds.tx(() => cds.services.Shop.create('Rows', { ID: 50 }))))
      .done
    await until(async () => expect(await ids()).toEqual([50]))
  })

  test.each([
    ['a query', (_slow) => cds.ql.INSERT.into('Shop.Rows').entries({ ID: 2 })],
    ['plain SQL', (_slow) => 'INSERT INTO Shop_Rows (ID) VALUES (2)'],
    [
      'a query that was under way',
      (slow) => Object.assign(cds.ql.INSERT.into('Shop.Rows').entries({ ID: 2 }), { slow }),
    ],
  ])('%s is not run between the rollback and the release of the connection', async (what, query) => {
    const [rolledBack, outcome] = [gate(), gate()]
    // A database server takes a while to confirm a rollback, and a statement that follows it commits by itself.
    const { exec } = cds.db
    const spy = vi.spyOn(cds.db, 'exec').mockImplementation(async function (sql) {
      const result = await exec.call(this, sql)
      if (sql === 'ROLLBACK') await (rolledBack.open() ?? outcome)
      return result
    })
    onTestFinished(() => spy.mockRestore())
    const early = what.endsWith('under way')
    if (early) cds.db.before('CREATE', (req) => req.query.slow)
    const writes = async (req) => {
      const tx = cds.tx(req)
      await tx.run(cds.ql.INSERT.into('Shop.Rows').entries({ ID: 1 }))
      req.deadline.reset(20)
      if (!early) await rolledBack
      await tx.run(query(rolledBack)).then(outcome.open, outcome.open)
    }
    expect((await go(writes, { limit: LONG }).done).status).toBe(503)
    expect([(await outcome).code, await ids()]).toEqual(['ETIMEDOUT', []])
  })

  test('a request that is still waiting for a connection neither writes nor keeps it', async () => {
    const [holding, letGo, outcome] = [gate(), gate(), gate()]
    const holder = create(() => holding.open() ?? letGo, 'Rows', { limit: LONG })
    await holding
    const waiter = go(
      (req) => {
        req.deadline.reset(20)
        return insert(2).then(outcome.open, outcome.open)
      },
      { limit: LONG },
    )
    expect((await waiter.done).status).toBe(503)
    letGo.open()
    expect([(await holder.done).status, (await outcome).code]).toEqual([201, 'ETIMEDOUT'])
    expect(await ids()).toEqual([1])
  })
}
