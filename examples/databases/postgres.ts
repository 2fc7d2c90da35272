import { withTimeouts } from 'curfew/sql/postgres'
import { drizzle } from 'drizzle-orm/postgres-js'
import postgres from 'postgres'

export const sql = withTimeouts(postgres(), { timeout: '10s' })
export const db = drizzle(sql)
