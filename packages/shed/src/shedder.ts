import { Limiter, NEARLY, type Slot } from './limiter.ts'

/** All is forgotten after this many timeouts' time with no sign of trouble, but within these bounds in ms. */
const QUIET = { timeouts: 3, min: 1000, max: 60_000 }

/** A request in one step. */
export interface Ticket {
  /** When it entered the step. */
  readonly since: number
  readonly timeout: number
  /** How long it has waited for the connections of wrapped pools. */
  readonly poolWait: number
  /** Its route or middleware, and its key or path there. */
  identify(): [route: string, key?: string | undefined]
  /** False while it is no work for the server, as when its body is still arriving. */
  isLoad(): boolean
}

/** Knows a server's requests in flight. Until one times out, or nearly does, it only lists them, which costs next to nothing. */
export class Shedder {
  readonly #tickets = new Map<Ticket, Slot | undefined>()
  #limiter: Limiter | undefined
  #activeUntil = 0

  /** Whether any request has timed out, has nearly done so, or has been refused lately. */
  isActive(now: number): boolean {
    if (this.#limiter && now > this.#activeUntil) {
      this.#limiter = undefined
      for (const ticket of this.#tickets.keys()) this.#tickets.set(ticket, undefined)
    }
    return this.#limiter !== undefined
  }

  /** Returns false if the request is to be refused, which it is only if it `mayRefuse`. Otherwise call `leave` later. */
  enter(ticket: Ticket, mayRefuse = true): boolean {
    const { since, timeout } = ticket
    const limiter = this.isActive(since) ? this.#limiter : undefined
    const kind = limiter?.kindOf(...ticket.identify())
    if (kind && !limiter?.admits(kind, since, timeout) && mayRefuse) {
      this.#stayActive(since, timeout)
      return false
    }
    this.#tickets.set(ticket, kind && ticket.isLoad() ? limiter?.start(kind, since) : undefined)
    return true
  }

  /** `latency` is the part of its time that the request has used: Infinity for a timeout, and nothing if that says nothing. */
  leave(ticket: Ticket, now: number, latency?: number): void {
    if ((latency ?? 0) > NEARLY && this.#tickets.has(ticket)) this.#activate(now, ticket.timeout)
    const slot = this.#limiter && this.#tickets.get(ticket)
    this.#tickets.delete(ticket)
    if (!slot) return
    this.#limiter?.release(slot)
    if (latency === Infinity) this.#limiter?.noteTimeout(slot, now)
    else if (latency !== undefined)
      this.#limiter?.noteResponse(slot, now, Math.min(latency, 1), Math.min(ticket.poolWait / ticket.timeout, latency))
  }

  #activate(now: number, timeout: number): void {
    const wasActive = this.isActive(now)
    // Once refusals have begun, only refusals keep them going.
    if (!this.#limiter?.isShedding) this.#stayActive(now, timeout)
    if (wasActive) return
    const limiter = new Limiter()
    this.#limiter = limiter
    for (const ticket of this.#tickets.keys()) {
      if (ticket.isLoad()) this.#tickets.set(ticket, limiter.start(limiter.kindOf(...ticket.identify()), ticket.since))
    }
  }

  #stayActive(now: number, timeout: number): void {
    const quiet = Math.min(Math.max(QUIET.timeouts * timeout, QUIET.min), QUIET.max)
    this.#activeUntil = Math.max(this.#activeUntil, now + quiet)
  }
}
