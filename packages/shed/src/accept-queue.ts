import { clock } from './clock.ts'

const { setImmediate } = globalThis

/**
 * Node accepts one connection in each turn of its event loop, and the rest wait unseen. If every turn has brought one, the
 * queue has not been empty.
 */
export class AcceptQueue {
  #since: number | undefined
  #hasCome = false

  constructor(server: { on?(event: 'connection', listener: () => void): unknown } | undefined) {
    server?.on?.('connection', () => this.#note())
  }

  /** For how long there have been connections waiting. Each may have waited far less. */
  standsFor(now: number): number {
    return now - (this.#since ?? now)
  }

  #note(): void {
    this.#hasCome = true
    if (this.#since !== undefined) return
    this.#since = clock.now()
    setImmediate(this.#endTurn)
  }

  readonly #endTurn = (): void => {
    if (this.#hasCome) setImmediate(this.#endTurn)
    else this.#since = undefined
    this.#hasCome = false
  }
}
