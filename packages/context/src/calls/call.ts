import { CancelledError, type Deadline, TimeoutError } from '@curfew/core'
import { nextTurn, withOwnReason } from '@curfew/core/internal'
import { type CurfewEvent, isRead, type RequestDeadline } from '@curfew/exchange'
import { callingRoute, dryRunOf } from '../ambient/owner.ts'
import { currentWaits } from '../diagnosis/current.ts'
import type { OpenWait, Subject, Waits } from '../diagnosis/waits.ts'
import { channels } from '../events/report.ts'
import { ignoreErrorsOf } from '../process/abort-errors.ts'
import { asCleanUp, CAUSES, causeOf, describeWrite, logLoss } from './unsent.ts'

/** What the events and the log say of a call. It never holds SQL, values or a URL. */
export interface CallTarget {
  /** An HTTP method in capitals, `QUERY` for a statement, or `CONNECT` for a pool's connection. */
  readonly method: string
  readonly host?: string | undefined
  /** The pool's or the client's own `timeout`. */
  readonly limit?: number
  /** Whether the call may change data. By default, any method but GET, HEAD and OPTIONS may. */
  mayWrite?(): boolean
}

/** Who makes a call, where that is not what its deadline and the async context say. */
export interface Caller {
  readonly waits?: Waits | undefined
  readonly dryRun?: RequestDeadline | undefined
  /** When the call began, by `performance.now()`. */
  readonly since?: number
  readonly route?: string | undefined
}

/**
 * An outgoing call or a statement under a deadline. Every wrapped client and pool stops a call in its own way, and tells
 * this object what has happened. This reports it: to the events, to the log of lost writes, and to a diagnosis.
 */
export class Call implements Caller {
  readonly waits: Waits | undefined
  readonly dryRun: RequestDeadline | undefined
  readonly since: number
  readonly route: string | undefined
  readonly #describe: () => CallTarget | undefined
  #wait: OpenWait | undefined
  #isPublished = false

  /** `describe` is asked only when there is something to report. A call for which it gives nothing is not reported. */
  constructor(deadline: Deadline | undefined, describe: () => CallTarget | undefined, caller: Caller = {}) {
    const isHeard = channels.finish.hasSubscribers || channels.timeout.hasSubscribers
    this.#describe = describe
    this.waits = 'waits' in caller ? caller.waits : currentWaits()
    this.dryRun = 'dryRun' in caller ? caller.dryRun : dryRunOf(deadline)
    this.since = caller.since ?? performance.now()
    this.route = caller.route ?? (isHeard ? callingRoute(deadline) : undefined)
  }

  /** Has a diagnosis count the call as a wait for `subject`, until `endWait`. */
  beginWait(subject: () => Subject | undefined): void {
    const known = this.waits && subject()
    this.#wait = known && this.waits?.begin(known)
  }

  endWait(): void {
    this.#wait?.end()
  }

  /** The call is being sent. Reports a write that `dryRun` would have refused, and returns whether this is one. */
  noteSent(dryRun: RequestDeadline | undefined = this.dryRun): boolean {
    const cause = dryRun?.wouldAbortBy
    return !!cause && this.#reportWrite(dryRun, `would not have been sent, because ${CAUSES[cause]}`, false)
  }

  /** The call is not sent, because `deadline` has aborted. Reports a write, and returns whether this is one. */
  noteRefused(deadline: Deadline, reason: unknown = deadline.reason): boolean {
    return this.#reportWrite(deadline, `was not sent, because ${causeOf(reason)}`, true)
  }

  /** The call had been sent, and is cancelled because `deadline` has aborted. Logs a write. */
  noteCancelled(deadline: Deadline): void {
    this.#reportWrite(deadline, `was cancelled and may not have happened, because ${causeOf(deadline.reason)}`)
  }

  /** The call has ended within its limits. */
  noteFinished(): void {
    this.#publish('finish', {})
  }

  /** The call has been stopped for `reason`, which is published if it is a timeout. */
  noteFailed(reason: unknown, details?: Partial<CurfewEvent>): void {
    if (reason instanceof TimeoutError)
      this.#publish('timeout', { limit: reason.timeout, phase: reason.phase, ...details })
  }

  /** Without `enforced`, the write is only logged. */
  #reportWrite(deadline: Deadline, outcome: string, enforced?: boolean): boolean {
    const target = this.#describe()
    if (!target || !(target.mayWrite?.() ?? !isRead(target.method))) return false
    if (enforced !== undefined)
      asCleanUp(() => channels.unsent.publish({ ...eventOf(target, callingRoute(deadline), 0), enforced }))
    logLoss(deadline, describeWrite(target, outcome))
    return true
  }

  /** A call publishes one of these two events, once. */
  #publish(name: 'finish' | 'timeout', details: Partial<CurfewEvent>): void {
    const target = !this.#isPublished && channels[name].hasSubscribers && this.#describe()
    if (!target) return
    this.#isPublished = true
    channels[name].publish({ ...eventOf(target, this.route, performance.now() - this.since), ...details })
  }
}

function eventOf(
  { method, host, limit = Infinity }: CallTarget,
  route: string | undefined,
  elapsed: number,
): CurfewEvent {
  return { kind: 'call', method, host, route, limit, elapsed }
}

/**
 * Makes a call that nothing can stop, and waits for it until `until` aborts. If `deadline` has aborted, the call is not
 * made: a `target` that may write is reported, and the result rejects in the next turn, so that a retry loop cannot spin.
 */
export async function runCall<T>(
  deadline: Deadline,
  work: () => PromiseLike<T>,
  {
    until = deadline,
    onLate,
    target,
  }: { until?: Deadline; onLate?: (error: unknown) => void; target?: CallTarget } = {},
): Promise<T> {
  if (!deadline.aborted) return await raceWork(until, Promise.resolve(work()), onLate)
  new Call(deadline, () => target).noteRefused(deadline)
  throw await nextTurn(deadline.reason)
}

/** Settles as `work` does, or rejects as soon as `until` aborts. `onLate` then gets the error that `work` may end with. */
async function raceWork<T>(until: Deadline, work: Promise<T>, onLate?: (error: unknown) => void): Promise<T> {
  try {
    return await until.race(work)
  } catch (error) {
    if (onLate && until.aborted && error === until.reason) work.catch(onLate)
    throw error
  }
}

/** What calls fail with once `deadline` has ended. Drivers take a falsy error for success, and write to its stack. */
export function reasonOf(deadline: Deadline): Error {
  const { reason } = deadline
  const isUsable = typeof reason === 'object' && reason !== null && Object.isExtensible(reason)
  const error = isUsable ? (reason as Error) : Object.assign(new CancelledError(), { cause: reason })
  // A query that nobody awaits would not have failed without Curfew. An error that the app gave to `cancel` is the app's.
  if (!isUsable || withOwnReason.has(deadline)) ignoreErrorsOf(error)
  return error
}
