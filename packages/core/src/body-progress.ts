import { IdleTimer } from './idle-timer.ts'
import { shortLived } from './short-lived.ts'

/** What is needed of a Node stream. */
interface Readable {
  readonly readableLength: number
  readonly readableHighWaterMark: number
  push(chunk: unknown, encoding?: unknown): boolean
}

/** Follows the arrival of an incoming body without consuming it: Node's parsers hand each chunk to `push`. */
export class BodyProgress {
  readonly #body: Readable
  #idle: IdleTimer | undefined
  /** Whether the reader has held the sender back since the last chunk. */
  #heldBack = false

  /** `onEnd` runs when the last byte has arrived, read or not. */
  constructor(body: Readable, onEnd: () => void) {
    this.#body = body
    const { push } = body
    body.push = shortLived((chunk, encoding) => {
      if (chunk === null) {
        this.stop()
        onEnd()
      }
      this.#idle?.touch()
      this.#heldBack = !push.call(body, chunk, encoding)
      return !this.#heldBack
    })
  }

  /** Replaces the idle limit. Silence does not count while the reader is the one who is not keeping up. */
  limitIdle(limit: number, onIdle: () => void, isUnread?: () => boolean): void {
    this.stop()
    if (limit === Infinity) return
    this.#idle = new IdleTimer(limit, onIdle, () => {
      const was = this.#heldBack
      this.#heldBack = this.#body.readableLength >= this.#body.readableHighWaterMark || isUnread?.() === true
      return was || this.#heldBack
    })
  }

  stop(): void {
    this.#idle?.stop()
  }
}
