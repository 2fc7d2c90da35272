import { currentDeadline } from 'curfew/node'

type Query<T> = PromiseLike<T> & { timeout(ms: number, options: { cancel: boolean }): unknown }

export async function withinDeadline<T>(query: Query<T>): Promise<T> {
  const deadline = currentDeadline()
  deadline?.throwIfAborted()
  const left = deadline?.remaining() ?? Infinity
  // To Knex, 0 means no limit, and Infinity means 1 ms.
  if (left < 2 ** 31) query.timeout(Math.max(1, Math.floor(left)), { cancel: true })
  return await query
}
