import { runWithTimeout } from 'curfew/node'
import type { Pool } from 'pg'

export async function rebuildReport(pool: Pool, limit = 300_000) {
  await runWithTimeout(limit, () => pool.query('REFRESH MATERIALIZED VIEW report'))
}
