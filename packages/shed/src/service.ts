import type { HttpRequest } from '@curfew/exchange'
import { AcceptQueue } from './accept-queue.ts'
import { RecentMap } from './recent-map.ts'
import { Shedder } from './shedder.ts'
import { WaitGate } from './wait-gate.ts'

const services = new WeakMap<object, Service>()

/** What `shed` has learned of one server. Where there is no server of Node's, each `shed` option has its own. */
export class Service {
  readonly shedder: Shedder = new Shedder()
  readonly gate: WaitGate = new WaitGate()
  readonly acceptQueue: AcceptQueue
  /**
   * Most frameworks find a route's options only after their middleware. To refuse a request sooner than that takes
   * knowing, from an earlier one with its path, that its route will not turn `shed` off or give it more time.
   */
  readonly paths: RecentMap<Seen> = new RecentMap()
  /** Apart from the others, so that no flood of paths makes a health check be forgotten. */
  readonly exemptPaths: RecentMap<true> = new RecentMap()
  /** The longer limit that the handler at a path has given itself with `deadline.reset`. */
  readonly resetLimits: RecentMap<number> = new RecentMap()
  /** Whether any response has had CORS headers. */
  hasCors = false
  /** The request that was to be refused, and has been let through to find out whether its route is exempt. */
  scout: object | undefined
  readonly #stages = new WeakMap<object, Stage>()

  static of({ server }: HttpRequest, option: object): Service {
    const owner = server ?? option
    return services.get(owner) ?? (services.set(owner, new Service(server)).get(owner) as Service)
  }

  private constructor(server: object | undefined) {
    this.acceptQueue = new AcceptQueue(server)
  }

  /** `step` is whatever an adapter knows a middleware by. */
  stageOf(step: object): Stage {
    return this.#stages.get(step) ?? (this.#stages.set(step, new Stage()).get(step) as Stage)
  }
}

/** What the route at a path has shown of itself: its pattern, and the limit that it has set, if any. */
export interface Seen {
  readonly route: string | undefined
  readonly limit: number | undefined
}

/** The method and the path, with no query, and with one sign for each segment that is a number, a UUID or a hash. */
export function shapeOf({ method, path }: HttpRequest): string {
  const query = path.indexOf('?')
  const bare = path.slice(0, Math.min(query < 0 ? path.length : query, 200))
  return `${method} ${bare.replace(/\/(\d+|[\da-f-]{12,})(?=\/|$)/gi, '/#')}`
}

/** One request that is passed on makes up for so many that are not. */
const PASS_WEIGHT = 3
const MAX_SCORE = 12

let stageCount = 0

/** One middleware or hook of an app. One in which requests end as a rule, as in `app.use(graphql)`, is their route. */
export class Stage {
  readonly name: string = `#${stageCount++}`
  #score = 0
  #hasPassed = false

  get isLast(): boolean {
    return this.#score > 0
  }

  get onlyPassesOn(): boolean {
    return this.#hasPassed && !this.isLast
  }

  /** Whether it is no guard that has just turned some requests away, before the app's `key` could read them. */
  get isSurelyLast(): boolean {
    return this.#score >= (this.#hasPassed ? MAX_SCORE : PASS_WEIGHT)
  }

  noteEnd(): void {
    this.#score = Math.min(this.#score + 1, MAX_SCORE)
  }

  notePass(): void {
    this.#hasPassed = true
    this.#score = Math.max(this.#score - PASS_WEIGHT, -MAX_SCORE)
  }
}
