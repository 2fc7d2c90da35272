import { Deadline, promiseWithTimeout } from '@curfew/core'
import type { Link } from './link.ts'
import type { Outstanding } from './outstanding.ts'
import type { PoolLimits } from './pool-limits.ts'

/** How long a connection has to become usable again, in milliseconds. */
export const GRACE = 1000

/** How long after the limit the outcome of a commit is waited for. */
const COMMIT_GRACE = 5000

const FIRST_RETRY = 25

/** Waits for the commits that the server has. If it does not answer, their callers learn that nobody knows. */
export async function awaitCommits(
  statements: Outstanding,
  limits: PoolLimits,
  reason: Error | undefined,
): Promise<void> {
  const grace = new Deadline(COMMIT_GRACE)
  try {
    while (statements.anyCommitting) await grace.race(statements.changed())
  } catch {
    statements.abandonCommits(limits.commitUnknown(reason))
  } finally {
    grace.release()
  }
}

/**
 * Cancels the abandoned statements, waits until the connection is quiet and every cancel is spent, and then for `tidy`.
 * Rejects if the connection cannot be trusted, or if all that takes longer than `GRACE`.
 */
export async function stopStatements(
  statements: Outstanding,
  link: Link,
  limits: PoolLimits,
  tidy: () => Promise<void>,
): Promise<void> {
  const grace = new Deadline(GRACE)
  try {
    await untilQuiet(statements, link, limits, grace)
    if (statements.anyWithDriver) throw new Error('The statement can only be stopped by closing its connection')
    await grace.race(tidy())
  } finally {
    grace.release()
  }
}

async function untilQuiet(statements: Outstanding, link: Link, limits: PoolLimits, grace: Deadline): Promise<void> {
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
