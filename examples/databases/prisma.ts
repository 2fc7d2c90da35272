import { PrismaPg } from '@prisma/adapter-pg'
import { withTimeouts } from 'curfew/sql/pg'
import pg from 'pg'

export const adapter = new PrismaPg(withTimeouts(new pg.Pool()))
