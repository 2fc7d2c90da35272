import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { responseOn } from '../private-members.ts'

// An app takes a connection over by writing straight to its socket: a WebSocket handshake, a tunnel, a hijacked reply.
// The response object knows nothing of that, so the writes to each socket are counted.

/** Shared between installed copies, of which the first does the counting. */
const WRITES: unique symbol = Symbol.for('curfew.writes')
type Counted = Socket & { [WRITES]?: number }

/** How often `socket` has been written to before a response's headers. 1xx messages do not count. */
export function countWrites(socket: Counted): number {
  return socket[WRITES] ?? startCounting(socket)
}

function startCounting(socket: Counted): number {
  const { write } = socket
  socket[WRITES] = 0
  socket.write = function (this: Socket, ...args: Parameters<typeof write>) {
    // What follows the headers is that response's own, and may be large.
    if (!hasSentHeaders(socket) && !isInterim(args[0])) socket[WRITES] = (socket[WRITES] as number) + 1
    return write.apply(this, args)
  } as typeof write
  return 0
}

/** This runs inside each write to the socket, which it must never fail. */
function hasSentHeaders(socket: Socket): boolean {
  try {
    return responseOn(socket)?.headersSent === true
  } catch {
    return true
  }
}

/** Node writes such a message as one string. 101 is the handshake of an upgrade. */
function isInterim(data: unknown): boolean {
  return typeof data === 'string' && data.startsWith('HTTP/1.1 10') && data[11] !== '1'
}

/** Whether the app has taken over the connection before any headers were sent. `earlierWrites` is from `countWrites`. */
export function isTakenOver(req: IncomingMessage, socket: Socket, earlierWrites: number): boolean {
  if (countWrites(socket) > earlierWrites) return !wasRejected(req, socket)
  // The handshake may have come before Curfew saw the request. Then someone besides Node's parser reads the socket.
  const parsers = (req as { upgrade?: boolean }).upgrade === false ? 1 : 0
  return wantsUpgrade(req) && socket.bytesWritten !== 0 && socket.listenerCount('data') > parsers
}

/** Whether the server has closed the connection for a broken request, which it answers straight on the socket. */
function wasRejected(req: IncomingMessage, socket: Socket): boolean {
  if (socket.writable || wantsUpgrade(req)) return false
  return req.complete === false || String(Object(socket.errored).code).startsWith('HPE_')
}

/** Whether the client waits for a handshake. Some offer `h2c` with every request, and expect a plain response. */
export function wantsUpgrade({ method, headers }: IncomingMessage): boolean {
  return method === 'CONNECT' || (headers.upgrade !== undefined && headers.upgrade !== 'h2c')
}
