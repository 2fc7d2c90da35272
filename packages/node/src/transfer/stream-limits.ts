import type { Writable } from 'node:stream'
import type { TimeoutError } from '@curfew/core'
import { shortLived } from '@curfew/core/internal'
import { type Feature, isEventStream, type Settings, type State, StreamWatch } from '@curfew/exchange'
import { makeBreaksVisible, makeRoom, streamOf } from '../connection/connection.ts'
import { unsentBytes } from '../private-members.ts'
import type { NodeHost } from '../request/host.ts'
import { BodyTap, endThrough } from './body-tap.ts'

const SLICE = 64 * 1024

/** How long a final chunk may take to go out. */
const PATIENCE = 1000

/** The `stream` option: limits on a response's body, and the chunk that ends it when one has passed. */
export class StreamLimits implements Feature {
  readonly #host: NodeHost
  readonly #watch: StreamWatch
  readonly #tap: BodyTap
  /** Whether the handler has sent the headers. */
  #hasBegun = false
  #queued = 0

  constructor(host: NodeHost) {
    this.#host = host
    this.#watch = new StreamWatch(host.machine, () => this.#isSending())
    host.watchHead()
    host.attach()
    this.#tap = new BodyTap(host, this.#watch)
    host.isBlocked = () => host.res.writableNeedDrain || host.res.writableLength > 0
    host.endStream = this.#endCleanly.bind(this)
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.stream)
  }

  onOptions(): void {
    this.#watch.configure()
  }

  onState(state: State): void {
    if (state === 'working' || state === 'receiving') return
    this.#tap.settle()
    const { machine, res } = this.#host
    if (state !== 'responding' || !machine.settings.stream) this.#watch.stop()
    else if (machine.clientLeft) this.#watch.begin()
    else if (res.headersSent) this.#start()
    // With no headers sent, the connection has been taken over, and what flows on it is not this response's stream.
    else this.#watch.stop()
  }

  onClose(): void {
    this.#watch.stop()
  }

  #start(): void {
    const { machine, req, res } = this.#host
    const { stream } = machine.settings
    const watch = this.#watch
    this.#hasBegun = true
    if (!machine.rehearsing) makeBreaksVisible(req, res)
    if (stream && stream.idle !== Infinity) {
      const touch = (): void => watch.touch()
      makeRoom(res, 1)
      res.on('drain', touch).once('close', () => res.off('drain', touch))
      const http2 = streamOf(res)
      if (http2) writeInSlices(http2, touch)
    }
    watch.begin()
  }

  /** One large write goes out without any event, so a changing queue counts as progress. */
  #isSending(): boolean {
    const before = this.#queued
    this.#queued = unsentBytes(this.#host.res.socket)
    return this.#queued > 0 && this.#queued !== before
  }

  #endCleanly(error: TimeoutError): boolean {
    const host = this.#host
    const { res } = host
    const { head, hasEnded, compressor } = this.#tap
    // A heartbeat may have opened an event stream for a handler that is still waiting for its first event.
    const isOpen = this.#hasBegun || (host.beatHead === 'sent' && isEventStream(head['content-type']))
    if (!isOpen || hasEnded || res.writableNeedDrain || compressor?.writable === false) return false
    const header = (name: string): unknown => (compressor && name === 'content-encoding' ? undefined : head[name])
    const chunk = this.#watch.finalChunk(error, header, (failure) => host.report(failure))
    if (chunk === undefined) return false
    if (!this.#hasBegun) res.writeHead(200, { 'content-type': String(head['content-type']) })
    if (compressor) endThrough(compressor, res, chunk)
    else res.end(chunk)
    const timer = setTimeout(() => host.exchange.break(), PATIENCE).unref()
    makeRoom(res, 1)
    res.once('close', () => clearTimeout(timer))
    return true
  }
}

/** An HTTP/2 stream shows nothing of a write under way, so a large one goes out in slices. */
function writeInSlices(stream: Writable, onSlice: () => void): void {
  const write = stream._write
  stream._writev = undefined
  stream._write = shortLived((chunk: Buffer | string, encoding, done) => {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk
    write.call(stream, bytes.subarray(0, SLICE), 'buffer' as BufferEncoding, (error) => {
      if (error || bytes.length <= SLICE) return done(error)
      onSlice()
      stream._write(bytes.subarray(SLICE), encoding, done)
    })
  })
}
