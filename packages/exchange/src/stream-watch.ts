import { TimeoutError } from '@curfew/core'
import { IdleTimer, invalid } from '@curfew/core/internal'
import type { Machine } from './machine.ts'
import { isEventStream } from './options/media-type.ts'

/** What every transport does for the `stream` option. The transport tells it of the response's headers and body. */
export class StreamWatch {
  readonly #machine: Machine
  readonly #isProgressing: () => boolean
  #idleTimer: IdleTimer | undefined
  /** Whether the handler has written its first byte, or never will. */
  #hasFirst = false
  readonly #tail = new EventTail()

  /** `isProgressing` is asked before a silence is taken for one. */
  constructor(machine: Machine, isProgressing: () => boolean = () => false) {
    this.#machine = machine
    this.#isProgressing = isProgressing
  }

  /** Sets the limit on the first byte, or removes it, by the options in force. */
  configure(): void {
    const { stream } = this.#machine.settings
    const { first = Infinity } = stream || {}
    this.#machine.setEnd('stream.first', this.#hasFirst ? Infinity : first)
  }

  /** The handler has begun its response. */
  begin(): void {
    const machine = this.#machine
    if (!machine.settings.stream) return
    const { first = Infinity, total = Infinity } = machine.settings.stream
    // As in a stream whose client disconnects later, only `total` is left.
    if (machine.clientLeft) this.stop()
    else if (first === Infinity || this.#hasFirst) this.#limitSilence()
    machine.setEnd('stream.total', machine.elapsed() + total, total)
  }

  /** The handler has written `chunk`. What a library opens an event stream with is no first byte. */
  noteChunk(chunk: string | Uint8Array): void {
    this.#tail.note(chunk)
    if (!this.#tail.isOpening) this.noteFirst()
  }

  /** The handler has written its first byte, or has ended its response with none. A second call does nothing. */
  noteFirst(): void {
    if (this.#hasFirst) return
    this.#hasFirst = true
    if (this.#machine.state === 'responding') this.#limitSilence()
    this.configure()
  }

  /** The body has moved on. */
  touch(): void {
    this.#idleTimer?.touch()
  }

  /** The response is over, or has no body to watch. A handler that has not begun is still held to its first byte. */
  stop(): void {
    this.#idleTimer?.stop()
    if (this.#machine.waiting || this.#hasFirst) return
    this.#hasFirst = true
    this.configure()
  }

  /**
   * What the app wants to end the stream with, if the response's headers allow it. `header` reads those. A failure of the
   * app's function goes to `report`.
   */
  finalChunk(
    error: TimeoutError,
    header: (name: string) => unknown,
    report: (error: unknown) => void,
  ): Uint8Array | undefined {
    const { stream } = this.#machine.settings
    if (!stream || stream.finalChunk === undefined || this.#machine.clientLeft) return undefined
    if (header('content-length') != null || (header('content-encoding') ?? 'identity') !== 'identity') return undefined
    if (isEventStream(header('content-type')) && this.#tail.isInEvent) return undefined
    try {
      return bytesOf(stream.finalChunk(error))
    } catch (failure) {
      report(failure)
      return undefined
    }
  }

  #limitSilence(): void {
    const machine = this.#machine
    const { stream } = machine.settings
    if (!stream || stream.idle === Infinity) return
    const expire = (): void => machine.expire(new TimeoutError(stream.idle, { phase: 'stream.idle' }))
    this.#idleTimer ??= new IdleTimer(stream.idle, expire, this.#isProgressing)
  }
}

/** An empty chunk is none, since a stream that just ended would look complete. */
function bytesOf(chunk: unknown): Uint8Array | undefined {
  if (chunk === undefined || chunk === null || chunk === '') return undefined
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk)
  if (ArrayBuffer.isView(chunk)) return chunk.byteLength > 0 ? (chunk as Uint8Array) : undefined
  // An async function's rejection would end the process.
  if (chunk instanceof Promise) chunk.catch(() => {})
  const given = chunk instanceof Promise ? 'a promise' : chunk
  throw invalid('result of stream.finalChunk', given, 'a string, a Uint8Array or undefined, but no promise')
}

/** Two line ends, each of up to two characters. */
const LENGTH = 4
/** A longer chunk is no opening. Some libraries pad theirs to 2 kB, for old browsers. */
const MAX_OPENING = 4096

/** The end of a body so far. In an event stream, it tells whether anything else may be written there. */
export class EventTail {
  #text = ''
  /** Whether there has been only what libraries open an event stream with: empty lines, comments and `retry:`. */
  isOpening = true

  get isInEvent(): boolean {
    return !/^\n?$|\n\n$/.test(this.#text.replace(/\r\n?/g, '\n'))
  }

  note(chunk: string | Uint8Array): void {
    this.isOpening &&=
      chunk.length <= MAX_OPENING &&
      textOf(chunk)
        .split(/[\r\n]/)
        .every((line) => /^(:|retry:|$)/.test(line))
    this.#text = (
      this.#text + textOf(typeof chunk === 'string' ? chunk.slice(-LENGTH) : chunk.subarray(-LENGTH))
    ).slice(-LENGTH)
  }
}

function textOf(chunk: string | Uint8Array): string {
  return typeof chunk === 'string' ? chunk : String.fromCharCode(...chunk)
}
