import type { Readable } from 'node:stream'
import { shortLived } from '@curfew/core/internal'
import { IdleTimer } from './idle-timer.ts'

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
