import { type IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Method } from '@curfew/core/internal'

// An app takes a connection over by writing straight to its socket: a WebSocket handshake, a tunnel, a hijacked reply.
// The response object knows nothing of that, but the socket's count of written bytes does.

/** On a response, the bytes of its 1xx messages. Shared between installed copies, of which the first does the counting. */
const INTERIM: unique symbol = Symbol.for('curfew.interim')
type Counted = ServerResponse & { [INTERIM]?: number }

let counting = false

/** The bytes that have gone to `socket`, apart from the 1xx messages of `res`, which begin no response. */
export function bytesWritten(socket: Socket, res: Counted): number {
  if (!counting) countInterimBytes()
  return socket.bytesWritten - (res[INTERIM] ?? 0)
}

/** Whether the app has taken over the connection of a response with no head. `baseline` is an earlier `bytesWritten`. */
export function isTakenOver(req: IncomingMessage, res: ServerResponse, socket: Socket, baseline: number): boolean {
  if (bytesWritten(socket, res) > baseline) return !wasRejected(req, socket)
  // The handshake may have come before Curfew saw the request. Then someone besides Node's parser reads the socket.
  const parsers = (req as { upgrade?: boolean }).upgrade === false ? 1 : 0
  return wantsUpgrade(req) && socket.bytesWritten !== 0 && socket.listenerCount('data') > parsers
}

/** Whether the server has closed the connection for a broken request, which it answers straight on the socket. */
function wasRejected(req: IncomingMessage, socket: Socket): boolean {
  if (socket.writable || wantsUpgrade(req)) return false
  return req.complete === false || String(Object(socket.errored).code).startsWith('HPE_')
}

/** Whether the client waits for a handshake. Some offer `h2c` with every request, and expect a plain answer. */
export function wantsUpgrade({ method, headers }: IncomingMessage): boolean {
  return method === 'CONNECT' || (headers.upgrade !== undefined && headers.upgrade !== 'h2c')
}

/** These methods leave no other trace. They are rarely called, so they are wrapped once and not for each response. */
function countInterimBytes(): void {
  counting = true
  const prototype = ServerResponse.prototype as unknown as Record<string | symbol, Method | number>
  if (INTERIM in prototype) return
  Object.defineProperty(prototype, INTERIM, { value: 0, writable: true })
  for (const name of ['writeContinue', 'writeProcessing', 'writeEarlyHints', 'writeInformation']) {
    const method = prototype[name]
    if (typeof method !== 'function') continue
    prototype[name] = function (...args) {
      const res = this as Counted
      // A pipelined response holds its bytes until it gets the socket.
      const written = (): number => res.socket?.bytesWritten ?? res.writableLength
      const offset = (res[INTERIM] ?? 0) - written()
      const result = method.apply(res, args)
      res[INTERIM] = offset + written()
      return result
    } satisfies Method
  }
}
