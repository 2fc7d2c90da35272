import { AsyncLocalStorage } from 'node:async_hooks'
import type { Deadline } from '@curfew/core'

// Async context says where code was started, not whom it serves: a timer that a handler starts keeps that context for
// good. So an aborted deadline is ambient only in the step that does the work, and only until that step is over.

/** How long after the abort a step is taken to be running when it has no promise that tells, in milliseconds. */
const CALLBACK_GRACE = 2000

/** What a step needs to know of its request. */
export interface StepRequest {
  readonly state: string
  readonly clientLeft: boolean
  /** Whether the handler has ended its response, or has tried to after the limit. */
  readonly handlerEnded: boolean
  /** When the deadline aborted, or in a dry run would have, by `performance.now()`. */
  readonly deadline: { readonly abortedAt: number | undefined; readonly wouldAbortAt: number | undefined }
  readonly transport: { hasEnded?(): boolean }
}

const KEY = Symbol.for('curfew.steps')
const shared = globalThis as { [KEY]?: AsyncLocalStorage<Step> }

const LATEST: unique symbol = Symbol.for('curfew.latestStep')
type Stepped = Deadline & { [LATEST]?: Step }

/** The step of `deadline` that is running now. Code that a socket calls back counts as part of the latest one. */
export function stepOf(deadline: Stepped): Step | undefined {
  const latest = deadline[LATEST]
  const step = latest && shared[KEY]?.getStore()
  return step?.deadline === deadline ? step : latest
}

/** The step that is running, if it is part of a write under `ambient: 'reads'`. */
export function hiddenStep(): Step | undefined {
  const step = shared[KEY]?.getStore()
  return step?.isAmbient === false ? step : undefined
}

/** Runs an error path in no step of `deadline`, so that it ends none. The handler itself may have brought the expiry about. */
export function runBesideSteps<T>(deadline: Stepped, fn: () => T): T {
  const steps = shared[KEY]
  if (steps === undefined || deadline[LATEST] === undefined) return fn()
  const step = new Step(deadline)
  step.end()
  return steps.run(step, fn)
}

/** Also a promise of another realm, as under Jest. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise'
}

/** One run of a middleware, hook, handler or job under an ambient deadline, with all that it starts. */
export class Step {
  readonly deadline: Stepped
  /** False for a write under `ambient: 'reads'`. Its step only says whose code is running. */
  readonly isAmbient: boolean
  readonly #request: StepRequest | undefined
  readonly #startedAt: number = performance.now()
  /** `awaited`: its promise is pending. `unknown`: it may have callbacks to come. `over`: what follows is clean-up. */
  #state: 'unknown' | 'awaited' | 'over' = 'unknown'

  /** A step with no `request` is a job, which is over when its promise settles. */
  constructor(deadline: Deadline, request?: StepRequest, isAmbient = true) {
    this.isAmbient = isAmbient
    this.deadline = deadline
    this.#request = request
  }

  /** Whether no later step of its request has started. */
  get isLatest(): boolean {
    return this.deadline[LATEST] === this
  }

  /** Whether its request has timed out. */
  get isCut(): boolean {
    return this.#request?.state === 'cut'
  }

  /** Whether code in this step now has no ambient deadline. */
  get hasLostDeadline(): boolean {
    const request = this.#request
    if (this.#state === 'over' || request?.handlerEnded) return request?.clientLeft || this.deadline.aborted
    return this.#isPastGrace(request?.deadline.abortedAt)
  }

  /** As `hasLostDeadline`, in a dry run whose deadline would have aborted. */
  get wouldHaveLostDeadline(): boolean {
    const request = this.#request
    if (this.#state === 'over' || request?.handlerEnded || request?.transport.hasEnded?.()) return true
    return this.#isPastGrace(request?.deadline.wouldAbortAt)
  }

  /** Whether the request's handler may still be running, with no promise to tell when it stops. */
  get isUnwatched(): boolean {
    // Not this step, which may be the error path's.
    const latest = this.deadline[LATEST] as Step
    return latest.#state === 'unknown' && latest.#request?.handlerEnded === false
  }

  /** Calls `fn` in this step, and follows the promise that it returns. The step that has led here is over. */
  run<T>(fn: () => T): T {
    stepOf(this.deadline)?.end()
    this.deadline[LATEST] = this
    shared[KEY] ??= new AsyncLocalStorage()
    return this.follow(shared[KEY].run(this, fn))
  }

  /** If `result` is a promise, takes the step to be running until that settles. Returns what is to take its place. */
  follow<T>(result: T): T {
    // Not any thenable: `then` would run a query builder that a handler happens to return.
    if (this.#state === 'over' || !isPromise(result)) return result
    this.#state = 'awaited'
    return result.then(
      (value) => {
        this.#settled()
        return value
      },
      (error) => {
        if (this.#state === 'awaited') this.end()
        throw error
      },
    ) as T
  }

  /** The step has handed the request on, has failed, or was clean-up from the start. */
  end(): void {
    this.#state = 'over'
  }

  /** The step's promise now only waits for the response, and so no longer tells whether the step is running. */
  unfollow(): void {
    if (this.#state === 'awaited') this.#state = 'unknown'
  }

  #isPastGrace(abortedAt: number | undefined): boolean {
    if (this.#state !== 'unknown' || abortedAt === undefined) return false
    return performance.now() > Math.max(abortedAt, this.#startedAt) + CALLBACK_GRACE
  }

  #settled(): void {
    if (this.#state !== 'awaited') return
    // An async handler that has returned in time may have left its answer to a callback or a stream.
    const deadline = this.#request?.deadline
    const mayGoOn = deadline !== undefined && (deadline.abortedAt ?? deadline.wouldAbortAt) === undefined
    this.#state = mayGoOn ? 'unknown' : 'over'
  }
}
