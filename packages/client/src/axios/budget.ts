import { currentDeadline } from '@curfew/context'
import type { TimeoutError } from '@curfew/core'
import type { InternalAxiosRequestConfig } from 'axios'
import { fromApp, limitFromApp } from '../foreign-options.ts'
import { type Describe, HttpCall } from '../http-call.ts'
import { type CallSettings, type ClientOptions, type IdleOption, settingsFor } from '../options.ts'
import { RetryWaits } from './retry-waits.ts'

export type Config = InternalAxiosRequestConfig & { curfew?: unknown; 'axios-retry'?: object }

/** One attempt's part in a budget. */
export interface Entry {
  call: HttpCall
  /** Returns what to pass on in place of `outcome`, which for the caller is no stand-in. */
  leave(outcome: unknown): unknown
}

/** What the attempts at one call share. It rides on a failed attempt's `error.config`, which a retry sends again. */
export class Budget {
  readonly #settings: CallSettings
  readonly #timeout: number | undefined
  readonly #start = performance.now()
  readonly #describe: Describe
  #callerSignal: AbortSignal | undefined
  /** The signals that `lend` has put in place of the caller's. */
  #lent: WeakSet<object> | undefined
  /** The next attempt's deadline, if a retry is waiting on it or it has ended for good. */
  #next: HttpCall | undefined
  /** How many attempts have yet to leave the response interceptors. A retry runs inside the attempt before it. */
  #open = 0
  /** For each error that stands in for a deadline's reason, that reason. */
  #reasons: WeakMap<object, unknown> | undefined
  readonly #waits = new RetryWaits()

  constructor(defaults: ClientOptions & IdleOption, config: Config, describe: Describe) {
    const { deadline, budgetHeader } = fromApp(config)
    // To axios, 0 is the value of a timeout that nobody set.
    this.#timeout = config.timeout || undefined
    const idle = limitFromApp(config.idle)
    this.#settings = settingsFor(defaults, { timeout: this.#timeout, idle, deadline, budgetHeader })
    // A retry may start in another async context.
    this.#settings.deadline ??= currentDeadline()
    this.#callerSignal = config.signal as AbortSignal | undefined
    this.#describe = describe
  }

  /** Undoes `lend` on a config that is sent again. Returns its budget, unless the sender has set another `timeout`. */
  static reclaim(config: Config): Budget | undefined {
    const budget = config.curfew
    if (!(budget instanceof Budget && #open in budget)) return undefined
    delete config.curfew
    if (config.signal && budget.#lent?.has(config.signal)) config.signal = budget.#callerSignal
    if (budget.#startsAnew(config)) {
      budget.#waits.lift()
      budget.#next?.release()
      return undefined
    }
    if (config.signal !== budget.#callerSignal) {
      budget.#callerSignal = config.signal as AbortSignal | undefined
      // It is not released, because the new signal may have been made from the lent one.
      if (!isSpent(budget.#next)) budget.#next = undefined
    }
    return budget
  }

  /** An attempt starts. Returns its deadline, and the function to call when it has left the interceptors. */
  enter(): Entry {
    const call = this.#next ?? this.#newCall()
    if (!isSpent(call)) this.#next = undefined
    const outermost = this.#open++ === 0
    const end = this.#waits.begin(!call.aborted)
    const leave = (outcome: unknown): unknown => {
      this.#open--
      end()
      return outermost && this.#reasons?.has(outcome as object) ? this.#reasons.get(outcome as object) : outcome
    }
    return { call, leave }
  }

  /**
   * Settles as `result` does, which an interceptor returned for the failure of `config`. If the time is up while that
   * interceptor waits to retry, settles as `cut` does, which gets the deadline that has ended.
   */
  limitWait(
    result: PromiseLike<unknown>,
    config: Config,
    marked: () => boolean,
    cut: (call: HttpCall) => unknown,
  ): Promise<unknown> {
    const call = this.#spent ?? this.#newCall()
    return this.#waits.limit(result, call, marked, () => {
      if (this.#startsAnew(config)) return result
      this.#next = this.#spent ?? call
      return cut(this.#next)
    })
  }

  /** Makes a failed attempt's config carry the budget. A retry waits on `config.signal`, which now ends with it. */
  lend(config: Config, failed: HttpCall): void {
    if (isSpent(failed)) this.#next = failed
    config.curfew = this
    if (config['axios-retry']) {
      // axios-retry must neither take each attempt off `timeout`, which would start a new limit, nor go on asking once
      // the time is up, which it would do without a pause.
      const stop = isSpent(failed) && { retryCondition: () => false }
      config['axios-retry'] = { ...config['axios-retry'], shouldResetTimeout: true, ...stop }
    }
    const { timeout, deadline } = this.#settings
    if (this.#callerSignal?.aborted || (timeout === Infinity && !deadline)) return
    const keep = (value: unknown): unknown => {
      Object.defineProperty(config, 'signal', { value, configurable: true, enumerable: true, writable: true })
      return value
    }
    // Made on first use, since most failures are not retried. Kept, since a later look at the clock could abort it in
    // the middle of a retry, which would then start a second one.
    const get = (): unknown => keep(this.#lendSignal())
    Object.defineProperty(config, 'signal', { configurable: true, enumerable: true, get, set: keep })
  }

  /** Interceptors get `error` in place of a deadline's `reason`, which other work shares and so cannot hold a config. */
  standIn(error: unknown, reason: unknown): void {
    this.#reasons ??= new WeakMap()
    this.#reasons.set(Object(error), reason)
  }

  /** Keeps the budget out of a serialised config. */
  toJSON(): undefined {
    return undefined
  }

  get #spent(): HttpCall | undefined {
    return isSpent(this.#next) ? this.#next : undefined
  }

  #startsAnew({ timeout }: Config): boolean {
    return Boolean(timeout) && timeout !== this.#timeout
  }

  #lendSignal(): AbortSignal {
    this.#next ??= this.#newCall().unref()
    const { signal } = this.#next
    this.#lent ??= new WeakSet()
    this.#lent.add(signal)
    return signal
  }

  #newCall(): HttpCall {
    return new HttpCall(this.#settings, this.#callerSignal, this.#describe, performance.now() - this.#start)
  }
}

/** Whether no time is left for a retry. `idle` ends one attempt only. */
function isSpent(call: HttpCall | undefined): boolean {
  if (!call?.aborted || call.abortedByCaller) return false
  return !call.timedOut || (call.reason as TimeoutError).phase !== 'idle'
}
