import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { TimeoutError } from '@curfew/core'
import type { AxiosError, AxiosResponse, InternalAxiosRequestConfig as Config } from 'axios'
import { addMembers, summarize } from '../client-errors.ts'
import { followMessage } from '../follow-message.ts'
import { followWebStream } from '../follow-web-stream.ts'
import type { HttpCall } from '../http-call.ts'
import { BufferedIdle } from './buffered-idle.ts'
import type { Dispatch } from './dispatch.ts'

const adapterSignals = new WeakSet<object>()

/** Whether an adapter is passing `config` on to another instance, as a mock does. It has its limit already. */
export function isBeingSent({ signal }: Config): boolean {
  return adapterSignals.has(signal as object)
}

/** Runs the adapter that `config` names until `call` ends. The adapter gets a copy, with no `timeout` of its own. */
export async function send(dispatch: Dispatch, call: HttpCall, config: Config): Promise<AxiosResponse> {
  // Not the call's own signal: a stream must get our error before axios gives it one.
  const controller = new AbortController()
  adapterSignals.add(controller.signal)
  let stream: Readable | undefined
  call.watch((reason) => {
    if (!call.abortedByCaller) stream?.destroy(reason as Error)
    controller.abort(reason)
  })
  // An interceptor that retries without end must not starve the event loop.
  if (call.aborted) await nextTurn()
  const limited = { ...config, ...stamp(call, config), timeout: 0, signal: controller.signal }
  const watchesBuffer = call.settings.idle !== Infinity && config.responseType !== 'stream'
  try {
    const response = await call.waitFor(
      watchesBuffer ? new BufferedIdle(call).run(limited, dispatch) : dispatch(limited),
    )
    handBack(response, config, limited)
    stream = follow(call, response)
    return response
  } catch (thrown) {
    const error = thrown as AxiosError | undefined
    if (call.aborted) {
      // An adapter that ignores the signal gives no error. axios makes one for the aborted signal, and sends nothing.
      const own = error?.isAxiosError && error !== call.reason ? error : await dispatch(limited).catch((own) => own)
      handBack({ config: own.config ?? limited }, config, limited)
      throw explain(call, own, config)
    }
    for (const holder of [error, error?.response]) handBack(holder, config, limited)
    stream = follow(call, error?.response)
    throw error
  }
}

/** If `holder` has the adapter's config, or a copy of it, gives it the caller's with whatever the adapter changed. */
function handBack(holder: { config?: Config } | undefined, config: Config, limited: Config): void {
  if (!holder?.config || holder.config.signal !== limited.signal) return
  const { adapter, beforeRedirect, env, signal, timeout, transformRequest, transformResponse, ...theirs } =
    holder.config
  holder.config = Object.assign(config, theirs)
}

/** Sets the budget header, and returns the option that sets it anew for each redirect. */
function stamp(call: HttpCall, config: Config): Pick<Config, 'beforeRedirect'> | undefined {
  if (!call.settings.budgetHeader) return undefined
  const setIn = (headers: Record<string, unknown>): void =>
    call.stamp((name, value) => {
      headers[Object.keys(headers).find((key) => key.toLowerCase() === name) ?? name] = value
    })
  setIn(config.headers)
  return {
    beforeRedirect(hop, ...rest) {
      setIn(hop.headers)
      config.beforeRedirect?.(hop, ...rest)
    },
  }
}

/** Finishes `call` with the response's body. Returns the body if it is a Node stream, which may still be arriving. */
function follow(call: HttpCall, response: AxiosResponse | undefined): Readable | undefined {
  const body: unknown = response?.data
  if (response && body instanceof ReadableStream) {
    response.data = followWebStream(call, body, (error) => call.explain(error))
  } else if (body instanceof Readable) {
    // Nobody may be listening yet, or ever.
    body.on('error', () => {}).once('close', () => call.finish())
    followMessage(call, response?.request?.res ?? body)
    return body
  } else call.finish()
  return undefined
}

/** What the interceptors get for a call that was ended, given the error that axios had for it. */
function explain(call: HttpCall, own: AxiosError, config: Config): Error {
  const { reason } = call
  if (call.abortedByCaller || !(reason instanceof TimeoutError)) {
    return addMembers(Object.assign(own, { config }), { cause: own.cause ?? reason })
  }
  const error = new TimeoutError(reason.timeout, {
    phase: reason.phase,
    message: (call.timedOut && config.timeoutErrorMessage) || reason.message,
    cause: call.timedOut ? summarize(own) : reason,
  })
  return addMembers(error, { config, request: own.request, isAxiosError: true, toJSON: own.toJSON })
}
