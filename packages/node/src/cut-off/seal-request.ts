import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { overlay } from '@curfew/core/internal'
import { hasBody, isBodyPending, LINGER, lingerAndClose, streamOf } from '../connection/connection.ts'
import { wantsUpgrade } from '../connection/takeover.ts'
import { keepBody } from '../private-members.ts'
import { guardSocket, type SocketGate } from './guard-socket.ts'
import { feedsShield } from './piped-upstreams.ts'

/**
 * Keeps the late handler away from the connection, and drops the rest of an unread body. If there is such a body, returns
 * the function that tells its reader so, which is when multer and its like remove a partial file.
 */
export function sealRequest(
  req: IncomingMessage,
  res: ServerResponse,
  socket: Socket | undefined,
  gate: SocketGate,
  isSparedWrite: boolean,
): ((reason: Error) => void) | undefined {
  if (socket) guardSocket(req, res, socket, gate)
  // After an `upgrade` event, Node no longer closes the connection when a response ends.
  if (socket && wantsUpgrade(req)) res.once('finish', () => lingerAndClose(socket))
  if (req.readableEnded || !hasBody(req) || feedsShield(req)) return undefined
  const stream = streamOf(req)
  // The handler runs on, and may yet read a body that has arrived. On HTTP/2 that body ends with its stream.
  if (isSparedWrite && !stream && !isBodyPending(req)) return void keepBody(req)
  req.push = () => true
  if (stream) {
    stream.resume()
    // Otherwise the stream stays open for as long as the client goes on sending.
    stream.once('finish', () => setTimeout(() => stream.close(), LINGER).unref())
  } else if (socket && !socket.destroyed) {
    if (isBodyPending(req)) dropUpload(req, res, socket, gate)
    socket.resume?.()
  }
  if (req.destroyed) return undefined
  return (reason) => {
    // Node's own `_destroy` would take the socket, and the timeout response, with it.
    req._destroy = (error, done) => done(error)
    req.on('error', () => {})
    req.once('close', () => req.emit('aborted'))
    req.destroy(reason)
  }
}

function dropUpload(req: IncomingMessage, res: ServerResponse, socket: Socket, gate: SocketGate): void {
  // Node's parser would go on to a request behind the body, which would run and never be answered. Adding a `data`
  // listener makes Node feed the parser through its own, which is gone.
  socket.removeAllListeners('data').on('data', () => {})
  socket.destroySoon = () => {}
  res.once('close', () => lingerAndClose(socket))
  // finalhandler waits for a complete request before it answers. To the handler, the body stays cut short.
  overlay(req, 'complete', () => gate.isOpen())
}
