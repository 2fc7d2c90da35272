import { once } from 'node:events'
import http from 'node:http'
import { onTestFinished } from 'vitest'

function drip(res, piece, ms) {
  const timer = setInterval(() => res.writableNeedDrain || res.write(piece), ms)
  res.on('close', () => clearInterval(timer)).write(piece)
}

const routes = {
  '/ok': (res) => res.end('ok'),
  '/slow': (res) => setTimeout(() => res.end('ok'), 300),
  '/empty': (res) => res.writeHead(204).end(),
  '/silent': () => {},
  '/dripping': (res) => drip(res, 'x', 10),
  '/flooding': (res) => drip(res, Buffer.alloc(1 << 18), 1),
  '/stalled': (res) => res.write('x'),
  '/redirecting': (res) => setTimeout(() => res.writeHead(302, { location: '/redirecting' }).end(), 80),
  '/moved': (res) => setTimeout(() => res.writeHead(302, { location: '/ok' }).end(), 80),
  '/cacheable': (res) => res.writeHead(200, { 'cache-control': 'max-age=60' }).end('ok'),
  '/failing': (res) => res.writeHead(503).end('no'),
}

/** A loopback server that misbehaves by path. `hits` lists its requests, and `open()` counts those still unanswered. */
export async function upstream(create = http.createServer, scheme = 'http') {
  const hits = []
  const server = create((req, res) => {
    const hit = { path: req.url, headers: req.headers, socket: req.socket, open: true }
    hits.push(hit)
    res.on('close', () => (hit.open = false))
    routes[req.url](res)
  })
  let connections = 0
  server.on('connection', () => connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return {
    url: `${scheme}://127.0.0.1:${server.address().port}`,
    hits,
    open: () => hits.filter(({ open }) => open).length,
    connections: () => connections,
  }
}
