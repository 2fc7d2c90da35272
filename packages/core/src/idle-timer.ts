import { Deadline } from './deadline.ts'
import { nextTurn } from './next-turn.ts'

/** Calls back once after `limit` of silence. `touch` only reads the clock, so it is cheap enough for every chunk. */
export class IdleTimer {
  readonly #limit: number
  readonly #onIdle: () => void
  readonly #excuse: () => boolean
  #touchedAt: number = performance.now()
  #wait: Deadline | undefined

  /** `excuse` is asked before each verdict; true starts the silence afresh. */
  constructor(limit: number, onIdle: () => void, excuse: () => boolean) {
    this.#limit = limit
    this.#onIdle = onIdle
    this.#excuse = excuse
    this.#sleep(limit)
  }

  touch(): void {
    this.#touchedAt = performance.now()
  }

  stop(): void {
    this.#wait?.release()
    this.#wait = undefined
  }

  #sleep(ms: number): void {
    // The connection that is being watched holds the process.
    this.#wait = new Deadline(ms).unref()
    // After the poll phase: if the event loop was blocked, data may be waiting there.
    this.#wait.onAbort(() => nextTurn().then(() => this.#check()))
  }

  #check(): void {
    if (this.#wait === undefined) return
    const left = this.#touchedAt + this.#limit - performance.now()
    if (left > 0) this.#sleep(left)
    else if (this.#excuse()) this.#sleep(this.#limit)
    else this.#onIdle()
  }
}
