import { AsyncLocalStorage } from 'node:async_hooks'
import type { Deadline, TimeoutError } from '@curfew/core'
import type { Machine } from '@curfew/exchange'
import type { Waits } from '../diagnosis/waits.ts'

// Async context says where code was started, not whom it serves: a timer that a handler starts keeps that context for
// good. So an aborted deadline is ambient only in the step that does the work, and only until that step is over.

/** How long after the abort a step is taken to be running when it has no promise that tells, in milliseconds. */
const CALLBACK_GRACE = 2000

/** What the running code knows of the step that started it. One async store holds all of this. */
export interface StepContext {
  /** The nearest step that runs with `ambient`, or the nearest job. */
  readonly step?: Step | undefined
  /** The nearest step whose code an adapter must tell from other code that holds the same response. */
  readonly tracked?: Step | undefined
  /** With `diagnose`: where the request's waits are recorded. */
  readonly waits?: Waits | undefined
  /** Whether the request has `enforce: false`. */
  readonly isDryRun?: boolean | undefined
}

const KEY = Symbol.for('curfew.stepContext')
const shared = globalThis as { [KEY]?: AsyncLocalStorage<StepContext> }
const OUTSIDE: StepContext = { step: undefined, tracked: undefined, waits: undefined, isDryRun: false }

/** Shared between installed copies, and made on first use. */
export function stepStore(): AsyncLocalStorage<StepContext> {
  shared[KEY] ??= new AsyncLocalStorage()
  return shared[KEY]
}

export function stepContext(): StepContext {
  return shared[KEY]?.getStore() ?? OUTSIDE
}

/** Runs `fn`, and all that it starts, in the present context with `change` laid over it. */
export function runInContext<T>(change: StepContext, fn: () => T): T {
  return stepStore().run({ ...stepContext(), ...change }, fn)
}

const LATEST: unique symbol = Symbol.for('curfew.latestStep')
type Stepped = Deadline & { [LATEST]?: Step }

/** The step of `deadline` that is running now. Code that a socket calls back counts as part of the latest one. */
export function stepOf(deadline: Stepped): Step | undefined {
  const latest = deadline[LATEST]
  const step = latest && stepContext().step
  return step?.deadline === deadline ? step : latest
}

/** The step that is running, if it is part of a write under `ambient: 'reads'`. */
export function hiddenStep(): Step | undefined {
  const { step } = stepContext()
  return step?.isAmbient === false ? step : undefined
}

/** Runs the error handlers in a step that is over, since the handler's own code may have brought the expiry about. */
export function runBesideSteps<T>(deadline: Stepped, fn: () => T): T {
  if (deadline[LATEST] === undefined) return fn()
  const step = new Step(deadline)
  step.close()
  return runInContext({ step }, fn)
}

/** Also a promise of another realm, as under Jest. Not any thenable: `then` would run a query builder. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise'
}

/** What a step needs of the scope that it belongs to. */
interface StepScope {
  readonly machine: Machine
  runStep<T>(step: Step, fn: () => T): T
  readonly running: Step[]
}

/** One run of a middleware, hook, handler or job, with all that it starts. `RunningStep` explains what adapters use. */
export class Step {
  deadline: Stepped
  /** False for a write under `ambient: 'reads'`. Its step only says whose code is running. */
  isAmbient = true
  /** Whether its code finds it as `tracked` in the context. */
  isTracked = false
  readonly onCut: ((error: TimeoutError) => unknown) | undefined
  /** A step with no scope runs under a deadline of an adapter's own, and is over when its promise settles. */
  readonly #scope: StepScope | undefined
  /** When it started, if that was after the abort. */
  #lateStart = 0
  /** `awaited`: its promise is pending. `unknown`: it may have callbacks to come. `over`: what follows is clean-up. */
  #state: 'unknown' | 'awaited' | 'over' = 'unknown'

  constructor(deadline: Deadline, scope?: StepScope, onCut?: Step['onCut']) {
    this.deadline = deadline
    this.#scope = scope
    this.onCut = onCut
  }

  /** Whether no later step of its request has started. */
  get isLatest(): boolean {
    return this.deadline[LATEST] === this
  }

  /** Whether its request has timed out. */
  get isCut(): boolean {
    return this.#machine?.state === 'cut'
  }

  /** Whether code in this step now has no ambient deadline. */
  get hasLostDeadline(): boolean {
    const machine = this.#machine
    if (this.#state === 'over') return machine?.clientLeft || this.deadline.aborted
    return machine?.handlerEnded ? this.deadline.aborted : this.#isPastGrace(machine?.deadline.abortedAt)
  }

  /** As `hasLostDeadline`, in a dry run whose deadline would have aborted. */
  get wouldHaveLostDeadline(): boolean {
    const machine = this.#machine
    if (this.#state === 'over' || machine?.handlerEnded || machine?.transport.hasEnded?.()) return true
    return this.#isPastGrace(machine?.deadline.wouldAbortAt)
  }

  /** Whether the request's handler may still be running, with no promise to tell when it stops. */
  get isUnwatched(): boolean {
    // Not this step, which may be an error handler's.
    const latest = this.deadline[LATEST] as Step
    return latest.#state === 'unknown' && latest.#machine?.handlerEnded === false
  }

  belongsTo(scope: object): boolean {
    return this.#scope === scope
  }

  run<T>(fn: () => T): T {
    return (this.#scope as StepScope).runStep(this, fn)
  }

  within<T>(fn: () => T): T {
    return runInContext({ tracked: this }, fn)
  }

  end(): boolean {
    const { running } = this.#scope as StepScope
    const index = running.at(-1) === this ? running.length - 1 : running.indexOf(this)
    return index >= 0 && running.splice(index, 1).length > 0
  }

  /** Makes this the latest step of its deadline. The step that has led here is over. */
  start(): void {
    stepOf(this.deadline)?.close()
    this.deadline[LATEST] = this
    if (this.#abortedAt !== undefined) this.#lateStart = performance.now()
  }

  /** The step has handed the request on, has failed, or was clean-up from the start. */
  close(): void {
    this.#state = 'over'
  }

  /** Says whether the step has a pending promise that tells when it stops. */
  setAwaited(isAwaited: boolean): void {
    if (this.#state !== 'over') this.#state = isAwaited ? 'awaited' : 'unknown'
  }

  /** Its promise has settled. `isEarlier` says that this happened before the abort, and has only now been noticed. */
  settle(hasFailed: boolean, isEarlier: boolean): void {
    if (this.#state !== 'awaited') return
    // An async handler that has returned in time may have left its response to a callback or a stream.
    const mayGoOn = !hasFailed && (isEarlier || this.#abortedAt === undefined)
    this.#state = mayGoOn ? 'unknown' : 'over'
  }

  get #machine(): Machine | undefined {
    return this.#scope?.machine
  }

  get #abortedAt(): number | undefined {
    const deadline = this.#machine?.deadline
    return deadline?.abortedAt ?? deadline?.wouldAbortAt
  }

  #isPastGrace(abortedAt: number | undefined): boolean {
    if (this.#state !== 'unknown' || abortedAt === undefined) return false
    return performance.now() > Math.max(abortedAt, this.#lateStart) + CALLBACK_GRACE
  }
}
