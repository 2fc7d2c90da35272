import { withTimeouts } from 'curfew/sql/pg'
import { drizzle } from 'drizzle-orm/node-postgres'
import pg from 'pg'

export const db = drizzle(withTimeouts(new pg.Pool()))
