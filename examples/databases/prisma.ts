import { PrismaPg } from '@prisma/adapter-pg'
import { withTimeouts as limitPool } from 'curfew/sql/pg'
import { withTimeouts } from 'curfew/sql/prisma'
import pg from 'pg'
import { PrismaClient } from '../prisma/generated/client.ts'

export const pool = limitPool(new pg.Pool())
export const prisma = withTimeouts(new PrismaClient({ adapter: new PrismaPg(pool) }))

export async function findItem(id: number): Promise<{ id: number } | null> {
  return await prisma.item.findUnique({ where: { id } })
}
