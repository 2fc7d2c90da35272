import { once } from 'node:events'
import http from 'node:http'
import { onTestFinished } from 'vitest'
import { connect } from './client.ts'

/** Serves a request listener or a server on a loopback port, for the length of the current test. */
export async function listen(app) {
  const server = app instanceof http.Server ? app : http.createServer(app)
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  const client = connect(port, false)
  onTestFinished(() => {
    client.disconnect()
    server.close()
    server.closeAllConnections()
  })
  return { ...client, server, port, url: `http://127.0.0.1:${port}` }
}
