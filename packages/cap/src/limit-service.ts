import { currentDeadline, reportIgnored, requestOf, runStep, runWithDeadline, Step, stepOf } from '@curfew/context'
import { isCausedByAbort } from '@curfew/core/internal'
import type { Exchange } from '@curfew/node'
import type { Request, Service } from '@sap/cds'
import { findBatch } from './batch.ts'
import { isDetached, runDetached } from './detach.ts'
import { errorFor } from './error-for.ts'
import { Part } from './part.ts'
import { raceCall } from './race-call.ts'
import type { Scope } from './scope.ts'
import { exchangeOf, scopeOf } from './scope-of.ts'
import { isRefusal, limitTransaction } from './transaction.ts'

const limited = new WeakSet<Service>()
const begun = new WeakSet<object>()

/**
 * Makes a service's requests fail at expiry, or when their client leaves. CAP then rolls their transaction back, which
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
    const scope = exchange && scopeOf(req)
    if (exchange === undefined || scope === undefined) return handle.call(this, req)
    const { req: incoming } = req
    // Only the first request counts: drafts copy it, and a handler may pass it on to another service.
    const isFirst = incoming !== undefined && !begun.has(incoming)
    if (isFirst) {
      begun.add(incoming)
      applyLimit(exchange, scope, ownLimit(req, exchange))
    }
    const onLate = (error: unknown): unknown =>
      isRefusal(error) || isCausedByAbort(error, scope.rollback.reason, scope.expiry.reason)
        ? reportIgnored(error, requestOf(exchange.deadline.reason))
        : exchange.report(error)
    limitTransaction(req.context, scope, onLate)
    const call = (): Promise<unknown> => withAmbient(exchange, scope, isFirst, () => handle.call(this, req))
    // A handler's own call outlives a client that leaves, because other requests may be waiting for its result.
    if (!incoming) return raceCall(scope, scope.expiry, call, onLate)
    return raceCall(scope, scope.rollback, call, onLate).catch((error) => {
      throw errorFor(incoming, scope, error)
    })
  }
}

/** In a batch the ambient deadline is the request's, and the part's must take its place. */
function withAmbient<T>(exchange: Exchange, scope: Scope, isHandler: boolean, call: () => T): T {
  if (currentDeadline() !== exchange.deadline) return call()
  if (!isHandler) return runWithDeadline(scope.deadline, call)
  // CAP answers while the handler runs on, so the handler is a step of its own, and the code around it is clean-up.
  stepOf(exchange.deadline)?.end()
  return runStep(new Step(scope.deadline), call)
}

function applyLimit(exchange: Exchange, scope: Scope, limit: number | undefined): void {
  if (scope instanceof Part) findBatch(exchange)?.admit(scope, limit)
  else if (limit !== undefined) exchange.configure({ timeout: limit })
}
