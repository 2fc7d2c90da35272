import { invalid, unsupported } from '@curfew/core/internal'
import { limitPool } from './mysql2/limit-pool.ts'
import { type PoolOptions, setLimits } from './pool-limits.ts'
import type { MysqlPool } from './private-members.ts'

export type { PoolOptions }

/**
 * Makes a pool of `mysql2` or `mysql2/promise` obey the ambient deadline: the wait for a connection ends with it, and a
 * running statement is killed on the server. Changes the pool and returns it. A second call only sets the options that
 * it names.
 */
export function withTimeouts<Pool extends { getConnection: unknown; releaseConnection: unknown }>(
  pool: Pool,
  options: PoolOptions = {},
): Pool {
  const plain = ((pool as { pool?: unknown } | undefined)?.pool ?? pool) as MysqlPool
  if (typeof plain?.getConnection !== 'function' || !plain.config?.connectionConfig) {
    // Not the value itself, which may hold a password.
    throw invalid('pool', (pool as object | undefined)?.constructor?.name, "the result of mysql2's createPool")
  }
  if (typeof plain._createConnectionConfig !== 'function' || !plain._connectionQueue || !plain._freeConnections) {
    throw unsupported('mysql2', '3.23.3 or later')
  }
  const { socketPath, host, port } = plain.config.connectionConfig
  const limits = setLimits(plain, options, () => socketPath ?? `${host}:${port}`, ['sql', 'sql.connect'])
  if (limits) limitPool(plain, limits)
  return pool
}
