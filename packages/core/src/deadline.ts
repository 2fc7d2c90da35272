import { callHook } from './call-hook.ts'
import { type Duration, parseDuration } from './duration.ts'
import { CancelledError, TimeoutError } from './errors.ts'
import { followSignal } from './follow-signal.ts'
import { checkCallKeys, invalid } from './invalid.ts'
import { logError } from './log.ts'
import { withOwnReason } from './own-reason.ts'

/** `setTimeout` fires at once above this delay, so a longer wait takes several turns. */
const MAX_DELAY = 2 ** 31 - 1

export interface DeadlineOptions {
  /** The deadline ends with its parent, for the parent's reason. */
  parent?: Deadline | undefined
  /** The deadline ends when this aborts, for the signal's reason. */
  signal?: AbortSignal | undefined
}

// So that these types compile in a project that has neither Node's nor the DOM's. Each merges with the full one.
declare global {
  interface AbortSignal {
    readonly aborted: boolean
  }
  interface SymbolConstructor {
    readonly dispose: unique symbol
  }
}

type Timer = ReturnType<typeof setTimeout>
type Listener = (reason: unknown) => unknown

/**
 * A running limit. It is pending until it is either aborted (by expiry, `cancel`, its parent or its signal) or
 * released, and never changes again. Whoever makes one must release it, or let it abort.
 */
export class Deadline {
  #state: 'pending' | 'aborted' | 'released' = 'pending'
  readonly #start: number = performance.now()
  /** Counted from the start, which keeps it an unboxed integer for most deadlines. Undefined is never. */
  #due: number | undefined
  #limit: number
  #timer: Timer | undefined
  #holdsProcess = true
  #reason: unknown
  #controller: AbortController | undefined
  /** Each in an object of its own, so that one function can be added twice. */
  #listeners: Set<{ listener: Listener }> | undefined
  #following: { parent: Deadline | undefined; stops: ((() => void) | undefined)[] } | undefined

  constructor(limit: Duration, options?: DeadlineOptions) {
    this.#limit = parseDuration(limit)
    if (options !== undefined) this.#follow(options)
    this.#schedule(this.#limit, 0)
  }

  /** Aborts with the deadline, for the same reason. Made on first use. */
  get signal(): AbortSignal {
    this.#poll()
    if (this.#controller === undefined) {
      this.#controller = new AbortController()
      if (this.#state === 'aborted') this.#controller.abort(this.#reason)
    }
    return this.#controller.signal
  }

  /** Reads the clock: code that blocks the event loop sees the expiry, and looking makes it happen. */
  get aborted(): boolean {
    this.#poll()
    return this.#state === 'aborted'
  }

  /** The first cause of the abort, or undefined. */
  get reason(): unknown {
    this.#poll()
    return this.#reason
  }

  /** Milliseconds until this deadline or an ancestor expires: 0 once aborted, Infinity once released. */
  remaining(): number {
    if (this.#state === 'aborted') return 0
    return Math.max(0, Math.min(this.#end - performance.now(), this.#parent?.remaining() ?? Infinity))
  }

  /** Milliseconds since the deadline was made. */
  elapsed(): number {
    return performance.now() - this.#start
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.#reason
  }

  /** A deadline that ends at its own limit or with this one, whichever is first. */
  child(limit: Duration): Deadline {
    return new Deadline(limit, { parent: this })
  }

  /** Moves the end to `limit` from now. Does nothing to a deadline that has ended. */
  reset(limit: Duration): void {
    const ms = parseDuration(limit)
    this.#poll()
    this.schedule(ms)
  }

  /** Settles as `promise` does, or rejects with the reason if the abort comes first. Does not release. */
  race<T>(promise: PromiseLike<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const unsubscribe = this.onAbort(reject)
      Promise.resolve(promise).then(
        (value) => {
          unsubscribe()
          resolve(value)
        },
        (error) => {
          unsubscribe()
          reject(error)
        },
      )
    })
  }

  /** Settles as `promise` does. Under a request with `diagnose`, it counts meanwhile as a wait that is called `name`. */
  track<T>(name: string, promise: PromiseLike<T>): Promise<T> {
    checkTracked(name, promise)
    return this.#parent?.track(name, promise) ?? Promise.resolve(promise)
  }

  /** Calls `listener` once on abort, or now if that has happened. Returns the unsubscribe. */
  onAbort(listener: (reason: unknown) => unknown): () => void {
    if (typeof listener !== 'function') throw invalid('listener', listener, 'a function')
    if (this.#state === 'aborted') this.#notify(listener)
    if (this.#state !== 'pending') return () => {}
    const entry = { listener }
    this.#listeners ??= new Set()
    this.#listeners.add(entry)
    return () => void this.#listeners?.delete(entry)
  }

  /** Aborts now, with `reason` or a CancelledError. Does nothing to a deadline that has ended. */
  cancel(reason?: unknown): void {
    if (this.#state !== 'pending') return
    if (reason === undefined) withOwnReason.add(this)
    this.#reason = reason === undefined ? new CancelledError() : reason
    this.#finish('aborted')
    this.#controller?.abort(this.#reason)
    for (const { listener } of this.#listeners ?? []) this.#notify(listener)
    this.#listeners = undefined
  }

  /** Ends the deadline without aborting it. Its children go on under their own limits. A second call does nothing. */
  release(): void {
    if (this.#state !== 'pending') return
    this.#finish('released')
    this.#listeners = undefined
  }

  /** Lets the process exit while this deadline is pending. It still expires. */
  unref(): this {
    this.#holdsProcess = false
    this.#timer?.unref?.()
    return this
  }

  [Symbol.dispose](): void {
    this.release()
  }

  /** For subclasses: the limit has passed. An override that does not cancel leaves the deadline pending, unlimited. */
  protected expire(limit: number): void {
    this.cancel(new TimeoutError(limit))
  }

  /** For subclasses: as `reset`, but an end that has passed unnoticed is forgotten. */
  protected schedule(limit: number): void {
    this.#limit = limit
    this.#schedule(limit, performance.now() - this.#start)
  }

  /** For subclasses that keep a timer of their own: sets the end to `ms` after the start, with no timer. */
  protected expireAt(ms: number): void {
    if (this.#state === 'pending') this.#due = ms === Infinity ? undefined : ms
  }

  /** For subclasses: an `onAbort` listener threw. */
  protected listenerFailed(error: unknown): void {
    logError(error)
  }

  get #parent(): Deadline | undefined {
    return this.#following?.parent
  }

  get #end(): number {
    return this.#start + (this.#due ?? Infinity)
  }

  #follow(options: DeadlineOptions): void {
    checkDeadlineOptions(options)
    const { parent, signal } = options
    if (parent == null && signal == null) return
    const cancel = (reason: unknown): void => {
      if (parent && withOwnReason.has(parent) && reason === parent.reason) withOwnReason.add(this)
      this.cancel(reason)
    }
    if (signal?.aborted) cancel(signal.reason)
    else if (parent?.aborted) cancel(parent.reason)
    else {
      const stops = [parent?.onAbort(cancel), signal ? followSignal(signal, cancel) : undefined]
      this.#following = { parent: parent ?? undefined, stops }
    }
  }

  #schedule(delay: number, elapsed: number): void {
    if (this.#state !== 'pending') return
    if (delay <= 0) {
      this.#pass()
      return
    }
    this.#disarm()
    if (delay === Infinity) return
    this.#due = elapsed + delay
    this.#wait(delay)
  }

  #wait(delay: number): void {
    // Whole milliseconds, because Node keeps one timer list per distinct delay.
    this.#timer =
      delay > MAX_DELAY
        ? setTimeout(() => this.#wait(delay - MAX_DELAY), MAX_DELAY)
        : setTimeout(this.#pass.bind(this), Math.ceil(delay))
    if (!this.#holdsProcess) this.#timer.unref?.()
  }

  // The timer is trusted without a look at the clock, so fake timers work even when they leave the clock alone.
  #pass(): void {
    this.#disarm()
    withOwnReason.add(this)
    this.expire(this.#limit)
    if (this.#state !== 'aborted') withOwnReason.delete(this)
  }

  /** Brings about any expiry that the clock shows before the timer has run, the earliest first. */
  #poll(): void {
    if (this.#state !== 'pending') return
    const overdue = this.#due !== undefined && performance.now() >= this.#end
    if (this.#parent && (!overdue || this.#ancestorEndsBy(this.#end))) void this.#parent.aborted
    if (overdue && this.#state === 'pending') this.#pass()
  }

  #ancestorEndsBy(end: number): boolean {
    const parent = this.#parent
    return parent !== undefined && #due in parent && (parent.#end <= end || parent.#ancestorEndsBy(end))
  }

  #disarm(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer)
    this.#timer = undefined
    this.#due = undefined
  }

  #finish(state: 'aborted' | 'released'): void {
    this.#state = state
    this.#disarm()
    if (this.#following !== undefined) for (const stop of this.#following.stops) stop?.()
    this.#following = undefined
  }

  #notify(listener: Listener): void {
    callHook(
      () => listener(this.#reason),
      (error) => this.listenerFailed(error),
    )
  }
}

const OPTIONS = ['parent', 'signal']

/** Throws unless `options` are those of a deadline. A deadline is made for each call, so right ones are checked fast. */
function checkDeadlineOptions(options: { parent?: { onAbort: unknown }; signal?: AbortSignal }): void {
  // `parent && { parent }` may be false.
  if (options) checkCallKeys(options, OPTIONS)
  const { parent, signal } = options
  if (parent != null && typeof parent.onAbort !== 'function') throw invalid('parent', parent, 'a Deadline')
  if (signal != null && typeof signal.addEventListener !== 'function') throw invalid('signal', signal, 'an AbortSignal')
}

function checkTracked(name: unknown, promise: unknown): void {
  if (typeof name !== 'string')
    throw invalid('name', name, "a string that names what you are waiting for, such as 'render pdf'")
  if (typeof promise === 'function') throw invalid('promise', promise, 'the promise that this function returns')
}
