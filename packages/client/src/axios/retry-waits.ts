import { setImmediate as nextTurn } from 'node:timers/promises'
import type { HttpCall } from '../http-call.ts'

/** Decides when one call stops waiting for the error interceptors that may be about to retry it. */
export class RetryWaits {
  readonly #checks = new Set<() => void>()
  /** Attempts that began with time left and are still open. Each ends on time by itself. */
  #running = 0
  /** How many attempts have begun. It stops at the first cut, after which they come from an abandoned interceptor. */
  #begun = 0
  #state: 'waiting' | 'cut' | 'lifted' = 'waiting'

  /** An attempt begins. Returns the function to call when it has left the interceptors. */
  begin(inTime: boolean): () => void {
    if (this.#state === 'waiting') this.#begun++
    if (inTime) this.#running++
    for (const check of this.#checks) check()
    return () => {
      if (inTime) this.#running--
      for (const check of this.#checks) check()
    }
  }

  /** The call goes on under another limit, so nothing is cut from now on. */
  lift(): void {
    this.#state = 'lifted'
  }

  /**
   * Settles as an interceptor's `result` does, or as `cut()` once `call` has ended. An interceptor that starts after
   * that end may be recovering from the timeout, and is cut only if it has `marked` the config or sent it again.
   */
  limit(result: PromiseLike<unknown>, call: HttpCall, marked: () => boolean, cut: () => unknown): Promise<unknown> {
    const [running, begun, late] = [this.#running, this.#begun, call.aborted]
    return new Promise((resolve, reject) => {
      const decide = (): void => {
        if (!this.#checks.has(check) || this.#state === 'lifted' || this.#running > running) return
        if (late && this.#begun === begun && !marked()) return
        this.#checks.delete(check)
        this.#state = 'cut'
        resolve(cut())
      }
      // The interceptor has one turn of the event loop to settle by itself.
      const check = (): void => {
        if (call.aborted && !call.abortedByCaller) nextTurn().then(decide).catch(reject)
      }
      this.#checks.add(check)
      call.onAbort(check)
      const settle = (finish: (value: unknown) => void) => (value: unknown) => {
        this.#checks.delete(check)
        call.release()
        finish(value)
      }
      result.then(settle(resolve), settle(reject))
    })
  }
}
