import { AsyncResource } from 'node:async_hooks'
import {
  Call,
  type CallTarget,
  currentDeadline,
  holdShutdown,
  isInRehearsal,
  isRehearsing,
  warnIfAmbientMissing,
  warnOfErrorsOf,
} from '@curfew/context'
import { CancelledError, type Deadline, TimeoutError } from '@curfew/core'
import { isDisconnect, limitAfter, readBudget, withOwnReason, writeBudget } from '@curfew/core/internal'
import { wasReported } from '../unsent.ts'
import { type Rule, rules } from './hosts.ts'

/** The limit of a call to `href` that starts now, if a rule covers it and there is an ambient deadline. */
export function limitFor(method: string | undefined, href: string): CallLimit | undefined {
  if (rules.size === 0 || !URL.canParse(href)) return undefined
  const url = new URL(href)
  const covering = [...rules].filter((rule) => rule.covers(url))
  if (covering.length === 0) return undefined
  const deadline = currentDeadline()
  if (deadline)
    return new CallLimit(deadline, covering, { method: String(method ?? 'GET').toUpperCase(), host: url.host })
  warnIfAmbientMissing('a call to a host of limitOutgoing')
  return undefined
}

/** Ties someone else's call to a deadline. Whoever calls `watch` must call `release` when the call is over. */
export class CallLimit {
  readonly #deadline: Deadline
  readonly #rules: Rule[]
  readonly #call: Call
  readonly #caller = new AsyncResource('CurfewOutgoingCall')
  #isSent = false
  #letGo: (() => void) | undefined
  #unsubscribe: (() => void) | undefined

  constructor(deadline: Deadline, covering: Rule[], target: CallTarget) {
    this.#call = new Call(deadline, () => (wasReported(target, deadline) ? undefined : target))
    this.#deadline = deadline
    this.#rules = covering
  }

  /** The budget headers to set. `given` returns what the call already has in a header. */
  budgets(given: (name: string) => unknown): [name: string, value: string][] {
    const deadline = this.#deadline
    if (deadline.aborted || isRehearsing(deadline) || isInRehearsal()) return []
    const names = new Set(this.#rules.flatMap(({ budgetHeader }) => budgetHeader || []))
    const left = deadline.remaining()
    return [...names].flatMap((name) => {
      const value = writeBudget(name, left)
      return value === undefined || readBudget(name, String(given(name))) <= left ? [] : [[name, value]]
    })
  }

  /**
   * Calls `stop` once when the call must end, which may be now. It runs in the caller's async context, and not as
   * clean-up, so that a retry which a listener starts has the deadline too.
   */
  watch(stop: (error: Error) => void): void {
    const follow = (deadline: Deadline | undefined): void => {
      // Looking brings about an expiry whose timer has yet to run.
      if (deadline?.aborted) end(deadline)
      else this.#unsubscribe = deadline?.onAbort(() => end(deadline))
    }
    const end = (deadline: Deadline): void => {
      const { reason } = deadline
      if (this.#outlivesClient && isDisconnect(reason)) {
        // The disconnect may end the handler at once, and then nothing else tells `drain` of this call.
        this.#letGo ??= holdShutdown()
        follow(limitAfter(reason))
        return
      }
      this.release()
      // Requests and jobs have seen to this for their own reasons. A deadline that the app has made has not.
      if (withOwnReason.has(deadline)) warnOfErrorsOf(reason as Error)
      if (!this.#isSent) this.#call.noteRefused(this.#deadline, reason)
      this.inCaller(() => stop(errorFor(reason)))
    }
    follow(this.#deadline)
  }

  /** The call has its connection, so from now on the other service may hear of it. */
  noteSent(): void {
    const cause = !this.#isSent && this.#call.dryRun?.wouldAbortBy
    this.#isSent = true
    if (cause && !(cause === 'disconnect' && this.#outlivesClient)) this.inCaller(() => this.#call.noteSent())
  }

  /** Runs `fn` in the async context in which the call was made. */
  inCaller<T>(fn: () => T): T {
    return this.#caller.runInAsyncScope(fn)
  }

  release(): void {
    this.#unsubscribe?.()
    this.#letGo?.()
    this.#unsubscribe = this.#letGo = undefined
  }

  get #outlivesClient(): boolean {
    return !this.#rules.some((rule) => rule.cancelOnDisconnect)
  }
}

/** Not the reason itself, which other work shares: the AWS SDK writes its own members and message into what it gets. */
function errorFor(reason: unknown): Error {
  if (reason instanceof TimeoutError) {
    return new TimeoutError(reason.timeout, { phase: reason.phase, message: reason.message, cause: reason })
  }
  const error = new CancelledError({ disconnected: isDisconnect(reason) })
  return Object.defineProperty(error, 'cause', { value: reason, writable: true, configurable: true })
}
