import type { ServerResponse } from 'node:http'
import type { Method } from '@curfew/core/internal'
import { failFinished, failWaitingPipeline, isCalledByPipeline } from '../private-members.ts'
import { runInTurn } from './authorship.ts'

/** A writer with an endless source, which heeds neither errors nor the signal, is no longer woken after this many calls. */
const MAX_WAKES = 1000

interface LateWriteGuard {
  readonly reason: Error
  afterAnswer(listener: () => void): void
  report(error: unknown): void
}

/** A dropped `write` returns false, and its caller waits for a `drain` that Node will never send. This ends the wait. */
export class LateWriters {
  readonly #res: ServerResponse
  readonly #host: LateWriteGuard
  #wakes = 0
  #waking = false

  constructor(res: ServerResponse, host: LateWriteGuard) {
    this.#res = res
    this.#host = host
  }

  /** The guard has dropped a call to its function `by`. Throws if that is the only way to fail the caller. */
  fail(member: 'write' | 'end', by: Method): void {
    const res = this.#res
    const { reason } = this.#host
    // `finished` would otherwise take the end of the timeout response for the late writer's success.
    failFinished(res, reason)
    // `pipeline` reads an iterable in a loop, and a throw closes the source.
    if (isCalledByPipeline(by)) {
      if (member === 'write') throw reason
      failWaitingPipeline(res, reason)
      // With a stream as its source, it takes the next `finish` for its own unless an error comes first.
      res.prependOnceListener('finish', () => runInTurn(undefined, () => res.emit('error', reason)))
    } else if (member === 'write' && !this.#waking && this.#wakes++ < MAX_WAKES) {
      this.#waking = true
      // Before then, a stream that is the timeout response would take the `error` for its own.
      this.#host.afterAnswer(() => setTimeout(() => this.#wake(), 0).unref())
    }
  }

  #wake(): void {
    const res = this.#res
    this.#waking = false
    if (res.listenerCount('drain') === 0) return
    try {
      // `once(res, 'drain')` rejects at the first, and a plain listener hears the second.
      res.emit('error', this.#host.reason)
      res.emit('drain')
    } catch (error) {
      this.#host.report(error)
    }
  }
}
