import { withDisconnectStatus } from '@curfew/exchange'
import type { Exchange } from '@curfew/node'
import type { Next } from 'koa'

type Settle = (outcome: unknown) => void

const RACES: unique symbol = Symbol.for('curfew.races')
type Raced = Exchange & { [RACES]?: number }

/** Returns how many races the request has begun, with this one. */
function countRace(exchange: Raced): number {
  exchange[RACES] = (exchange[RACES] ?? 0) + 1
  return exchange[RACES]
}

/** Whether `error` is only the timeout that a race further in than `depth` has thrown, on its way up the middleware. */
export function isPassedUp(exchange: Raced, error: unknown, depth: number): boolean {
  return exchange.cutOff && error === exchange.expiry && (exchange[RACES] ?? 0) > depth
}

/**
 * Calls `next` for middleware that is part of the work. That sees the outcome, or the timeout as soon as there is one,
 * so it never takes a late result for success. Once the request is cut off, nothing more starts.
 */
export function race(exchange: Exchange, next: Next): Promise<unknown> {
  const depth = countRace(exchange)
  if (exchange.cutOff) {
    // It is refused, and tells that a step has been skipped.
    exchange.enter(false)
    return Promise.reject(exchange.expiry)
  }
  return new Promise((resolve, reject) => {
    exchange.onCutOff(reject)
    follow(exchange, exchange.run(next), resolve, reject, depth)
  })
}

/** Calls `next` for the middleware upstream, which is the error path and may answer. */
export function enclose(exchange: Exchange, next: Next): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // If the answer comes from elsewhere, a logger upstream should see its status.
    const interrupt = (error?: Error): void =>
      error ? reject(error) : exchange.afterAnswer(() => reject(exchange.expiry))
    exchange.enclose(() => exchange.cutOff || follow(exchange, next(), resolve, reject, 0), interrupt)
  })
}

function follow(exchange: Exchange, work: unknown, resolve: Settle, reject: Settle, depth: number): Promise<void> {
  const encloses = depth === 0
  return Promise.resolve(work).then(
    (result) => {
      if (exchange.cutOff) return
      if (encloses) exchange.leave()
      resolve(result)
    },
    (error) => {
      if (isPassedUp(exchange, error, depth)) return
      if (exchange.cutOff) return exchange.report(error)
      if (encloses) exchange.leave()
      reject(exchange.excuse(error) ? withDisconnectStatus(error) : error)
    },
  )
}
