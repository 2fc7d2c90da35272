import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Server } from 'node:net'
import { streamOf } from '../connection/connection.ts'
import { noteSession, sessionsOf } from '../connection/sessions.ts'
import { allSocketsOf, httpSocketsOf, responseOn, responsesIn } from '../private-members.ts'

type AnyServer = Server & { closeIdleConnections?: (() => void) | undefined }

/** The connections of a server that is shutting down. */
export class Connections {
  readonly #server: AnyServer
  readonly #close: Server['close']

  constructor(server: AnyServer) {
    this.#server = server
    this.#close = server.close
  }

  /** The responses that are under way. */
  responses(): ServerResponse[] {
    const onHttp1 = httpSocketsOf(this.#server).flatMap((socket) => responseOn(socket) ?? [])
    return [...onHttp1, ...[...sessionsOf(this.#server)].flatMap(responsesIn)]
  }

  /** Tells each HTTP/2 client to send no more. A session then closes with its last stream. */
  sendGoAway(): void {
    for (const session of sessionsOf(this.#server)) session.close()
  }

  /** A request has come since the call. */
  note(req: IncomingMessage): void {
    const session = streamOf(req)?.session
    if (session === undefined) return
    noteSession(req, this.#server)
    // Not at once, which would refuse the streams that have come with this one.
    setImmediate(() => session.close())
  }

  stopListening(): void {
    const server = this.#server
    const { closeIdleConnections } = server
    // `close` would close the idle ones at once.
    server.closeIdleConnections = () => {}
    if (server.listening) server.close()
    server.closeIdleConnections = closeIdleConnections
    // Whoever closes the server next, such as terminus, would take "not running" for a failure.
    server.close = (callback) => (server.listening ? this.#close.call(server, callback) : this.#closeAgain(callback))
  }

  closeIdle(): void {
    this.#server.closeIdleConnections?.()
    this.sendGoAway()
    // Node takes one that has yet to send a request, such as a browser's spare, for busy.
    for (const socket of httpSocketsOf(this.#server)) if (socket.bytesRead === 0) socket.destroy()
  }

  areClosed(): Promise<boolean> {
    return new Promise((resolve) => this.#server.getConnections((_error, count) => resolve(!count)))
  }

  /** Also those that the app has taken over. */
  destroy(): void {
    for (const socket of [...httpSocketsOf(this.#server), ...allSocketsOf(this.#server)]) socket.destroy()
  }

  undo(): void {
    this.#server.close = this.#close
  }

  #closeAgain(callback: (() => void) | undefined): Server {
    return this.#close.call(this.#server, callback && (() => callback()))
  }
}
