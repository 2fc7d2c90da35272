import { Deadline } from '@curfew/core'
import { type Feature, type State, stacklessTimeout } from '@curfew/exchange'
import { isOnWire, streamOf } from '../connection/connection.ts'
import { hasData } from '../cut-off/seal.ts'
import { tapOnTop } from '../transfer/top-tap.ts'
import type { NodeHost } from './host.ts'

// Middleware that wraps `res.end` can hold a complete response back after its headers have been sent. express-session
// keeps the last byte until its store has saved. That response is no stream, so `timeout` still applies to it.

/** The least time for which a response must have stood still, in milliseconds. A busy process compresses in bursts. */
const STILL = 1000

/** Times out a response that the handler has ended, if middleware still holds it at the limit. */
export class HeldResponse implements Feature {
  readonly #host: NodeHost
  readonly #settleTap: () => void
  #wait: Deadline | undefined
  #http2Writes = 0
  /** Whether the handler had written all of a body of known length before it called `end`, as `sendFile` does. */
  #isDelivered = false

  /** Adds the feature to a request whose `res.end` is wrapped, or may yet be. A second call does nothing. */
  static addTo(host: NodeHost): void {
    const { machine, req, res } = host
    if (machine.waiting && !machine.find(HeldResponse) && isOnWire(req, res)) machine.add(new HeldResponse(host))
  }

  constructor(host: NodeHost) {
    this.#host = host
    this.#settleTap = tapOnTop(host.res, 'end', (args) => {
      if (!host.machine.over) this.#noteEnd(args)
    })
  }

  onState(state: State): void {
    if (state === 'working' || state === 'receiving') return
    this.#settleTap()
    if (state !== 'responding') this.onClose()
  }

  onClose(): void {
    this.#wait?.release()
  }

  /** A number that grows as the response is sent. An HTTP/2 response shares its socket with others. */
  get #written(): number | undefined {
    const { res } = this.#host
    return streamOf(res) ? this.#http2Writes : res.socket?.bytesWritten
  }

  /** Not `res.writableEnded`, which after a heartbeat only says that the handler has ended it. */
  get #hasEnded(): boolean {
    const { res } = this.#host
    return Reflect.get(Object.getPrototypeOf(res), 'writableEnded', res)
  }

  #noteEnd(args: unknown[]): void {
    const { res, beatHead } = this.#host
    const isBare = res.headersSent && !hasData(args) && beatHead === 'none'
    this.#isDelivered ||= isBare && Number(res.getHeader('content-length')) > 0
    process.nextTick(this.#start.bind(this), res.headersSent)
  }

  /** The handler has called `end`. `wasStreaming` says that it had sent the headers before that call. */
  #start(wasStreaming: boolean): void {
    const { machine, res } = this.#host
    if (this.#wait || machine.over || machine.clientLeft || this.#hasEnded) return
    const stream = streamOf(res)
    if (stream) tapOnTop(stream, 'write', () => this.#http2Writes++)()
    // A stream may have outlasted `timeout`, so its end gets that time anew.
    const left = wasStreaming ? machine.limit : machine.limitStartMs + machine.limit - machine.elapsed()
    this.#after(left - STILL, () => this.#watch(STILL))
  }

  /** A client that reads slowly is not cut. While it reads, the middleware has the whole limit for each next piece. */
  #watch(ms: number): void {
    const { machine, res } = this.#host
    const outlet = streamOf(res) ?? res
    const [written, wasSending] = [this.#written, outlet.writableLength > 0]
    this.#after(ms, () => {
      if (this.#hasEnded || machine.deadline.released) return
      if (wasSending || outlet.writableLength > 0 || this.#written !== written)
        return this.#watch(Math.max(machine.limit, STILL))
      // The client has the whole response, and may have sent its next request on this connection.
      if (this.#isDelivered && !machine.rehearsing) return Object.getPrototypeOf(res).end.call(res)
      if (!this.#isDelivered) machine.expire(stacklessTimeout(machine.limit, 'timeout'))
    })
  }

  #after(ms: number, step: () => void): void {
    this.#wait = new Deadline(Math.max(ms, 1)).unref()
    this.#wait.onAbort(step)
  }
}
