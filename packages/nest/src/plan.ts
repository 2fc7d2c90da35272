import { DEFAULT_LIMIT, limitOf, type Settings } from '@curfew/node/adapter'
import type { Forecast } from './route-progress.ts'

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
      plan = {
        settings: { ...this.#shared, ...route },
        forecast: { pending: new Map([[route, undefined]]), undo: this.#undo([route]) },
      }
      this.#plans.set(route, plan)
    }
    return plan
  }

  /** For a request that may reach one of `routes`, or be served before. It gets the longest limits until that is known. */
  cautious(routes: (Settings | undefined)[], request: unknown): Plan {
    const own = limitOf(this.#shared, request) ?? DEFAULT_LIMIT
    // A `timeout` function runs once, so its result is kept for the route.
    const pending = new Map(routes.map((route) => [route, { ...route, timeout: limitOf(route ?? {}, request) ?? own }]))
    const candidates = [{ timeout: own }, ...pending.values()].map((rest) => ({ ...this.#shared, ...rest }))
    const settings = { ...this.#shared, timeout: Math.max(...candidates.map(({ timeout }) => timeout)) }
    if (routes.some((route) => route?.upload !== undefined)) {
      settings.upload = longestUpload(candidates)
      for (const rest of pending.values()) rest.upload ??= this.#shared.upload ?? false
    }
    return { settings, forecast: { pending, undo: { ...this.#undo(routes), timeout: own } } }
  }

  #undo(routes: (Settings | undefined)[]): Settings {
    const shared: Settings = { timeout: DEFAULT_LIMIT, ...this.#shared }
    const keys = routes.flatMap((route) => Object.keys(route ?? {}) as (keyof Settings)[])
    return Object.fromEntries(keys.map((key) => [key, shared[key]]))
  }
}

/** Limits that cut no body sooner than any of `candidates` would. Without `upload`, a body has the time of `timeout`. */
function longestUpload(candidates: (Settings & { timeout: number })[]): Settings['upload'] {
  if (!candidates.some(({ upload }) => upload)) return false
  const limits = candidates.map(
    ({ upload, timeout }) => upload || { idle: timeout, total: timeout < Infinity ? timeout : undefined },
  )
  const totals = limits.flatMap(({ total }) => total ?? [])
  return {
    idle: Math.max(...limits.map(({ idle }) => idle)),
    // One that is left out is the server's limit.
    total: totals.length === limits.length ? Math.max(...totals) : undefined,
  }
}
