import { Deadline, type TimeoutError } from '@curfew/core'
import type { End } from './ends.ts'
import { stacklessTimeout } from './stackless-timeout.ts'
import type { Transport } from './transport.ts'

/** What calls obey that go on after their request's client has left. It aborts when the request's limit passes. */
export class LimitAfterDeparture extends Deadline {
  readonly #transport: Transport
  #calls = 0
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

  /**
   * The request's stream is over, `elapsed` ms after its arrival. Most frameworks end one as soon as its client leaves,
   * while the call that fed it goes on. So the calls that are under way keep the stream's `end`.
   */
  outlive(end: End, elapsed: number): void {
    this.#end = end
    if (this.#calls === 0) this.release()
    else this.unref().schedule(end.atMs - elapsed)
  }

  protected override expire(): void {
    if (this.#end) this.pass(stacklessTimeout(this.#end.limit, this.#end.phase))
  }
}
