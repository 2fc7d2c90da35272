import { EventEmitter } from 'node:events'
import { runWithDeadline } from '@curfew/context'
import type { Deadline } from '@curfew/core'
import { tapEmit } from '@curfew/core/internal'
import { type Feature, isAmbient, type Settings } from '@curfew/exchange'
import { isEnded } from '../connection/connection.ts'
import type { NodeHost } from './host.ts'

const CLEAN_UP = new Set<unknown>(['finish', 'close', 'aborted', 'error'])

/**
 * With `ambient`, runs the listeners on `req` and `res` under the request's deadline. Their events come from the
 * socket's async context, where they would see none. Those that clean up get only a deadline that can no longer abort.
 */
export class AmbientEvents implements Feature {
  readonly #host: NodeHost
  /** A route may turn `ambient` off again. */
  #isOn = true

  constructor(host: NodeHost) {
    this.#host = host
    this.#tap(host.req)
    this.#tap(host.res)
  }

  static isWanted(settings: Settings, { method }: NodeHost): boolean {
    return isAmbient(settings, method)
  }

  onOptions(): void {
    this.#isOn = isAmbient(this.#host.machine.settings, this.#host.method)
  }

  #tap(emitter: EventEmitter): void {
    tapEmit(emitter, (emit, event, args) => {
      if (EventEmitter.prototype.listenerCount.call(emitter, event) === 0) return emit(event, ...args)
      return runWithDeadline(this.#deadlineFor(event), () => emit(event, ...args))
    })
  }

  #deadlineFor(event: unknown): Deadline | undefined {
    const { machine, req, res } = this.#host
    const endedInTime = machine.state !== 'cut' && !machine.clientLeft && isEnded(req, res)
    return this.#isOn && (endedInTime || !CLEAN_UP.has(event)) ? machine.deadline : undefined
  }
}
