import { runWithDeadline } from 'curfew/node'
import type { Pool } from 'pg'

export function audit(pool: Pool, action: string) {
  return runWithDeadline(undefined, async () => {
    await pool.query('INSERT INTO audit VALUES ($1)', [action])
  })
}
