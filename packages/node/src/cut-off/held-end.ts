import type { IncomingMessage, ServerResponse } from 'node:http'
import { isOnWire, streamOf } from '../connection/connection.ts'
import { bodyBytesSent } from './seal-response.ts'

// A neighbour that wraps `end` may hold the answer back. express-session keeps the last byte until its store has saved,
// and the store may be the very thing that is stuck.

/** How long a neighbour may hold back the end of an answer whose head has been sent. */
const HOLD = 50

interface Host {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  break(): void
}

/**
 * Call before a neighbour's `end` is given `args`. If that has not ended the response soon, Node's own method sends the
 * rest. Where the rest is unknown, as under compression, the connection is broken once nothing has moved for `patience`.
 */
export function watchHeldEnd(host: Host, [body, encoding]: unknown[], patience: number): void {
  const { req, res } = host
  const before = bodyBytesSent(res)
  if (before === undefined || !isOnWire(req, res)) return
  const outlet = streamOf(res) ?? res
  const check = (last: number | undefined): void => {
    if (outlet.writableEnded || outlet.destroyed) return
    const sent = bodyBytesSent(res) as number
    const rest = res.headersSent && restOf(host, bytesOf(body, encoding), before, sent)
    if (rest) endWith(res, rest)
    else if (res.headersSent && sent === last && !outlet.writableNeedDrain) host.break()
    else setTimeout(check, patience, sent).unref()
  }
  setTimeout(check, HOLD, undefined).unref()
}

function endWith(res: ServerResponse, rest: Uint8Array): void {
  const own = Object.getPrototypeOf(res)
  if (rest.length > 0) own.write.call(res, rest)
  own.end.call(res)
}

function bytesOf(body: unknown, encoding: unknown): Uint8Array {
  if (body instanceof Uint8Array) return body
  const isKnown = typeof encoding === 'string' && Buffer.isEncoding(encoding)
  return Buffer.from(typeof body === 'string' ? body : '', isKnown ? encoding : 'utf8')
}

/** What is still to be sent of `chunk`, the body's last, if that can be known. The counts are from before it and now. */
function restOf({ req, res }: Host, chunk: Uint8Array, before: number, sent: number): Uint8Array | undefined {
  const none = chunk.subarray(0, 0)
  if (req.method === 'HEAD') return none
  const length = res.getHeader('content-length')
  if (length !== undefined) return Number(length) === before + chunk.length ? chunk.subarray(sent - before) : undefined
  return !res.hasHeader('content-encoding') && sent - before >= chunk.length ? none : undefined
}
