import type { IncomingMessage, ServerResponse } from 'node:http'
import { Deadline, type Duration, parseDuration, TimeoutError } from '@curfew/core'
import { type Exchange, readBudget, type Settings } from '@curfew/node/adapter'
import type { EventContext } from '@sap/cds'
import { type EventDeadlines, requestDeadlines } from './event-deadlines.ts'
import { Expiry } from './expiry.ts'

/** A part ends this long after the request would, so that a batch that has sent nothing gets the plain timeout response. */
const LAG = 5

const batches = new WeakMap<Exchange, Batch>()

/** Keeps the time for the parts of a request, if it is an OData `$batch`. In a dry run a batch is one request. */
export function watchBatch(exchange: Exchange, req: IncomingMessage, res: ServerResponse, settings: Settings): void {
  if (exchange.settings.enforce === false || batches.has(exchange) || !/^\/(\$|%24)batch\/?(\?|$)/i.test(req.url ?? ''))
    return
  batches.set(exchange, new Batch(exchange, req, res, settings))
}

export function findBatch(exchange: Exchange): Batch | undefined {
  return batches.get(exchange)
}

/**
 * A batch begins its response with its first part, which ends the request's `timeout`. This keeps that limit for the
 * other parts. A part is one transaction: a single request, or a change set. All times count from the batch's arrival.
 */
export class Batch {
  readonly #exchange: Exchange
  readonly #res: ServerResponse
  readonly #status: number
  readonly #budget: number
  readonly #parts = new WeakMap<EventContext, BatchPart>()
  /** The parts at work, each with the time that the batch had left when it began. */
  readonly #open = new Map<BatchPart, number>()
  #state: 'receiving' | 'received' | 'working' = 'receiving'
  /** The limit that the batch began with, and its end, which parts can move. */
  #limit = Infinity
  #end = Infinity
  /** The end that the request's own deadline has. */
  #requestEnd = Infinity

  constructor(exchange: Exchange, req: IncomingMessage, res: ServerResponse, { status, budgetHeader }: Settings) {
    this.#exchange = exchange
    this.#res = res
    this.#status = status ?? 503
    this.#budget = budgetHeader ? readBudget(budgetHeader, req.headers[budgetHeader]) : Infinity
    this.#readLimit()
    // With `upload`, the limit starts at the body's end. The first part is too late: CAP answers a wrong URL by itself.
    if (req.readableEnded) this.#receive()
    else req.once('end', () => this.#receive())
    res.once('finish', () => {
      for (const part of this.#open.keys()) this.close(part)
    })
  }

  /** The part whose root context is `context`. Undefined for code that runs outside the parts. */
  partOf(context: EventContext): BatchPart | undefined {
    const known = this.#parts.get(context)
    if (known || !context.tx || this.#state === 'receiving' || this.#res.writableEnded) return known
    // Middleware may have moved the limit since.
    if (this.#state === 'received' && !this.#res.headersSent) this.#readLimit()
    this.#state = 'working'
    const part: BatchPart = new BatchPart(requestDeadlines(this.#exchange), (limit) => this.#reset(part, limit))
    this.#parts.set(context, part)
    this.#open.set(part, this.#end - this.#now)
    context.on('done', () => part.awaited || this.close(part))
    this.#move(part, this.#end, this.#limit)
    return part
  }

  /** As `partOf`, but only if a request has begun in it. */
  findPart(context: EventContext): BatchPart | undefined {
    return this.#parts.get(context)
  }

  /**
   * A request in `part` begins, with the `limit` that it is annotated with. Only a limit above the batch's can outlast
   * the batch. The requests of a change set succeed or fail together, so the one that may take longest decides.
   */
  admit(part: BatchPart, limit: number | undefined): void {
    const own = this.#now + (limit ?? Infinity)
    const applies = limit !== undefined && (limit > this.#limit || own < this.#end)
    const end = applies ? own : this.#end
    if (++part.requests === 1 || end > part.end) this.#move(part, end, applies ? limit : this.#limit)
  }

  /** Ends the limit of `part`. A second call does nothing. */
  close(part: BatchPart): void {
    const left = this.#open.get(part)
    if (left === undefined) return
    this.#open.delete(part)
    part.release()
    // A part that may outlast the batch takes none of its time, or the parts after it would have none.
    if (part.end > this.#end) this.#end = Math.min(Math.max(this.#end, this.#now + left), this.#budget)
  }

  get #now(): number {
    return this.#exchange.deadline.elapsed()
  }

  #receive(): void {
    this.#state = 'received'
    this.#readLimit()
  }

  #readLimit(): void {
    // After `cancel()` the deadline says that no time is left, and the limit that was read last still holds.
    if (this.#exchange.deadline.aborted) return
    this.#end = this.#requestEnd = Math.min(this.#exchange.deadline.remaining() + this.#now, this.#budget)
    this.#limit = Math.round(this.#end)
  }

  /** A part that runs under the batch's limit moves it for all. One with a limit of its own moves only that. */
  #reset(part: BatchPart, limit: number): void {
    if (!this.#open.has(part)) return
    const end = Math.min(this.#now + limit, this.#budget)
    const shared = part.end === this.#end
    const moved = shared ? [...this.#open.keys()].filter((each) => each.end === this.#end) : [part]
    if (shared) this.#end = end
    for (const each of moved) this.#move(each, end, limit)
  }

  #move(part: BatchPart, wanted: number, limit: number): void {
    if (part.rollback.aborted) return
    part.end = Math.min(wanted, this.#budget)
    this.#moveRequest()
    const left = part.end - this.#now
    const overBudget = part.end === this.#budget
    part.expiry.failIn(left > 0 ? left + LAG : 0, () => {
      const error = overBudget ? new TimeoutError(this.#budget, { phase: 'budget' }) : new TimeoutError(limit)
      Object.assign(error, { status: this.#status, statusCode: this.#status })
      this.#exchange.reportPartTimeout(error)
      return error
    })
  }

  /** Until its response begins, the request's own limit still runs, and must leave room for every part. */
  #moveRequest(): void {
    const end = Math.max(this.#end, ...[...this.#open.keys()].map((part) => part.end))
    if (this.#res.headersSent || end === this.#requestEnd) return
    this.#requestEnd = end
    this.#exchange.deadline.reset(Math.ceil(end - this.#now))
  }
}

/** One part of a `$batch`. Whatever ends in its request ends in it too, and its batch times it. */
export class BatchPart implements EventDeadlines {
  readonly deadline: Deadline
  readonly rollback: Deadline
  readonly expiry: Expiry
  /** When the part's time is up, counted from the batch's arrival. */
  end = 0
  /** How many of its requests have begun. Only a change set has several. */
  requests = 0
  /** Whether the batch's response waits for it. Its limit then lasts until the last `done` handler has returned. */
  awaited = false

  constructor(request: EventDeadlines, onReset: (limit: number) => void) {
    this.expiry = new Expiry({ parent: request.expiry })
    this.rollback = new Deadline(Infinity, { parent: this.expiry, signal: request.rollback.signal })
    this.deadline = new PartDeadline(this.rollback, request.deadline, onReset)
  }

  /** The part is over. If its client has disconnected, the limit still passes for the calls that are under way. */
  release(): void {
    if (this.rollback.aborted) this.expiry.linger()
    else for (const each of [this.deadline, this.rollback, this.expiry]) each.release()
  }
}

class PartDeadline extends Deadline {
  readonly #onReset: (limit: number) => void
  #request: Deadline | undefined

  constructor(rollback: Deadline, request: Deadline, onReset: (limit: number) => void) {
    super(Infinity, { parent: rollback, signal: request.signal })
    this.#request = request
    this.#onReset = onReset
  }

  override remaining(): number {
    return Math.min(super.remaining(), this.#request?.remaining() ?? Infinity)
  }

  override reset(limit: Duration): void {
    const ms = parseDuration(limit)
    if (!this.aborted) this.#onReset(ms)
  }

  override release(): void {
    this.#request = undefined
    super.release()
  }
}
