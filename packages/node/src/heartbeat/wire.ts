import type { ServerResponse } from 'node:http'
import { Writable } from 'node:stream'
import { type Emit, tapEmit } from '@curfew/core/internal'
import { EventTail } from '@curfew/exchange'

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
    // Even an empty write sends the head.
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
