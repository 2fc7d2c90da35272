import type { Feature, HttpRequest, State } from '@curfew/exchange'
import { channels } from './channels.ts'
import { type Listing, list, unlist } from './leftover-list.ts'
import { publish } from './report.ts'

/** A timed-out handler that stays `unseen` is published as stopped after this long. */
const MAX_UNSEEN = 60_000

/** Follows a handler that no connection is waiting for, for `drain` and for `curfew:settled`. */
export class Leftover implements Feature {
  readonly request: HttpRequest
  readonly #listing: Listing | undefined
  readonly #pending = new Set<Promise<unknown>>()
  /** Whether anything has shown the handler to be done, since it was left. */
  #hasEnded = false
  #isWatching = false
  #owesEvent = false
  #timer: ReturnType<typeof setTimeout> | undefined

  /** Make it before the abort, with the promises that the request's middleware and handler have returned. */
  constructor(request: HttpRequest, promises: readonly Promise<unknown>[]) {
    this.request = request
    for (const promise of promises) this.follow(promise)
    // This comes after the reactions of those that had settled, and before any that the abort sets off.
    Promise.resolve().then(() => (this.#isWatching = true))
    const { server, machine } = request
    if (server) this.#listing = list(server, machine.waiting ? machine : undefined)
  }

  /** `unseen` is one that may have left its work to callbacks. */
  get handler(): 'running' | 'unseen' | 'stopped' {
    if (this.#pending.size > 0) return 'running'
    return this.#hasEnded ? 'stopped' : 'unseen'
  }

  follow(promise: Promise<unknown>): void {
    const settled = (): void => {
      if (this.#pending.delete(promise) && this.#isWatching) this.onLateEnd()
    }
    this.#pending.add(promise)
    if (this.#listing) this.#listing.hasStopped = false
    promise.then(settled, settled)
  }

  /** The promises so far only wait for the response now. */
  unfollow(): void {
    this.#pending.clear()
  }

  /** Callbacks that feed a response which has `begun` are taken to stop when it is broken. */
  timedOut(begun: boolean): void {
    this.#hasEnded ||= begun
    if (this.#listing) this.#listing.machine = undefined
    Promise.resolve().then(() => {
      this.#owesEvent = true
      this.#check()
      // The timer keeps the request in memory, so it is only for a subscriber.
      if (this.handler !== 'unseen' || !channels.settled.hasSubscribers) return
      this.#timer = setTimeout(() => this.onLateEnd(), MAX_UNSEEN)
      this.#timer.unref?.()
    })
  }

  onState(state: State): void {
    if (state === 'responding' || state === 'done' || this.request.machine.cutBy === 'shed') this.#forget()
  }

  onLateEnd(): void {
    this.#hasEnded = true
    this.#check()
  }

  #check(): void {
    if (this.#listing) this.#listing.hasStopped = this.handler === 'stopped'
    if (!this.#owesEvent || this.handler !== 'stopped') return
    this.#owesEvent = false
    clearTimeout(this.#timer)
    this.#forget()
    publish(this.request, channels.settled, { phase: this.request.machine.cutBy })
  }

  #forget(): void {
    if (this.#listing) unlist(this.#listing)
  }
}
