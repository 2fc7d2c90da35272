import { type Feature, isOnWorkers, type Settings, type State, StreamWatch } from '@curfew/exchange'
import { hasNativeBody } from './bun.ts'
import type { StatusError } from './contract.ts'
import type { WebHost } from './host.ts'
import { bodyOf } from './private-members.ts'

/** A large chunk is handed over in slices, so that a slow but steady client is seen to make progress. */
const SLICE = 64 * 1024

interface Steps {
  pull(body: ReadableStreamDefaultController): Promise<void>
  cancel(reason: unknown): Promise<void>
}

/** The `stream` option: limits on a response's body, and the chunk that ends it when one has passed. */
export class StreamLimits implements Feature {
  readonly #host: WebHost
  readonly #watch: StreamWatch
  /** Whether the server has asked for a chunk, and the handler has yet to give it. */
  #isAsked = false

  constructor(host: WebHost) {
    this.#host = host
    this.#watch = new StreamWatch(host.machine)
    host.isBlocked = () => !this.#isAsked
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
    // Hono drops the body of its response to a HEAD request unread.
    const watched = machine.clientLeft || method === 'HEAD' ? undefined : this.#copy(response)
    // The server cancels a stream that has no client, but the work that feeds it may go on.
    if (watched || machine.clientLeft) this.#watch.begin()
    else this.#watch.stop()
    return watched
  }

  /** A response like `response` whose body is watched. Undefined if the server is to have `response` as it is. */
  #copy(response: Response): Response | undefined {
    let source: ReadableStreamDefaultReader<Uint8Array>
    let sink: ReadableStreamDefaultController
    try {
      if (hasNativeBody(response, this.#host.request)) return undefined
      const headers = new Headers(response.headers)
      const body = bodyOf(response)
      if (!body || body.locked) return undefined
      // Workers hand `encodeBody` on only from a response. Elsewhere it cannot serve, since @hono/node-server cannot read
      // the headers of a ponyfill, such as GraphQL Yoga's.
      const init = isOnWorkers() ? response : { status: response.status, statusText: response.statusText, headers }
      const start = (controller: ReadableStreamDefaultController): void => {
        sink = controller
      }
      // With no buffer, each chunk is one that the server has asked for.
      const copy = new Response(
        new ReadableStream({ start, ...this.#follow(() => source) }, { highWaterMark: 0 }),
        init,
      )
      // Last, since the server cannot read a body that is locked.
      source = body.getReader()
      this.#host.onCutOff((error) => {
        this.#end(sink, headers, error)
        source.cancel(error).catch(() => {})
      })
      return copy
    } catch {
      // The server sends such a response or reports it, as it does without Curfew.
      return undefined
    }
  }

  #follow(source: () => ReadableStreamDefaultReader<Uint8Array>): Steps {
    const host = this.#host
    let rest: Uint8Array | undefined
    const read = async (): Promise<Uint8Array | undefined> => {
      this.#isAsked = true
      const { value } = await source().read()
      this.#isAsked = false
      // Some runtimes take strings too, and each deals with anything else in its own way.
      if (typeof value === 'string' || value instanceof Uint8Array) this.#watch.noteChunk(value)
      else if (value !== undefined) this.#watch.noteFirst()
      return value
    }
    const pull = async (body: ReadableStreamDefaultController): Promise<void> => {
      const chunk = rest ?? (await read().catch(fail))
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
      return source().cancel(reason)
    }
    return { pull, cancel }
  }

  /** A server that has asked for nothing has a client that does not read. */
  #end(body: ReadableStreamDefaultController, headers: Headers, error: StatusError): void {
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
