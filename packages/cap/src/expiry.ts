import { Deadline } from '@curfew/core'
import { ignoreErrorsOf } from '@curfew/node/adapter'

/** Aborts when a limit passes, and for nothing else: neither `cancel()` nor a client that disconnects reaches it. */
export class Expiry extends Deadline {
  readonly #look: () => unknown
  readonly #waiting = new Set<() => void>()
  #makeError: (() => Error) | undefined
  #lingering = false

  /** `look` is called whenever `aborted` is read, so that a limit which is timed elsewhere can notice its end. */
  constructor({ parent, look = () => parent?.aborted }: { parent?: Deadline; look?: () => unknown }) {
    super(Infinity, { parent })
    this.#look = look
    // The connection holds the process for as long as anybody waits.
    this.unref()
  }

  override get aborted(): boolean {
    this.#look()
    return super.aborted
  }

  override onAbort(listener: (reason: unknown) => unknown): () => void {
    const unsubscribe = super.onAbort(listener)
    this.#waiting.add(unsubscribe)
    return () => {
      unsubscribe()
      this.#waiting.delete(unsubscribe)
      if (this.#lingering) this.linger()
    }
  }

  /** Aborts in `ms`, with the error that `makeError` then gives. Replaces the last call. */
  failIn(ms: number, makeError: () => Error): void {
    this.#makeError = makeError
    this.schedule(ms)
  }

  /** Keeps the time only for the calls that are still under way, and releases itself after the last. */
  linger(): void {
    this.#lingering = true
    if (this.#waiting.size === 0) this.release()
  }

  protected override expire(): void {
    // If the event loop was blocked, the request's limit may have passed too. It goes first, and answers the whole batch.
    this.#look()
    const error = this.#makeError?.()
    if (error) ignoreErrorsOf(error)
    this.cancel(error)
  }
}
