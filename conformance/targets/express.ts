import http from 'node:http'
import { pipeline } from 'node:stream'
import { timeout } from '@curfew/express'
import multer from 'multer'
import { optionsOf, respond } from '../support/target.ts'
import { connectEarly, connectNeighbours, connectTransaction } from './connect-neighbours.ts'

export const expressTarget = (name, express) => ({
  name,
  framework: 'express',
  async build(spec, seen) {
    const app = express().set('env', 'production')
    const send = ({ status, body }, _req, res) => res.status(status).json(body)
    // Without Curfew, Express 4 catches no rejection.
    const caught = (handler) => (spec.plain ? (req, res, next) => handler(req, res, next).catch(next) : handler)
    const parser = express.json({ limit: '100mb' })
    app.use(
      ...connectNeighbours(spec, seen, 'before'),
      spec.plain ? (_req, _res, next) => next() : timeout(optionsOf(spec, send)),
      ...connectEarly(spec),
      ...connectNeighbours(spec, seen, 'after'),
    )
    for (const route of spec.routes) {
      const stack = [
        route.options === undefined || spec.plain ? [] : timeout(route.options),
        connectTransaction(spec),
        route.before.map((step) =>
          caught(async (req, res, next) => {
            await step(req.deadline, req, res)
            next()
          }),
        ),
        route.multipart ? multer({ dest: route.multipart }).any() : parser,
      ]
      app.all(
        route.path,
        ...stack,
        caught(async (req, res) => {
          const { deadline, body, session } = req
          const context = { req, res, deadline, body, session, set: res.set.bind(res), status: res.status.bind(res) }
          const value = await route.handler(context)
          if (route.raw) return
          if (value.pipe) pipeline(value, res, () => {})
          else res.send(value)
        }),
      )
    }
    if (spec.formatter) {
      app.use(async (error, req, res, _next) => {
        const result = await spec.formatter(error)
        await respond(spec.callBack, () => send(result, req, res))
      })
    }
    return { server: http.createServer(app) }
  },
})
