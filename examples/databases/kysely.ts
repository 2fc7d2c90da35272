import { withTimeouts } from 'curfew/sql/pg'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'

export const db = new Kysely({ dialect: new PostgresDialect({ pool: withTimeouts(new pg.Pool()) }) })
