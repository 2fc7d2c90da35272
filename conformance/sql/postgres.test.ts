import { withTimeouts } from '@curfew/sql/postgres'
import pg from 'pg'
import postgres from 'postgres'
import three from 'postgres3'
import tooOld from 'postgres4.2'
import oldest from 'postgres4.3'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startPostgres } from '../e2e/processes.ts'
import { pgDriver, postgresDriver } from './drivers.ts'
import { bystanders } from './suite/bystanders.ts'
import { poolSuite } from './suite/index.ts'
import { postgresOnly } from './suite/postgres-only.ts'
import { sessions } from './suite/sessions.ts'
import { waits } from './suite/waits.ts'

let server = null

beforeAll(async () => {
  server = await startPostgres()
}, 60_000)

afterAll(() => server?.stop())

function more(db) {
  for (const part of [postgresOnly, sessions, waits, bystanders]) part(db)
}

// 4.3 goes first, because it throws on an empty query once `diagnose` has subscribed to its channel.
// It half closes the socket of its cancel, so the relay must pass that on as a direct connection does.
poolSuite('oldest', { ...postgresDriver(oldest, pgDriver(pg)), halfCloses: true }, () => server, 500, postgresOnly)
poolSuite('postgres.js', postgresDriver(postgres, pgDriver(pg)), () => server, 2000, more)

test('an older postgres.js, and anything else, is refused', () => {
  for (const make of [three, tooOld])
    expect(() => withTimeouts(make())).toThrow(
      'this version of postgres.js is not supported. Use postgres.js 4.3 or later.',
    )
  expect(() => withTimeouts(new pg.Pool())).toThrow(/invalid sql.*the result of postgres\(\)/)
})
