import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Gate } from '@curfew/core/internal'
import { hasBody, isBodyPending, streamOf } from '../connection/connection.ts'
import { LINGER, lingerAndClose } from '../connection/linger.ts'

const HARMFUL = new Set<unknown>(['destroy', 'destroySoon', 'resetAndDestroy', 'end', 'write', 'setTimeout'])

/**
 * Keeps abandoned code away from the connection, and drops the rest of an unread body. Returns the function that tells
 * the body's reader so, which is when multer and its like remove a partial file.
 */
export function sealRequest(
  req: IncomingMessage,
  res: ServerResponse,
  gate: Gate,
  answerable: boolean,
): (reason: Error) => void {
  const { socket } = req
  const stream = streamOf(req)
  const pending = isBodyPending(req)
  if (!stream && socket) req.socket = shield(socket, gate, pending)
  if (req.readableEnded || req.destroyed || !hasBody(req)) return () => {}
  req.push = () => true
  if (stream) {
    stream.resume()
    // Otherwise the stream stays open for as long as the client goes on sending.
    stream.once('finish', () => setTimeout(() => stream.close(), LINGER).unref())
  } else if (socket && answerable) {
    if (pending) lingerAfter(res, socket)
    socket.resume?.()
  }
  return (reason) => {
    // Node's own `_destroy` would take the socket, and the answer, with it.
    req._destroy = (error, done) => done(error)
    req.on('error', () => {})
    req.once('close', () => req.emit('aborted'))
    req.destroy(reason)
  }
}

function lingerAfter(res: ServerResponse, socket: Socket): void {
  socket.destroySoon = () => {}
  res.once('close', () => lingerAndClose(socket))
}

/** The socket as a cut-off request sees it. finalhandler, for one, destroys it while it serves the next request. */
function shield(socket: Socket, gate: Gate, bodyDropped: boolean): Socket {
  const view: Socket = new Proxy(socket, {
    get(_, name) {
      // on-finished then takes the request for finished, so finalhandler answers without waiting for the upload.
      if (name === 'readable' && bodyDropped) return false
      const value = Reflect.get(socket, name)
      if (typeof value !== 'function' || name === 'constructor') return value
      return HARMFUL.has(name) && !gate.isOpen() ? () => view : value.bind(socket)
    },
  })
  return view
}
