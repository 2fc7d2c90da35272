import { Deadline, TimeoutError } from '@curfew/core'
import { type Exchange, findExchange } from '@curfew/node'
import type { EventContext } from '@sap/cds'
import { isOwnTransaction } from './private-members.ts'

const batches = new WeakMap<Exchange, Deadline>()

/** The deadline of the HTTP request behind `event`. A transaction that a handler has opened for itself has none. */
export function deadlineOf({ http, context }: EventContext): Deadline | undefined {
  const exchange = http && findExchange(http.req)
  if (!exchange || isOwnTransaction(context)) return undefined
  if (!/\/(\$|%24)batch\/?(\?|$)/i.test((http.req as { originalUrl?: string }).originalUrl ?? ''))
    return exchange.deadline
  const batch = batches.get(exchange) ?? new BatchDeadline(exchange.deadline)
  if (!batches.has(exchange)) http.res.once('close', () => batch.release())
  batches.set(exchange, batch)
  return batch
}

/**
 * A batch begins its response with its first part, which ends the request's `timeout`. This keeps that limit for the
 * other parts, each of which then fails by itself. It ends just after the request's, so that a batch that has sent
 * nothing gets the plain timeout answer.
 */
class BatchDeadline extends Deadline {
  readonly #limit: number

  constructor(parent: Deadline) {
    super(parent.remaining() + 5, { parent })
    this.#limit = Math.round(parent.remaining() + parent.elapsed())
  }

  protected override expire(): void {
    this.cancel(Object.assign(new TimeoutError(this.#limit), { status: 503 }))
  }
}
