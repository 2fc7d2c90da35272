import { type Deadline, promiseWithTimeout } from 'curfew'
import type { Pool, PoolClient } from 'pg'

export async function transaction<T>(pool: Pool, deadline: Deadline, work: (db: PoolClient) => Promise<T>): Promise<T> {
  const db = await promiseWithTimeout(() => pool.connect(), Infinity, {
    parent: deadline,
    onLate: (late) => late.status === 'fulfilled' && late.value.release(),
  })
  try {
    await deadline.race(db.query("BEGIN; SET LOCAL client_connection_check_interval = '100ms'"))
    const result = await deadline.race(work(db))
    deadline.throwIfAborted()
    await deadline.race(db.query('COMMIT'))
    db.release()
    return result
  } catch (error) {
    db.release(true) // Closes the connection. The server notices, stops the query and rolls back.
    throw error
  }
}
