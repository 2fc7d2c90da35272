import { runWithTimeout, shield } from '@curfew/node'
import * as fc from 'fast-check'
import { clients, plainClient, upload } from '../../client/checkout-clients.ts'
import { LONG, sleep } from '../../support/wait.ts'
import type { Operation, Run } from './run.ts'
import { holdConnection, holdStatement } from './services.ts'

const KINDS = ['statement', 'transaction', 'transaction', 'call', 'call', 'call', 'upload', 'select', 'get']
const wrapper = fc.constantFrom('none', 'none', 'none', 'shield', 'job')
const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  client: fc.constantFrom(...Object.keys(clients)),
  /** What the step runs in, what its compensation runs in, and what the middle of its transaction runs in. */
  wrappers: fc.record({ step: wrapper, undo: wrapper, inner: wrapper }),
  /** Whether a transaction calls a service while it is open. */
  callsInside: fc.boolean(),
})

export const design = fc.record({
  steps: fc.array(step, { minLength: 2, maxLength: 4 }),
  /** Whether the last step fails by itself, as when a card is declined. */
  fails: fc.boolean(),
  rethrows: fc.boolean(),
  /** A step that a timer starts once the handler has finished, such as a receipt. */
  afterwards: step,
  /** The option of `limitOutgoing`, where the set-up is not the recommended one. */
  cancelOnDisconnect: fc.boolean(),
})

/**
 * Runs the steps of `plan` in order. If one fails, it undoes the earlier ones, last first. Like an app that was written
 * before Curfew was added, it never looks at the deadline. With `world.plain` it uses nothing of Curfew.
 */
export async function checkout(plan, world, run: Run) {
  const { pool, observer, database, payments, storage, plain } = world

  function within(name, work) {
    // A job rejects at the abort, while its work may go on.
    const tracked = () => run.track(work())
    if (plain || name === 'none') return work()
    return name === 'shield' ? shield(tracked) : runWithTimeout(LONG, tracked)
  }

  /** `holds` names the points at which the operation can be kept waiting, each with the function that does so. */
  async function attempt(operation: Operation, send, holds = {}) {
    await run.pass(`before ${operation.label}`)
    for (const [point, hold] of Object.entries(holds)) {
      if (!hold || !run.isAt(`${point} ${operation.label}`)) continue
      const { isHeld, release } = await hold()
      const interrupted = isHeld().then(() => run.interrupt())
      run.track(interrupted.finally(release))
    }
    run.attempted.push(operation)
    return send()
  }

  const queued = () => holdConnection(pool)

  function query(on, label, sql) {
    const operation = { label, method: 'QUERY', host: database, writes: !/^(SELECT|ROLLBACK)/.test(sql) }
    const during = /^(BEGIN|ROLLBACK)/.test(sql) ? undefined : () => holdStatement(observer, label)
    const send = () => on.query(`${sql} /* ${run.id}: ${label} */`)
    return attempt(operation, send, { 'queued for': on === pool && queued, during })
  }

  function insert(on, label, name, fails) {
    const row = `${run.id}, '${name}', '${fails ? 'invalid' : 'done'}'`
    return query(on, label, `INSERT INTO entries SELECT ${row} FROM pass('${label}')`)
  }

  function markUndone(label, name) {
    const where = `run = ${run.id} AND step = '${name}'`
    return query(pool, label, `UPDATE entries SET state = 'undone' FROM pass('${label}') WHERE ${where}`)
  }

  function callWith(send, { host }, label, method, fails) {
    const headers = { 'x-run': String(run.id), 'x-label': label, 'x-status': fails ? '402' : '200' }
    return attempt({ label, method, host, writes: method !== 'GET' }, () => send(headers))
  }

  function call({ client }, service, label, method, fails = false) {
    const send = plain ? plainClient(client) : clients[client]
    return callWith((headers) => send(service.url, { method, headers }), service, label, method, fails)
  }

  async function transaction(step, name, fails) {
    const operation = { label: `${name} connect`, method: 'CONNECT', host: database, writes: true }
    const one = await attempt(operation, () => pool.connect(), { 'queued for': queued })
    run.sent.push(operation)
    try {
      await query(one, `${name} begin`, 'BEGIN')
      await insert(one, `${name} first`, name, false)
      if (step.callsInside) await call(step, payments, `${name} call`, 'PUT')
      await within(step.wrappers.inner, () => insert(one, `${name} second`, name, fails))
      await query(one, `${name} commit`, 'COMMIT')
    } catch (error) {
      await query(one, `${name} rollback`, 'ROLLBACK')
      throw error
    } finally {
      one.release()
    }
  }

  const kinds = {
    statement: (_step, name, fails) => insert(pool, name, name, fails),
    transaction,
    call: (step, name, fails) => call(step, payments, name, 'POST', fails),
    upload: (_step, name, fails) =>
      upload(storage.url, (command, method, send) =>
        callWith(send, storage, `${name} ${command}`, method, fails && command === 'UploadPart2'),
      ),
    select: (_step, name) => query(pool, name, `SELECT pass('${name}')`),
    get: (step, name, fails) => call(step, payments, name, 'GET', fails),
  }
  const undos = {
    statement: (_step, name) => markUndone(`undo ${name}`, name),
    transaction: (_step, name) => markUndone(`undo ${name}`, name),
    call: (step, name) => call(step, payments, `undo ${name}`, 'DELETE'),
    upload: (step, name) => call(step, storage, `undo ${name}`, 'DELETE'),
  }
  const perform = (step, name, fails) => within(step.wrappers.step, () => kinds[step.kind](step, name, fails))

  const done = []
  try {
    for (const [index, step] of plan.steps.entries()) {
      const name = `${step.kind} ${index + 1}`
      await perform(step, name, plan.fails && index === plan.steps.length - 1)
      if (undos[step.kind]) done.unshift(() => within(step.wrappers.undo, () => undos[step.kind](step, name)))
    }
    return { placed: true }
  } catch (error) {
    for (const undo of done) await undo().catch(() => {})
    if (plan.rethrows) throw new Error('The checkout has failed', { cause: error })
    return { placed: false }
  } finally {
    await run.pass('before the response')
    run.track(sleep(1).then(() => perform(plan.afterwards, 'afterwards', false)))
  }
}
