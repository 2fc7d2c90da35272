import { DEFAULT_LIMIT, type Settings } from '@curfew/exchange'

/** What `routes` has given a request for one route. A route such as `app.all('*')` may pass the request on to another. */
export class RouteEntry {
  readonly pattern: string
  readonly #given: Settings | undefined
  readonly #before: Settings

  constructor(pattern: string, given: Settings | undefined, before: Settings) {
    this.pattern = pattern
    this.#given = given
    this.#before = before
  }

  /** The settings that take back those of the entry's which are still in force `now`. */
  undo(now: Settings): Settings | undefined {
    const given = this.#given
    if (given === undefined) return undefined
    const before: Settings = { timeout: DEFAULT_LIMIT, ambient: false, ...this.#before }
    const names = (Object.keys(given) as (keyof Settings)[]).filter((name) => now[name] === given[name])
    return Object.fromEntries(names.map((name) => [name, before[name]]))
  }
}
