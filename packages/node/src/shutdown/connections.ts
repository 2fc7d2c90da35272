import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { ServerHttp2Session } from 'node:http2'
import type { Server } from 'node:net'
import { notedSessions } from '@curfew/context'
import { otherRuntime } from '@curfew/core/internal'
import { streamOf } from '../connection/connection.ts'
import {
  allSocketsOf,
  checkConnectionList,
  httpSocketsOf,
  listedSessions,
  responseOn,
  responsesIn,
} from '../private-members.ts'

type AnyServer = Server & { closeIdleConnections?: (() => void) | undefined; closeAllConnections?: () => void }

/** The connections of a server that is shutting down. */
export class Connections {
  readonly #server: AnyServer
  /** The server's own methods, which others take the place of until it listens again. */
  readonly #plain: Pick<AnyServer, 'close' | 'closeIdleConnections'>
  /** The HTTP/2 sessions that have carried a request since the call. Node 20 does not list them. */
  readonly #seen = new Set<ServerHttp2Session>()

  constructor(server: AnyServer) {
    const { close, closeIdleConnections } = server
    this.#server = server
    this.#plain = { close, closeIdleConnections }
    // `close` calls this. Node's own would also cut a response that has been ended, and is still going out.
    if (closeIdleConnections && !otherRuntime()) server.closeIdleConnections = () => {}
    // Whoever closes the server next, such as terminus, would take "not running" for a failure.
    server.close = (callback) => close.call(server, callback && (() => callback()))
  }

  /** The responses that are under way. */
  responses(): ServerResponse[] {
    const onHttp1 = httpSocketsOf(this.#server).flatMap((socket) => responseOn(socket) ?? [])
    return [...onHttp1, ...this.#sessions().flatMap(responsesIn)]
  }

  /** Whether any HTTP/1.1 connection has yet to be sent its first response. */
  anyIsNew(): boolean {
    return httpSocketsOf(this.#server).some((socket) => socket.bytesWritten === 0)
  }

  /**
   * Tells each HTTP/2 client to send no more. A session then closes with its last stream, and refuses those that are on
   * their way. RFC 9113 avoids that with an earlier GOAWAY as a notice, but Node ignores new streams after that one too.
   */
  sendGoAway(): void {
    for (const session of this.#sessions()) session.close()
  }

  /** A request has come since the call. */
  note(req: IncomingMessage): void {
    const session = streamOf(req)?.session as ServerHttp2Session | undefined
    if (!session) return
    if (this.#server.listening) this.#seen.add(session)
    // Not at once, which would refuse the streams that have come with this one.
    else setImmediate(() => session.close())
  }

  closeIdle(): void {
    const idle = httpSocketsOf(this.#server, 'idle').filter((socket) => !responseOn(socket))
    // Node takes one that has yet to send a request, such as a browser's spare, for busy.
    const unused = httpSocketsOf(this.#server).filter((socket) => socket.bytesRead === 0)
    for (const socket of [...idle, ...unused]) socket.destroy()
    this.sendGoAway()
  }

  async areClosed(): Promise<boolean> {
    const count = await new Promise((resolve) => this.#server.getConnections((_error, count) => resolve(count)))
    if (count && !otherRuntime()) checkConnectionList(this.#server)
    return !count
  }

  /** Also those that the app has taken over. */
  destroy(): void {
    for (const socket of [...httpSocketsOf(this.#server), ...allSocketsOf(this.#server)]) socket.destroy()
    // Bun lists none of them.
    if (otherRuntime()) this.#server.closeAllConnections?.()
  }

  undo(): void {
    Object.assign(this.#server, this.#plain)
    this.#seen.clear()
  }

  #sessions(): ServerHttp2Session[] {
    const noted = notedSessions(this.#server) as Iterable<ServerHttp2Session>
    return [...(listedSessions(this.#server) ?? new Set([...noted, ...this.#seen]))]
  }
}

/** The longest that the server goes on listening for want of a good moment, in milliseconds. */
const MAX_WAIT = 1000

/** How short a turn of the event loop must be, in milliseconds. A busy process settles for more the longer it has waited. */
const SHORT_TURN = { first: 0.1, perMs: 1 / 200 }

/**
 * Closes the listener at a moment when no connection is waiting, or else at `latest`, by `performance.now()`. The system
 * resets those that it has queued, with the requests that they carry, and Node accepts only one in each turn. So the
 * moment is right after a turn that has accepted none, and that was too short for many to have come since it looked.
 *
 * Unless clients `areConnecting`, the moment is now. Each response from now on closes a connection, and so brings a new one.
 */
export function stopListening(server: Server, latest: number, areConnecting: boolean): Promise<void> {
  const since = performance.now()
  const until = Math.min(since + MAX_WAIT, latest)
  let turnBeganAt = areConnecting ? -Infinity : Infinity
  const noteConnection = (): unknown => (turnBeganAt = -Infinity)
  // V8 compiles `close` at its first call, which would take three times as long as the closing itself.
  createServer().close()
  return new Promise((resolve) => {
    const look = (): void => {
      const now = performance.now()
      const isGood = now - turnBeganAt < SHORT_TURN.first + (now - since) * SHORT_TURN.perMs
      if (server.listening && !isGood && now < until) {
        turnBeganAt = now
        setImmediate(look)
        return
      }
      if (server.listening) server.close()
      server.off('connection', noteConnection)
      resolve()
    }
    server.on('connection', noteConnection)
    setImmediate(look)
  })
}
