import { invalid, unsupported } from '@curfew/core/internal'
import { limitPool } from './pg/limit-pool.ts'
import { type PoolOptions, setLimits } from './pool-limits.ts'
import { isSupportedPg, type PgPool } from './private-members.ts'

export type { PoolOptions }

/**
 * Makes a `pg.Pool` obey the ambient deadline: the wait for a connection ends with it, and a running statement is
 * cancelled on the server. Changes the pool and returns it. A second call only sets the options that it names.
 */
export function withTimeouts<Pool extends { connect(): unknown; readonly totalCount: number }>(
  pool: Pool,
  options: PoolOptions = {},
): Pool {
  const plain = pool as unknown as PgPool
  if (typeof plain?.connect !== 'function' || typeof plain.Client !== 'function') {
    // Not the value itself, which may hold a password.
    throw invalid('pool', (pool as object | undefined)?.constructor?.name, 'a pg.Pool')
  }
  if (!isSupportedPg(plain.Client) || !Array.isArray(plain._pendingQueue)) {
    throw unsupported('pg', '8.7 or later, without pg-native')
  }
  let host: string | undefined
  const limits = setLimits(pool, options, () => (host ??= hostOf(plain)))
  if (limits) limitPool(plain, limits)
  return pool
}

function hostOf(pool: PgPool): string {
  const { host, port } = new pool.Client({ ...pool.options, stream: undefined })
  return `${host}:${port}`
}
