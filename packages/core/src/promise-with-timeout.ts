import { callHook } from './call-hook.ts'
import { Deadline, type DeadlineOptions } from './deadline.ts'
import { type Duration, parseDuration } from './duration.ts'
import { TimeoutError } from './errors.ts'
import { checkCallKeys, invalid } from './invalid.ts'

/** `PromiseSettledResult`, which a project with an older `lib` lacks. */
// biome-ignore lint/suspicious/noExplicitAny: as in TypeScript's own type, which callers may annotate with
type Outcome<T> = { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: any }

export interface PromiseOptions<T> extends DeadlineOptions {
  /** The TimeoutError's message. */
  message?: string | undefined
  /** Receives a result or error that came too late, so that a connection or file can be closed. */
  onLate?: ((outcome: Outcome<T>) => unknown) | undefined
}

type Work<T> = PromiseLike<T> | ((deadline: Deadline) => T | PromiseLike<T>)

const OPTIONS = ['signal', 'parent', 'message', 'onLate']

/**
 * Settles as `work` does, or rejects with a TimeoutError once `limit` has passed. Work given as a function receives
 * the deadline, and is not started if that has already ended. A late rejection is never unhandled.
 */
export function promiseWithTimeout<T>(work: Work<T>, limit: Duration, options?: PromiseOptions<T>): Promise<T> {
  return new Promise<T>((resolve) => {
    try {
      check(work, options)
      Attempt.start(work, parseDuration(limit), options, resolve)
    } catch (error) {
      // The caller gets this error instead, so nobody is left to handle the promise.
      if (typeof work !== 'function') Promise.resolve(work).catch(() => {})
      throw error
    }
  })
}

function check<T>(work: Work<T>, options: PromiseOptions<T> | undefined): void {
  if (typeof work !== 'function' && typeof work?.then !== 'function') {
    throw invalid('work', work, 'a promise, or a function that starts the work')
  }
  if (options === undefined) return
  checkCallKeys(options, OPTIONS)
  if (options.onLate !== undefined && typeof options.onLate !== 'function') {
    throw invalid('onLate', options.onLate, 'a function')
  }
}

/** A deadline that settles one promise itself, which saves each call a listener. */
class Attempt<T> extends Deadline {
  /** Undefined once the promise has its outcome. */
  #resolve: ((value: T | PromiseLike<T>) => void) | undefined
  #options: PromiseOptions<T> | undefined

  static start<T>(
    work: Work<T>,
    limit: number,
    options: PromiseOptions<T> | undefined,
    resolve: (value: T | PromiseLike<T>) => void,
  ): void {
    const attempt = new Attempt<T>(
      limit > 0 ? limit : Infinity,
      options && { parent: options.parent, signal: options.signal },
    )
    attempt.#resolve = resolve
    attempt.#options = options
    if (options !== undefined && attempt.aborted) attempt.cancel()
    if (limit <= 0) attempt.schedule(limit)
    if (typeof work !== 'function') attempt.#await(work)
    else if (attempt.#resolve !== undefined) attempt.#call(work)
  }

  override cancel(reason?: unknown): void {
    super.cancel(reason)
    // The base constructor cancels before this class has its fields, and work may have released its deadline.
    if (#resolve in this && this.#resolve !== undefined && this.aborted) this.#settle(Promise.reject(this.reason))
  }

  protected override expire(limit: number): void {
    const error = new TimeoutError(limit, { message: this.#options?.message })
    this.#settle(rejectWithAwaiters(error))
    super.cancel(error)
  }

  #call(work: (deadline: Deadline) => T | PromiseLike<T>): void {
    try {
      this.#await(work(this))
    } catch (error) {
      this.#rejected(error)
    }
  }

  #await(result: T | PromiseLike<T>): void {
    Promise.resolve(result).then(this.#fulfilled.bind(this), this.#rejected.bind(this))
  }

  #fulfilled(value: T): void {
    if (this.#resolve === undefined) this.#late({ status: 'fulfilled', value })
    else this.#settle(value)
    this.release()
  }

  #rejected(reason: unknown): void {
    if (this.#resolve === undefined) this.#late({ status: 'rejected', reason })
    else this.#settle(Promise.reject(reason))
    this.release()
  }

  #settle(outcome: T | Promise<never>): void {
    this.#resolve?.(outcome)
    this.#resolve = undefined
  }

  #late(outcome: Outcome<T>): void {
    const options = this.#options
    if (options?.onLate) callHook(() => options.onLate?.(outcome))
  }
}

/** A stack taken in a promise reaction lists the async functions that await it. One taken in a timer is empty. */
async function rejectWithAwaiters(error: Error): Promise<never> {
  // Two turns: the caller's promise takes one to adopt this one.
  await undefined
  await undefined
  Error.captureStackTrace?.(error)
  throw error
}
