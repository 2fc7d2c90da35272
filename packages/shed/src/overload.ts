import type { TimeoutError } from '@curfew/core'
import type { Feature, HttpRequest, Settings, State } from '@curfew/exchange'
import { Admission } from './admission.ts'
import { queueWait } from './queue-wait.ts'

/** The options `queueHeader` and `shed`. They are one feature, because a route that is exempt from one is from both. */
export class Overload implements Feature {
  readonly #request: HttpRequest
  #admission: Admission | undefined
  /** How long the request had waited when it arrived, if a proxy has told and that is taken off its limit. */
  #queuedMs: number | undefined

  constructor(request: HttpRequest) {
    this.#request = request
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.queueHeader || settings.shed)
  }

  onOptions({ queueHeader, shed }: Settings): void {
    const { machine } = this.#request
    if (queueHeader === false) this.#backdate(undefined)
    else if (queueHeader && this.#queuedMs === undefined) {
      const wait = queueWait(queueHeader, this.#request, machine.limit)
      this.#backdate(wait && Math.max(wait - machine.elapsed(), 0))
    }
    if (shed === false) {
      this.#admission?.exempt()
      this.#admission = undefined
    } else if (shed && !this.#admission) this.#arrive(shed)
    this.#leaveUndecided()
  }

  onState(state: State): void {
    if (state === 'responding' || state === 'done') this.#admission?.noteResponse()
    else if (state === 'cut') this.#admission?.end()
    this.#leaveUndecided()
  }

  onExpiry({ phase }: TimeoutError): void {
    // A budget or an upload that runs out is the client's doing. With the client gone, the handler may just have returned.
    if (phase === 'timeout' && !this.#request.machine.clientLeft) this.#admission?.noteTimeout()
    this.#admission?.end()
    this.#leaveUndecided()
  }

  onReset(limit: number): void {
    this.#admission?.noteReset(limit)
  }

  onPoolWait(ms: number, poolTimeout: number): void {
    this.#admission?.notePoolWait(ms, poolTimeout)
  }

  onClientLeft(): void {
    const { waiting, limit, deadline } = this.#request.machine
    if (waiting) this.#admission?.noteAbandoned()
    // Nothing else may ever end it.
    if (limit === Infinity || deadline.released) this.#admission?.end()
    this.#leaveUndecided()
  }

  #arrive(option: object): void {
    const queued = this.#queuedMs
    const admission = new Admission(option, this.#request, queued)
    const { limit } = this.#request.machine
    this.#admission = admission
    // Its route may turn `queueHeader` off, and the limit must not pass before then.
    if (queued && (admission.wasExempt || (limit <= queued && admission.mayBeExempt))) this.#backdate(undefined)
    const cause = admission.enter(false, option)
    // One that has no time left gets the timeout response instead.
    if (cause && limit > (this.#queuedMs ?? 0)) this.#refuse(admission, cause)
  }

  /** Has the request ask again before each step, until its route has started. */
  #leaveUndecided(): void {
    if (this.#admission?.isDecided !== false) this.#request.decide = undefined
    else this.#request.decide ??= this.#decide.bind(this)
  }

  #decide(intoRoute: boolean, step: object | undefined): void {
    const { machine } = this.#request
    machine.noticeHead()
    const cause = machine.waiting && this.#admission?.enter(intoRoute, step)
    if (cause) this.#refuse(this.#admission as Admission, cause)
    this.#leaveUndecided()
  }

  #refuse(admission: Admission, cause: string): void {
    const { machine } = this.#request
    admission.end()
    if (machine.rehearsing) machine.spare('shed')
    else machine.cut('shed')
    this.#request.refuse(admission.route, cause)
  }

  /** Has the limit count from `ms` before the arrival, unless it has been started anew. */
  #backdate(ms: number | undefined): void {
    const { machine } = this.#request
    this.#queuedMs = ms
    if (machine.limitStartMs <= 0) machine.limitStartMs = -(ms ?? 0)
  }
}
