import { AsyncLocalStorage } from 'node:async_hooks'
import { runWithDeadline } from '@curfew/node'
import { causesOf } from '@curfew/node/adapter'
import cds, { type EventContext } from '@sap/cds'
import { abortedDeadlineOf, isRefusal, limitOf } from './transaction.ts'

/** The root context in which `cds.connect.to` or `cds.serve` was called. */
const connecting = new AsyncLocalStorage<EventContext>()

/** Whether the running code was started by a `cds.connect.to` or `cds.serve` in the root context `context`. */
export function isConnecting(context: EventContext | undefined): boolean {
  return context !== undefined && connecting.getStore() === context
}

/**
 * Takes connecting to a service or serving one, and its `init()`, out of the deadline of the request that happens to ask
 * first. CAP keeps the outcome for all later requests, even a failure.
 */
export function detachConnecting(): void {
  cds.connect.to = new Proxy(cds.connect.to, {
    apply: (to, self, args) => asConnecting(() => to.apply(self, args)),
  })
  // `cds.serve` only collects options. The work begins in `then`, whose callbacks are the caller's own code again.
  cds.serve = new Proxy(cds.serve, {
    apply(serve, self, args) {
      const fluent = serve.apply(self, args)
      const { then } = fluent
      const start = (): PromiseLike<unknown> => then.call(fluent, (served) => served)
      // biome-ignore lint/suspicious/noThenProperty: it replaces CAP's own
      fluent.then = (onServed, onError) => asConnecting(start).then(onServed, onError)
      return fluent
    },
  })

  // The calls stay in the request's transaction while that lasts, since it may hold the pool's only connection. Once it
  // is to be rolled back, each gets a transaction of its own.
  const { run } = cds.Service.prototype
  cds.Service.prototype.run = function (...args) {
    const { context } = cds
    if (!isConnecting(context?.context) || (this.context && this.context.context !== context?.context)) {
      return run.apply(this, args)
    }
    const service = this.context ? Object.getPrototypeOf(this) : this
    const alone = (): unknown => service.tx(() => run.apply(service, args))
    if (abortedDeadlineOf(context)) return alone()
    const result = run.apply(this, args)
    if (!this.isDatabaseService || typeof args[0] === 'function') return result
    // The rollback can overtake a query, and undoes whatever it had done.
    return Promise.resolve(result).catch((error) => {
      const aborted = abortedDeadlineOf(context)
      const reasons = [aborted?.reason, limitOf(context)?.deadlines.expiry.reason]
      if (aborted && (causesOf(error).some((cause) => reasons.includes(cause)) || isRefusal(error))) return alone()
      throw error
    })
  }
}

function asConnecting<T>(start: () => T): T {
  const context = cds.context?.context
  const detached = (): T => runWithDeadline(undefined, start)
  return context ? connecting.run(context, detached) : detached()
}
