import { Deadline } from '@curfew/core'
import { currentDeadline, runWithDeadline } from '@curfew/node'
import cds from '@sap/cds'
import { expect, test } from 'vitest'
import { aborted, gate, LONG, until } from '../../support/wait.ts'
import { app, doing, go, ids, insert } from '../app.ts'

const NONE = [undefined, undefined, undefined]
const deadlinesIn = (req) => [req.deadline, cds.context.deadline, currentDeadline()]

/** Runs `handler` in a request that commits, and then runs out of time. */
async function commitThenExpire(handler, ambient = true) {
  const committed = async (req) => {
    req.before('succeeded', () => req.deadline.reset(1))
    await handler(req)
    req.on('succeeded', () => aborted(req.deadline))
  }
  expect((await go(committed, { limit: LONG, ambient }).done).status).toBe(503)
}

export function detached() {
  test.each([
    ['a job', (job) => cds.spawn(job)],
    ['a job with options', (job) => cds.spawn({ after: 5 }, job)],
    ['a job with its options last', (job) => cds.spawn(job, { after: 5 })],
  ])('%s has no deadline, and commits after its request has expired', async (_what, spawn) => {
    const [seen, succeeded] = [gate(), gate()]
    const expires = (req) => {
      const job = () => aborted(req.deadline).then(() => cds.services.Shop.send('job', { how }))
      const how = doing((task) => insert(1).then(() => seen.open(deadlinesIn(task))))
      spawn(job).on('succeeded', () => succeeded.open(currentDeadline()))
      req.deadline.reset(20)
      return aborted(req.deadline)
    }
    expect((await go(expires, { limit: LONG, ambient: true }).done).status).toBe(503)
    expect([await seen, await succeeded, await ids()]).toEqual([NONE, undefined, [1]])
  })

  test('a job that middleware has spawned has none', async () => {
    const seen = gate()
    app.onRequest = () => cds.spawn((tx) => seen.open(deadlinesIn(tx.context)))
    await go(() => seen, { limit: LONG, ambient: true }).done
    expect(await seen).toEqual(NONE)
  })

  test('a job can set a deadline for itself', async () => {
    const [own, seen] = [new Deadline(Infinity), gate()]
    const how = doing(() => seen.open(currentDeadline()))
    const job = () => runWithDeadline(own, () => cds.services.Shop.send('job', { how }))
    await go(() => cds.spawn(job), { limit: LONG, ambient: true }).done
    expect(await seen).toBe(own)
  })

  test('a queued task has none, and neither has its retry', async () => {
    const attempts = []
    const how = doing((task) => {
      if (attempts.push(deadlinesIn(task)) === 1) throw new Error('Try again')
    })
    await commitThenExpire(() => cds.queued(cds.services.Shop).send('job', { how }))
    await until(() => expect(attempts).toEqual([NONE, NONE]))
  })

  test.each([
    ['an event', (how) => cds.queued(cds.services.Shop).emit('Done', { how })],
    ['a query', (how) => cds.queued(cds.services.Shop).create('Shop.Rows', { ID: 1, how })],
    ['a call to a service that has no protocol', (how) => cds.queued(cds.services.Cellar).send('job', { how })],
  ])('%s in the queue has none', async (_what, enqueue) => {
    const seen = gate()
    await commitThenExpire(() => enqueue(doing((task) => seen.open(deadlinesIn(task)))))
    expect(await seen).toEqual(NONE)
  })

  test.each([true, false])('a task that waits in memory has none, with ambient %s', async (ambient) => {
    const seen = gate()
    const enqueue = (req) => {
      // A view of the service, because `queued` remembers its first options. CAP 10 takes the kind only afterwards.
      const queued = cds.queued(Object.create(cds.services.Office))
      queued.outboxed.kind = 'in-memory-queue'
      req.on('succeeded', () => aborted(req.deadline))
      return queued.send('go', { how: doing((task) => seen.open(deadlinesIn(task))) })
    }
    await commitThenExpire(enqueue, ambient)
    expect(await seen).toEqual(NONE)
  })

  test("a call on the request's transaction is still made once that has committed", async () => {
    const seen = gate()
    const how = doing((event) => seen.open([event.deadline, currentDeadline()]))
    await commitThenExpire((req) => {
      const tx = cds.services.Shop.tx(req)
      req.on('succeeded', () => aborted(req.deadline).then(() => tx.emit('Done', { how })))
    })
    expect(await seen).toEqual([undefined, undefined])
  })
}
