import type { HttpRequest } from '@curfew/exchange'
import { Leftover } from './leftover.ts'
import { isPromise } from './step.ts'

/**
 * The promises that a request's middleware and handler have returned. They tell when it has stopped, but only after a
 * timeout or a disconnect does anyone ask, so until then they are kept and not listened to.
 */
export class Results {
  readonly #request: HttpRequest
  #promises: Promise<unknown>[] | undefined
  #leftover: Leftover | undefined

  constructor(request: HttpRequest) {
    this.#request = request
  }

  add(result: unknown): void {
    if (!isPromise(result) || !this.#request.machine.waiting) return
    if (this.#leftover) this.#leftover.follow(result)
    else if (this.#promises) this.#promises.push(result)
    else this.#promises = [result]
  }

  /** Those so far say nothing more of the handler. */
  clear(): void {
    this.#promises = undefined
    if (this.#request.machine.waiting) this.#leftover?.unfollow()
  }

  /** No connection waits for the handler any more. Call it before the abort. */
  leave(): Leftover {
    this.#leftover ??= this.#request.machine.add(new Leftover(this.#request, this.#promises ?? []))
    return this.#leftover
  }

  /** If the request has been cut, the step that was running has failed, or has come to where it is stopped. */
  noteStop(): void {
    if (this.#request.machine.state === 'cut') this.#leftover?.onLateEnd()
  }
}
