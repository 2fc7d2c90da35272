import type { Socket } from 'node:net'

/** How long input is discarded after an answer that came mid-upload. */
export const LINGER = 1000

/** Closing with unread input resets the connection, and the client would lose the answer to EPIPE. */
export function lingerAndClose(socket: Socket): void {
  if (socket.destroyed || socket.writableEnded) return
  const timer = setTimeout(() => socket.destroy(), LINGER).unref()
  socket.once('close', () => clearTimeout(timer))
  socket.end()
  socket.resume()
}
