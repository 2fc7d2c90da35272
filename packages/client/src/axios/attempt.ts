import type { AxiosError, AxiosInstance, AxiosResponse } from 'axios'
import type { Call } from '../call.ts'
import type { ClientOptions } from '../options.ts'
import { Budget, type Config } from './budget.ts'
import type { Dispatch } from './dispatch.ts'
import { isBeingSent, send } from './send.ts'

/** One pass through an instance's interceptors and adapter. Its methods are in the order in which axios calls them. */
export class Attempt {
  readonly #client: AxiosInstance
  readonly #defaults: ClientOptions
  readonly #dispatch: Dispatch
  #restoreAdapter: (() => void) | undefined
  #sent: { config: Config; budget: Budget; call: Call } | undefined

  constructor(client: AxiosInstance, defaults: ClientOptions, dispatch: Dispatch) {
    this.#client = client
    this.#defaults = defaults
    this.#dispatch = dispatch
  }

  /** After the last request interceptor: takes the adapter's place until it is called. */
  prepare(config: Config): Config {
    if (!config || isBeingSent(config)) return config
    const budget = Budget.reclaim(config)
    const { adapter } = config
    this.#restoreAdapter = () => Object.assign(config, { adapter })
    config.adapter = (final) => {
      this.#restoreAdapter?.()
      return this.#send(Object.assign(final, { adapter }), budget)
    }
    return config
  }

  async #send(config: Config, shared: Budget | undefined): Promise<AxiosResponse> {
    const budget =
      shared ?? new Budget(this.#defaults, config, () => ({ method: config.method, url: this.#urlOf(config) }))
    const call = budget.enter()
    this.#sent = { config, budget, call }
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
    if (sent && (error as AxiosError | undefined)?.config === sent.config) sent.budget.lend(sent.config, sent.call)
    throw error
  }

  /** After the last response interceptor, on success. */
  resolve(response: unknown): unknown {
    this.#sent?.budget.leave(response)
    return response
  }

  /** After the last response interceptor, on failure. */
  reject(error: unknown): never {
    throw this.#sent ? this.#sent.budget.leave(error) : error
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
