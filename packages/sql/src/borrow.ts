import { currentDeadline, runWithDeadline, stepOf } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { type Limits, reasonOf } from './limits.ts'

/** What a connection is lent under. */
export interface Terms {
  /** The borrower's ambient deadline. */
  deadline: Deadline | undefined
  /** For a query on the pool, the pool's own limit, which has run since the wait began. The loan releases it. */
  limit: Deadline | undefined
  /** Whether the pool itself has borrowed the connection, for one query. */
  single: boolean
  /** When the wait began, for the events. */
  since: number | undefined
}

/**
 * Whether the running code, which releases a connection after the abort, does so for a handler that may go on using it
 * unseen. One that uses callbacks loses its deadline in time, and could then not be told from the next borrower.
 */
export function mayStillBeUsed({ deadline, single }: Terms): boolean {
  return !single && deadline !== undefined && currentDeadline() !== deadline && stepOf(deadline)?.isUnwatched === true
}

/** How one driver's pool gives out connections. */
export interface Lender<Connection> {
  /** Asks the plain pool for a connection. Returns what takes the request out of the pool's queue, and fails it there. */
  request(
    done: (error: Error | null | undefined, connection?: Connection) => void,
  ): ((reason: Error) => void) | undefined
  /** Returns a connection that came too late. */
  giveBack(connection: Connection): void
  lend(connection: Connection, terms: Terms): void
}

/** Waits for a connection until `deadline` or the pool's limit ends. Calls `done` once, with `deadline` ambient. */
export function borrow<Connection>(
  lender: Lender<Connection>,
  limits: Limits,
  deadline: Deadline | undefined,
  single: boolean,
  done: (error: Error | null | undefined, connection?: Connection) => void,
): void {
  const since = limits.now()
  const limit = limits.start(deadline)
  const wait = limit ?? deadline
  let waiting = true
  let leaveQueue: ((reason: Error) => void) | undefined

  const expire = (): void => {
    if (!waiting) return
    waiting = false
    const reason = deadline?.aborted ? reasonOf(deadline) : (wait?.reason as Error)
    // A tracer may have wrapped the callback that the pool holds, and ends its span there.
    leaveQueue?.(reason)
    limits.failed('CONNECT', since, reason)
    // Not in this turn, or a retry loop would freeze the process.
    setImmediate(runWithDeadline, deadline, () => done(reason))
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
      unsubscribe?.()
      if (!(connection && single)) limit?.release()
      if (connection) lender.lend(connection, { deadline, limit: single ? limit : undefined, single, since })
      // The pool calls back in the async context of whoever released the connection.
      runWithDeadline(deadline, () => done(error, connection))
    })
  }
}
