import { type OutgoingHttpHeaders, type ServerResponse, STATUS_CODES } from 'node:http'
import { pipeline, Transform, type Writable } from 'node:stream'
import { reportLate } from '@curfew/context'
import { overlay } from '@curfew/core/internal'
import {
  essence,
  failureBody,
  isEventStream,
  isJson,
  isSuccess,
  keepsBody,
  MAX_FAILURE_BODY,
  toleratesWhitespace,
} from '@curfew/exchange'
import type { NodeHost } from '../request/host.ts'
import { rehearseHead, SentHead } from './sent-head.ts'
import { applyHead, copyHeaders, type Head, shadowHead } from './shadow-head.ts'
import { recode, type Wire } from './wire.ts'

/** Carries what the handler writes after the first beat onto the wire, or turns it into a visible failure. */
export class Relay {
  readonly wire: Wire
  readonly #host: NodeHost
  readonly #res: ServerResponse
  readonly #sent: SentHead
  readonly #onError: 'body' | 'abort'
  #state: 'open' | 'rehearsing' | 'headed' | 'ended' | 'broken' = 'open'
  #status = 200
  /** The first stage on the way to the wire. */
  #input: Writable | undefined
  #length = 0

  constructor(host: NodeHost, wire: Wire, head: Head, onError: 'body' | 'abort') {
    const { res } = host
    this.#host = host
    this.#res = res
    this.wire = wire
    this.#sent = new SentHead(host.req, copyHeaders(res), head.headers)
    this.#onError = onError
    shadowHead(res, head, () => (this.#state !== 'open' && this.#state !== 'rehearsing') || wire.writing)
    overlay(res, 'writableEnded', () => this.#state === 'ended' && !wire.writing)
    overlay(res, 'writableNeedDrain', () => this.#input?.writableNeedDrain === true)
  }

  /** `below` calls the method beneath the taps, if the wrappers there have yet to see the handler's headers. */
  writeHead(args: unknown[], below?: () => unknown): ServerResponse {
    const res = this.#res
    // A second `writeHead` is a framework starting its error page in the middle of the body.
    if (this.#state === 'headed') this.#break()
    if (this.#state !== 'open') return res
    applyHead(res, args)
    if (this.wire.destroyed) {
      this.#state = 'broken'
      return res
    }
    this.#state = 'rehearsing'
    const report = (error: unknown): void => this.#host.report(error)
    const wanted =
      below && !this.#host.exchange.cutOff ? rehearseHead(res, this.#sent.headers, below, report) : res.getHeaders()
    this.#status = res.statusCode
    this.#state = 'headed'
    const type = res.getHeader('content-type')
    const names = this.#host.exchange.cutOff ? [] : this.#sent.missed(this.#status, wanted)
    if (names.length > 0) reportLate(this.#host, { kind: 'headers', names })
    if (!this.#succeeded) {
      if (this.#onError === 'abort' || !isJson(this.#sent.headers['content-type'])) this.#break()
    } else {
      const { mode } = this.wire
      const harmless =
        type === undefined || mode === 'gzip' || (mode === 'sse' ? isEventStream : toleratesWhitespace)(type)
      if (!harmless)
        this.#break(
          new Error(
            `Heartbeats in mode '${mode}' would corrupt this ${essence(type)} response. Use another heartbeat mode for this route, or turn its heartbeat off.`,
          ),
        )
    }
    this.#host.machine.noticeHead()
    return res
  }

  write([chunk, encoding, callback]: unknown[]): boolean {
    if (this.#state === 'open') this.#res.writeHead(this.#res.statusCode)
    const done = [encoding, callback].find((arg) => typeof arg === 'function') as (() => void) | undefined
    const bytes =
      typeof chunk === 'string'
        ? Buffer.from(chunk, typeof encoding === 'string' ? (encoding as 'utf8') : 'utf8')
        : (chunk as Uint8Array)
    const input = this.#state === 'headed' && bytes.length !== 0 ? this.#open() : undefined
    if (input) {
      this.#length += bytes.length
      return input.write(bytes, done)
    }
    if (done) setImmediate(done)
    return this.#state === 'headed'
  }

  end(args: unknown[]): ServerResponse {
    const res = this.#res
    const done = args.find((arg) => typeof arg === 'function') as (() => void) | undefined
    if (done) res.once('finish', done)
    this.write([
      typeof args[0] === 'function' ? '' : (args[0] ?? ''),
      typeof args[1] === 'string' ? args[1] : undefined,
    ])
    if (this.#state !== 'headed') return res
    // On the wire there is no Content-Length left to show the client that a body fell short.
    const declared = Number(res.getHeader('content-length') ?? this.#length)
    if (this.#succeeded && this.#status !== 204 && this.#length < declared) {
      this.#break(
        new Error(
          `The response ended after ${this.#length} of its ${declared} bytes. Send the whole body, or correct its Content-Length.`,
        ),
      )
      return res
    }
    // An empty body is in no coding, whatever its header says.
    const input = this.#input ?? this.#open('identity')
    if (input) this.#state = 'ended'
    input?.end()
    return res
  }

  stop(): void {
    // A handler that has yet to begin can still set headers, and keeps its limit.
    if (this.#state === 'headed') this.#state = 'broken'
    this.wire.destroy()
  }

  get #succeeded(): boolean {
    return isSuccess(this.#status)
  }

  #open(coding = String(this.#res.getHeader('content-encoding') ?? '')): Writable | undefined {
    if (this.#input) return this.#input
    const { wire } = this
    const target = wire.mode === 'gzip' ? 'gzip' : 'identity'
    try {
      const stages = this.#succeeded
        ? recode(coding, target)
        : [
            ...recode(coding, 'identity'),
            errorBody(this.#status, this.#res.getHeaders(), this.#host.exchange.cutOff),
            ...recode('identity', target),
          ]
      if (stages.length > 0) pipeline([...stages, wire], (error) => error && this.#break(error))
      this.#input = (stages[0] ?? wire).on('drain', () => wire.emitDrain())
    } catch (error) {
      this.#break(error)
    }
    return this.#input
  }

  #break(error?: unknown): void {
    if (this.#state === 'broken' || this.#res.closed) return
    this.#state = 'broken'
    this.#host.exchange.break()
    if (error) this.#host.report(error)
  }
}

/** Takes the body of a failed response, and gives the JSON that reports the failure under a status of 200. */
function errorBody(status: number, headers: OutgoingHttpHeaders, timedOut: boolean): Transform {
  const keeps = keepsBody(status, headers['content-type'])
  const chunks: Buffer[] = []
  let size = 0
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      size += chunk.length
      if (keeps && size <= MAX_FAILURE_BODY) chunks.push(chunk)
      done()
    },
    flush(done) {
      const body = size <= MAX_FAILURE_BODY ? Buffer.concat(chunks).toString() : ''
      done(null, failureBody({ status, title: STATUS_CODES[status], timedOut, location: headers.location }, body))
    },
  })
}
