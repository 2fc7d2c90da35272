import { isCausedByAbort } from '@curfew/core/internal'
import { findExchange } from '@curfew/node'
import type { EventContext, Service } from '@sap/cds'
import { deadlineOf } from './deadline-of.ts'

const limited = new WeakSet<Service>()
const checked = new WeakSet<EventContext>()

/**
 * Makes a service's requests fail when their deadline ends. CAP then rolls their transaction back, which frees its
 * connection even if the handler never returns, and refuses whatever the handler still tries to run in it.
 */
export function limitService(service: Service): void {
  if (limited.has(service)) return
  limited.add(service)
  const { handle } = service
  service.handle = async function (req) {
    const deadline = deadlineOf(req)
    if (deadline === undefined) return handle.call(this, req)
    deadline.throwIfAborted()
    if (!checked.has(req.context)) {
      checked.add(req.context)
      // Runs after every `before('commit')` handler, which may be where the time goes.
      req.context.on('commit', () => deadline.throwIfAborted())
    }
    const work = Promise.resolve(handle.call(this, req))
    try {
      return await deadline.race(work)
    } catch (error) {
      if (error === deadline.reason) work.catch((late) => report(req, late, error))
      throw error
    }
  }
}

function report({ http }: EventContext, error: { code?: unknown } | undefined, reason: unknown): void {
  if (http && error?.code !== 'TRANSACTION_CLOSED' && !isCausedByAbort(error, reason))
    findExchange(http.req)?.report(error)
}
