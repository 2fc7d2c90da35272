import { clock } from './loop-wait.ts'

const { setImmediate } = globalThis

/**
 * Node accepts one connection in each turn of its event loop, and the rest wait unseen. If every turn has brought one, the
 * queue has not been empty.
 */
export class AcceptQueue {
  #since: number | undefined
  #hasCome = false
  /** Each connection lowers this by one, and each client that disconnects before its response raises it by two. */
  #abandoned = 0

  constructor(server: { on?(event: 'connection', listener: () => void): unknown } | undefined) {
    server?.on?.('connection', () => this.#note())
  }

  /** For how long there have been connections waiting. Each may have waited far less. */
  standsFor(now: number): number {
    return now - (this.#since ?? now)
  }

  /** Whether most clients give up while they wait there. Nothing else shows that the queue is long, and not only busy. */
  get isAbandoned(): boolean {
    return this.#abandoned > 3
  }

  noteAbandoned(): void {
    if (this.#since !== undefined) this.#abandoned += 2
  }

  #note(): void {
    this.#abandoned = Math.max(this.#abandoned - 1, 0)
    this.#hasCome = true
    if (this.#since !== undefined) return
    this.#since = clock.now()
    setImmediate(this.#endTurn)
  }

  readonly #endTurn = (): void => {
    if (this.#hasCome) setImmediate(this.#endTurn)
    else [this.#since, this.#abandoned] = [undefined, 0]
    this.#hasCome = false
  }
}
