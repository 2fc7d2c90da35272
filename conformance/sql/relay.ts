import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * Stands between a pool and its server, and notes the bytes sent. `mode` says what becomes of a new connection: `pass`,
 * `ignore` or `wait`, which passes it on at `resume()`. `refuse()` stops listening, and `silence()` drops all that the
 * present connections send from then on. `onGreeting` may change the server's first bytes.
 */
export async function startRelay({ host, port }, allowHalfOpen = false) {
  const sockets = new Set()
  const waiting = []
  const mutes = []
  const relay = { mode: 'pass', sent: [], open: 0, mostOpen: 0 }
  const pass = (client) => {
    const upstream = connect({ port, host, noDelay: true })
    upstream.once('data', (bytes) => relay.onGreeting?.(bytes))
    mutes.push(() => client.unpipe(upstream).resume())
    client
      .on('data', (bytes) => relay.sent.push(bytes))
      .pipe(upstream)
      .pipe(client)
    upstream.on('error', () => {}).on('close', () => client.end())
    client.on('close', () => upstream.destroy())
  }
  const server = createServer({ noDelay: true, allowHalfOpen }, (client) => {
    sockets.add(client)
    relay.mostOpen = Math.max(relay.mostOpen, ++relay.open)
    client.on('error', () => {}).on('close', () => relay.open--)
    if (relay.mode === 'pass') pass(client)
    else if (relay.mode === 'wait') waiting.push(client)
    else client.resume()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const cut = () => {
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    server.close()
    cut()
  })
  const resume = () => {
    relay.mode = 'pass'
    for (const client of waiting.splice(0)) pass(client)
  }
  const silence = () => {
    for (const mute of mutes) mute()
  }
  const refuse = () => void server.close()
  return Object.assign(relay, { port: server.address().port, waiting, resume, cut, silence, refuse })
}
