import http from 'node:http'
import { pipeline } from 'node:stream'
import { timeout } from '@curfew/express'
import multer from 'multer'
import { optionsOf } from '../support/target.ts'
import { connectNeighbours } from './connect-neighbours.ts'

export const expressTarget = (name, express) => ({
  name,
  framework: 'express',
  async build(spec, seen) {
    const app = express().set('env', 'production')
    const send = ({ status, body }, _req, res) => res.status(status).json(body)
    const parser = express.json({ limit: '100mb' })
    app.use(
      ...connectNeighbours(spec, seen, 'before'),
      timeout(optionsOf(spec, send)),
      ...connectNeighbours(spec, seen, 'after'),
    )
    for (const route of spec.routes) {
      const stack = [
        route.options === undefined ? [] : timeout(route.options),
        route.before.map((step) => async (req, _res, next) => {
          await step(req.deadline)
          next()
        }),
        route.multipart ? multer({ dest: route.multipart }).any() : parser,
      ]
      app.all(route.path, ...stack, async (req, res) => {
        const { deadline, body, session } = req
        const context = { req, res, deadline, body, session, set: res.set.bind(res), status: res.status.bind(res) }
        const value = await route.handler(context)
        if (route.raw) return
        if (value.pipe) pipeline(value, res, () => {})
        else res.send(value)
      })
    }
    if (spec.formatter) app.use(async (error, req, res, _next) => send(await spec.formatter(error), req, res))
    return { server: http.createServer(app) }
  },
})
