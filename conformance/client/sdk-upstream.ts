import { once } from 'node:events'
import http from 'node:http'
import { onTestFinished } from 'vitest'

const behaviours = {
  ok: (res) => res.writeHead(200, { 'content-type': 'application/json' }).end('{}'),
  silent: () => {},
  stalled: (res) => res.writeHead(200, { 'content-type': 'application/json' }).write('{'),
}

/**
 * A loopback server that treats every path alike, since SDKs choose their own. `behave` is the name of a behaviour, or
 * a function of the response. `hits` lists the requests, and `open()` counts those still unanswered.
 */
export async function sdkUpstream(behave, create = http.createServer, scheme = 'http') {
  const hits = []
  const server = create((req, res) => {
    const hit = { url: req.url, headers: req.headers, raw: req.rawHeaders, socket: req.socket, res, open: true }
    hits.push(hit)
    res.on('close', () => (hit.open = false))
    req.resume()
    ;(behaviours[api.behave] ?? api.behave)(res)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const { port } = server.address()
  const host = `127.0.0.1:${port}`
  const open = () => hits.filter(({ open }) => open).length
  const api = { behave, server, port, host, url: `${scheme}://${host}`, hits, open }
  return api
}
