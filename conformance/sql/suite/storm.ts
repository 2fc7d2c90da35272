import { Deadline } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import { expect, test } from 'vitest'
import { startRelay } from '../relay.ts'
import { outcome } from '../scene.ts'

const SIZE = 6

export function storm(db, count) {
  test(`a storm of ${count} statements that end near their limit harms no other`, { timeout: 240_000 }, async () => {
    const relay = await startRelay(db.server().config, db.halfCloses)
    const pool = db.open({ size: SIZE, config: { port: relay.port } })
    const committed = []
    const tally = { expired: 0, finished: 0, patient: 0 }
    const nap = (on) => db.query(on, db.nap)

    async function transact(id, deadline, limit) {
      const one = await db.borrow(pool)
      try {
        await db.query(one, 'BEGIN')
        await db.query(one, `INSERT INTO items VALUES (${id})`)
        deadline.reset(limit)
        await nap(one)
        const late = deadline.aborted
        await db.query(one, 'COMMIT')
        committed.push(late ? -id : id)
      } catch (error) {
        if (id % 8 === 0) await db.query(one, 'ROLLBACK')
        throw error
      } finally {
        one.release()
      }
    }

    let next = 1
    async function hurried() {
      for (let id = next++; id <= count; id = next++) {
        const limit = 1 + (id % 7)
        const deadline = new Deadline(id % 4 === 0 ? Infinity : limit)
        const result = await outcome(
          runWithDeadline(deadline, () => (id % 4 === 0 ? transact(id, deadline, limit) : nap(pool))),
        )
        deadline.release()
        if (result instanceof Error) expect(result).toBe(deadline.reason)
        tally[result instanceof Error ? 'expired' : 'finished']++
      }
    }
    async function calm() {
      for (; next <= count; tally.patient++) await nap(pool)
    }

    await Promise.all(Array.from({ length: SIZE }, () => nap(pool)))
    await Promise.all([hurried(), hurried(), hurried(), calm(), calm()])
    await db.untilIdle(pool, SIZE)
    expect(await db.ids()).toEqual(committed.toSorted((a, b) => a - b))
    expect(pool.opened).toBe(SIZE)
    // One cancel for each connection, and one more whose close the relay has yet to see.
    expect(relay.mostOpen).toBeLessThanOrEqual(3 * SIZE)
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(0)
  })
}
