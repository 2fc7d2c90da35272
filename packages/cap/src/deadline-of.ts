import type { Deadline } from '@curfew/core'
import { type Exchange, findExchange } from '@curfew/node'
import type { EventContext, Request } from '@sap/cds'
import { findBatch } from './batch.ts'
import { isJob } from './detach.ts'
import { isOwnTransaction } from './private-members.ts'

/** The HTTP request behind `event`, if it has a deadline. */
export function exchangeOf(event: Request): Exchange | undefined {
  // The context first: CAP would keep `http` on the event, where it shows when an app logs or copies that.
  const http = event.context?.http ?? (event.req && event.http)
  return http && findExchange(http.req)
}

/**
 * The deadline of the HTTP request behind `event`, or of its part of a batch. A background job has none, and neither
 * has a transaction that a handler has opened for itself.
 */
export function deadlineOf(event: EventContext): Deadline | undefined {
  const exchange = exchangeOf(event)
  const { context } = event
  if (!exchange || isOwnTransaction(context) || isJob(context)) return undefined
  return findBatch(exchange)?.partOf(context) ?? exchange.deadline
}
