import type { Deadline } from '@curfew/core'
import { runWithDeadline } from '@curfew/node'
import type { Done, Errand, Lender, Terms } from './lender.ts'
import { type Limits, reasonOf } from './limits.ts'

/**
 * One request for a connection, under a deadline or the pool's limit, until it fails or a loan takes over.
 *
 *     waiting ──► errand ──► over
 *        └───────────────────►┘
 */
export class Borrowing<Connection> implements Errand, Terms {
  #state: 'waiting' | 'errand' | 'over' = 'waiting'
  readonly deadline: Deadline | undefined
  readonly single: boolean
  readonly since: number | undefined
  limit: Deadline | undefined
  readonly #limits: Limits
  readonly #lender: Lender<Connection>
  readonly #done: Done<Connection>
  #waiter: unknown
  #connection: Connection | undefined
  #expired = false
  #startLoan: (() => void) | undefined
  #unsubscribe: (() => void) | undefined

  /** `done` is called once, with `deadline` ambient. */
  constructor(
    lender: Lender<Connection>,
    limits: Limits,
    deadline: Deadline | undefined,
    single: boolean,
    done: Done<Connection>,
  ) {
    this.#lender = lender
    this.#limits = limits
    this.#done = done
    this.deadline = deadline
    this.single = single
    this.since = limits.now()
    this.limit = limits.start(deadline)
  }

  start(): void {
    this.#unsubscribe = this.#wait.onAbort(this.#expire.bind(this))
    if (this.#state === 'waiting') this.#waiter = this.#lender.request(this.#receive.bind(this))
  }

  send(): void {
    this.#done(undefined, this.#connection)
  }

  end(): void {
    if (this.#state !== 'errand') return
    this.handOver()
    this.limit?.release()
    this.#limits.finished(this.since)
  }

  handOver(): Terms {
    this.#state = 'over'
    this.#unsubscribe?.()
    return this
  }

  get #wait(): Deadline {
    return (this.limit ?? this.deadline) as Deadline
  }

  #receive(error: Error | null | undefined, connection?: Connection): void {
    // The deadline's timer may be behind the clock.
    if (this.#wait.aborted) this.#expire()
    if (this.#state !== 'waiting') {
      if (connection) this.#lender.giveBack(connection)
    } else if (connection && this.single && this.#lender.isIdle(connection)) {
      this.#state = 'errand'
      this.#connection = connection
      this.#startLoan = runWithDeadline(this.deadline, () => this.#lender.run(connection, this))
      // Sending runs the app's code, such as a value's own way to become text.
      if (this.#expired) this.#expire()
    } else {
      this.handOver()
      if (!(connection && this.single)) {
        this.limit?.release()
        this.limit = undefined
      }
      if (connection) this.#lender.lend(connection, this)
      this.#callBack(error, connection)
    }
  }

  /** The pool calls back in the async context of whoever released the connection. */
  #callBack(error: Error | null | undefined, connection?: Connection): void {
    runWithDeadline(this.deadline, () => this.#done(error, connection))
  }

  #expire(): void {
    this.#expired = true
    if (this.#state === 'errand') this.#startLoan?.()
    if (this.#state !== 'waiting') return
    this.#state = 'over'
    const { deadline } = this
    const reason = deadline?.aborted ? reasonOf(deadline) : (this.#wait.reason as Error)
    // A tracer may have wrapped the callback that the pool holds, and ends its span there.
    if (this.#waiter) this.#lender.withdraw(this.#waiter, reason)
    this.#limits.failed('CONNECT', this.since, reason)
    process.nextTick(() => this.#callBack(reason))
  }
}
