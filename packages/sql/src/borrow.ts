import {
  currentDeadline,
  currentWaits,
  dryRunOf,
  type RequestDeadline,
  runWithDeadline,
  runWithWaits,
  stepOf,
} from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { Handover } from './handover.ts'
import { type Asked, type Limits, type Origin, reasonOf } from './limits.ts'

/** What a connection is lent under. */
export interface Terms {
  /** The borrower's ambient deadline. */
  deadline: Deadline | undefined
  /** For a query on the pool, the pool's own limit, which has run since the wait began. The loan releases it. */
  limit: Deadline | undefined
  /** Whether the pool itself has borrowed the connection, for one query. */
  single: boolean
  /** The dry run whose deadline would otherwise govern the loan. */
  dryRun: RequestDeadline | undefined
  handover: Handover | undefined
  /** That of the wait for the connection. */
  origin: Origin | undefined
}

/**
 * Whether the running code, which releases a connection after the abort, does so for a handler that may go on using it
 * unseen. One that uses callbacks loses its deadline in time, and could then not be told from the next borrower.
 */
export function mayStillBeUsed({ deadline, single }: Terms): boolean {
  return !single && deadline !== undefined && currentDeadline() !== deadline && stepOf(deadline)?.isUnwatched === true
}

/** The origin of a statement on a borrowed connection. If it is another request's that makes it, no diagnosis has it. */
export function statementOrigin({ single, origin, deadline }: Terms, limits: Limits): Origin | undefined {
  if (single) return origin
  const [borrower, caller] = [origin?.waits, currentWaits()]
  return limits.originOf(deadline, borrower && caller && borrower !== caller ? undefined : (caller ?? borrower))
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
  asked: Asked,
  done: (error: Error | null | undefined, connection?: Connection) => void,
): void {
  const single = asked !== 'connection'
  const dryRun = dryRunOf(deadline)
  const handover = single || deadline ? undefined : Handover.begin()
  const origin = limits.originOf(deadline, currentWaits())
  const diagnosed = limits.beginWait('sql.connect', origin)
  // The pool calls back in the async context of whoever released the connection.
  const resume = (error: Error | null | undefined, connection?: Connection): void =>
    runWithWaits(origin?.waits, () => runWithDeadline(deadline, () => done(error, connection)))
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
    diagnosed?.end()
    limits.failed('CONNECT', origin, reason)
    if (deadline?.aborted) limits.refused(asked, deadline)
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
      diagnosed?.end()
      unsubscribe?.()
      if (!(connection && single)) limit?.release()
      if (connection && !single) limits.sending(asked, dryRun)
      if (connection)
        lender.lend(connection, { deadline, limit: single ? limit : undefined, single, dryRun, handover, origin })
      resume(error, connection)
    })
  }
}
