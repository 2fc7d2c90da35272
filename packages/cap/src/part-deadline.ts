import { Deadline, type Duration, parseDuration } from '@curfew/core'

/** The deadline that the handlers in one part of a `$batch` see. It ends with the request's, and its batch times it. */
export class PartDeadline extends Deadline {
  /** When the part's time is up, counted from the batch's arrival. */
  end = 0
  /** How many of its requests have begun. Only a change set has several. */
  requests = 0
  readonly #onReset: (limit: number) => void
  #makeError: (() => Error) | undefined

  constructor(parent: Deadline, onReset: (limit: number) => void) {
    super(Infinity, { parent })
    this.#onReset = onReset
    // The connection holds the process for as long as anybody waits.
    this.unref()
  }

  /** Aborts in `ms`, with the error that `makeError` then gives. Replaces the last call. */
  failIn(ms: number, makeError: () => Error): void {
    this.#makeError = makeError
    this.schedule(ms)
  }

  override reset(limit: Duration): void {
    const ms = parseDuration(limit)
    if (!this.aborted) this.#onReset(ms)
  }

  protected override expire(): void {
    this.cancel(this.#makeError?.())
  }
}
