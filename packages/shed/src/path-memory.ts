import type { HttpRequest } from '@curfew/exchange'
import { RecentMap } from './recent-map.ts'

const MAX_PATHS = 1000
const MAX_LENGTH = 200

/** What the route at a path has shown of itself. */
export interface Seen {
  readonly route: string | undefined
  /** The limit that the route has set, if it has. */
  readonly limit: number | undefined
}

/** The method and the path, with no query, and with one sign for each segment that is a number, a UUID or a hash. */
export function shapeOf({ method, path }: HttpRequest): string {
  const query = path.indexOf('?')
  const bare = path.slice(0, Math.min(query < 0 ? path.length : query, MAX_LENGTH))
  return `${method} ${bare.replace(/\/(\d+|[\da-f-]{12,})(?=\/|$)/gi, '/#')}`
}

/**
 * Most frameworks find a route's options only after their middleware. To refuse a request sooner than that takes
 * knowing, from an earlier one, that its route will not turn `shed` off or give it more time.
 */
export class PathMemory {
  /** Apart from the others, so that no flood of paths makes a health check be forgotten. */
  readonly #exempt = new RecentMap<true>(MAX_PATHS)
  readonly #seen = new RecentMap<Seen>(MAX_PATHS)

  isExempt(shape: string): boolean {
    return this.#exempt.get(shape) === true
  }

  seen(shape: string): Seen | undefined {
    return this.#seen.get(shape)
  }

  noteExempt(shape: string): void {
    this.#exempt.set(shape, true)
  }

  note(shape: string, seen: Seen): void {
    this.#seen.set(shape, seen)
  }
}
