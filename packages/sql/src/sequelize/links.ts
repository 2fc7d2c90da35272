import { invalid, unsupported } from '@curfew/core/internal'
import type { Dialect } from '../intent.ts'
import { Killers } from '../mysql2/killers.ts'
import { MysqlLink } from '../mysql2/mysql-link.ts'
import { PgLink } from '../pg/pg-link.ts'
import { isSupportedPg, type MysqlConnection, type PgClient, pgMakerOf } from '../private-members.ts'
import type { Sequelize } from './sequelize.ts'

/** How the connections of one instance come under Curfew. */
export interface Linker {
  readonly dialect: Dialect
  /** `remove` takes the connection out of Sequelize's pool. */
  link(connection: object, remove: () => void): PgLink | MysqlLink
}

/** What Sequelize sets in each new PostgreSQL session. */
const SETTINGS = ['TimeZone', 'client_min_messages', 'standard_conforming_strings']

/** Throws for a dialect or a driver that is not supported. */
export function linkerFor(sequelize: Sequelize): Linker {
  const dialect = sequelize.getDialect()
  const { Client, Pool } = sequelize.connectionManager.lib ?? {}
  if (dialect === 'postgres') {
    if (!Client || !isSupportedPg(Client)) throw unsupported('pg', '8.7 or later, without pg-native')
    return { dialect, link: (client, remove) => linkPg(client as PgClient, remove, sequelize) }
  }
  if (dialect !== 'mysql') throw invalid('dialect', dialect, "'postgres', or 'mysql', which also serves MariaDB")
  if (!Pool?.prototype._createConnectionConfig) throw unsupported('mysql2', '3.23.3 or later')
  const killers = new Killers(({ config, constructor: Connection }) => ({
    Connection,
    config: Object.assign(Object.create(Object.getPrototypeOf(config)), config),
  }))
  return { dialect, link: (connection, remove) => new MysqlLink(connection as MysqlConnection, killers, remove) }
}

function linkPg(client: PgClient, remove: () => void, { config }: Sequelize): PgLink {
  return new PgLink(client, {
    ...pgMakerOf(client, config.dialectOptions?.stream),
    settings: SETTINGS,
    remove() {
      client.end(() => {})
      remove()
    },
  })
}
