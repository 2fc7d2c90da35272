import { withTimeouts } from 'curfew/sql/pg'
import knex from 'knex'
import pg from 'pg'

export const pool = withTimeouts(new pg.Pool())
export const db = knex({ client: 'pg', connectionPool: pool })
