import { currentDeadline, runWithWaits, stepContext } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { shortLived } from '@curfew/core/internal'
import type { PostgresQuery } from '../private-members.ts'

/** What a pool, a reserved connection and a transaction have in common. */
export interface Sql {
  (...args: unknown[]): unknown
  unsafe(...args: unknown[]): PostgresQuery
  batch(...args: unknown[]): PostgresQuery
  file(...args: unknown[]): PostgresQuery
}

/** The wait for a connection, and what follows it. */
export interface Waiting<T> extends Promise<T> {
  cancel(): Promise<void>
  signal(signal: AbortSignal | undefined): Waiting<T>
}

export interface PoolSql extends Sql {
  readonly options: { path: string | false; host: string[]; port: number[]; max: number }
  reserve(): Waiting<Sql & { release(): void }>
  begin(mode: string, fn: (sql: Sql) => unknown): Waiting<unknown>
  listen(...args: unknown[]): unknown
}

/**
 * Takes over a query that is about to start. `run` gives it to the driver. `file` is the path of its SQL, if it has one.
 * `madeUnder` is the deadline that was ambient when the app made it.
 */
export type Start = (query: PostgresQuery, run: () => void, file?: unknown, madeUnder?: Deadline) => void

/** Returns a `sql` that is like `plain`, but whose queries go to `start`, and that has the members `more`. */
export function intercept(plain: Sql, start: Start, more: object): Sql {
  const adopt = (value: unknown, file?: unknown): unknown => {
    const query = value as PostgresQuery
    const { run } = query
    // `sql` also makes names and lists of values.
    if (!run) return value
    const madeUnder = currentDeadline()
    // The driver calls this from a microtask, which has the async context of whoever has awaited the query.
    query.run = shortLived(() =>
      runWithWaits(stepContext().waits, () => start(query, () => run.call(query), file, madeUnder)),
    )
    return value
  }
  const sql = (...args: unknown[]): unknown => adopt(plain(...args))
  const members = {
    unsafe: (...args: unknown[]) => adopt(plain.unsafe(...args)),
    batch: (...args: unknown[]) => adopt(plain.batch(...args)),
    file: (...args: unknown[]) => adopt(plain.file(...args), args[0]),
    notify: async (channel: unknown, payload: unknown) => await sql`select pg_notify(${channel}, ${`${payload}`})`,
  }
  // Copied, so that a library which spreads them finds them all.
  Object.defineProperties(sql, Object.getOwnPropertyDescriptors(plain))
  return Object.assign(sql, members, more) as unknown as Sql
}

/** The text of a query, or nothing for a file, or for a query that the driver is going to refuse. */
export function textOf(query: PostgresQuery): string {
  try {
    if (query.parts) return query.parts.map(({ text }) => text).join(';')
    // The driver keeps the first text that it builds, and has yet to read a file.
    return query.strings.length > 0 ? query.text : ''
  } catch {
    return ''
  }
}
