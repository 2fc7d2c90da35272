import { shortLived } from '@curfew/core/internal'
import type { AxiosError, AxiosInstance, AxiosResponse } from 'axios'
import { addMembers } from '../client-errors.ts'
import type { HttpCall } from '../http-call.ts'
import type { ClientOptions, IdleOption } from '../options.ts'
import type { Interceptor } from '../private-members.ts'
import { Budget, type Config, type Entry } from './budget.ts'
import type { Dispatch } from './dispatch.ts'
import { isBeingSent, send } from './send.ts'

/** One pass through an instance's interceptors and adapter. Its methods are in the order in which axios calls them. */
export class Attempt {
  readonly #client: AxiosInstance
  readonly #defaults: ClientOptions & IdleOption
  readonly #dispatch: Dispatch
  #restoreAdapter: (() => void) | undefined
  #sent: ({ config: Config; budget: Budget } & Entry) | undefined
  /** Whether the attempt has failed, and its config carries the budget to a retry. */
  #lent = false

  constructor(client: AxiosInstance, defaults: ClientOptions & IdleOption, dispatch: Dispatch) {
    this.#client = client
    this.#defaults = defaults
    this.#dispatch = dispatch
  }

  /**
   * If a synchronous interceptor throws and its own error handler returns, axios skips the rest and sends the config.
   * In no other case does it call both functions of one interceptor.
   */
  aroundRequest(interceptor: Interceptor): Interceptor {
    const { fulfilled, rejected, synchronous } = interceptor
    if (!synchronous || !fulfilled || !rejected) return interceptor
    const attempt = this
    let given: Config | undefined
    return {
      ...interceptor,
      fulfilled(config: never) {
        given = config
        return fulfilled(config)
      },
      rejected(error) {
        const result = rejected.call(this, error)
        if (given) attempt.prepare(given)
        return result
      },
    }
  }

  /** After the last request interceptor: takes the adapter's place until it is called. */
  prepare(config: Config): Config {
    if (!config || isBeingSent(config)) return config
    const budget = Budget.reclaim(config)
    const { adapter } = config
    this.#restoreAdapter = shortLived(() => Object.assign(config, { adapter }))
    config.adapter = shortLived((final) => {
      this.#restoreAdapter?.()
      return this.#send(Object.assign(final, { adapter }), budget)
    })
    return config
  }

  async #send(config: Config, shared: Budget | undefined): Promise<AxiosResponse> {
    const budget =
      shared ?? new Budget(this.#defaults, config, () => ({ method: config.method, url: this.#urlOf(config) }))
    this.#sent = { config, budget, ...budget.enter() }
    return this.#run(budget, this.#sent.call, config)
  }

  async #run(budget: Budget, call: HttpCall, config: Config): Promise<AxiosResponse> {
    try {
      return await send(this.#dispatch, call, config)
    } catch (error) {
      if (call.aborted && !call.abortedByCaller && !call.timedOut) budget.standIn(error, call.reason)
      throw error
    }
  }

  /** Before the first response interceptor: readies `error.config` for a retry. */
  failed(error: unknown): never {
    this.#restoreAdapter?.()
    const sent = this.#sent
    if (sent && (error as AxiosError | undefined)?.config === sent.config) {
      sent.budget.lend(sent.config, sent.call)
      this.#lent = true
    }
    throw error
  }

  /** Stops waiting for an error handler that would retry too late. The interceptors after it get the timeout. */
  aroundResponse(interceptor: Interceptor): Interceptor {
    const { rejected } = interceptor
    if (!rejected) return interceptor
    const limited = (error: unknown): unknown => {
      if (!this.#sent || !this.#lent) return rejected(error)
      const { budget, config } = this.#sent
      const failure = error as AxiosError | undefined
      const marked = watchMarks(failure?.config)
      const result = rejected(error) as PromiseLike<unknown> | undefined
      if (typeof result?.then !== 'function') return result
      return budget.limitWait(result, config, marked, (spent) =>
        // With no time left, this sends nothing and fails as a retry would.
        this.#run(budget, spent, config).catch((timeout: AxiosError) => {
          const { toJSON } = timeout
          // The interceptors up to this one never see this error, so they cannot take the request off it.
          const hiding = (): object => ({ ...toJSON.call(timeout), config: undefined })
          throw addMembers(timeout, { request: failure?.request, toJSON: hiding })
        }),
      )
    }
    return { ...interceptor, rejected: limited }
  }

  /** After the last response interceptor, on success. */
  resolve(response: unknown): unknown {
    this.#sent?.leave(response)
    return response
  }

  /** After the last response interceptor, on failure. */
  reject(error: unknown): never {
    throw this.#sent ? this.#sent.leave(error) : error
  }

  /** For an event, where a URL that axios refuses must not throw a second time. */
  #urlOf({ baseURL, url, allowAbsoluteUrls }: Config): string | undefined {
    try {
      return this.#client.getUri({ baseURL, url, allowAbsoluteUrls })
    } catch {
      return undefined
    }
  }
}

/** What interceptors change in order to hide a request, and the signal, which changes when it is read. */
const NO_MARKS = new Set(['auth', 'baseURL', 'data', 'headers', 'params', 'signal', 'url'])

/**
 * Returns a function that says whether a member of `config` has been set since. An interceptor that is going to retry
 * keeps its count there, since nothing else reaches the next attempt.
 */
function watchMarks(config: unknown): () => boolean {
  const members: Record<string, unknown> = Object(config)
  const names = (): string[] => Object.keys(members).filter((name) => !NO_MARKS.has(name))
  const before = new Map(names().map((name) => [name, members[name]]))
  return () => names().some((name) => !Object.is(before.get(name), members[name]))
}
