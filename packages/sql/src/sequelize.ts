import { invalid, unsupported } from '@curfew/core/internal'
import { type PoolOptions, setLimits } from './pool-limits.ts'
import { limitSequelize } from './sequelize/limit-sequelize.ts'
import { linkerFor } from './sequelize/links.ts'
import type { Sequelize } from './sequelize/sequelize.ts'

export type { PoolOptions }

/**
 * Makes a Sequelize 6 instance on pg or mysql2 obey the ambient deadline: the wait for a connection ends with it, a
 * running statement is stopped on the server, and an open transaction is rolled back. Changes the instance and returns
 * it. A second call only sets the options that it names.
 */
export function withTimeouts<Instance extends { getDialect(): string; transaction: unknown }>(
  sequelize: Instance,
  options: PoolOptions = {},
): Instance {
  const plain = sequelize as unknown as Sequelize
  if (typeof plain?.getDialect !== 'function' || typeof plain.query !== 'function') {
    // Not the value itself, which may hold a password.
    throw invalid('sequelize', (sequelize as object | undefined)?.constructor?.name, 'the result of new Sequelize()')
  }
  const { version } = plain.constructor as { version?: string }
  if (!version?.startsWith('6.')) throw unsupported('Sequelize', '6', version)
  const linker = linkerFor(plain)
  const limits = setLimits(plain, options, () => hostOf(plain), linker.dialect === 'mysql' ? ['sql'] : [])
  if (limits) limitSequelize(plain, limits, linker)
  return sequelize
}

function hostOf({ config }: Sequelize): string {
  const { host, port, dialectOptions } = config.replication ? config.replication.write : config
  return dialectOptions?.socketPath ?? `${host}:${port}`
}
