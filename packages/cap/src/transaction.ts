import type { Deadline } from '@curfew/core'
import {
  type CallTarget,
  currentShield,
  type Exchange,
  ignoreErrorsOf,
  isCausedByAbort,
  isDisconnect,
  runCall,
} from '@curfew/node/adapter'
import cds, { type EventContext } from '@sap/cds'
import { errorFor } from './error-for.ts'
import type { EventDeadlines } from './event-deadlines.ts'
import { hasCommitted, type RootContext } from './private-members.ts'
import { callTo, statementTo } from './unsent.ts'

// A request that fails at its deadline has its transaction rolled back while its handler still runs. CAP expects a
// rollback only after the handler, so this file deals with the calls that are still under way, or still to come.

export interface TransactionLimit {
  readonly exchange: Exchange
  readonly deadlines: EventDeadlines
  /** The shield that the transaction began in. */
  readonly shield: Deadline | undefined
  /** Whether it has asked a database for its only connection, so that no other transaction can begin there. */
  holdsOnlyConnection?: boolean
}

const limits = new WeakMap<EventContext, TransactionLimit>()
const reported = new WeakSet<Error>()

/**
 * Keeps the transaction of the root context `context` from committing once `rollback` has aborted, and then stops
 * the wait for its `before('commit')` handlers.
 */
export function limitTransaction(context: EventContext, exchange: Exchange, deadlines: EventDeadlines): void {
  if (limits.has(context)) return
  limits.set(context, { exchange, deadlines, shield: currentShield() })
  const { emit } = context as RootContext
  async function limited(this: RootContext, event: string, ...args: unknown[]): Promise<unknown> {
    const run = (): Promise<unknown> => emit.call(this, event, ...args)
    try {
      if (event !== 'commit') return await run()
      await runCall(deadlines.rollback, run, { onLate: (error) => reportLate(exchange, deadlines, error) })
      // A handler that blocks gives the timer no turn.
      return deadlines.rollback.throwIfAborted()
    } catch (error) {
      throw errorFor(context, deadlines, error)
    }
  }
  Object.defineProperty(context, 'emit', { value: limited, configurable: true, writable: true })
}

/** Whether `error` is CAP's refusal of a call in a transaction that is over. */
export function isRefusal(error: unknown): error is Error {
  return (error as { code?: unknown } | undefined)?.code === 'TRANSACTION_CLOSED'
}

/**
 * CAP shuts the server down on an unhandled rejection. A call that nobody awaits would have succeeded without Curfew,
 * so its refusal gets the abort as its cause, and is ignored. That holds wherever the error is passed on to.
 */
export function forgiveRefusals(): void {
  const { run } = cds.Service.prototype
  cds.Service.prototype.run = function (...args) {
    const context = this.context ?? cds.context
    const deadline = abortedDeadlineOf(context)
    if (deadline === undefined) return run.apply(this, args)
    // A promise even where CAP would throw, which in a timer is fatal.
    return new Promise((resolve) => resolve(run.apply(this, args))).catch((error) => {
      if (isRefusal(error)) ignoreErrorsOf(Object.assign(error, { cause: deadline.reason }))
      // A database's transaction refuses a query before it reaches `dispatch`.
      const isQuery = this.isDatabaseService && typeof args[0] !== 'function'
      if (isQuery) reportRefusal(error, context, statementTo(this, args[0]))
      throw error
    })
  }
}

/** Reports the writes that CAP refuses because Curfew has had their transaction rolled back. */
export function reportRefusals(): void {
  const { dispatch } = cds.Service.prototype
  cds.Service.prototype.dispatch = function (req) {
    const context = this.context ?? cds.context
    if (abortedDeadlineOf(context) === undefined) return dispatch.call(this, req)
    return dispatch.call(this, req).catch((error) => {
      reportRefusal(error, context, callTo(this, req))
      throw error
    })
  }
}

/** One refusal passes through every call that has led to it, and the innermost is the one that was not sent. */
function reportRefusal(error: unknown, context: EventContext | undefined, target: CallTarget): void {
  if (!isRefusal(error) || reported.has(error)) return
  reported.add(error)
  const limit = limitOf(context)
  limit?.exchange.reportCall(target, limit.deadlines.rollback.reason)
}

/** What the transaction of `event` is under, if it has a deadline. */
export function limitOf(event: EventContext | undefined): TransactionLimit | undefined {
  return event && limits.get(event.context)
}

/** The deadline that has doomed the transaction of `event`, if one has. */
export function abortedDeadlineOf(event: EventContext | undefined): Deadline | undefined {
  const deadline = limitOf(event)?.deadlines.rollback
  return deadline && !hasCommitted(event?.context) && deadline.aborted ? deadline : undefined
}

/** Sorts an error that work ends with after nobody waits for it any more. */
export function reportLate(exchange: Exchange, { rollback, expiry }: EventDeadlines, error: unknown): void {
  // CAP has responded for a handler whose client has disconnected, so that one can no longer set a header.
  const isOvertaken = isDisconnect(rollback.reason) && (error as { code?: unknown })?.code === 'ERR_HTTP_HEADERS_SENT'
  if (isOvertaken || isRefusal(error) || isCausedByAbort(error, rollback.reason, expiry.reason)) exchange.ignore(error)
  else exchange.report(error)
}
