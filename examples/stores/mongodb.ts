import { currentDeadline } from 'curfew/node'
import type { Collection, Document } from 'mongodb'

/** Options for one operation. Throws if the deadline has ended. */
export function withinDeadline(): { maxTimeMS?: number } {
  const deadline = currentDeadline()
  deadline?.throwIfAborted()
  const left = deadline?.remaining() ?? Infinity
  // To MongoDB, 0 means no limit, and 2 ** 31 is too large.
  return left < 2 ** 31 - 1 ? { maxTimeMS: Math.max(1, Math.ceil(left)) } : {}
}

export async function findOrders(orders: Collection, filter: Document): Promise<Document[]> {
  return await orders.find(filter, withinDeadline()).toArray()
}
