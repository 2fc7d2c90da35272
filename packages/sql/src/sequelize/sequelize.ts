import type { SequelizeManager, SequelizeTransaction } from '../private-members.ts'

interface Config {
  host?: string
  port?: number | string
  dialectOptions?: { socketPath?: string; stream?: unknown }
  replication?: { write: Config } | false
}

interface QueryOptions {
  transaction?: SequelizeTransaction | null
  /** Set for a commit and a rollback. */
  completesTransaction?: boolean
}

/** What Curfew uses of a Sequelize instance. It does not import the package. */
export interface Sequelize {
  readonly config: Config
  readonly connectionManager: SequelizeManager
  getDialect(): string
  runHooks(name: string, ...args: unknown[]): unknown
  query(sql: unknown, options?: QueryOptions): Promise<unknown>
}
