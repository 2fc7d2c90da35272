import { DEFAULT_LIMIT, type Settings } from './settings.ts'

/** The values that turn off those options which would stay on if they were merely left out. */
const OFF: Settings = { timeout: DEFAULT_LIMIT, ambient: false, shed: false, queueHeader: false }

/**
 * What `routes` has given a request for one route. That is taken back if a route such as `app.all('*')` passes the request
 * on to another, or if later options have a `routes` of their own.
 */
export class RouteEntry {
  readonly pattern: string
  /** The settings to configure the request with, if it needs any. */
  readonly change: Settings | undefined
  readonly #given: Settings | undefined
  readonly #before: Settings

  /** `given` is the entry for `pattern`, if there is one. It takes the place of `previous` in the settings in force `now`. */
  constructor(pattern: string, given: Settings | undefined, now: Settings, previous: RouteEntry | undefined) {
    const undo = previous?.undo(now)
    this.pattern = pattern
    this.change = undo ? { ...undo, ...given } : given
    this.#given = given
    this.#before = undo ? { ...now, ...undo } : now
  }

  /** Whether `later` has another table of routes than this entry's, or turns that off. */
  isReplacedBy(later: Settings): boolean {
    return later.routes !== undefined && later.routes !== this.#before.routes
  }

  /** The settings that take back those of the entry's which are still in force `now`. */
  undo(now: Settings): Settings | undefined {
    const given = this.#given
    if (given === undefined) return undefined
    const names = (Object.keys(given) as (keyof Settings)[]).filter((name) => now[name] === given[name])
    return Object.fromEntries(names.map((name) => [name, this.#before[name] ?? OFF[name]]))
  }
}
