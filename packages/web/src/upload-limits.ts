import { TimeoutError } from '@curfew/core'
import { IdleTimer } from '@curfew/core/internal'
import { type Feature, isSparedWrite, type Settings, type State } from '@curfew/exchange'
import type { WebHost } from './host.ts'
import { linkCopy } from './request-signal.ts'

/** A body up to this size is seen to end even if the handler has yet to read it. */
const READ_AHEAD = 64 * 1024

/** The ways of reading a request's body. */
const READERS = ['body', 'bodyUsed', 'arrayBuffer', 'blob', 'bytes', 'clone', 'formData', 'json', 'text'] as const

/** The `upload` option. A body shows its progress only to its reader, so Curfew reads it, and the handler reads a copy. */
export class UploadLimits implements Feature {
  readonly #host: WebHost
  #idleTimer: IdleTimer | undefined
  /** `waiting` is for the client, and `full` for the handler, which is not the client's fault. */
  #state: 'waiting' | 'full' | 'over' = 'full'
  /** Whether the body has arrived, and its handler runs on after the limit, so that it may yet read it. */
  #keepsBody = false

  constructor(host: WebHost) {
    const { request } = host
    this.#host = host
    const { method, headers, url } = request
    const source = (request.body as ReadableStream<Uint8Array>).getReader()
    try {
      const copy = linkCopy(new Request(url, { method, headers, body: this.#follow(source), duplex: 'half' }), request)
      // The request itself is kept, since runtimes know it by identity and frameworks add to it.
      for (const name of READERS) {
        const get = (): unknown => {
          const member: unknown = Reflect.get(copy, name)
          return typeof member === 'function' ? member.bind(copy) : member
        }
        Object.defineProperty(request, name, { configurable: true, get })
      }
    } catch (error) {
      // The handler gets its body back, with no limit on it.
      for (const name of READERS) Reflect.deleteProperty(request, name)
      source.releaseLock()
      throw error
    }
  }

  static isWanted(settings: Settings, { hasBody, request, machine }: WebHost): boolean {
    return (
      Boolean(settings.upload) && hasBody && !machine.clientLeft && !request.bodyUsed && request.body?.locked === false
    )
  }

  onOptions(): void {
    if (this.#state === 'over') return
    const { machine } = this.#host
    const { idle = Infinity, total = Infinity } = machine.settings.upload || {}
    const expire = (): void => machine.expire(new TimeoutError(idle, { phase: 'upload.idle' }))
    this.#idleTimer?.stop()
    if (idle !== Infinity) this.#idleTimer = new IdleTimer(idle, expire, () => this.#state === 'full')
    machine.setEnd('upload.total', total)
    machine.holdForBody(Boolean(machine.settings.upload))
  }

  onState(state: State): void {
    if (state !== 'receiving' && state !== 'working') this.#stop()
  }

  onClientLeft(): void {
    this.#stop()
  }

  #stop(): void {
    const { machine } = this.#host
    this.#state = 'over'
    this.#idleTimer?.stop()
    machine.setEnd('upload.total', Infinity)
    machine.bodyEnded()
  }

  #enter(state: 'waiting' | 'full'): void {
    if (this.#state !== 'over') this.#state = state
    this.#idleTimer?.touch()
  }

  #follow(source: ReadableStreamDefaultReader<Uint8Array>): ReadableStream<Uint8Array> {
    return new ReadableStream(
      {
        // The source is not cancelled, since some servers would close the connection before the response.
        start: (body) => this.#host.onCutOff((error) => this.#keepsBody || body.error(error)),
        pull: async (body) => {
          this.#enter('waiting')
          const { value } = await source.read().catch((error) => {
            this.#stop()
            throw error
          })
          this.#enter('full')
          if (value) return body.enqueue(value)
          this.#keepsBody = isSparedWrite(this.#host.machine.settings, this.#host.method)
          this.#stop()
          body.close()
        },
        cancel: (reason) => {
          this.#stop()
          return source.cancel(reason)
        },
      },
      { highWaterMark: READ_AHEAD, size: (chunk) => chunk.byteLength },
    )
  }
}
