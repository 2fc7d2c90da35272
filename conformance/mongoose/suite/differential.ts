import { Deadline } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import { expect, test } from 'vitest'
import { outcome, patient } from '../../sql/scene.ts'
import { recordLines } from '../../support/record.ts'
import { LONG } from '../../support/wait.ts'
import { inRequest } from '../scene.ts'

const SEED = Number(process.env.SEED ?? 1)

/** Whole numbers below a bound, the same for each seed. */
function numbers(seed) {
  let state = seed
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647
    return state % bound
  }
}

const STEPS = [
  (Item, _id, session) => new Item({ _id, other: 0 }).save({ session }),
  (Item, _id, session) => Item.insertMany([{ _id }, { _id: _id + 1 }], { session }),
  (Item, _id, session) =>
    Item.bulkWrite([{ deleteOne: { filter: { _id } } }, { insertOne: { document: { _id } } }], { session }),
  (Item, _id, session) => Item.findOneAndUpdate({ _id }, { $inc: { n: 1 } }, { session }),
  (Item, _id, session) => Item.deleteOne({ _id }, { session }),
  (Item, _id, session) => Item.find({}, null, { session }).sort('_id').batchSize(3).populate('other'),
  (Item, _id, session) => Item.aggregate([{ $count: 'count' }], { session }),
  (Item, _id, session) => Item.aggregate([{ $nonsense: 1 }], { session }),
  (Item, _id, session) => Item.findOne({ _id: 'no number' }, null, { session }),
  (Item, _id, session) => Item.find({}, null, { session }).sort('_id').cursor({ batchSize: 2 }).toArray(),
]

/** These differ between any two runs. */
const VARYING = new Set(['lsid', '$clusterTime', 'afterClusterTime', 'getMore', 'cursors', 'txnNumber'])
const plainly = (value) => JSON.stringify(value, (key, each) => (VARYING.has(key) ? 0 : each))

export function differential(db) {
  /** Every result and every command of 40 steps. A third of them are transactions, half of which throw. */
  async function play(settings, run) {
    await db.server().items.deleteMany({ _id: { $ne: 0 } })
    const [{ Item, connection, sent }, next, log] = [await db.open(settings), numbers(SEED), []]
    for (let count = 0; count < 40; count++) {
      const [step, id, kind] = [STEPS[next(STEPS.length)], 1 + next(8), next(6)]
      async function work(session) {
        const result = await step(Item, id, session)
        if (kind === 0) throw new Error('Changed its mind')
        return result
      }
      const result = await outcome(run(() => (kind < 2 ? connection.transaction(work) : work())))
      log.push(result instanceof Error ? [result.name, result.code, result.message] : plainly(result))
      log.push(sent.splice(0).map(({ command }) => plainly(command)))
    }
    return log
  }

  test(`until a limit passes, and in a dry run, results and commands are those of plain Mongoose (SEED=${SEED})`, async () => {
    const now = (work) => work()
    const plain = await play({ plain: true }, now)
    expect(String(plain)).toMatch(/commitTransaction/)
    expect(await play({}, now)).toEqual(plain)
    expect(await play({ options: { timeout: LONG } }, patient().run)).toEqual(plain)
    const { result } = await inRequest({ enforce: false }, (expire) => expire().then(() => play({}, now)))
    expect(result).toEqual(plain)
  })

  test(`a storm of transactions that end near their limit harms no other (SEED=${SEED})`, async () => {
    const [{ Item, connection, pool }, next] = [await db.open({ size: 4 }), numbers(SEED)]
    const [committed, expired] = [[], []]
    recordLines()
    let last = 0
    async function hurried() {
      for (let _id = ++last; _id <= 200; _id = ++last) {
        const deadline = new Deadline(_id % 10 === 0 ? LONG : 1 + next(15))
        async function work(session) {
          await new Item({ _id }).save({ session })
          await Item.exists({ _id }).session(session)
        }
        const result = await outcome(runWithDeadline(deadline, () => connection.transaction(work)))
        deadline.release()
        if (result !== undefined) expect(result).toBe(deadline.reason)
        ;(result ? expired : committed).push(_id)
      }
    }
    async function calm() {
      while (last <= 200) await Item.exists({ _id: 0 })
    }
    await Promise.all([hurried(), hurried(), hurried(), calm(), calm()])
    await db.untilTransactions(0)
    expect([await db.ids(), pool.lost]).toEqual([committed.toSorted((a, b) => a - b), 0])
    expect(Math.min(committed.length, expired.length)).toBeGreaterThan(0)
  })
}
