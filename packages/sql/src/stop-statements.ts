import { Deadline, promiseWithTimeout } from '@curfew/core'
import type { Limits } from './limits.ts'
import type { Link } from './link.ts'
import type { Outstanding } from './outstanding.ts'

/** How long a connection has to become usable again, in milliseconds. */
export const GRACE = 1000

const FIRST_RETRY = 25

/**
 * Cancels the abandoned statements, waits until the connection is quiet and every cancel is spent, and rolls back if
 * that is needed then. Rejects if the connection cannot be trusted. A commit takes as long as it takes.
 */
export async function stopStatements(
  statements: Outstanding,
  link: Link,
  limits: Limits,
  needsRollback: () => boolean,
): Promise<void> {
  while (statements.anyCommitting) await statements.changed()
  const grace = new Deadline(GRACE)
  try {
    await untilQuiet(statements, link, limits, grace)
    if (statements.anyWithDriver) throw new Error('The statement ends only with its connection')
    if (needsRollback()) await grace.race(link.rollBack())
  } finally {
    grace.release()
  }
}

async function untilQuiet(statements: Outstanding, link: Link, limits: Limits, grace: Deadline): Promise<void> {
  let cancelled = false
  try {
    // A server ignores a cancel that overtakes its statement, so one may not be enough.
    for (let pause = FIRST_RETRY; statements.anyWithDriver; pause *= 2) {
      if (statements.anyToCancel) {
        cancelled = true
        await grace.race(link.cancel(grace))
      }
      if (!statements.anyWithDriver) break
      await promiseWithTimeout(statements.changed(), pause, { parent: grace }).catch(() => grace.throwIfAborted())
      if (cancelled && link.ignoresCancel?.()) return
    }
  } catch (error) {
    limits.cancelFailed(error)
    throw error
  }
  if (cancelled) limits.cancelWorked()
}
