import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { timeout } from '@curfew/express'
import cds from '@sap/cds'
import express from 'express'
import { onTestFinished, vi } from 'vitest'
import { connect } from '../support/client.ts'

// CAP keeps global state and is slow to load, so the whole suite shares one process and one app.

export const LIMIT = 500
export const TIMED_OUT = { error: { code: 'ETIMEDOUT', message: 'Service Unavailable' } }
export const onLate = vi.fn()

/** What would make `cds serve` shut down. */
export const fatal = []

/** What the running test has set up, and the clients of the app and of its twin that was served without Curfew. */
export const app = { client: null, plain: null, onRequest: null, onUpstream: null, upstreamUrl: '' }

const handlers = []
const servers = []
let [limits, served] = [null, []]

/** The `how` that makes an action, an event or the creation of a row call `handler`. */
export const doing = (handler) => String(handlers.push(handler) - 1)

export const insert = (ID) => cds.db.run(cds.ql.INSERT.into('Shop.Rows').entries({ ID }))
export const ids = async () => (await cds.db.run(cds.ql.SELECT.from('Shop.Rows').orderBy('ID'))).map(({ ID }) => ID)

/** Starts a request with a JSON body. `limit` replaces the app's, and `ambient` turns that option on. */
export function send(method, path, value, { limit = LIMIT, ambient = false, client = app.client, ...more } = {}) {
  const headers = { 'content-type': 'application/json', 'x-limit': limit, 'x-ambient': ambient, ...more }
  const url = path.startsWith('/') ? path : `/odata/v4/shop/${path}`
  return client.start(url, { method, headers, body: JSON.stringify(value) })
}

/** Calls the action `go`, which runs `handler`. */
export const go = (handler, options) => send('POST', 'go', { how: doing(handler) }, options)

/** A request in a batch that calls `action`, which runs `handler`. */
export const part = (action, handler, more) => ({ method: 'POST', url: action, body: { how: doing(handler) }, ...more })

export function batch(parts, { path = '$batch', ...options } = {}) {
  const headers = { 'content-type': 'application/json' }
  const requests = parts.map((each, index) => ({ id: `r${index}`, headers, ...each }))
  return send('POST', path, { requests }, options)
}

export const statuses = (res) => res.json.responses?.map(({ status }) => status) ?? res.status

/** Gives the app other options for the length of the test. The plugin itself reads them once. */
export function withOptions(options) {
  const { middleware, constructor: AppLimits } = limits
  const other = new AppLimits(options)
  for (const service of served) other.serve(service)
  limits.middleware = other.middleware
  onTestFinished(() => void Object.assign(limits, { middleware }))
}

export async function start() {
  // The folder of the major under test, which has the database driver that goes with it.
  const folder = join(import.meta.dirname, cds.version.startsWith('9.') ? '../older/cap9/' : './')
  cds.root = folder
  cds.env.curfew = { timeout: (req) => req.headers['x-limit'] ?? LIMIT, budgetHeader: 'x-budget', onLate }
  cds.env.curfew.routes = { 'GET /odata/v4/shop/Rows/404': '9m', 'GET /odata/v4/office/Desks/404': '9m' }
  // As on CAP 10. With it, CAP 9 runs its queue as one spawned job, which would hide what each task inherits.
  cds.env.requires.queue.legacyLocking = false
  cds.env.requires.auth = { kind: 'dummy' }
  for (const name of ['odata', 'rest', 'hcql', 'error', 'remote', 'queue', 'persistent-queue', 'auth'])
    cds.log(name, 'silent')
  const model = await cds.load([`${import.meta.dirname}/shop.cds`, `${cds.home}/srv/outbox.cds`])
  cds.model = cds.compile.for.nodejs(model)
  const impl = createRequire(folder).resolve('@cap-js/sqlite')
  const db = await cds.connect.to('db', { impl, driver: 'node', credentials: { url: ':memory:' }, pool: { max: 1 } })
  cds.db = await cds.deploy(model, { silent: true }).to(db)
  app.upstreamUrl = `http://127.0.0.1:${await listen((req, res) => app.onUpstream(req, res))}`
  app.plain = await serve(express())
}

/** Loads the plugin. Whatever the plain app is to show of CAP without Curfew, it must have shown by now. */
export async function addCurfew() {
  await import('@curfew/cap')
  const { AppLimits } = await import('../../packages/cap/src/app-limits.ts')
  const spy = vi.spyOn(AppLimits.prototype, 'serve')
  const [ambient, rehearse] = [timeout({ ambient: true }), timeout({ enforce: false })]
  cds.middlewares.add((req, _res, next) => {
    app.onRequest?.(req)
    next()
  })
  app.client = await serve(
    express()
      .use((req, res, next) => (req.headers['x-ambient'] === 'true' ? ambient(req, res, next) : next()))
      .use((req, res, next) => (req.headers['x-rehearse'] ? rehearse(req, res, next) : next())),
  )
  limits = spy.mock.contexts[0]
  served = spy.mock.calls.flat()
  spy.mockRestore()
}

export async function stop() {
  for (const server of servers) server.close().closeAllConnections()
  await cds.db.disconnect()
}

async function serve(server) {
  await cds.serve('all').from(cds.model).in(server).with(implement)
  return connect(await listen(server), false)
}

function implement(service) {
  // Not an arrow: `this` is then the service's transaction, which handlers use as often as the service itself.
  async function run(req) {
    const result = await handlers[req.data?.how]?.call(this, req)
    return typeof result === 'string' ? result : undefined
  }
  service.on(['go', 'job', 'long', 'short', 'endless', 'render', 'share', 'Done'], run)
  if (service.name !== 'Shop') return
  service.on('CREATE', 'Rows', async function (req, next) {
    const result = await next()
    await run.call(this, req)
    return result
  })
}

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return server.address().port
}
