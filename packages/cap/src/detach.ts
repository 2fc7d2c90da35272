import { runWithDeadline } from '@curfew/node'
import cds, { type EventContext, type Request, type Service } from '@sap/cds'
import { hasCommitted } from './private-members.ts'

const jobs = new WeakSet<object>()

/** Whether `context` is that of a job that `cds.spawn` runs. */
export function isJob(context: EventContext): boolean {
  return jobs.has(context)
}

/**
 * Whether `req` is a queued task, or otherwise comes after its transaction's commit. A persistent queue hands its tasks
 * to `handle` with no transaction, and one in memory sends the original request once more after the commit.
 */
export function isDetached(req: Request): boolean {
  return req.tx === undefined || hasCommitted(req.context)
}

/** Calls `handle` with no deadline, neither on `req` nor an ambient one. */
export function runDetached<T>(req: Request, handle: () => T): T {
  if (req.context) req.deadline = undefined
  return runWithDeadline(undefined, handle)
}

/** Takes background work out of the deadline of the request that set it off, whose async context it inherits. */
export function detachBackgroundWork(): void {
  const { spawn } = cds
  cds.spawn = function (...args) {
    // The job and its options come in either order.
    const marked = args.map((arg) => (typeof arg === 'function' ? asJob(arg as (tx: Service) => unknown) : arg))
    return runWithDeadline(undefined, () => spawn.apply(this, marked))
  }

  const { handle } = cds.Service.prototype
  cds.Service.prototype.handle = function (req) {
    return isDetached(req) ? runDetached(req, () => handle.call(this, req)) : handle.call(this, req)
  }
}

function asJob(job: (tx: Service) => unknown): (tx: Service) => unknown {
  return (tx) => {
    if (tx.context) jobs.add(tx.context)
    return job(tx)
  }
}
