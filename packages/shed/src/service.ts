import type { HttpRequest } from '@curfew/exchange'
import { AcceptQueue } from './accept-queue.ts'
import { PathMemory } from './path-memory.ts'
import { Shedder } from './shedder.ts'
import { Stage } from './stage.ts'
import { WaitGate } from './wait-gate.ts'

const services = new WeakMap<object, Service>()

/** What `shed` has learned of one server. Where there is no server of Node's, each `shed` option has its own. */
export class Service {
  readonly shedder: Shedder = new Shedder()
  readonly gate: WaitGate = new WaitGate()
  readonly acceptQueue: AcceptQueue
  readonly paths: PathMemory = new PathMemory()
  /** Whether any response has had CORS headers. */
  hasCors = false
  /** Whether a request that was to be refused is in flight, to find out whether its path's route is exempt. */
  isScouting = false
  readonly #stages = new WeakMap<object, Stage>()

  static of({ server }: HttpRequest, option: object): Service {
    const service = services.get(server ?? option)
    if (service) return service
    const created = new Service(server)
    services.set(server ?? option, created)
    return created
  }

  private constructor(server: object | undefined) {
    this.acceptQueue = new AcceptQueue(server)
  }

  /** `step` is whatever an adapter knows a middleware by. */
  stageOf(step: object): Stage {
    const stage = this.#stages.get(step)
    if (stage) return stage
    const created = new Stage()
    this.#stages.set(step, created)
    return created
  }
}
