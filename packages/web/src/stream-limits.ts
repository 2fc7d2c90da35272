import { type Feature, type Settings, type State, StreamWatch } from '@curfew/exchange'
import type { Expiry, Host } from './host.ts'

/** A large chunk is handed over in slices, so that a slow but steady client is seen to make progress. */
const SLICE = 64 * 1024

/** The `stream` option: limits on a response's body, and the chunk that ends it when one has passed. */
export class StreamLimits implements Feature {
  readonly #host: Host
  readonly #watch: StreamWatch
  /** Whether the server has asked for a chunk, and the handler has yet to give it. */
  #isAsked = false

  constructor(host: Host) {
    this.#host = host
    this.#watch = new StreamWatch(host.machine)
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.stream)
  }

  onOptions(): void {
    this.#host.watchBody = this.#host.machine.settings.stream ? (response) => this.#watchBody(response) : undefined
    this.#watch.configure()
  }

  onState(state: State): void {
    // A handler that has taken the connection over, or writes to Node's own response, has no body to watch.
    if (state === 'cut' || (state === 'responding' && this.#host.status === undefined)) this.#watch.stop()
  }

  onClose(): void {
    this.#watch.stop()
  }

  #watchBody(response: Response): Response | undefined {
    const { machine, method } = this.#host
    // Hono drops the body of its answer to a HEAD request unread.
    if (machine.clientLeft || method === 'HEAD' || !response.body || response.body.locked)
      return void this.#watch.stop()
    this.#watch.begin()
    // Not the response itself: @hono/node-server cannot read the headers of a ponyfill, such as GraphQL Yoga's.
    const { status, statusText } = response
    const headers = new Headers(response.headers)
    return new Response(this.#follow(response.body.getReader(), headers), { status, statusText, headers })
  }

  #follow(source: ReadableStreamDefaultReader<Uint8Array>, headers: Headers): ReadableStream<Uint8Array> {
    const host = this.#host
    let rest: Uint8Array | undefined
    const start = (body: ReadableStreamDefaultController): void =>
      host.onCutOff((error) => {
        this.#end(body, headers, error)
        source.cancel(error).catch(() => {})
      })
    const read = async (): Promise<Uint8Array | undefined> => {
      this.#isAsked = true
      const { value } = await source.read().catch(fail)
      this.#isAsked = false
      // Some runtimes take strings too, and each deals with anything else in its own way.
      if (typeof value === 'string' || value instanceof Uint8Array) this.#watch.noteChunk(value)
      else if (value !== undefined) this.#watch.noteFirst()
      return value
    }
    const pull = async (body: ReadableStreamDefaultController): Promise<void> => {
      const chunk = rest ?? (await read())
      // A source that has been cancelled looks finished.
      if (host.machine.state === 'cut') return
      if (chunk === undefined) {
        body.close()
        host.closed(true)
        return
      }
      this.#watch.touch()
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

  /** A server that has asked for nothing has a client that does not read. */
  #end(body: ReadableStreamDefaultController, headers: Headers, error: Expiry): void {
    const host = this.#host
    const header = (name: string): unknown => headers.get(name)
    const chunk = this.#isAsked ? this.#watch.finalChunk(error, header, (failure) => host.report(failure)) : undefined
    if (chunk === undefined) host.break(body, error)
    else {
      body.enqueue(chunk)
      body.close()
    }
  }
}
