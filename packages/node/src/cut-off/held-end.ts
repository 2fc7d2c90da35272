import type { IncomingMessage, ServerResponse } from 'node:http'
import { isOnWire, streamOf } from '../connection/connection.ts'
import { lastSent, type Write } from './seal-response.ts'

// A neighbour that wraps `end` may hold the answer back. express-session keeps the last byte until its store has saved,
// and the store may be the very thing that is stuck.

/** How long a neighbour may hold back the end of an answer whose body it has passed on. */
const HOLD = 50

interface Host {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  report(error: unknown): void
  break(): void
}

/**
 * Call before a neighbour's `end`, with the last of the body that the author has given. If the neighbours pass that on
 * unchanged and do not end the response soon, Node's own methods do. Otherwise, as under compression, the connection is
 * broken once the head has been written and nothing has moved for `patience`.
 */
export function watchHeldEnd(host: Host, given: Write | undefined, patience: number): void {
  const { req, res } = host
  if (lastSent(res) === undefined || !isOnWire(req, res)) return
  const outlet = streamOf(res) ?? res
  const check = (before?: Write[]): void => {
    if (outlet.writableEnded || outlet.destroyed) return
    const sent = lastSent(res) as Write[]
    try {
      const rest = res.headersSent && restOf(host, given, sent)
      if (rest) endWith(res, rest)
      else if (res.headersSent && sent === before && !outlet.writableNeedDrain) host.break()
      else setTimeout(check, patience, sent).unref()
    } catch (error) {
      host.report(error)
      host.break()
    }
  }
  setTimeout(check, HOLD).unref()
}

/** What is still to be sent: nothing, or one byte. Undefined if that cannot be known. */
function restOf({ req, res }: Host, given: Write | undefined, sent: Write[]): Buffer | undefined {
  if (given === undefined || req.method === 'HEAD') return Buffer.alloc(0)
  const chunk = bytesOf(given)
  const wasSent = (bytes: Buffer): boolean => sent.some((write) => bytesOf(write).equals(bytes))
  if (wasSent(chunk)) return Buffer.alloc(0)
  return res.hasHeader('content-length') && wasSent(chunk.subarray(0, -1)) ? chunk.subarray(-1) : undefined
}

function bytesOf([data, encoding]: Write): Buffer {
  return Buffer.from(data as string, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
}

function endWith(res: ServerResponse, rest: Buffer): void {
  const own = Object.getPrototypeOf(res)
  if (rest.length > 0) own.write.call(res, rest)
  own.end.call(res)
}
