import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Deadline, TimeoutError } from '@curfew/core'
import { BodyProgress, shortLived, warn } from '@curfew/core/internal'
import type { TransferSettings } from '@curfew/exchange'
import { isBodyPending, lingerAndClose, socketOf, streamOf } from '../connection/connection.ts'
import { serverOf } from '../private-members.ts'

// Shared between installed copies: one may have configured the server, and another the route.
const WATCH = Symbol.for('curfew.upload')
type Watched = IncomingMessage & { [WATCH]?: UploadWatch }

const warned = new WeakSet<object>()

/**
 * The limits on one request's body. They belong to the request and not to its exchange: a server sets them before any
 * framework has seen it, and they still hold after an early response.
 */
export class UploadWatch {
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  readonly #socket: Socket | undefined
  readonly #serverLimit: number
  readonly #progress: BodyProgress
  readonly #arrival: number = performance.now()
  readonly #stop: () => void
  #expire: (error: TimeoutError) => void
  #total: Deadline | undefined
  #onEnd: (() => void) | undefined

  constructor(req: IncomingMessage, res: ServerResponse, serverLimit: number, expire: (error: TimeoutError) => void) {
    this.#req = req
    this.#res = res
    this.#serverLimit = serverLimit
    this.#expire = expire
    this.#socket = socketOf(req, res)
    const connection = streamOf(req) ?? this.#socket
    this.#stop = shortLived(() => {
      this.#total?.release()
      this.#progress.stop()
      connection?.off('close', this.#stop)
    })
    connection?.on('close', this.#stop)
    this.#progress = new BodyProgress(req, () => {
      this.#stop()
      this.#onEnd?.()
    })
    ;(req as Watched)[WATCH] = this
    this.#limitTotal(serverLimit)
  }

  static has(req: IncomingMessage): boolean {
    return WATCH in req
  }

  /** Applies a route's `upload` option. Returns whether it now governs a body that is still arriving. */
  static limit(
    req: IncomingMessage,
    res: ServerResponse,
    limits: TransferSettings | false,
    expire: (error: TimeoutError) => void,
    onEnd: () => void,
  ): boolean {
    if (!isBodyPending(req)) return false
    if (limits) warnIfCapped(req, limits.total)
    const watch = (req as Watched)[WATCH] ?? (limits && new UploadWatch(req, res, Infinity, expire))
    if (watch) watch.replace(limits || { idle: Infinity, total: undefined }, expire, onEnd)
    return limits !== false
  }

  replace(
    { idle, total = this.#serverLimit }: TransferSettings,
    expire: (error: TimeoutError) => void,
    onEnd: () => void,
  ): void {
    const stream = streamOf(this.#req)
    this.#expire = expire
    this.#onEnd = onEnd
    this.#progress.limitIdle(
      idle,
      () => this.#fail(new TimeoutError(idle, { phase: 'upload.idle' })),
      // On HTTP/2 the body waits in the stream until the request is first read.
      () => stream !== undefined && (stream.readableLength > 0 || stream.state.remoteClose === 1),
    )
    this.#limitTotal(total)
  }

  #limitTotal(limit: number): void {
    this.#total?.release()
    this.#total = new Deadline(Math.max(1, this.#arrival + limit - performance.now())).unref()
    this.#total.onAbort(() => this.#fail(new TimeoutError(limit, { phase: 'upload.total' })))
  }

  #fail(error: TimeoutError): void {
    const req = this.#req
    const stream = streamOf(req)
    const socket = this.#socket
    this.#stop()
    if (!isBodyPending(req)) this.#onEnd?.()
    else if (!this.#res.writableEnded) this.#expire(error)
    // Answered early, and the client is still sending.
    else if (stream) stream.close()
    else if (this.#res.socket) socket?.destroy()
    else if (socket?.writable) {
      // As Node does when its own limit passes.
      socket.write('HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n\r\n')
      lingerAndClose(socket)
    }
  }
}

function warnIfCapped(req: IncomingMessage, total: number | undefined): void {
  const server = serverOf(req.socket)
  if (streamOf(req) || !server?.requestTimeout || (total ?? 0) <= server.requestTimeout || warned.has(server)) return
  warned.add(server)
  warn(
    'CURFEW_UPLOAD_CAPPED',
    `upload.total is ${total} ms, but Node ends every upload on this server at its requestTimeout of ` +
      `${server.requestTimeout} ms. Call configureServer(server) from 'curfew/node' to let a route exceed it.`,
  )
}
