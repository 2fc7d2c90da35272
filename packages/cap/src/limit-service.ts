import { currentDeadline, runWithDeadline } from '@curfew/node'
import { type Exchange, isCausedByAbort, runAsStep, runCall } from '@curfew/node/adapter'
import type { Request, Service } from '@sap/cds'
import { BatchPart, findBatch } from './batch.ts'
import { deadlinesOf, exchangeOf } from './deadlines-of.ts'
import { isDetached, runDetached } from './detach.ts'
import { errorFor } from './error-for.ts'
import type { EventDeadlines } from './event-deadlines.ts'
import { isRefusal, limitTransaction } from './transaction.ts'

const limited = new WeakSet<Service>()
const begun = new WeakSet<object>()

/**
 * Makes a service's requests fail at expiry, or when their client disconnects. CAP then rolls their transaction back, which
 * frees its connection even if the handler never returns, and refuses whatever the handler still tries to run in it.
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
    const deadlines = exchange && deadlinesOf(req)
    if (exchange === undefined || deadlines === undefined) return handle.call(this, req)
    const { req: incoming } = req
    // Only the first request counts: drafts copy it, and a handler may pass it on to another service.
    const isFirst = incoming !== undefined && !begun.has(incoming)
    if (isFirst) {
      begun.add(incoming)
      applyLimit(exchange, deadlines, ownLimit(req, exchange))
    }
    const onLate = (error: unknown): unknown =>
      isRefusal(error) || isCausedByAbort(error, deadlines.rollback.reason, deadlines.expiry.reason)
        ? exchange.ignore(error)
        : exchange.report(error)
    limitTransaction(req.context, deadlines, onLate)
    const call = (): Promise<unknown> => withAmbient(exchange, deadlines, isFirst, () => handle.call(this, req))
    // A handler's own call outlives a client that disconnects, because other requests may be waiting for its result.
    if (!incoming) return runCall(deadlines.rollback, call, { until: deadlines.expiry, onLate })
    return runCall(deadlines.rollback, call, { onLate }).catch((error) => {
      throw errorFor(incoming, deadlines, error)
    })
  }
}

/** In a batch the ambient deadline is the request's, and the part's must take its place. */
function withAmbient<T>(exchange: Exchange, deadlines: EventDeadlines, isHandler: boolean, call: () => T): T {
  if (currentDeadline() !== exchange.deadline) return call()
  if (!isHandler) return runWithDeadline(deadlines.deadline, call)
  // CAP responds while the handler runs on, so the handler is a step of its own, and the code around it is clean-up.
  exchange.beginCleanUp()
  return runAsStep(deadlines.deadline, call)
}

function applyLimit(exchange: Exchange, deadlines: EventDeadlines, limit: number | undefined): void {
  if (deadlines instanceof BatchPart) findBatch(exchange)?.admit(deadlines, limit)
  else if (limit !== undefined) exchange.configure({ timeout: limit })
}
