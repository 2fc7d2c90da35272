import type { ServerResponse } from 'node:http'
import { Deadline, TimeoutError } from '@curfew/core'
import { type Exchange, isDisconnect } from '@curfew/node/adapter'
import { Expiry } from './expiry.ts'

/** A request, or one part of a batch, and the three things that can end in it. */
export interface EventDeadlines {
  /** What handlers see. Its `cancel()` reaches neither of the others. */
  readonly deadline: Deadline
  /** Aborts at expiry or when the client disconnects. The transaction is then rolled back, and no new call begins. */
  readonly rollback: Deadline
  /** Aborts at expiry. The calls that are under way then fail. */
  readonly expiry: Deadline
}

const known = new WeakMap<Exchange, RequestDeadlines>()

/** The deadlines of a whole HTTP request. */
export function requestDeadlines(exchange: Exchange): EventDeadlines {
  const deadlines = known.get(exchange) ?? new RequestDeadlines(exchange)
  known.set(exchange, deadlines)
  deadlines.noteEnd()
  return deadlines
}

class RequestDeadlines implements EventDeadlines {
  readonly deadline: Deadline
  readonly rollback: Deadline
  readonly expiry: Expiry
  /** When the limit passes, counted from the request's arrival. A deadline that has aborted no longer tells. */
  #end = Infinity

  constructor(exchange: Exchange) {
    const res = exchange.args[1] as ServerResponse
    this.deadline = exchange.deadline
    this.expiry = new Expiry({ look: () => this.deadline.aborted })
    this.rollback = new Deadline(Infinity, { parent: this.expiry })
    res.prependOnceListener('close', () => this.noteEnd())
    this.deadline.onAbort((reason) => {
      if (exchange.expiry) this.expiry.cancel(exchange.expiry)
      else if (isDisconnect(reason)) this.#clientLeft(reason)
      // The signal aborts only once, and the limit is still to pass.
      else exchange.onCutOff((error) => this.expiry.cancel(error))
    })
  }

  noteEnd(): void {
    if (!this.deadline.aborted) this.#end = this.deadline.remaining() + this.deadline.elapsed()
  }

  /** CAP ends the response after the rollback, and the request's limit with it. Calls may be under way for longer. */
  #clientLeft(reason: Error): void {
    this.rollback.cancel(reason)
    this.expiry.failIn(this.#end - this.deadline.elapsed(), () =>
      Object.assign(new TimeoutError(Math.round(this.#end)), { status: 503, statusCode: 503 }),
    )
    this.expiry.linger()
  }
}
