import type { Deadline } from '@curfew/core'
import { ignoreErrorsOf, runCall } from '@curfew/node/adapter'
import cds, { type EventContext, type Service } from '@sap/cds'
import { errorFor } from './error-for.ts'
import type { EventDeadlines } from './event-deadlines.ts'
import { type Database, hasCommitted, type RootContext } from './private-members.ts'

// A request that fails at its deadline has its transaction rolled back while its handler still runs. CAP expects a
// rollback only after the handler, so this file deals with the calls that are still under way, or still to come.

const rollbacks = new WeakMap<EventContext, Deadline>()
const guarded = new WeakSet<Service>()

/**
 * Keeps the transaction of the root context `context` from committing once `rollback` has aborted, and then stops
 * the wait for its `before('commit')` handlers. `onLate` gets the error that one of them may still end with.
 */
export function limitTransaction(
  context: EventContext,
  deadlines: EventDeadlines,
  onLate: (error: unknown) => void,
): void {
  if (rollbacks.has(context)) return
  rollbacks.set(context, deadlines.rollback)
  const { emit } = context as RootContext
  async function limited(this: RootContext, event: string, ...args: unknown[]): Promise<unknown> {
    const run = (): Promise<unknown> => emit.call(this, event, ...args)
    try {
      if (event !== 'commit') return await run()
      await runCall(deadlines.rollback, run, { onLate })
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
    const deadline = abortedDeadlineOf(this.context ?? cds.context)
    if (deadline === undefined) return run.apply(this, args)
    // A promise even where CAP would throw, which in a timer is fatal.
    return new Promise((resolve) => resolve(run.apply(this, args))).catch((error) => {
      if (isRefusal(error)) ignoreErrorsOf(Object.assign(error, { cause: deadline.reason }))
      throw error
    })
  }
}

/** Keeps a database from working for a transaction whose deadline has aborted. Does nothing to any other service. */
export function guardDatabase(service: Service): void {
  const database = service as Database
  const { acquire, prepare } = database
  if (!acquire || !prepare || !service.isDatabaseService || guarded.has(service)) return
  guarded.add(service)
  // A rollback skips a transaction that is still waiting for its connection, which would then begin and never end.
  database.acquire = async function (...args) {
    const connection = await acquire.apply(this, args)
    const deadline = abortedDeadlineOf(this.context)
    if (deadline === undefined) return connection
    this.dbc = connection
    await this.release()
    throw deadline.reason
  }
  // CAP takes statements until the database has confirmed the rollback, and one sent behind it commits by itself.
  database.prepare = function (...args) {
    const deadline = abortedDeadlineOf(this.context)
    return deadline ? Promise.reject(deadline.reason) : prepare.apply(this, args)
  }
}

/** The deadline that has doomed the transaction of `event`, if one has. */
export function abortedDeadlineOf(event: EventContext | undefined): Deadline | undefined {
  const deadline = event && rollbacks.get(event.context)
  return deadline && !hasCommitted(event.context) && deadline.aborted ? deadline : undefined
}
