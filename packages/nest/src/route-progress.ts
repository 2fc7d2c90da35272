import type { Exchange, Settings } from '@curfew/node/adapter'
import type { Route } from './private-members.ts'

const VISIT: unique symbol = Symbol.for('curfew.nest')
type Visited = Exchange & { [VISIT]?: RouteProgress }

/** The routes that a request was expected to reach when its deadline started. */
export interface Forecast {
  /** For the settings of each, what is still to be applied: nothing, if the request was sure to reach it. */
  pending: Map<Settings | undefined, Settings | undefined>
  /** What takes the request back to the module's settings, should it reach another route. */
  undo: Settings
}

/** What is known of one HTTP request on its way through Nest. */
export interface RouteProgress {
  forecast: Forecast | undefined
  /** Throws an error into the filters of the route that the request has reached. */
  filter: ((error: unknown) => Route) | undefined
  /** What the route's interceptors made of the timeout. */
  outcome: PromiseSettledResult<unknown> | undefined
}

export function progressOf(exchange: Visited): RouteProgress {
  exchange[VISIT] ??= { forecast: undefined, filter: undefined, outcome: undefined }
  return exchange[VISIT]
}

/** The request has come as far as Nest's own middleware, so the forecast holds. */
export function trustForecast(exchange: Visited | undefined): void {
  const pending = exchange?.[VISIT]?.forecast?.pending
  if (pending?.size !== 1) return
  for (const [route, rest] of pending) {
    pending.set(route, undefined)
    if (rest) exchange?.configure(rest)
  }
}

/** The request has reached the route that has `settings`. Applies whatever of them is not in force yet. */
export function arrive(exchange: Exchange, settings: Settings | undefined): void {
  const visit = progressOf(exchange)
  const { forecast } = visit
  visit.forecast = undefined
  let change = settings
  if (forecast)
    change = forecast.pending.has(settings) ? forecast.pending.get(settings) : { ...forecast.undo, ...settings }
  if (change) exchange.configure(change)
}
