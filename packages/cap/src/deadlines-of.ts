import { type Exchange, findExchange } from '@curfew/node/adapter'
import type { EventContext, Request } from '@sap/cds'
import { findBatch } from './batch.ts'
import { isConnecting } from './connecting.ts'
import { isJob } from './detach.ts'
import { type EventDeadlines, requestDeadlines } from './event-deadlines.ts'
import { isOwnTransaction } from './private-members.ts'
import { limitOf } from './transaction.ts'

/** The HTTP request behind `event`, if it has a deadline. */
export function exchangeOf(event: Request): Exchange | undefined {
  // The context first: CAP would keep `http` on the event, where it shows when an app logs or copies that.
  const http = event.context?.http ?? (event.req && event.http)
  return http && findExchange(http.req)
}

/**
 * The HTTP request behind `event`, or its part of a batch. A background job has none. Nor has a transaction that a
 * handler has opened for itself, or a service that is being connected. A call in a shield has the shield's.
 */
export function deadlinesOf(event: EventContext): EventDeadlines | undefined {
  const exchange = exchangeOf(event)
  const { context } = event
  if (!exchange || isJob(context) || isConnecting(context)) return undefined
  if (isOwnTransaction(context)) return limitOf(context)?.deadlines
  return findBatch(exchange)?.partOf(context) ?? requestDeadlines(exchange)
}
