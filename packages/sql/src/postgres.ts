import { invalid, unsupported } from '@curfew/core/internal'
import { type PoolOptions, setLimits } from './pool-limits.ts'
import { limitPool } from './postgres/limit-pool.ts'
import type { PoolSql } from './postgres/sql.ts'

export type { PoolOptions }

const WRAPPER = Symbol.for('curfew.sql.wrapper')

/**
 * Returns a postgres.js `sql` that obeys the ambient deadline: the wait for a connection ends with it, a running statement
 * is cancelled on the server, and an open transaction is rolled back. It shares the pool of the one that it is given,
 * whose queries stay as they are. A second call only sets the options that it names.
 */
export function withTimeouts<Sql extends { reserve: unknown; begin: unknown }>(
  sql: Sql,
  options: PoolOptions = {},
): Sql {
  const plain = sql as unknown as PoolSql & { [WRAPPER]?: Sql }
  if (typeof plain !== 'function' || typeof plain.listen !== 'function' || !plain.options) {
    // Not the value itself, which may hold a password.
    throw invalid('sql', (sql as object | undefined)?.constructor?.name, 'the result of postgres()')
  }
  // `listen` got its fourth parameter in 4.3. Before that, the driver did not wait until a cancel could stop no later query.
  if (plain.listen.length < 4) throw unsupported('postgres.js', '4.3 or later')
  const { path, host, port } = plain.options
  const limits = setLimits(plain, options, () => path || `${host[0]}:${port[0]}`, ['sql'])
  if (limits) {
    const value = limitPool(plain, limits)
    for (const each of [plain, value]) Object.defineProperty(each, WRAPPER, { value })
  }
  return plain[WRAPPER] as Sql
}
