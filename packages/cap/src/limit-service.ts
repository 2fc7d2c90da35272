import type { Deadline } from '@curfew/core'
import { isCausedByAbort } from '@curfew/core/internal'
import { currentDeadline, type Exchange, runWithDeadline } from '@curfew/node'
import type { Request, Service } from '@sap/cds'
import { findBatch } from './batch.ts'
import { deadlineOf, exchangeOf } from './deadline-of.ts'
import { isDetached, runDetached } from './detach.ts'
import { PartDeadline } from './part-deadline.ts'
import { raceCall } from './race-call.ts'
import { isRefusal, limitTransaction } from './transaction.ts'

const limited = new WeakSet<Service>()
const begun = new WeakSet<object>()

/**
 * Makes a service's requests fail when their deadline ends. CAP then rolls their transaction back, which frees its
 * connection even if the handler never returns, and refuses whatever the handler still tries to run in it.
 * `ownLimit` gives the limit that is to replace the present one for a client's request, if there is one.
 */
export function limitService(
  service: Service,
  ownLimit: (req: Request, exchange: Exchange) => number | undefined,
): void {
  if (limited.has(service)) return
  limited.add(service)
  const { handle } = service
  service.handle = function (req) {
    // Here as well as in every service's `handle`, which a draft reaches only as a copy.
    if (isDetached(req)) return runDetached(req, () => handle.call(this, req))
    const exchange = exchangeOf(req)
    const deadline = exchange && deadlineOf(req)
    if (exchange === undefined || deadline === undefined) return handle.call(this, req)
    // Only the first request counts: drafts copy it, and a handler may pass it on to another service.
    if (req.req && !begun.has(req.req)) {
      begun.add(req.req)
      applyLimit(exchange, deadline, ownLimit(req, exchange))
    }
    limitTransaction(req.context, deadline)
    // In a batch the ambient deadline is the request's, and the part's must take its place.
    const ambient = currentDeadline()
    return raceCall(
      deadline,
      () =>
        ambient === exchange.deadline
          ? runWithDeadline(deadline, () => handle.call(this, req))
          : handle.call(this, req),
      (error) => isRefusal(error) || isCausedByAbort(error, deadline.reason) || exchange.report(error),
    )
  }
}

function applyLimit(exchange: Exchange, deadline: Deadline, limit: number | undefined): void {
  if (deadline instanceof PartDeadline) findBatch(exchange)?.admit(deadline, limit)
  else if (limit !== undefined) exchange.configure({ timeout: limit })
}
