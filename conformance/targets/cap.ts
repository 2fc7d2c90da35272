import http from 'node:http'
import { createRequire } from 'node:module'
import { pipeline } from 'node:stream'
import { timeout } from '@curfew/express'
import express from 'express'
import multer from 'multer'
import { vi } from 'vitest'
import { AppLimits } from '../../packages/cap/src/app-limits.ts'
import { cds } from '../cap/cds.ts'
import { optionsOf, respond } from '../support/target.ts'
import { connectEarly, connectNeighbours, connectTransaction } from './connect-neighbours.ts'

// The suite asks for any method on any path, which OData and REST do not allow. So this target has a protocol of its
// own, which does as they do: it sends each request to an action, in a transaction, between CAP's middleware.

const MODEL = "@protocol: [{ kind: 'suite', path: '/' }] service Suite { action handle(); }"

/** The app that is being built. CAP keeps its middleware and its protocols once for a process. */
let building = null
let model = null

export async function loadCap() {
  cds.env.requires.auth = { kind: 'dummy' }
  // Or CAP would give a handler's TypeError no response.
  cds.env.server.shutdown_on_uncaught_errors = false
  for (const name of ['auth', 'cds']) cds.log(name, 'silent')
  const HttpAdapter = createRequire(import.meta.url)(`${cds.home}/lib/srv/protocols/http.js`)
  class Protocol extends HttpAdapter {
    get router() {
      return addRoutes(super.router, this.service, building)
    }
  }
  cds.service.protocols.suite = { path: '/', impl: Protocol }
  for (const name of ['protocol', 'suite', 'error']) {
    const log = (_status, _dash, error) => building.seen.errors.push(error.message)
    Object.assign(cds.log(name), { warn: log, error: log })
  }
  await import('@curfew/cap')
  cds.middlewares.add((req, res, next) => req.app.locals.afterCurfew(req, res, next))
  cds.middlewares.after.unshift((error, req, res, next) => req.app.locals.onError(error, req, res, next))
  model = cds.compile(MODEL)
  // The plugin reads its options once too. Each app gets the middleware for its own.
  const serve = vi.spyOn(AppLimits.prototype, 'serve')
  await build({ routes: [] }, {})
  serve.mock.contexts[0].middleware = (req, res, next) => req.app.locals.curfew(req, res, next)
  serve.mockRestore()
}

function addRoutes(router, service, { spec }) {
  const parser = express.json({ limit: '100mb' })
  for (const route of spec.routes) {
    const stack = [
      route.options === undefined || spec.plain ? [] : timeout(route.options),
      connectTransaction(spec),
      route.before.map((step) => async (req, res, next) => {
        await step(req.deadline, req, res)
        next()
      }),
      route.multipart ? multer({ dest: route.multipart }).any() : parser,
    ]
    router.all(route.path, ...stack, (req, res, next) => {
      const request = new cds.Request({ event: 'handle', data: {}, req, res, route })
      const send = (value) => (value.pipe ? pipeline(value, res, () => {}) : res.send(value))
      service
        .run(() => service.dispatch(request))
        .then((result) => result && send(result.value))
        .catch(next)
    })
  }
  // Each of CAP's protocols ends with an error handler. On CAP 9 the base class does not add it.
  return router.use((error, _req, _res, next) => next(error))
}

async function handle({ req, res, deadline, route }) {
  const { body, session } = req
  const context = { req, res, deadline, body, session, set: res.set.bind(res), status: res.status.bind(res) }
  const value = await route.handler(context)
  return route.raw ? undefined : { value }
}

/** The suite expects the default timeout response of the other frameworks. conformance/cap tests CAP's own. */
function withoutODataResponse(options) {
  return { onTimeout: false, ...(typeof options === 'object' ? options : { timeout: options }) }
}

async function build(spec, seen) {
  const app = express().set('env', 'production')
  const send = ({ status, body }, _req, res) => res.status(status).json(body)
  const pass = (_req, _res, next) => next()
  // CAP would make up an id, and the suite compares the headers of two responses.
  const withId = (req, _res, next) => Object.assign(req.headers, { 'x-correlation-id': 'id' }) && next()
  app.use(withId, ...connectNeighbours(spec, seen, 'before'))
  app.locals.curfew = spec.plain ? pass : new AppLimits(withoutODataResponse(optionsOf(spec, send))).middleware
  app.locals.afterCurfew = express.Router().use(pass, ...connectEarly(spec), ...connectNeighbours(spec, seen, 'after'))
  app.locals.onError = async (error, req, res, next) => {
    if (!spec.formatter) return next(error)
    const result = await spec.formatter(error)
    // After a disconnect, the handler runs on beside this, and may have responded. CAP's own handler checks that too.
    if (!res.closed || !res.headersSent) await respond(spec.callBack, () => send(result, req, res))
  }
  building = { spec, seen }
  await cds
    .serve('Suite')
    .from(model)
    .in(app)
    .with((service) => service.on('handle', handle))
  return { server: http.createServer(app) }
}

const NOT_STARTED = 'No handler starts once its client has disconnected, since its transaction could not commit.'
const ROLLED_BACK = 'A disconnect fails the request at once, so that its transaction is rolled back.'

export const capTarget = {
  name: `CAP ${Number.parseInt(cds.version, 10)}`,
  framework: 'express',
  build,
  // It leaves the response open.
  crashesMidBody: true,
  skips: [
    [/ready before the timer has run is delivered/, 'A transaction does not commit after its limit.'],
    [/holds back no middleware and no route|whatever its client does (all work|drain tells)/, NOT_STARTED],
    [/still runs into the limit if its handler hangs|an error that works as the app’s own|never passes/, ROLLED_BACK],
    [/gives no 499 to a connected client/, 'It gets 503, which conformance/cap tests.'],
    [/throw in the middle of the body breaks/, 'CAP’s error handler leaves a response that has begun open.'],
    [/though its promise is pending|leaves callbacks after a bounded time/, 'A handler ends with its promise.'],
    [/POST that fails by an abort of its own/, 'A write is rolled back whatever `ambient` says.'],
    [/curfew:ignored has (an error of the app|the reason|nothing)/, 'The error that rolls back is published too.'],
    [/key that matches no route/, 'That takes 1,000 requests, since the services of CAP are no routes of Express.'],
  ],
}
