import type { Writable } from 'node:stream'
import { type Feature, type Machine, type State, StreamWatch } from '@curfew/exchange'

/** The `stream` option, on a call that responds with a stream. It needs no final chunk, since it ends with a status. */
export class StreamLimits implements Feature {
  readonly #call: Writable
  readonly #watch: StreamWatch
  /** How many messages were waiting for the caller at the last look. */
  #queued = 0

  constructor(machine: Machine, call: Writable) {
    this.#call = call
    this.#watch = new StreamWatch(machine, () => this.#isDraining())
  }

  onOptions(): void {
    this.#watch.configure()
  }

  onState(state: State): void {
    if (state === 'responding') {
      this.#call.on('drain', () => this.#watch.touch())
      this.#watch.begin()
    } else this.#watch.stop()
  }

  onClientLeft(): void {
    this.#watch.stop()
  }

  /** A message is about to be written. */
  touch(): void {
    this.#watch.noteFirst()
    // Writing at a caller that has stopped reading is no progress.
    if (!this.#call.writableNeedDrain) this.#watch.touch()
  }

  /** `drain` comes only when the whole queue has gone out, so a queue that is changing counts as progress. */
  #isDraining(): boolean {
    const before = this.#queued
    this.#queued = this.#call.writableLength
    return this.#queued > 0 && (before === 0 || this.#queued < before)
  }
}
