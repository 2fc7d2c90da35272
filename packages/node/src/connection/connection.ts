import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { shortLived, tapEmit } from '@curfew/core/internal'
import { serverOf } from '../private-members.ts'

// Where HTTP/1.1, HTTP/2 and injected requests differ.

export function isHttp2(req: IncomingMessage): boolean {
  return req.httpVersionMajor === 2
}

/** The connection of an HTTP/1.1 request. Node clears `req.socket` when a reader gives up on the body, so keep this. */
export function socketOf(req: IncomingMessage, res: ServerResponse): Socket | undefined {
  return isHttp2(req) ? undefined : (req.socket ?? res.socket ?? undefined)
}

/** False for a mock, an injected request or a serverless wrapper's. Those collect a response and hand it over whole. */
export function isOnWire(req: IncomingMessage, res: ServerResponse): boolean {
  return isHttp2(req) || serverOf(socketOf(req, res)) !== undefined
}

/** The stream beneath an HTTP/2 request or response. */
export function streamOf(message: IncomingMessage | ServerResponse): ServerHttp2Stream | undefined {
  return (message as { stream?: ServerHttp2Stream }).stream
}

/** Whether the request announced a body. */
export function hasBody(req: IncomingMessage): boolean {
  if (isHttp2(req)) return streamOf(req)?.endAfterHeaders === false
  return req.headers['transfer-encoding'] !== undefined || Number(req.headers['content-length']) > 0
}

/** Whether some of the body has yet to arrive. */
export function isBodyPending(req: IncomingMessage): boolean {
  if (req.complete !== false || !hasBody(req)) return false
  return !isHttp2(req) || streamOf(req)?.state.remoteClose === 0
}

/**
 * Calls `listener` when the response is over, however that comes about, and possibly more than once. The request's own
 * `close` is no guide: it fires when the body has been read.
 */
export function onResponseClose(req: IncomingMessage, res: ServerResponse, listener: () => void): void {
  if (isOnWire(req, res)) onWireClose(req, res, listener)
  else onCollected(res, listener)
}

function onWireClose(req: IncomingMessage, res: ServerResponse, listener: () => void): void {
  // On HTTP/2 the response to a HEAD request does not hear that its stream has closed.
  const stream = isHttp2(req) ? streamOf(res) : undefined
  makeRoom(stream ?? res, 1)
  // In front, so that the app's own listeners find the signal aborted.
  ;(stream ?? (res as EventEmitter)).prependListener('close', listener)
  const own = stream ?? res.socket
  if (own != null && !own.destroyed) return
  const connection = req.socket as Socket | null
  if (own != null || res.writableEnded || connection?.destroyed) {
    // Over already, after something slow that came before Curfew. The caller is still under construction.
    process.nextTick(listener)
  } else if (connection) {
    // A pipelined response has no socket until its turn, and never hears if that socket closes first.
    makeRoom(connection, 1)
    connection.once('close', listener)
    res.once('socket', () => makeRoom(connection.off('close', listener), -1))
  }
}

/** A response that is not on a wire may never close, and a mock's `on` may do nothing. */
function onCollected(res: ServerResponse, listener: () => void): void {
  if (res.writableEnded || res.destroyed) process.nextTick(listener)
  // A hand-written mock may have no events at all.
  res.emit ??= () => false
  tapEmit(res, (emit, event, args) => {
    // A stand-in socket that writes at once has `finish` come from inside `end`, before the response counts as ended.
    if (event === 'finish' && !res.writableEnded) queueMicrotask(listener)
    else if (event === 'finish' || event === 'close') listener()
    return emit(event, ...args)
  })
}

/** Whether the handler has ended the response. On HTTP/2 the headers are the whole of the response to a HEAD request. */
export function isEnded(req: IncomingMessage, res: ServerResponse): boolean {
  return res.writableEnded || (isHttp2(req) && req.method === 'HEAD' && res.headersSent)
}

/** Our listener must not be the one that sets off Node's leak warning. Nest with compression is at the limit already. */
export function makeRoom(emitter: EventEmitter, count: number): void {
  const max = emitter.getMaxListeners()
  if (max > 0) emitter.setMaxListeners(max + count)
}

/** Ends the response in a way that no client can take for its proper end. */
export function breakConnection(req: IncomingMessage, res: ServerResponse): void {
  makeBreaksVisible(req, res)
  // The prototype's method, since the guard may cover the response's own.
  Object.getPrototypeOf(res).destroy?.call(res)
  // A serverless wrapper hears nothing of that, and would wait for ever.
  if (!isOnWire(req, res)) process.nextTick(() => res.listenerCount?.('error') && res.emit('error', cut()))
}

/**
 * Frameworks break a failed response with a plain `destroy()`. That looks like a proper end on HTTP/2, and on
 * HTTP/1.0, which has no chunks and is what nginx speaks to an upstream by default.
 */
export function makeBreaksVisible(req: IncomingMessage, res: ServerResponse): void {
  const stream = streamOf(res)
  const { socket } = res
  if (stream) {
    const { destroy } = stream
    stream.destroy = shortLived((error) => destroy.call(stream, error ?? (stream.closed ? undefined : cut())))
  } else if (req.httpVersion === '1.0' && socket?.constructor === Socket && socket.remotePort !== undefined) {
    socket.destroy = shortLived((error) => {
      socket.destroy = Socket.prototype.destroy
      return res.writableFinished || socket.destroyed ? socket.destroy(error) : socket.resetAndDestroy()
    })
  }
}

function cut(): Error {
  return new Error('Response cut')
}

/** How long input is discarded after a response that came mid-upload. */
export const LINGER = 1000

/** Closing with unread input resets the connection, and the client would lose the response to EPIPE. */
export function lingerAndClose(socket: Socket): void {
  if (socket.destroyed || socket.writableEnded) return
  const timer = setTimeout(() => socket.destroy(), LINGER).unref()
  socket.once('close', () => clearTimeout(timer))
  socket.end()
  socket.resume()
}
