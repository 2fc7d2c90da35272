import { Controller } from './controller.ts'
import { CorsMemory } from './cors-memory.ts'

// Express and Koa find the route only after their middleware, and plain Node has none. So requests are told apart by
// the shape of their path, which is known on arrival. Each shape has a lane of its own.

/** Past this many different segments in one place, the rest count as one: they are a parameter. */
const MAX_BRANCHES = 64
const MAX_DEPTH = 8
const MAX_SEGMENT = 64
const MAX_LANES = 4096
/** When room has run out, lanes that have not been used for this long are forgotten. */
const SWEEP_EVERY = 30_000

/** A number, a UUID or a hash. */
const ID = /^(\d+|(?=\D*\d)[\da-f-]{12,})$/i

/** The requests of one method whose paths have one shape. */
export class Lane {
  readonly controller: Controller = new Controller()
  readonly cors: CorsMemory = new CorsMemory()
  /** Whether the paths may well belong to different routes. */
  readonly mixed: boolean
  /** What has become of requests here under `shed`: only ever what may have come before their route, or a good answer too. */
  seen: 'nothing' | 'failed' | 'served' = 'nothing'
  /** Whether one has waited out its limit for a step into a route. Some frameworks and handlers never show one. */
  routeless = false
  /** Whether a route has turned `shed` off for one. */
  exempted = false
  /** Their limit, if a route changes it, and the route's pattern. */
  limit: number | undefined
  route: string | undefined
  usedAt = 0
  branches: Map<string, Lane> | undefined

  readonly parent: Lane | undefined
  readonly key: string

  constructor(mixed: boolean, parent?: Lane, key = '') {
    this.mixed = mixed
    this.parent = parent
    this.key = key
  }
}

/** A tree of lanes, by method and then by segment, of bounded size. */
export class Lanes {
  readonly #root = new Lane(false)
  readonly #overflow = new Lane(true)
  readonly #routes = new Map<string, Lane>()
  #count = 0
  #sweptAt = -Infinity

  find(method: string, url: string, now: number): Lane {
    const query = url.indexOf('?')
    const end = query < 0 ? url.length : query
    let lane = this.#branch(this.#root, method, now)
    for (let from = 1, depth = 0; from < end && lane !== this.#overflow; depth++) {
      if (depth === MAX_DEPTH) return this.#branch(lane, '/*', now)
      const slash = url.indexOf('/', from)
      const to = slash < 0 || slash > end ? end : slash
      lane = this.#branch(lane, to - from > MAX_SEGMENT ? '/*' : url.slice(from, to), now)
      from = to + 1
    }
    return lane
  }

  /** The lane of a route, for paths that the tree cannot tell apart. */
  ofRoute(name: string): Lane {
    if (!this.#routes.has(name) && this.#routes.size < MAX_LANES) this.#routes.set(name, new Lane(false))
    return this.#routes.get(name) ?? this.#overflow
  }

  /** A request has found nothing at its path. Unless one has before, the path gives up its room, so scanners take none. */
  forget(lane: Lane): void {
    const { parent, key } = lane
    if (lane.seen !== 'nothing' || lane.exempted || lane.branches?.size || parent?.branches?.get(key) !== lane) return
    parent.branches.delete(key)
    this.#count--
    this.forget(parent)
  }

  /** No segment has a slash, so the two keys that stand for many cannot clash with one. */
  #branch(parent: Lane, segment: string, now: number): Lane {
    const lane = parent.branches?.get(segment) ?? this.#add(parent, ID.test(segment) ? '/id' : segment, now)
    lane.usedAt = now
    return lane
  }

  #add(parent: Lane, segment: string, now: number): Lane {
    parent.branches ??= new Map()
    const { branches } = parent
    const isFull = branches.size >= MAX_BRANCHES && segment !== '/id'
    if ((isFull || this.#count >= MAX_LANES) && now - this.#sweptAt > SWEEP_EVERY) {
      this.#sweptAt = now
      this.#count = sweep(this.#root, now - SWEEP_EVERY)
      return this.#add(parent, segment, now)
    }
    const key = isFull ? '/*' : segment
    let lane = branches.get(key)
    if (lane) return lane
    if (this.#count >= MAX_LANES) return this.#overflow
    this.#count++
    // A copy, because a slice would keep the whole URL alive.
    lane = new Lane(parent.mixed || key === '/*', parent, [...key].join(''))
    branches.set(lane.key, lane)
    return lane
  }
}

/** Removes the lanes below `parent` that were last used `before` then, and returns how many are left. */
function sweep({ branches }: Lane, before: number): number {
  let count = 0
  for (const [key, lane] of branches ?? []) {
    if (lane.usedAt < before) branches?.delete(key)
    else count += 1 + sweep(lane, before)
  }
  return count
}
