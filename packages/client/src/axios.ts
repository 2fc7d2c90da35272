import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import type { Deadline } from '@curfew/core'
import { invalid } from '@curfew/core/internal'
import { currentDeadline } from '@curfew/node'
import type { AxiosError, AxiosInstance, AxiosResponse, InternalAxiosRequestConfig } from 'axios'
import { Call } from './call.ts'
import { followMessage } from './follow-message.ts'
import { followWebStream } from './follow-web-stream.ts'
import { type CallSettings, type ClientOptions, checkDefaults, settingsFor } from './options.ts'

declare module 'axios' {
  interface AxiosRequestConfig {
    /** The call also ends with this. Default: the ambient deadline. */
    deadline?: Deadline
    budgetHeader?: string | false
  }
}

type Config = InternalAxiosRequestConfig & { curfew?: Budget }

/** What the attempts at one call share. It rides on a failed attempt's `error.config`, which a retry sends again. */
class Budget {
  signal: AbortSignal | undefined
  readonly #settings: CallSettings
  readonly #start = performance.now()
  readonly #describe: ConstructorParameters<typeof Call>[2]
  #call: Call | undefined

  constructor(client: AxiosInstance, defaults: ClientOptions, config: Config) {
    // To axios, 0 is the value of a timeout that nobody set.
    const { timeout, deadline = currentDeadline(), budgetHeader } = config
    this.#settings = settingsFor(defaults, { timeout: timeout || undefined, deadline, budgetHeader })
    this.signal = config.signal as AbortSignal | undefined
    this.#describe = () => ({ method: config.method, url: client.getUri(config) })
  }

  /** The next attempt's deadline, made on first use. */
  get call(): Call {
    this.#call ??= new Call(this.#settings, this.signal, this.#describe, performance.now() - this.#start)
    return this.#call
  }

  /** Between attempts nothing runs, since there may be no other. */
  rest(): void {
    if (!this.#call?.aborted) this.#call = undefined
  }
}

/**
 * Makes `timeout` on `client` one budget for each call: its redirects, its retries and the last byte of its body.
 * Returns `client`. One call overrides the defaults with its own `timeout`, `deadline` and `budgetHeader`.
 */
export function withTimeouts<Client extends AxiosInstance>(client: Client, options: ClientOptions = {}): Client {
  if (typeof client?.create !== 'function' || !client.interceptors) throw invalid('client', client, 'an axios instance')
  checkDefaults(options)
  const defaults = { ...options, timeout: options.timeout ?? (client.defaults.timeout || undefined) }
  client.defaults.timeout = 0
  // The way to the caller's own copy of axios and its adapters, with nothing applied twice.
  const bare = client.create()
  for (const key of Object.keys(bare.defaults)) Reflect.deleteProperty(bare.defaults, key)

  const wrap = (config: Config): Config => {
    const budget = config.curfew ?? new Budget(client, defaults, config)
    const { adapter } = config
    config.signal = budget.signal
    config.adapter = (final: Config) => attempt(bare, budget, { ...final, adapter, curfew: undefined })
    return config
  }
  client.interceptors.request.use(wrap, undefined, { synchronous: true })
  return client
}

async function attempt(bare: AxiosInstance, budget: Budget, config: Config): Promise<AxiosResponse> {
  const { call } = budget
  // Not the call's own signal: a stream must get our error before axios gives it one.
  const controller = new AbortController()
  let stream: Readable | undefined
  call.watch((reason) => {
    if (!call.abortedByCaller) stream?.destroy(reason as Error)
    controller.abort(reason)
  })
  call.stamp((name, value) => config.headers.set(name, value))
  const beforeRedirect: Config['beforeRedirect'] = (hop, ...rest) => {
    call.stamp((name, value) => Object.assign(hop.headers, { [name]: value }))
    config.beforeRedirect?.(hop, ...rest)
  }
  const follow = (response: AxiosResponse | undefined): void => {
    const message: IncomingMessage | undefined = response?.request?.res
    if (response?.data instanceof ReadableStream)
      response.data = followWebStream(call, response.data, (error) => call.explain(error))
    else if (response?.data instanceof Readable && message) {
      // Nobody may be listening yet, or ever.
      stream = response.data.on('error', () => {}).once('close', () => call.finish())
      followMessage(call, message)
    } else call.finish()
    if (response) response.config = config
  }
  try {
    const own = { timeout: 0, signal: controller.signal, transformRequest: [], transformResponse: [], beforeRedirect }
    const response = await bare.request({ ...config, ...own })
    follow(response)
    return response
  } catch (thrown) {
    const error = thrown as AxiosError
    if (call.explain(error) !== error) throw call.explain(error)
    if (call.abortedByCaller) error.cause ??= call.reason as Error
    follow(error.response)
    budget.rest()
    if (error.config) error.config = forRetry(config, budget)
    throw error
  }
}

/** A retry waits on `config.signal`, so its delay ends with the budget. */
function forRetry(config: Config, budget: Budget): Config {
  let signal: AbortSignal | undefined
  return Object.defineProperty({ ...config, timeout: 0, curfew: budget }, 'signal', {
    configurable: true,
    enumerable: true,
    // Read once: a later look could abort it in the middle of a retry, which would then start a second one.
    get: () => (signal ??= budget.call.unref().signal),
    set: (value) => {
      budget.signal = value
    },
  })
}
