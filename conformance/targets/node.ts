import http from 'node:http'
import http2 from 'node:http2'
import { json } from 'node:stream/consumers'
import { TimeoutError } from '@curfew/core'
import { withTimeout } from '@curfew/node'
import multer from 'multer'
import { optionsOf } from '../support/target.ts'
import { connectEarly, connectNeighbours, connectTransaction } from './connect-neighbours.ts'

function send(res, value) {
  if (value.pipe) return value.on('error', (error) => res.destroy(error)).pipe(res)
  if (!res.hasHeader('content-type')) res.setHeader('content-type', 'application/json')
  res.end(Buffer.isBuffer(value) ? value : JSON.stringify(value))
}

const use = (middleware, req, res) =>
  new Promise((resolve, reject) => middleware(req, res, (error) => (error ? reject(error) : resolve())))

export const node = (isHttp2) => ({
  name: isHttp2 ? 'node:http2' : 'node:http',
  framework: 'node',
  http2: isHttp2,
  async build(spec, seen) {
    const [before, after] = ['before', 'after'].map((position) => connectNeighbours(spec, seen, position))
    const routes = new Map()
    for (const route of spec.routes) {
      const handler = async (req, res, deadline) => {
        for (const step of route.before) {
          await step(deadline, req, res)
          // With no router, not starting late is up to the handler.
          if (deadline?.reason instanceof TimeoutError) throw deadline.reason
        }
        if (route.multipart) await use(multer({ dest: route.multipart }).any(), req, res)
        const body = req.headers['content-type'] === 'application/json' ? await json(req) : undefined
        const set = (name, value) => res.setHeader(name, value)
        const status = (code) => (res.statusCode = code)
        const value = await route.handler({ req, res, deadline, body, session: req.session, set, status })
        if (!route.raw) send(res, value)
      }
      routes.set(route.path, route.options === undefined || spec.plain ? handler : withTimeout(handler, route.options))
    }
    const options = optionsOf(spec, ({ status, body }, _req, res) => {
      res.statusCode = status
      send(res, body)
    })
    const listener = async (req, res, deadline) => {
      for (const middleware of [...connectEarly(spec), ...after, ...connectTransaction(spec)])
        await use(middleware, req, res)
      const route = routes.get(req.url.split('?')[0])
      if (route) await route(req, res, deadline)
      else res.writeHead(404).end()
    }
    const app = spec.plain ? listener : withTimeout(listener, options)
    const server = (isHttp2 ? http2 : http).createServer(async (req, res) => {
      // express-session needs this, and HTTP/2 lacks it.
      res._implicitHeader ??= () => res.writeHead(res.statusCode)
      for (const middleware of before) await use(middleware, req, res)
      app(req, res)
    })
    return { server }
  },
})
