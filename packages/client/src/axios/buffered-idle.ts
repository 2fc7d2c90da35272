import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import type { Readable } from 'node:stream'
import { BodyProgress, IdleTimer } from '@curfew/core/internal'
import type { InternalAxiosRequestConfig as Config } from 'axios'
import type { HttpCall } from '../http-call.ts'

// A known limit: an HTTP call that `onDownloadProgress` makes is mistaken for the buffered response, so `idle` times
// that call from then on.

// axios shows nothing of a response that it buffers until the body is whole. Its progress events will not do: they are
// throttled, and none comes with the headers. So the body is watched beneath the adapter, which runs in an async
// context that says whose body it is.

type Fetch = (...args: unknown[]) => Promise<Response>

let storage: AsyncLocalStorage<BufferedIdle> | undefined

/** The `idle` limit of one attempt whose body axios reads itself. */
export class BufferedIdle {
  readonly #call: HttpCall
  /** What times the latest body. An earlier one was a redirect's, or an attempt of the adapter's own. */
  #watch: { stop(): void } | undefined
  #isOver = false

  constructor(call: HttpCall) {
    this.#call = call
  }

  /** Calls `dispatch`, and times the bodies that it receives until its promise settles. Replaces `config.env`. */
  async run<T>(config: Config, dispatch: (config: Config) => Promise<T>): Promise<T> {
    storage ??= listen()
    const { fetch = globalFetch } = (config.env ?? {}) as { fetch?: Fetch }
    if (typeof fetch === 'function') config.env = { ...config.env, fetch: watching(fetch) }
    try {
      return await storage.run(this, dispatch, config)
    } finally {
      this.#isOver = true
      this.#watch?.stop()
    }
  }

  followMessage(body: Readable): void {
    if (this.#isOver) return
    const progress = new BodyProgress(body, () => {})
    progress.limitIdle(this.#call.settings.idle, () => this.#expire())
    body.once('close', () => progress.stop())
    this.#replace(progress)
  }

  /** Returns a response to take the place of `response`, with all of it that axios reads. */
  followResponse(response: Response): Response {
    if (this.#isOver || !(response?.body instanceof ReadableStream)) return response
    const timer = new IdleTimer(
      this.#call.settings.idle,
      () => this.#expire(),
      () => false,
    )
    this.#replace(timer)
    const watched = new TransformStream({
      transform(chunk, controller) {
        timer.touch()
        controller.enqueue(chunk)
      },
      flush: () => timer.stop(),
    })
    const { body, headers, status, statusText } = response
    // The constructor refuses some of what a server may send.
    return Object.defineProperties(new Response(body.pipeThrough(watched), { headers }), {
      status: { value: status },
      statusText: { value: statusText },
    })
  }

  #replace(watch: { stop(): void }): void {
    this.#watch?.stop()
    this.#watch = watch
  }

  #expire(): void {
    if (!this.#call.aborted) this.#call.timeOut(this.#call.settings.idle, 'idle')
  }
}

/** Hears the responses of the http adapter. */
function listen(): AsyncLocalStorage<BufferedIdle> {
  // Despite its name, this is published with the headers.
  subscribe('http.client.response.finish', (message) => {
    storage?.getStore()?.followMessage((message as { response: Readable }).response)
  })
  // An HTTP/2 session is shared, so its stream is claimed when it is made.
  subscribe('http2.client.stream.created', (message) => {
    const { stream } = message as { stream: Readable }
    const idle = storage?.getStore()
    if (idle) stream.once('response', () => idle.followMessage(stream))
  })
  return new AsyncLocalStorage()
}

const globalFetch: Fetch = (...args) => Reflect.apply(fetch, undefined, args)

/** axios keeps an adapter for each `env.fetch` for good, so each fetch has one wrapper. */
const wrappers = new WeakMap<Fetch, Fetch>()

/** The `env.fetch` that hears the responses of the fetch adapter. */
function watching(fetch: Fetch): Fetch {
  let wrapper = wrappers.get(fetch)
  if (wrapper === undefined) {
    wrapper = async (...args) => {
      const idle = storage?.getStore()
      const response = await fetch(...args)
      return idle ? idle.followResponse(response) : response
    }
    wrappers.set(fetch, wrapper)
  }
  return wrapper
}
