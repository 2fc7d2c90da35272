import { Socket } from 'node:net'
import type { Deadline } from '@curfew/core'
import type { PgClient, PgMaker } from '../private-members.ts'

/**
 * Sends the protocol's cancel request for `client`, on a socket of its own that needs no login. The server answers only
 * by closing that socket, once it has signalled the session. Leaves nothing open after `grace`.
 */
export function sendCancel(maker: PgMaker, client: PgClient, grace: Deadline): Promise<void> {
  return new Promise((resolve, reject) => {
    const { connection: wire } = new maker.Client(maker.options)
    const { host, port, ssl } = client
    let sent = false
    const send = (): void => {
      sent = true
      wire.cancel(client.processID, client.secretKey)
    }
    const fail = (error: unknown): void => {
      reject(error)
      wire.stream.destroy()
    }
    const unsubscribe = grace.onAbort(fail)
    wire.on('connect', () => {
      if (!ssl) send()
      else if (client.sslNegotiation !== 'direct') wire.requestSsl()
    })
    wire.on('sslconnect', send)
    // Some servers close the socket with a reset.
    wire.on('error', (error) => (sent && error.code === 'ECONNRESET') || fail(error))
    wire.on('end', () => {
      unsubscribe()
      if (sent) resolve()
      else reject(new Error('The server closed the connection before the cancel request was sent'))
    })
    if (host.startsWith('/')) return wire.connect(`${host}/.s.PGSQL.${port}`)
    // A name may stand for several servers, and only the client's own knows the session. TLS still needs the name.
    const { stream } = wire
    const { remoteAddress } = client.connection.stream
    if (remoteAddress && !maker.options.stream)
      stream.connect = () => Socket.prototype.connect.call(stream, { port, host: remoteAddress } as never)
    wire.connect(port, host)
  })
}
