import { currentDeadline } from '@curfew/node'
import cds from '@sap/cds'
import { expect, onTestFinished, test, vi } from 'vitest'
import { aborted, block, gate, LONG, never, sleep } from '../../support/wait.ts'
import { app, batch, doing, ids, LIMIT, part, statuses, TIMED_OUT } from '../app.ts'

const fast = () => {}
const overruns = (req) => aborted(req.deadline).then(() => sleep(20))
const outlasts = () => sleep(LIMIT + 50)
const blocks = () => block(LIMIT + 50)
const row = (ID, handler, atomicityGroup) => ({
  atomicityGroup,
  method: 'POST',
  url: 'Rows',
  body: { ID, how: doing(handler) },
})
const resetTo = (limit, then) => (req) => req.deadline.reset(limit) ?? then(req)
const minutesLeft = (req) => String(Math.round(req.deadline.remaining() / 60_000))
const values = (res) => res.json.responses.map(({ body }) => body?.value)

export function batches() {
  test('in a rehearsal no part is cut, not even by a limit of its own', async () => {
    const res = await batch([row(1, fast, 'a'), row(2, outlasts, 'b'), part('short', outlasts)], { 'x-rehearse': 1 })
      .done
    expect([statuses(res).every((status) => status < 300), await ids()]).toEqual([true, [1, 2]])
  })

  test.each([
    ['overruns', overruns],
    ['blocks the event loop past the limit', blocks],
  ])('a change set that %s is rolled back whole, and later parts never run', async (_name, slow) => {
    const res = await batch([row(1, fast, 'a'), row(2, slow, 'a'), row(3, fast, 'b')]).done
    expect([res.status, res.json]).toEqual([503, TIMED_OUT])
    await sleep(100)
    expect(await ids()).toEqual([])
  })

  test('once a part has been answered, it stays, and each late part fails by itself', async () => {
    const res = await batch([row(1, fast, 'a'), row(2, never, 'b'), row(3, fast, 'c'), part('long', fast)]).done
    expect(res.json.responses.map(({ status, body }) => [status, body.error?.code])).toEqual([
      [201, undefined],
      [503, 'ETIMEDOUT'],
      [503, 'ETIMEDOUT'],
      [503, 'ETIMEDOUT'],
    ])
    expect(await ids()).toEqual([1])
  })

  test.each([
    ['commit', [1]],
    ['succeeded', [1, 2]],
    ['done', [1, 2]],
  ])('a part whose handler for %s hangs is answered at its limit', async (event, rows) => {
    const res = await batch([row(1, fast), row(2, (req) => void req.on(event, never)), row(3, fast)]).done
    expect([statuses(res), res.json.responses[1].body.error.code]).toEqual([[201, 503, 503], 'ETIMEDOUT'])
    expect(await ids()).toEqual(rows)
  })

  test('a part is answered while its rollback waits for the database', async () => {
    const [sent, confirmed] = [gate(), gate()]
    // A database server takes the rollback only after the statement that it is running.
    const { exec } = cds.db
    const spy = vi.spyOn(cds.db, 'exec').mockImplementation(async function (sql) {
      if (sql === 'ROLLBACK') await (sent.open() ?? confirmed)
      return exec.call(this, sql)
    })
    onTestFinished(() => confirmed.open() ?? spy.mockRestore())
    expect(statuses(await batch([row(1, fast), row(2, never), row(3, fast)]).done)).toEqual([201, 503, 503])
    await sent.then(confirmed.open)
    expect(await ids()).toEqual([1])
  })

  test('the multipart form is rolled back too', async () => {
    const change = (ID, handler) =>
      `--c\r\nContent-Type: application/http\r\nContent-ID: ${ID}\r\n\r\nPOST Rows HTTP/1.1\r\nContent-Type: application/json\r\n\r\n${JSON.stringify({ ID, how: doing(handler) })}\r\n`
    const body = `--b\r\nContent-Type: multipart/mixed; boundary=c\r\n\r\n${change(1, fast)}${change(2, overruns)}--c--\r\n--b--\r\n`
    const headers = { 'content-type': 'multipart/mixed; boundary=b' }
    const res = await app.client.start('/odata/v4/shop/$batch', { method: 'POST', headers, body }).done
    expect(res.json).toEqual(TIMED_OUT)
    await sleep(100)
    expect(await ids()).toEqual([])
  })

  test('the limit holds after a first part that never reached the service', async () => {
    expect(statuses(await batch([{ method: 'GET', url: 'Nothing' }, part('go', never)]).done)).toEqual([404, 503])
  })

  test.each([
    ['the first part', []],
    ['a later part', [part('go', fast)]],
  ])('reset() in %s lengthens the limit, for the parts after it too', async (_where, before) => {
    const res = await batch([...before, part('go', resetTo('2m', outlasts)), part('go', minutesLeft)]).done
    expect([statuses(res).slice(-2), values(res).at(-1)]).toEqual([[204, 200], '2'])
  })

  test.each([
    ['the first part', [], 503],
    ['a later part', [part('go', fast)], [204, 503, 503]],
  ])('reset() in %s shortens the limit', async (_where, before, expected) => {
    const parts = [...before, part('go', resetTo(20, never)), part('go', fast)]
    expect(statuses(await batch(parts, { limit: LONG }).done)).toEqual(expected)
  })

  test('reset() in middleware sets the limit of every part', async () => {
    app.onRequest = (req) => req.deadline.reset('2m')
    expect(values(await batch([part('go', minutesLeft), part('go', minutesLeft)]).done)).toEqual(['2', '2'])
  })

  test('neither reset() nor an annotation outlasts the budget', async () => {
    const parts = [part('go', fast), part('long', resetTo('2m', never)), part('go', fast)]
    expect(statuses(await batch(parts, { limit: LONG, 'x-budget': LIMIT }).done)).toEqual([204, 503, 503])
  })

  test('a longer annotation gives a part its time, and takes none from the others', async () => {
    const parts = [
      part('long', outlasts),
      part('go', fast),
      part('long', outlasts),
      part('go', fast),
      part('go', never),
    ]
    expect(statuses(await batch(parts).done)).toEqual([204, 204, 204, 204, 503])
  })

  test('a shorter annotation fails only its own part', async () => {
    const parts = [part('short', never), part('go', minutesLeft), part('short', never), part('go', minutesLeft)]
    const res = await batch(parts, { limit: '2m' }).done
    expect([statuses(res), values(res)]).toEqual([
      [503, 200, 503, 200],
      [undefined, '2', undefined, '2'],
    ])
  })

  test('reset() under an annotation moves only that part', async () => {
    const parts = [part('long', resetTo('9m', minutesLeft)), part('go', minutesLeft)]
    expect(values(await batch(parts, { limit: '2m' }).done)).toEqual(['9', '2'])
  })

  test('a change set has the longest limit of its requests', async () => {
    const later = (req) => sleep(10).then(() => minutesLeft(req))
    const set = (atomicityGroup, ...actions) => actions.map((action) => part(action, later, { atomicityGroup }))
    const res = await batch([...set('a', 'go', 'long'), ...set('b', 'long', 'go')], { limit: '20s' }).done
    expect(values(res)).toEqual(['1', '1', '1', '1'])
  })

  test("a service's annotation is the limit of the whole batch", async () => {
    const parts = [part('go', minutesLeft), part('long', minutesLeft), part('go', resetTo('9m', minutesLeft))]
    const res = await batch([...parts, part('go', minutesLeft)], { path: '/odata/v4/office/$batch' }).done
    expect(values(res)).toEqual(['5', '1', '9', '9'])
  })

  test("the ambient deadline and the context's are the part's", async () => {
    const same = (req) => String(currentDeadline() === req.deadline && cds.context.deadline === req.deadline)
    const res = await batch([part('go', same), part('long', same)], { limit: LONG, ambient: true }).done
    expect(values(res)).toEqual(['true', 'true'])
  })

  test('a part that is done is not aborted with a later one', async () => {
    const first = gate()
    await batch([part('go', (req) => first.open(req.deadline)), part('go', resetTo(20, never))], { limit: LONG }).done
    expect([(await first).aborted, (await first).remaining()]).toEqual([false, Infinity])
  })

  test('a client that leaves aborts the part at work', async () => {
    const started = gate()
    const parts = [row(1, fast), row(2, (req) => started.open(req.deadline) ?? never()), row(3, fast)]
    const { leave } = batch(parts, { limit: LONG })
    const deadline = await started
    leave()
    expect((await aborted(deadline)).disconnected).toBe(true)
    await sleep(50)
    expect(await ids()).toEqual([1])
  })
}
