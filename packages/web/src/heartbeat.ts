import {
  beatHeaders,
  type Feature,
  type HeartbeatSettings,
  type Settings,
  type State,
  toleratesWhitespace,
} from '@curfew/exchange'
import { bodyAfterBeats } from './body-after-beats.ts'
import type { WebHost } from './host.ts'

const SPACE = 32

/** The `heartbeat` option: responds with status 200 and spaces, and lets the handler's own body follow. */
export class Heartbeat implements Feature {
  readonly #host: WebHost
  #timer: ReturnType<typeof setTimeout> | undefined
  /** From the first beat on, the body that the server is sending. */
  #body: ReadableStreamDefaultController | undefined

  constructor(host: WebHost) {
    this.#host = host
  }

  /** A beat would take the place of a handshake. */
  static isWanted(settings: Settings, { method, wantsUpgrade, machine }: WebHost): boolean {
    return Boolean(settings.heartbeat) && method !== 'HEAD' && !wantsUpgrade && !machine.clientLeft
  }

  onOptions(): void {
    this.onState(this.#host.machine.state)
  }

  onState(state: State): void {
    const { machine } = this.#host
    const { heartbeat } = machine.settings
    clearTimeout(this.#timer)
    // While the body arrives, a beat's status 200 would rule out a 408.
    if (!heartbeat || state !== 'working' || machine.clientLeft) return
    this.#wait(heartbeat, heartbeat.after - machine.elapsed())
  }

  onClose(): void {
    clearTimeout(this.#timer)
  }

  #wait(settings: HeartbeatSettings, ms: number): void {
    this.#timer = setTimeout(() => this.#beat(settings), Math.max(1, Math.ceil(ms)))
    this.#timer.unref?.()
  }

  #beat(settings: HeartbeatSettings): void {
    const { machine } = this.#host
    machine.noticeHead()
    if (!machine.waiting) return
    if (!this.#body) this.#commit(settings)
    // A client that has not read the last beat needs no other.
    if ((this.#body?.desiredSize ?? 0) > 0) this.#body?.enqueue(Uint8Array.of(SPACE))
    this.#wait(settings, settings.every)
  }

  /** Sends the headers, unless the handler has chosen a type that spaces would corrupt. */
  #commit(settings: HeartbeatSettings): void {
    const host = this.#host
    const headers = host.responseHeaders() ?? new Headers()
    const type = headers.get('content-type') ?? settings.contentType
    if (!toleratesWhitespace(type)) return
    for (const [name, value] of beatHeaders(type)) value ? headers.set(name, value) : headers.delete(name)
    let relay: (response: Response) => void = () => {}
    const rest = new Promise<Response>((resolve) => (relay = resolve)).then(async (response) =>
      (await bodyAfterBeats(host, headers, response, settings.onError)).getReader(),
    )
    host.sendEarly(new Response(this.#carry(rest), { headers }), relay)
  }

  /** A body that takes beats, and then all of `rest`. */
  #carry(rest: Promise<ReadableStreamDefaultReader<Uint8Array>>): ReadableStream<Uint8Array> {
    const host = this.#host
    // The server may have stopped reading by the time that this fails.
    rest.catch(() => {})
    return new ReadableStream({
      start: (body) => {
        this.#body = body
      },
      async pull(body) {
        try {
          const { value } = await (await rest).read()
          if (value) return body.enqueue(value)
          body.close()
          host.closed(true)
        } catch (error) {
          host.break(body, error)
        }
      },
      cancel(reason) {
        host.closed(false)
        rest.then((reader) => reader.cancel(reason)).catch(() => {})
      },
    })
  }
}
