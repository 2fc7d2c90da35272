import { TimeoutError } from '@curfew/core'
import { IdleTimer } from '@curfew/core/internal'
import type { Feature, Limits, Settings } from '@curfew/exchange'
import type { Host } from './host.ts'

/** A large chunk is handed over in slices, so that a slow but steady client is seen to make progress. */
const SLICE = 64 * 1024

/** The `stream` option: limits on a response that has begun. */
export class StreamLimits implements Feature {
  readonly #host: Host
  #idleTimer: IdleTimer | undefined

  constructor(host: Host) {
    this.#host = host
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.stream)
  }

  onOptions(): void {
    const { stream } = this.#host.machine.settings
    this.#host.watchBody = stream ? (response) => this.#watch(response, stream) : undefined
  }

  onClose(): void {
    this.#idleTimer?.stop()
  }

  #watch(response: Response, { idle, total = Infinity }: Limits): Response | undefined {
    const { machine, method } = this.#host
    // Hono drops the body of its answer to a HEAD request unread.
    if (machine.clientLeft || method === 'HEAD' || !response.body || response.body.locked) return undefined
    const expire = (): void => machine.expire(new TimeoutError(idle, { phase: 'stream.idle' }))
    if (idle !== Infinity) this.#idleTimer = new IdleTimer(idle, expire, () => false)
    machine.setEnd('stream.total', machine.elapsed() + total, total)
    // Not the response itself: @hono/node-server cannot read the headers of a ponyfill, such as GraphQL Yoga's.
    const { status, statusText, headers } = response
    return new Response(this.#follow(response.body.getReader()), { status, statusText, headers: new Headers(headers) })
  }

  #follow(source: ReadableStreamDefaultReader<Uint8Array>): ReadableStream<Uint8Array> {
    const host = this.#host
    let rest: Uint8Array | undefined
    const start = (body: ReadableStreamDefaultController): void =>
      host.onCutOff((error) => {
        this.onClose()
        host.break(body, error)
        source.cancel(error).catch(() => {})
      })
    const pull = async (body: ReadableStreamDefaultController): Promise<void> => {
      const chunk = rest ?? (await source.read().catch(fail)).value
      // A source that has been cancelled looks finished.
      if (host.machine.state === 'cut') return
      if (chunk === undefined) {
        body.close()
        host.closed(true)
        return
      }
      this.#idleTimer?.touch()
      rest = chunk.byteLength > SLICE ? chunk.subarray(SLICE) : undefined
      body.enqueue(rest ? chunk.subarray(0, SLICE) : chunk)
    }
    // The handler's own stream has failed, and the server deals with that as it does without Curfew.
    const fail = (error: unknown): never => {
      host.closed(true)
      throw error
    }
    const cancel = (reason: unknown): Promise<void> => {
      host.closed(false)
      return source.cancel(reason)
    }
    // With no buffer, each chunk is one that the server has asked for.
    return new ReadableStream({ start, pull, cancel }, { highWaterMark: 0 })
  }
}
