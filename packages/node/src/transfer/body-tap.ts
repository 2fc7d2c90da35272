import type { ServerResponse } from 'node:http'
import { type Duplex, PassThrough } from 'node:stream'
import type { StreamWatch } from '@curfew/exchange'
import { headersOf } from '../heartbeat/shadow-head.ts'
import type { NodeHost } from '../request/host.ts'
import { tapOnTop } from './top-tap.ts'

type TapHost = Pick<NodeHost, 'machine' | 'res' | 'hasResponseHeader'>

/** Hears a response as its handler writes it, before any middleware has compressed it. Heartbeats pass beneath. */
export class BodyTap {
  /** The headers, by their names in lower case. */
  head: Record<string, unknown> = {}
  hasEnded = false
  /** The stream that compresses the body on its way to the response, if there is one. */
  compressor: Duplex | undefined
  #lastInput: unknown
  readonly #host: TapHost
  readonly #watch: StreamWatch
  readonly #settlers: (() => void)[]

  constructor(host: TapHost, watch: StreamWatch) {
    const { machine, res } = host
    this.#host = host
    this.#watch = watch
    // From the start, since the write that sends the headers has already passed any tap that is laid when they are sent.
    this.#settlers = [
      tapOnTop(res, 'writeHead', (args) => machine.over || this.#noteHead(args)),
      tapOnTop(res, 'write', (args) => machine.over || this.#noteWrite(args)),
      tapOnTop(res, 'end', () => this.#noteEnd()),
    ]
    res.once('pipe', (source) => this.#noteSource(source))
  }

  /** Stops climbing above later wrappers. A second call does nothing. */
  settle(): void {
    for (const settle of this.#settlers.splice(0)) settle()
  }

  #noteHead([, ...rest]: unknown[]): void {
    if (this.#host.res.headersSent) return
    const given = headersOf(rest).map(([name, value]) => [String(name).toLowerCase(), value])
    this.head = { ...this.#host.res.getHeaders(), ...Object.fromEntries(given) }
  }

  #noteWrite(args: unknown[]): void {
    // Writing at a client that has stopped reading is no progress.
    if (!this.#host.res.writableNeedDrain) this.#watch.touch()
    if (args[0] === this.#lastInput) this.compressor = undefined
    if (!this.compressor) this.#noteChunk(args)
  }

  #noteChunk([chunk]: unknown[]): void {
    if (typeof chunk === 'string' || ArrayBuffer.isView(chunk)) this.#watch.noteChunk(chunk as string | Uint8Array)
  }

  #noteEnd(): void {
    this.hasEnded = true
    this.#watch.noteFirst()
  }

  #noteSource(source: unknown): void {
    if (!isCompressor(source) || !this.#host.hasResponseHeader('content-encoding')) return
    this.compressor = source
    // Nothing says how the bytes that it has been given already end, so they count as half an event.
    if (source.writableLength > 0 || source.readableLength > 0) this.#watch.noteChunk('?')
    tapOnTop(source, 'write', (args) => this.#noteInput(args))()
  }

  #noteInput(args: unknown[]): void {
    // A stream that only counts or throttles an upstream's encoded bytes compresses nothing.
    if (this.#lastInput === undefined && isGzip(args[0])) this.compressor = undefined
    this.#lastInput = args[0]
    this.#noteChunk(args)
  }
}

// Koa's and Fastify's compression pipe the body through a zlib stream, and that into the response. The handler's own
// bytes can then be seen, and added to, only where they enter that stream.

/** Whether `source`, which is piped into a response that has a `Content-Encoding`, is what encodes it. */
function isCompressor(source: unknown): source is Duplex {
  // Not only zlib's own streams: @fastify/compress wraps them. A proxy's encoded bytes come from a plain reader.
  return (source as Partial<Duplex>).writable === true && !(source instanceof PassThrough)
}

function isGzip(firstChunk: unknown): boolean {
  return firstChunk instanceof Uint8Array && firstChunk[0] === 0x1f && firstChunk[1] === 0x8b
}

/** Takes `compressor` from the streams around it, and has it end `res` with `chunk`. Call it before `res` is guarded. */
export function endThrough(compressor: Duplex, res: ServerResponse, chunk: Uint8Array): void {
  const [write, end] = [res.write.bind(res), res.end.bind(res)]
  const { destroy } = compressor
  compressor.unpipe(res)
  compressor.on('data', write).prependListener('end', end).resume().end(chunk)
  // The framework is about to close the body, and the handler's stream may still write.
  Object.assign(compressor, { write: () => false, end: () => compressor, destroy: () => compressor })
  res.once('close', () => destroy.call(compressor))
}
