import {
  type Call,
  currentDeadline,
  currentWaits,
  hiddenStep,
  reasonOf,
  requestBehind,
  runWithDeadline,
  runWithWaits,
  stepOf,
} from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { Handover } from './handover.ts'
import type { Asked, PoolLimits } from './pool-limits.ts'

/** What a connection is lent under. */
export interface Terms {
  /** The borrower's ambient deadline. */
  deadline: Deadline | undefined
  /** For a query on the pool, the pool's own limit, which has run since the wait began. The loan releases it. */
  limit: Deadline | undefined
  /** Whether the pool itself has borrowed the connection, for one query. */
  single: boolean
  handover: Handover | undefined
  /** The wait for the connection. */
  call: Call
}

/**
 * Whether the running code, which releases a connection after the abort, does so for a handler that may go on using it
 * unseen. One that uses callbacks loses its deadline in time, and could then not be told from the next borrower.
 */
export function mayStillBeUsed({ deadline, single }: Terms): boolean {
  return !single && deadline !== undefined && currentDeadline() !== deadline && stepOf(deadline)?.isUnwatched === true
}

/** The call that a statement is. If another request makes it on the borrowed connection, no diagnosis has it. */
export function statementCall({ single, call, deadline }: Terms, limits: PoolLimits, asked: Asked): Call {
  // A query on the pool has begun with its wait.
  if (single) return limits.callFor(asked, deadline, call)
  const caller = currentWaits()
  const waits = call.waits && caller && call.waits !== caller ? undefined : (caller ?? call.waits)
  return limits.callFor(asked, deadline, { waits, dryRun: call.dryRun })
}

/** How one driver's pool gives out connections. */
export interface Lender<Connection> {
  /** Asks the plain pool for a connection. Returns what takes the request out of the pool's queue, and fails it there. */
  request(
    done: (error: Error | null | undefined, connection?: Connection) => void,
    wait?: Deadline,
  ): ((reason: Error) => void) | undefined
  /** Returns a connection that came too late. */
  giveBack(connection: Connection): void
  lend(connection: Connection, terms: Terms): void
}

/** Whether a query on the pool that is made under `deadline` has nothing to limit it or to diagnose it. */
export function isUnlimited(deadline: Deadline | undefined, limits: PoolLimits): boolean {
  return deadline === undefined && limits.timeout === Infinity && !currentWaits()
}

/** Waits for a connection until `deadline` or the pool's limit ends. Calls `done` once, with `deadline` ambient. */
export function borrow<Connection>(
  lender: Lender<Connection>,
  limits: PoolLimits,
  deadline: Deadline | undefined,
  asked: Asked,
  done: (error: Error | null | undefined, connection?: Connection) => void,
): void {
  const single = asked !== 'connection'
  const handover = single || deadline ? undefined : Handover.begin()
  const call = limits.callFor(asked, deadline)
  limits.beginWait(call, 'sql.connect')
  // The pool calls back in the async context of whoever released the connection.
  const resume = (error: Error | null | undefined, connection?: Connection): void =>
    runWithWaits(call.waits, () => runWithDeadline(deadline, () => done(error, connection)))
  const limit = limits.start(deadline)
  const wait = limit ?? deadline
  const request = requestBehind(deadline ?? hiddenStep()?.deadline)
  const endWait = (): void => {
    call.endWait()
    request?.notePoolWait(performance.now() - call.since, limits.timeout)
  }
  let waiting = true
  let leaveQueue: ((reason: Error) => void) | undefined

  const expire = (): void => {
    if (!waiting) return
    waiting = false
    const reason = deadline?.aborted ? reasonOf(deadline) : (wait?.reason as Error)
    // A tracer may have wrapped the callback that the pool holds, and ends its span there.
    leaveQueue?.(reason)
    endWait()
    call.noteFailed(reason, { method: 'CONNECT' })
    if (deadline?.aborted) call.noteRefused(deadline)
    // Not in this turn, or a retry loop would freeze the process.
    setImmediate(resume, reason)
  }

  if (wait?.aborted) expire()
  else {
    const unsubscribe = wait?.onAbort(expire)
    leaveQueue = lender.request((error, connection) => {
      if (wait?.aborted) expire()
      if (!waiting) {
        if (connection) lender.giveBack(connection)
        return
      }
      waiting = false
      endWait()
      unsubscribe?.()
      if (!(connection && single)) limit?.release()
      if (connection && !single) call.noteSent()
      if (connection) lender.lend(connection, { deadline, limit: single ? limit : undefined, single, handover, call })
      resume(error, connection)
    }, wait)
  }
}

/**
 * Makes `callback` run with `deadline` as the ambient one, and for a diagnosis as its caller's code.
 * A driver calls back in the async context of its socket, or
 * of another caller, and a query that starts there would end with that one's deadline.
 */
export function underDeadline<Args extends unknown[]>(
  deadline: Deadline | undefined,
  callback: (...args: Args) => unknown,
): (...args: Args) => void {
  const waits = currentWaits()
  return function (this: unknown, ...args) {
    runWithWaits(waits, () => runWithDeadline(deadline, () => callback.apply(this, args)))
  }
}
