import type { Writable } from 'node:stream'
import { TimeoutError } from '@curfew/core'
import { IdleTimer } from '@curfew/core/internal'
import type { Feature, Machine, State } from '@curfew/exchange'

/** The `stream` option, on a call that responds with a stream. */
export class StreamLimits implements Feature {
  readonly #machine: Machine
  readonly #call: Writable
  #idleTimer: IdleTimer | undefined
  /** How many messages were waiting for the caller at the last look. */
  #queued = 0

  constructor(machine: Machine, call: Writable) {
    this.#machine = machine
    this.#call = call
  }

  onState(state: State): void {
    if (state === 'responding') this.#start()
    else this.#idleTimer?.stop()
  }

  onClientLeft(): void {
    this.#idleTimer?.stop()
  }

  /** A message is about to be written. */
  touch(): void {
    // Writing at a caller that has stopped reading is no progress.
    if (!this.#call.writableNeedDrain) this.#idleTimer?.touch()
  }

  #start(): void {
    const machine = this.#machine
    const { stream } = machine.settings
    if (!stream) return
    const { idle, total = Infinity } = stream
    if (idle !== Infinity) {
      const expire = (): void => machine.expire(new TimeoutError(idle, { phase: 'stream.idle' }))
      this.#idleTimer = new IdleTimer(idle, expire, () => this.#isDraining())
      this.#call.on('drain', () => this.#idleTimer?.touch())
    }
    machine.setEnd('stream.total', machine.elapsed() + total, total)
  }

  /** `drain` comes only when the whole queue has gone out, so a queue that is changing counts as progress. */
  #isDraining(): boolean {
    const before = this.#queued
    this.#queued = this.#call.writableLength
    return this.#queued > 0 && (before === 0 || this.#queued < before)
  }
}
