import type { Deadline, Duration } from '@curfew/core'
import { invalid, unsupported } from '@curfew/core/internal'
import type { AxiosInstance } from 'axios'
import { Attempt } from './axios/attempt.ts'
import { createDispatch, type Dispatch } from './axios/dispatch.ts'
import { type ClientOptions, checkDefaults, type IdleOption, settingsFor } from './options.ts'
import { surroundInterceptors } from './private-members.ts'

declare module 'axios' {
  interface AxiosRequestConfig {
    /** The call also ends with this. Default: the ambient deadline. */
    deadline?: Deadline
    /** The longest silence within the response's body, while it is being read. */
    idle?: Duration | false
    budgetHeader?: string | false
  }
}

type Defaults = ClientOptions & IdleOption

/** Of each instance that has been wrapped. */
const defaultsOf = new WeakMap<AxiosInstance, Defaults>()

/**
 * Makes `timeout` on `client`, and on the instances that it creates from now on, one budget for each call: its
 * redirects, its retries and the last byte of its body. Returns `client`. One call overrides the defaults with its own
 * `timeout`, `idle`, `deadline` and `budgetHeader`. A second `withTimeouts` replaces the defaults that it names.
 */
export function withTimeouts<Client extends AxiosInstance>(client: Client, options: Defaults = {}): Client {
  if (typeof client !== 'function' || !client.interceptors) throw invalid('client', client, 'an axios instance')
  // `postForm` came with 0.27.
  if (typeof client.postForm !== 'function') throw unsupported('axios', '0.27 or later')
  checkDefaults(options, 'idle')
  if (options.timeout !== undefined && client.defaults.timeout) {
    // axios copies this into each call, where it would override the option.
    const { timeout } = settingsFor(options, {})
    client.defaults.timeout = timeout === Infinity ? 0 : timeout
  }
  const earlier = defaultsOf.get(client)
  if (!earlier) install(client, createDispatch(client))
  setDefaults(client, options, earlier)
  return client
}

function setDefaults(client: AxiosInstance, options: Defaults, inherited: Defaults | undefined): void {
  defaultsOf.set(client, {
    timeout: options.timeout ?? (client.defaults.timeout || inherited?.timeout),
    idle: options.idle ?? inherited?.idle,
    budgetHeader: options.budgetHeader ?? inherited?.budgetHeader,
  })
}

function install(client: AxiosInstance, dispatch: Dispatch): void {
  let starting: Attempt | undefined
  surroundInterceptors(client.interceptors.request, () => {
    const attempt = new Attempt(client, defaultsOf.get(client) ?? {}, dispatch)
    starting = attempt
    // axios runs this list backwards unless told otherwise, so the end that acts is whichever is reached second.
    let reached = 0
    const end = {
      fulfilled: (config: never) => (++reached === 2 ? attempt.prepare(config) : config),
      synchronous: true,
    }
    return { first: end, each: (interceptor) => attempt.aroundRequest(interceptor), last: end }
  })
  surroundInterceptors(client.interceptors.response, () => {
    const attempt = starting
    starting = undefined
    return (
      attempt && {
        first: { rejected: (error) => attempt.failed(error) },
        each: (interceptor) => attempt.aroundResponse(interceptor),
        last: { fulfilled: (response) => attempt.resolve(response), rejected: (error) => attempt.reject(error) },
      }
    )
  })
  const { create } = client
  client.create = (config) => {
    const child = create.call(client, config)
    if (!defaultsOf.has(child)) install(child, dispatch)
    setDefaults(child, {}, defaultsOf.get(client))
    return child
  }
}
