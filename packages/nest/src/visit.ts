import type { Exchange, Settings } from '@curfew/node'
import type { Route } from './private-members.ts'

const VISIT: unique symbol = Symbol.for('curfew.nest')
type Visited = Exchange & { [VISIT]?: Visit }

/** The route that a request was expected to reach when its deadline started. */
export interface Forecast {
  /** That route's settings, if only one route could be meant. */
  route: Settings | undefined
  /** The part of them that is not in force yet, because middleware might have served the request. */
  rest: Settings | undefined
  /** What takes the request back to the module's settings, should it reach another route. */
  undo: Settings
}

/** What is known of one HTTP request on its way through Nest. */
export interface Visit {
  forecast: Forecast | undefined
  /** Throws an error into the filters of the route that the request has reached. */
  filter: ((error: unknown) => Route) | undefined
  /** What the route's interceptors made of the timeout. */
  outcome: PromiseSettledResult<unknown> | undefined
}

export function visitOf(exchange: Visited): Visit {
  exchange[VISIT] ??= { forecast: undefined, filter: undefined, outcome: undefined }
  return exchange[VISIT]
}

/** The request has come as far as Nest's own middleware, so the forecast holds. */
export function trustForecast(exchange: Visited | undefined): void {
  const visit = exchange?.[VISIT]
  if (!visit?.forecast?.rest) return
  const { rest } = visit.forecast
  visit.forecast = { ...visit.forecast, rest: undefined }
  exchange?.configure(rest)
}

/** The request has reached the route that has `settings`. Applies whatever of them is not in force yet. */
export function arrive(exchange: Exchange, settings: Settings | undefined): void {
  const visit = visitOf(exchange)
  const { forecast } = visit
  visit.forecast = undefined
  let change = settings
  if (forecast) change = settings && settings === forecast.route ? forecast.rest : { ...forecast.undo, ...settings }
  if (change) exchange.configure(change)
}
