import { currentDeadline, runWithDeadline } from '@curfew/node'
import { closeSource, type Exchange, runAsStep, runCall } from '@curfew/node/adapter'
import type { Request, Service } from '@sap/cds'
import { BatchPart, findBatch } from './batch.ts'
import { deadlinesOf, exchangeOf } from './deadlines-of.ts'
import { isDetached, runDetached } from './detach.ts'
import { errorFor } from './error-for.ts'
import type { EventDeadlines } from './event-deadlines.ts'
import { limitTransaction, reportLate } from './transaction.ts'
import { callTo } from './unsent.ts'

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
      // Only now is the request's limit final, so this is where `shed` decides.
      exchange.admit()
    }
    const onLate = (error: unknown): void => reportLate(exchange, deadlines, error)
    limitTransaction(req.context, exchange, deadlines)
    const call = (): Promise<unknown> => {
      const result = withAmbient(exchange, deadlines, isFirst, () => handle.call(this, req))
      return isFirst ? follow(exchange, deadlines, req, result) : result
    }
    if (!isFirst && deadlines.rollback.aborted) exchange.reportCall(callTo(this, req), deadlines.rollback.reason)
    // A handler's own call outlives a client that disconnects, because other requests may be waiting for its result.
    if (!incoming) return runCall(deadlines.rollback, call, { until: deadlines.expiry, onLate })
    return runCall(deadlines.rollback, call, { onLate }).catch((error) => {
      throw errorFor(incoming, deadlines, error)
    })
  }
}

/** Has `drain` wait for a handler, and closes a stream that it returns too late. */
function follow(
  exchange: Exchange,
  deadlines: EventDeadlines,
  req: Request,
  result: Promise<unknown>,
): Promise<unknown> {
  const dropIfLate = (value: unknown): void => {
    // A media stream may come as the `value` of an object that has its type.
    const body = (value as { value?: unknown } | undefined)?.value ?? value
    if (exchange.cutOff && body !== undefined) exchange.discard(body)
    else if (deadlines.rollback.aborted) closeSource(body, deadlines.rollback.reason as Error)
  }
  exchange.follow(result).then(dropIfLate, () => {})
  if (!exchange.settings.diagnose || !(deadlines instanceof BatchPart)) return result
  // The route of a batch names none of its parts, so a diagnosis lists them as waits.
  return exchange.deadline.track([req.event, req.target?.name].filter(Boolean).join(' '), result)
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
