import type { Exchange, RunningStep } from '@curfew/node/adapter'
import type { Next } from 'koa'

type Settle = (outcome: unknown) => void

/** Whether `error` is only the timeout that a step further in than `step` has thrown, on its way up the middleware. */
export function isPassedUp(exchange: Exchange, error: unknown, step?: RunningStep): boolean {
  return exchange.cutOff && error === exchange.expiry && exchange.running.at(-1) !== step
}

/**
 * Calls `next` for middleware that is part of the work. That sees the outcome, or the timeout as soon as there is one,
 * so it never takes a late result for success. Once the request is cut off, nothing more starts.
 */
export function race(exchange: Exchange, next: Next): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const step = exchange.begin(reject)
    if (!exchange.cutOff) return follow(exchange, step.run(next), resolve, reject, step)
    // The step is refused, and this reports that it has been skipped.
    exchange.enter(false)
    reject(exchange.expiry)
  })
}

/** Calls `next` for the middleware upstream, which handles the timeout error and may respond. */
export function enclose(exchange: Exchange, next: Next): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // If the response comes from elsewhere, a logger upstream should see its status.
    const interrupt = (error?: Error): void =>
      error ? reject(error) : exchange.afterAnswer(() => reject(exchange.expiry))
    exchange.enclose(() => exchange.cutOff || follow(exchange, next(), resolve, reject), interrupt)
  })
}

/** Without a `step`, the work is the enclosed one. After the timeout no step ends, so that the innermost stays known. */
function follow(exchange: Exchange, work: unknown, resolve: Settle, reject: Settle, step?: RunningStep): Promise<void> {
  const end = (): unknown => (step ? step.end() : exchange.leave())
  return Promise.resolve(work).then(
    (result) => {
      if (exchange.cutOff) return
      end()
      resolve(result)
    },
    (error) => {
      if (isPassedUp(exchange, error, step)) return
      if (exchange.cutOff) return exchange.report(error)
      end()
      reject(exchange.forHandlers(error))
    },
  )
}
