import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const JSON_TYPE = { 'content-type': 'application/json' }

/** Each takes the response, the request, and how often its path has been asked for. Any other path gets JSON. */
const routes = {
  '/gzip': (res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('packed')),
  '/large': (res) => res.end('x'.repeat(200_000)),
  '/empty': (res) => res.writeHead(204).end(),
  '/missing': (res) => res.writeHead(404, 'Gone Away', JSON_TYPE).end('{"why":"gone"}'),
  '/text': (res) => res.end('not JSON'),
  '/302': (res) => res.writeHead(302, { location: '/', 'set-cookie': 'hop=1' }).end(),
  '/307': (res) => res.writeHead(307, { location: '/' }).end(),
  '/cookies': (res) => res.writeHead(200, { 'set-cookie': ['a=1', 'b=2'] }).end('set'),
  '/cacheable': (res) => res.writeHead(200, { 'cache-control': 'max-age=60' }).end('kept'),
  '/flaky': (res, _req, count) => res.writeHead(count < 3 ? 503 : 200).end(`try ${count}`),
  '/private': (res, req) => res.writeHead(req.headers.authorization === 'fresh' ? 200 : 401).end(),
  '/pages': (res, _req, count) =>
    res.writeHead(200, count < 3 ? { link: `</pages?n=${count}>; rel="next"` } : {}).end(`[${count}]`),
  '/reset': (res) => res.destroy(),
}

/** Multipart boundaries are random. */
function withoutBoundary(request) {
  const boundary = /boundary=(.+)/.exec(request.headers.join('\n'))?.[1]
  return boundary ? JSON.parse(JSON.stringify(request).replaceAll(boundary, 'BOUNDARY')) : request
}

/**
 * Makes each of `calls`, a function of a client and a URL, with the `plain` client and with each of `wrapped`. They must
 * send the same bytes, and `view` must see the same in what comes back. The only header that a wrapped client may add is
 * `x-budget`. A call whose name starts with "fails" must reject, and any other must reach the server and resolve.
 */
export function differential(name, { plain, wrapped, view }, calls) {
  describe(`${name} does as the plain client does`, () => {
    let wire = []
    const server = http.createServer(async (req, res) => {
      const body = await text(req).catch(() => 'cut off')
      const headers = req.rawHeaders.filter((_, index, all) => all[index - (index % 2)] !== 'x-budget')
      const [path] = req.url.split('?')
      wire.push(withoutBoundary({ method: req.method, url: req.url, path, headers, body }))
      res.sendDate = false
      const route = routes[path] ?? (() => res.writeHead(200, JSON_TYPE).end('{"ok":true}'))
      route(res, req, wire.filter((request) => request.path === path).length)
    })
    server.on('upgrade', (req, socket) => {
      wire.push({ method: req.method, url: req.url })
      socket.end('HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: test\r\n\r\n')
    })
    beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
    afterAll(() => server.close().closeAllConnections())

    async function observe(call, create) {
      wire = []
      let outcome = null
      try {
        outcome = { failed: false, value: await call(create(), `http://127.0.0.1:${server.address().port}`) }
      } catch (error) {
        outcome = { failed: true, value: error }
      }
      return { failed: outcome.failed, seen: await view(outcome.value), wire }
    }

    test.each(Object.entries(calls))('%s', async (title, call) => {
      const expected = await observe(call, plain)
      expect(expected).toMatchObject({ failed: title.startsWith('fails') })
      if (!expected.failed) expect(expected.wire).not.toEqual([])
      for (const create of wrapped) expect(await observe(call, create)).toEqual(expected)
    })
  })
}

/** The options with which every client is wrapped: none, and the one that touches the request. */
export const WRAPPINGS = [{}, { budgetHeader: 'x-budget' }]

export function form() {
  const data = new FormData()
  data.set('field', 'value')
  data.set('file', new Blob(['content'], { type: 'text/plain' }), 'a.txt')
  return data
}
