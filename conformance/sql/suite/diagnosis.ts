import { expect, test } from 'vitest'
import { countsAmong200, diagnose, EACH_ITS_OWN } from '../../support/diagnose.ts'
import { recordEvents } from '../../support/record.ts'

export function diagnosis(db) {
  test('a diagnosis tells a slow query from a full pool, and cancels neither', async () => {
    const pool = db.open()
    const target = `127.0.0.1:${db.server().config.port}`
    const isReady = async () => expect([(await db.sleepers()).length, db.counts(pool).waiting]).toEqual([1, 1])
    const queries = []
    const work = () => queries.push(db.query(pool, db.sleep(queries.length === 0 ? 3 : 0)))
    const diagnoses = await diagnose(work, { count: 2, isReady })
    expect(diagnoses.map(({ waitingOn }) => waitingOn).sort(([a], [b]) => a.kind.localeCompare(b.kind))).toMatchObject([
      [{ kind: 'sql', target }],
      [{ kind: 'sql.connect', target }],
    ])
    expect(JSON.stringify(diagnoses)).not.toMatch(/sleep/i)
    expect(await Promise.all(queries)).toHaveLength(2)
  })

  test('a diagnosis counts 400 small queries, on the pool and on a borrowed connection, and events name their route', async () => {
    const [pool, events] = [db.open(), recordEvents(['finish'])]
    async function work() {
      for (let count = 0; count < 200; count++) await db.query(pool, 'SELECT 1')
      const one = await db.borrow(pool)
      for (let count = 0; count < 200; count++) await db.query(one, 'SELECT 1')
      one.release()
    }
    const [{ spent, line }] = await diagnose(work, { options: { ambient: true, routes: { 'GET /:id': {} } } })
    expect([spent.find(({ kind }) => kind === 'sql').count, line]).toEqual([400, expect.stringContaining('400 × sql')])
    expect(new Set(events.map(({ route }) => route))).toEqual(new Set(['/:id']))
  })

  test('among 200 requests on a small pool, each diagnosis has its own queries and no others', async () => {
    const pool = db.open({ size: 3 })
    expect(await countsAmong200('sql', () => db.query(pool, 'SELECT 1'))).toEqual(EACH_ITS_OWN)
  })
}
