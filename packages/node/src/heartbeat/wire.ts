import type { ServerResponse } from 'node:http'
import { type Transform, Writable } from 'node:stream'
import zlib from 'node:zlib'
import { type Emit, tapEmit } from '@curfew/core/internal'
import { EventTail } from '@curfew/exchange'
import { dropGzipHeader } from './drop-gzip-header.ts'

export type BeatMode = 'gzip' | 'whitespace' | 'sse'
export type Writers = Record<'writeHead' | 'write' | 'end', (...args: unknown[]) => unknown>

const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff])

const BEATS: Record<BeatMode, Buffer> = {
  // An empty stored block. A gzip member per beat would not do: Chromium and curl stop after the first.
  gzip: Buffer.from([0, 0, 0, 0xff, 0xff]),
  whitespace: Buffer.from(' '),
  sse: Buffer.from(':\n\n'),
}

/** The body of a committed response as the client gets it: beats, and what is written here. */
export class Wire extends Writable {
  readonly mode: BeatMode
  readonly #res: ServerResponse
  readonly #below: Writers
  readonly #emit: Emit
  /** Undefined until the handler's body has begun. */
  #tail: EventTail | undefined
  #congested = false
  #onDrain: (() => void) | undefined
  /** Whether a call beneath the taps is under way. It must see the real response, not the handler's view. */
  writing = false

  constructor(res: ServerResponse, below: Writers, mode: BeatMode) {
    super()
    this.mode = mode
    this.#res = res
    this.#below = below
    // The socket's `drain` is for the wire alone. A pipe that heard it would overfill the stages in between.
    this.#emit = tapEmit(res, (emit, event, args) => {
      if (event !== 'drain') return emit(event, ...args)
      const onDrain = this.#onDrain
      this.#congested = false
      this.#onDrain = undefined
      onDrain?.()
      return true
    })
    // Even an empty write sends the headers.
    this.#send(mode === 'gzip' ? GZIP_HEADER : Buffer.alloc(0))
  }

  /** Sends a beat, unless the client is behind or a beat would corrupt the body at this point. */
  beat(): void {
    if (this.#congested || this.writableEnded || this.destroyed) return
    if (this.#tail === undefined || (this.mode === 'sse' && !this.#tail.isInEvent)) this.#send(BEATS[this.mode])
  }

  /** Tells the handler that it may write again. */
  emitDrain(): void {
    this.#emit('drain')
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.#tail ??= new EventTail()
    this.#tail.note(chunk)
    this.#send(chunk)
    if (this.#congested) this.#onDrain = done
    else done()
  }

  override _final(done: () => void): void {
    this.#call('end')
    done()
  }

  #send(chunk: Buffer): void {
    this.#congested = this.#call('write', chunk) === false
  }

  #call(name: 'write' | 'end', ...args: unknown[]): unknown {
    this.writing = true
    try {
      return this.#below[name].apply(this.#res, args)
    } finally {
      this.writing = false
    }
  }
}

/** Only `identity` is standard. Servers send the others to say the same, and clients take them so. */
const NO_CODING = /^(identity|none|binary|utf-?8)?$/

const DECODERS = new Map<string, (() => Transform) | undefined>([
  ['gzip', zlib.createGunzip],
  ['deflate', zlib.createInflate],
  ['br', zlib.createBrotliDecompress],
  // From Node 22.15.
  ['zstd', (zlib as { createZstdDecompress?: () => Transform }).createZstdDecompress],
])

/**
 * The stages that take a body from its `Content-Encoding` to the wire's. For `gzip` they give deflate data and a
 * trailer, since the wire has sent the header; a gzipped body is spliced on as it is. Throws for an unknown coding.
 */
export function recode(contentEncoding: string, target: 'gzip' | 'identity'): Transform[] {
  const codings = contentEncoding
    .split(',')
    .map((coding) => coding.trim().toLowerCase().replace('x-gzip', 'gzip'))
    .filter((coding) => !NO_CODING.test(coding))
  if (target === 'gzip' && codings.join() === 'gzip') return [dropGzipHeader()]
  const stages = codings.reverse().map((coding) => {
    const decoder = DECODERS.get(coding)
    if (!decoder)
      throw new Error(
        `A response that has had heartbeats cannot carry Content-Encoding ${JSON.stringify(coding)}. Send the body uncompressed, or turn this route's heartbeat off.`,
      )
    return decoder()
  })
  if (target === 'identity') return stages
  // Flushed at each write, so that a streamed body stays streamed. Compression is not the purpose, so the least.
  const { Z_SYNC_FLUSH, Z_BEST_SPEED } = zlib.constants
  return [...stages, zlib.createGzip({ flush: Z_SYNC_FLUSH, level: Z_BEST_SPEED }), dropGzipHeader()]
}
