import type { ServerResponse } from 'node:http'
import { callHook } from '@curfew/core/internal'
import { breakConnection, isOnWire, streamOf } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'
import { hasData, lastDropped, lastSent, type Write } from './seal.ts'
import { keepFromEnding } from './seal-flags.ts'

// Middleware that wraps `end` may hold the answer back. express-session keeps the last byte until its store has saved,
// and the store may be the very thing that is stuck.

/** How long middleware may hold back the end of an answer whose body it has passed on. */
const HOLD = 50

type EndHost = Pick<NodeHost, 'req' | 'res' | 'report'>

/**
 * An `end` that has been given to middleware. If that passes the last of the body on unchanged and does not end
 * the response soon, Node's own methods do. Otherwise, as under compression, the connection is broken once the head has
 * been written and nothing has moved for `patience`.
 */
export class HeldEnd {
  readonly #host: EndHost
  readonly #given: Buffer | undefined
  readonly #isWhole: boolean
  readonly #patience: number
  readonly #takeOver: (write: () => void) => void

  /**
   * Make it before the call, with the last of the body that the author has given. `isWhole` says that this call is the
   * author's only one. `takeOver` must let `write` write.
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

  /** What is still to be sent: nothing, one byte, or a whole body that has lost its way. Undefined if that cannot be known. */
  get rest(): Buffer | undefined {
    const { req, res } = this.#host
    const sent = this.#sent
    const chunk = this.#given
    if (sent === undefined) return undefined
    if (!res.headersSent) {
      // A neighbour that has lost the async context cannot have the head written, and its body is dropped.
      const dropped = lastDropped(res)
      return this.#isWhole && dropped && chunk?.equals(bytesOf(dropped)) ? chunk : undefined
    }
    if (chunk === undefined || req.method === 'HEAD') return Buffer.alloc(0)
    const wasSent = (bytes: Buffer): boolean => sent.some((write) => bytesOf(write).equals(bytes))
    if (wasSent(chunk)) return Buffer.alloc(0)
    return res.hasHeader('content-length') && wasSent(chunk.subarray(0, -1)) ? chunk.subarray(-1) : undefined
  }

  /** Whether `write` is just what the neighbour has yet to pass on. */
  isHeld(write: Write): boolean {
    const held = this.rest ?? this.#given
    return held !== undefined && hasData(write) && bytesOf(write).equals(held)
  }

  get #sent(): Write[] | undefined {
    const { req, res } = this.#host
    return isOnWire(req, res) ? lastSent(res) : undefined
  }

  /** The writes have been `before` for `still` milliseconds. */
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
      // With no head, another author has the answer by now.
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
  // A neighbour's hook on the head, such as compression's, would describe a body that it never sees.
  if (!res.headersSent) own.writeHead.call(res, res.statusCode)
  if (rest.length > 0) own.write.call(res, rest)
  own.end.call(res)
}
