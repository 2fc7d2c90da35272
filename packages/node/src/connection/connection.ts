import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'

// Where HTTP/1.1, HTTP/2 and injected requests differ.

export function isHttp2(req: IncomingMessage): boolean {
  return req.httpVersionMajor === 2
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
  makeRoom(res, 1)
  // HTTP/2 emits `finish` just before every `close`, and pipes let go of their source at `finish`.
  res.on(isHttp2(req) ? 'finish' : 'close', listener)
  const { socket } = res
  if (socket != null && !socket.destroyed) return
  if (socket != null || isHttp2(req) || res.writableEnded || req.socket.destroyed) {
    // Over already, after something slow that came before Curfew. The caller is still under construction.
    process.nextTick(listener)
    return
  }
  // A pipelined response has no socket until its turn, and never hears if that socket closes first.
  const connection = req.socket
  makeRoom(connection, 1)
  connection.once('close', listener)
  res.once('socket', () => makeRoom(connection.off('close', listener), -1))
}

/** Our listener must not be the one that sets off Node's leak warning. Nest with compression is at the limit already. */
function makeRoom(emitter: EventEmitter, count: number): void {
  const max = emitter.getMaxListeners()
  if (max > 0) emitter.setMaxListeners(max + count)
}

/** Ends the response in a way that no client can take for its proper end. */
export function breakConnection(req: IncomingMessage, res: ServerResponse): void {
  makeBreaksVisible(req, res)
  // The prototype's method, since the guard may cover the response's own.
  Object.getPrototypeOf(res).destroy.call(res)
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
    stream.destroy = (error) => destroy.call(stream, error ?? (stream.closed ? undefined : new Error('Response cut')))
  } else if (req.httpVersion === '1.0' && socket?.constructor === Socket && socket.remotePort !== undefined) {
    socket.destroy = (error) => {
      socket.destroy = Socket.prototype.destroy
      return res.writableFinished || socket.destroyed ? socket.destroy(error) : socket.resetAndDestroy()
    }
  }
}
