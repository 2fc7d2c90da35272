import { Deadline, type TimeoutError } from '@curfew/core'
import { type End, stacklessTimeout } from './ends.ts'
import type { Transport } from './feature.ts'

/** The deadline of the calls that go on after their request's client has disconnected. It aborts at the request's limit. */
export class LimitAfterDeparture extends Deadline {
  readonly #transport: Transport
  #calls = 0
  #endBeforeHead: End | undefined
  /** Set once it keeps the time by itself. */
  #end: End | undefined

  constructor(transport: Transport) {
    super(Infinity)
    this.#transport = transport
  }

  override onAbort(listener: (reason: unknown) => unknown): () => void {
    const unsubscribe = super.onAbort(listener)
    this.#calls++
    return () => {
      unsubscribe()
      if (--this.#calls === 0 && this.#end) this.release()
    }
  }

  pass(error: TimeoutError): void {
    this.#transport.runAbort(() => this.cancel(error), error)
  }

  /** Sending headers, even a 499 that no client gets, ends the request's `timeout`. The calls that go on keep that `end`. */
  keep(end: End): void {
    this.#endBeforeHead = end
  }

  /**
   * The response has been ended, `elapsed` ms after the request's arrival. A disconnect often ends the handler or its
   * stream at once, while a call that it has started goes on. So the calls that are under way keep the request's `end`.
   */
  outlive(end: End, elapsed: number): void {
    this.#end = this.#endBeforeHead ?? end
    if (this.#calls === 0) this.release()
    else this.unref().schedule(this.#end.atMs - elapsed)
  }

  protected override expire(): void {
    if (this.#end) this.pass(stacklessTimeout(this.#end.limit, this.#end.phase))
  }
}
