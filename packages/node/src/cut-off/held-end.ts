import type { ServerResponse } from 'node:http'
import { callHook } from '@curfew/core/internal'
import { breakConnection, isOnWire, streamOf } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'
import { hasData, lastDropped, lastSent, type Write } from './seal.ts'
import { keepFromEnding } from './seal-flags.ts'

// Middleware that wraps `end` may hold the response back. express-session keeps the last byte until its store has saved,
// and the store may be the very thing that is stuck.

/** How long middleware may hold back the end of a response whose body it has passed on. */
const HOLD = 50

type EndHost = Pick<NodeHost, 'req' | 'res' | 'report'>

/**
 * Watches a call of `res.end` that middleware has wrapped. If the middleware passes the body on unchanged and then waits,
 * Curfew ends the response with Node's own methods. If it changes the body, as compression does, Curfew cannot know the
 * rest. It then breaks the connection once the headers have been sent and nothing more has been written for `patience`.
 */
export class HeldEnd {
  readonly #host: EndHost
  readonly #given: Buffer | undefined
  readonly #isWhole: boolean
  readonly #patience: number
  readonly #takeOver: (write: () => void) => void

  /**
   * Make it before the call. `given` is the last piece of the body, and `isWhole` says that it is the only one.
   * `takeOver` must call its argument with the right to write to the response.
   */
  constructor(
    host: EndHost,
    given: Write | undefined,
    isWhole: boolean,
    patience: number,
    takeOver: (write: () => void) => void,
  ) {
    this.#host = host
    this.#given = given && bytesOf(given)
    this.#isWhole = isWhole
    this.#patience = patience
    this.#takeOver = takeOver
    if (!this.#sent) return
    keepFromEnding(host.res)
    this.#checkSoon(undefined, 0)
  }

  /** The bytes that are still to be sent: none, the last one, or the whole body. Undefined if they cannot be known. */
  get rest(): Buffer | undefined {
    const { req, res } = this.#host
    const sent = this.#sent
    const chunk = this.#given
    if (sent === undefined) return undefined
    if (!res.headersSent) {
      // Middleware that writes from a shared connection's callback looks like the late handler, so its body was dropped.
      const dropped = lastDropped(res)
      return this.#isWhole && dropped && chunk?.equals(bytesOf(dropped)) ? chunk : undefined
    }
    if (chunk === undefined || req.method === 'HEAD') return Buffer.alloc(0)
    const wasSent = (bytes: Buffer): boolean => sent.some((write) => bytesOf(write).equals(bytes))
    if (wasSent(chunk)) return Buffer.alloc(0)
    return res.hasHeader('content-length') && wasSent(chunk.subarray(0, -1)) ? chunk.subarray(-1) : undefined
  }

  /** Whether `write` is exactly the data that the middleware has yet to pass on. */
  isHeld(write: Write): boolean {
    const held = this.rest ?? this.#given
    return held !== undefined && hasData(write) && bytesOf(write).equals(held)
  }

  get #sent(): Write[] | undefined {
    const { req, res } = this.#host
    return isOnWire(req, res) ? lastSent(res) : undefined
  }

  /** `before` is the list of writes at the last check, which has not changed for `still` milliseconds. */
  #check(before: Write[] | undefined, still: number): void {
    const { res } = this.#host
    const outlet = streamOf(res) ?? res
    if (outlet.writableEnded || outlet.destroyed) return
    this.#orBreak(() => {
      const { rest } = this
      const sent = this.#sent
      if (rest) this.#takeOver(() => this.#orBreak(() => endWith(res, rest)))
      else if (sent !== before || outlet.writableNeedDrain) this.#checkSoon(sent, 0)
      else if (still < this.#patience) this.#checkSoon(sent, still)
      // If the headers have not been sent, `Answer` has replaced this author by now.
      else if (res.headersSent) breakConnection(this.#host.req, this.#host.res)
    })
  }

  #checkSoon(sent: Write[] | undefined, still: number): void {
    const check = (): void => this.#check(sent, still + HOLD)
    setTimeout(callHook, HOLD, check, (error) => this.#host.report(error)).unref()
  }

  #orBreak(step: () => void): void {
    try {
      step()
    } catch (error) {
      this.#host.report(error)
      breakConnection(this.#host.req, this.#host.res)
    }
  }
}

function bytesOf([data, encoding]: Write): Buffer {
  return Buffer.from(data as string, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
}

function endWith(res: ServerResponse, rest: Buffer): void {
  const own = Object.getPrototypeOf(res)
  // Compression's wrapper of `writeHead` would announce gzip for a body that does not pass through it.
  if (!res.headersSent) own.writeHead.call(res, res.statusCode)
  if (rest.length > 0) own.write.call(res, rest)
  own.end.call(res)
}
