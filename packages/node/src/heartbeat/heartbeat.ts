import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  beatHeaders,
  type Feature,
  type HeartbeatSettings,
  isEventStream,
  type Settings,
  type State,
  toleratesWhitespace,
} from '@curfew/exchange'
import Negotiator from 'negotiator'
import { isOnWire, makeBreaksVisible } from '../connection/connection.ts'
import { wantsUpgrade } from '../connection/takeover.ts'
import type { NodeHost } from '../request/host.ts'
import { Relay } from './relay.ts'
import { applyHead, copyHeaders, headersOf, hideConditions } from './shadow-head.ts'
import { type BeatMode, Wire, type Writers } from './wire.ts'

/**
 * Decides when to beat, and commits the response at the first beat. Until then its taps on the response pass every
 * call through; from then on they lead to a relay.
 */
export class Heartbeat implements Feature {
  readonly #host: NodeHost
  /** The response's methods beneath the taps. Neighbours that were mounted earlier are part of them. */
  readonly #below: Writers
  #settings: HeartbeatSettings | false = false
  #timer: NodeJS.Timeout | undefined
  #relay: Relay | undefined
  #showConditions: (() => void) | undefined
  #stopped = false

  constructor(host: NodeHost) {
    this.#host = host
    const res = host.res as ServerResponse & Writers
    const below: Writers = { writeHead: res.writeHead, write: res.write, end: res.end }
    this.#below = below
    const taps: Writers = {
      writeHead: (...args) => {
        this.#showConditions?.()
        if (this.#relay) return this.#relay.writeHead(args, () => this.#writeHeadBelow([200]))
        if (this.#opensEventStream(args)) return this.#commitEventStream(args).writeHead(args)
        return this.#isCommitting ? this.#writeHeadBelow(args) : below.writeHead.apply(res, args)
      },
      write: (...args) => {
        if (!this.#relay && this.#opensEventStream([res.statusCode])) res.writeHead(res.statusCode)
        return this.#relay ? this.#relay.write(args) : below.write.apply(res, args)
      },
      end: (...args) => {
        if (this.#relay) return this.#relay.end(args)
        this.onClose()
        return below.end.apply(res, args)
      },
    }
    Object.assign(res, taps)
    host.attach()
  }

  /** A response that is not on a wire is collected whole, so beats would only end up in its body. */
  static isWanted(settings: Settings, { machine, req, res }: NodeHost): boolean {
    return Boolean(settings.heartbeat) && !machine.clientLeft && isOnWire(req, res)
  }

  onOptions(): void {
    this.onState(this.#host.machine.state)
  }

  onState(state: State): void {
    // An event stream goes on beating. While the body arrives, a beat's status 200 would rule out a 408.
    if (state === 'responding' || state === 'done') return
    this.#configure(state === 'working' && (this.#host.machine.settings.heartbeat ?? false))
  }

  onClose(): void {
    this.#configure(false)
    this.#stopped = true
    this.#relay?.stop()
  }

  /** Whether the headers that are being sent are the first beat's, and not the handler's. */
  get #isCommitting(): boolean {
    return this.#host.beatHead === 'committing'
  }

  /** Replaces the settings; false stops the beats. */
  #configure(settings: HeartbeatSettings | false): void {
    if (settings === this.#settings) return
    clearTimeout(this.#timer)
    const { req } = this.#host
    // A beat would take the place of a handshake.
    this.#settings = !this.#stopped && req.method !== 'HEAD' && !wantsUpgrade(req) && settings
    if (this.#settings) this.#wait(this.#settings.after - this.#host.machine.elapsed())
  }

  #writeHeadBelow(args: unknown[]): unknown {
    const res = this.#host.res as ServerResponse & Writers
    const top = res.writeHead
    try {
      return this.#below.writeHead.apply(res, args)
    } finally {
      // A wrapper that removes itself puts back the method that it found, and would take the tap with it.
      if (res.writeHead !== top) [this.#below.writeHead, res.writeHead] = [res.writeHead, top]
    }
  }

  #wait(ms: number): void {
    this.#timer = setTimeout(() => this.#beat(), Math.max(1, Math.ceil(ms))).unref()
  }

  #beat(): void {
    const { req, res } = this.#host
    const settings = this.#settings as HeartbeatSettings
    if (!this.#relay && this.#host.hasBegun()) return
    try {
      if (this.#relay) this.#relay.wire.beat()
      else if (settings.mode !== 'interim') this.#firstBeat(settings)
      // HTTP/1.0 forbids an interim response, and HTTP/2 has no writeProcessing.
      else if (req.httpVersion === '1.1' && res.socket && !res.socket.writableNeedDrain) res.writeProcessing()
      if (this.#settings) this.#wait(settings.every)
    } catch (error) {
      // Middleware that wraps `writeHead` has thrown. Thrown from this timer, the error would end the process.
      if (this.#host.beatHead === 'committing') this.#host.beatHead = 'none'
      this.#host.report(error)
      this.#host.exchange.break()
    }
  }

  #firstBeat(settings: HeartbeatSettings): void {
    const { req, res } = this.#host
    this.#host.releaseHeaders()
    const contentType = String(res.getHeader('content-type') ?? settings.contentType)
    const mode = chooseMode(req, settings.mode, contentType)
    if (mode === undefined) return
    // From the top, so that every wrapper of `writeHead` runs: session cookies, timings, compression standing down.
    this.#commit(mode, contentType, 'no-store', () => res.writeHead(200)).wire.beat()
    this.#showConditions = hideConditions(req)
  }

  #opensEventStream([status, ...rest]: unknown[]): boolean {
    const { res } = this.#host
    if (!this.#settings || this.#isCommitting || status !== 200 || res.headersSent) return false
    if (this.#settings.mode === 'interim') return false
    const given = headersOf(rest).find(([name]) => name.toLowerCase() === 'content-type')
    return isEventStream(given?.[1] ?? res.getHeader('content-type'))
  }

  /** An event stream beats for its whole life, so it is relayed even when it begins before the first beat. */
  #commitEventStream(args: unknown[]): Relay {
    const { res } = this.#host
    applyHead(res, args)
    const caching = String(res.getHeader('cache-control') ?? 'no-store')
    return this.#commit('sse', String(res.getHeader('content-type')), caching, () => this.#writeHeadBelow([200]))
  }

  #commit(mode: BeatMode, type: string, caching: string, writeHead: () => unknown): Relay {
    const { req, res } = this.#host
    const settings = this.#settings as HeartbeatSettings
    const handlers = { status: res.statusCode, headers: copyHeaders(res) }
    for (const [name, value] of beatHeaders(type, caching)) value ? res.setHeader(name, value) : res.removeHeader(name)
    if (mode === 'gzip') res.setHeader('Content-Encoding', 'gzip')
    if (mode !== 'sse' && settings.mode !== 'whitespace') varyByEncoding(res)
    // Koa has set "Not Found" or the like along with its status.
    if (req.httpVersionMajor === 1) res.statusMessage = ''
    this.#host.beatHead = 'committing'
    writeHead()
    this.#host.beatHead = 'sent'
    makeBreaksVisible(req, res)
    this.#relay = new Relay(this.#host, new Wire(res, this.#below, mode), handlers, settings.onError)
    return this.#relay
  }
}

/** Undefined if no beat would be harmless. */
function chooseMode(req: IncomingMessage, wanted: HeartbeatSettings['mode'], type: string): BeatMode | undefined {
  if (isEventStream(type)) return 'sse'
  if (wanted === 'sse') return undefined
  if (wanted !== 'whitespace' && new Negotiator(req).encodings(['gzip']).length > 0) return 'gzip'
  return toleratesWhitespace(type) ? 'whitespace' : undefined
}

function varyByEncoding(res: ServerResponse): void {
  const vary = String(res.getHeader('vary') ?? '')
  if (!/\*|accept-encoding/i.test(vary)) res.setHeader('Vary', vary ? `${vary}, Accept-Encoding` : 'Accept-Encoding')
}
