import type { Settings } from '@curfew/node'
import { DEFAULT_LIMIT, limitOf } from '@curfew/node/internal'
import type { Forecast } from './visit.ts'

/** How a request's deadline starts, before the request has reached its route. */
export interface Plan {
  settings: Settings
  forecast?: Forecast
}

/** Lays the settings of the route that a request is heading for over the module's. */
export class Planner {
  readonly #shared: Settings
  readonly #plain: Plan
  readonly #plans = new WeakMap<Settings, Plan>()

  constructor(shared: Settings) {
    this.#shared = shared
    this.#plain = { settings: shared }
  }

  /** For a request that will reach the route that has these settings, or none. */
  certain(route: Settings | undefined): Plan {
    if (route === undefined) return this.#plain
    let plan = this.#plans.get(route)
    if (plan === undefined) {
      plan = { settings: { ...this.#shared, ...route }, forecast: { route, rest: undefined, undo: this.#undo(route) } }
      this.#plans.set(route, plan)
    }
    return plan
  }

  /** For a request that may reach one of `routes`, or be served before. It gets the longest limit until that is known. */
  cautious(routes: (Settings | undefined)[], request: unknown): Plan {
    const own = limitOf(this.#shared, request) ?? DEFAULT_LIMIT
    const route = routes.length === 1 ? routes[0] : undefined
    // A `timeout` function runs once, so it is asked only where its answer can be kept for the route.
    const rest = route && { ...route, timeout: limitOf(route, request) ?? own }
    const limits = (rest ? [rest] : routes).map((each) => (typeof each?.timeout === 'number' ? each.timeout : own))
    return {
      settings: { ...this.#shared, timeout: Math.max(own, ...limits) },
      forecast: { route, rest, undo: { ...this.#undo(route ?? {}), timeout: own } },
    }
  }

  #undo(route: Settings): Settings {
    const shared: Settings = { timeout: DEFAULT_LIMIT, ...this.#shared }
    return Object.fromEntries(Object.keys(route).map((key) => [key, shared[key as keyof Settings]]))
  }
}
