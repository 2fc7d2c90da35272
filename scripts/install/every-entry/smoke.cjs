// Runs in an app that has installed Curfew: node smoke.cjs import|require git|packed|scoped
const assert = require('node:assert/strict')
const { once } = require('node:events')
const http = require('node:http')
const { setTimeout: sleep } = require('node:timers/promises')

const [loader, way] = process.argv.slice(2)
// got 16 and CAP 10 need Node 22.
const recent = Number.parseInt(process.versions.node, 10) >= 22

async function load(path) {
  const name = way === 'scoped' ? `@curfew/${path}` : `curfew/${path}`.replace('/core', '')
  return loader === 'import' ? import(name) : require(name)
}

async function serve(listener) {
  const server = listener instanceof http.Server ? listener : http.createServer(listener)
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
}

const apps = {
  node: async (work, options) =>
    (await load('node')).withTimeout(
      async (req, res, deadline) => res.end(JSON.stringify(await work(req, deadline))),
      options,
    ),
  express: async (work, options) =>
    require('express')().use((await load('express')).timeout(options), async (req, res) =>
      res.json(await work(req, req.deadline)),
    ),
  async fastify(work, options) {
    const app = await require('fastify')().register((await load('fastify')).default, options)
    return (await app.get('/*', (request) => work(request, request.deadline)).ready()).server
  },
  async koa(work, options) {
    const app = new (require('koa'))().on('error', () => {}).use((await load('koa')).timeout(options))
    return app.use(async (ctx) => Object.assign(ctx, { body: await work(ctx, ctx.deadline) })).callback()
  },
  async nest(work, options) {
    const [{ Controller, Get, Module, Req }, { NestFactory }] = [
      await import('@nestjs/common'),
      await import('@nestjs/core'),
    ]
    class Routes {
      find(req) {
        return work(req, req.deadline)
      }
    }
    Req()(Routes.prototype, 'find', 0)
    Get(':ms')(Routes.prototype, 'find', { value: Routes.prototype.find })
    Controller()(Routes)
    class App {}
    Module({ imports: [(await load('nest')).TimeoutModule.forRoot(options)], controllers: [Routes] })(App)
    return (await (await NestFactory.create(App, { logger: false })).init()).getHttpServer()
  },
}

async function checkApps({ TimeoutError }) {
  for (const [name, create] of Object.entries(apps)) {
    const reasons = []
    const work = ({ url }, deadline) => {
      deadline.onAbort((reason) => reasons.push(reason))
      return sleep(Number(url.slice(1)), { ok: true }, { signal: deadline.signal })
    }
    const [plain, beating] = [
      await serve(await create(work, { timeout: 400 })),
      await serve(await create(work, { heartbeat: { after: 10, every: 10 } })),
    ]
    const [fast, slow, beaten] = await Promise.all(
      [`${plain.url}/1`, `${plain.url}/60000`, `${beating.url}/200`].map((url) => fetch(url)),
    )
    assert.deepEqual(
      [await fast.json(), slow.status, reasons[0] instanceof TimeoutError],
      [{ ok: true }, 503, true],
      name,
    )
    assert.deepEqual([beaten.headers.get('content-encoding'), await beaten.json()], ['gzip', { ok: true }], name)
    plain.close()
    beating.close()
  }
}

async function checkFetchHandlers({ TimeoutError }) {
  const [{ withTimeout, deadlineOf }, { timeout }] = [await load('web'), await load('hono')]
  const { Hono } = loader === 'import' ? await import('hono') : require('hono')
  const reasons = []
  const work = ({ url }, deadline) => {
    deadline.onAbort((reason) => reasons.push(reason instanceof TimeoutError))
    return sleep(Number(new URL(url).pathname.slice(1)), new Response('ok'), { signal: deadline.signal })
  }
  const handlers = {
    web: withTimeout((request) => work(request, deadlineOf(request)), 400),
    hono: new Hono().get('/*', timeout(400), (c) => work(c.req.raw, c.var.deadline)).fetch,
  }
  for (const [name, handler] of Object.entries(handlers)) {
    const [fast, slow] = await Promise.all([1, 60_000].map((ms) => handler(new Request(`http://localhost/${ms}`))))
    assert.deepEqual([await fast.text(), slow.status, reasons.splice(0)], ['ok', 503, [true]], name)
  }
}

/** On every Node, since a drain and a diagnosis use what differs between them. */
async function checkOperating() {
  const [{ drain, withTimeout }, http2] = [await load('node'), require('node:http2')]
  const stop = (await load('otel')).instrument()
  const upstream = await serve(() => calls.push(1))
  const [calls, seen] = [[], []]
  const onTimeout = (_req, res, { diagnosis }) => res.end(seen.push(diagnosis.waitingOn[0].kind) && '')
  const app = withTimeout((_req, _res, { signal }) => once(http.get(upstream.url, { signal }), 'response'), {
    diagnose: true,
    ambient: false,
    onTimeout,
  })
  const [plain, second] = [await serve(http.createServer(app)), http2.createServer(app)]
  await once(second.listen(0, '127.0.0.1'), 'listening')
  const stream = http2.connect(`http://127.0.0.1:${second.address().port}`).request().resume()
  const statuses = [
    fetch(plain.url).then(({ status }) => status),
    once(stream, 'response').then(([head]) => head[':status']),
  ]
  while (calls.length < 2) await sleep(10)
  const results = await Promise.all([plain.server, second].map((server) => drain(server, { grace: 50 })))
  assert.deepEqual(results, Array(2).fill({ finished: 0, timedOut: 1, abandoned: 0 }))
  assert.deepEqual(
    [await Promise.all(statuses), seen],
    [
      [503, 503],
      ['http', 'http'],
    ],
  )
  upstream.close()
  stop()
}

async function checkLateWrites() {
  const done = []
  const late = (_req, res) =>
    sleep(150).then(() =>
      done.push(require('node:stream').pipeline(['late'], res.setHeader('a', 'b').writeHead(200), () => {})),
    )
  const dropIns = {
    'connect-timeout': (timeout) => timeout(50),
    'timeout-middleware': (timeout) => timeout(50),
    'express-timeout-handler': (api) => api.handler({ timeout: 50 }),
  }
  for (const [name, build] of Object.entries(dropIns)) {
    const loaded = await load(`express/${name}`)
    const app = await serve(
      require('express')()
        .set('env', 'test')
        .use(build(loader === 'import' ? loaded.default : loaded), late),
    )
    assert.equal((await fetch(app.url)).status, 503, name)
    app.close()
  }
  await sleep(300)
  assert.equal(done.length, 3)
}

async function checkClients({ TimeoutError }) {
  const budgets = []
  const { url, close } = await serve((req, res) =>
    req.url === '/moved'
      ? budgets.push(req.headers.b) && setTimeout(() => res.writeHead(302, { location: '/' }).end(), 50)
      : budgets.push(req.headers.b) && res.write('stalled'),
  )
  const { fetchWithTimeout } = await load('client')
  await assert.rejects(
    async () => (await fetchWithTimeout(`${url}/moved`, { timeout: 500, budgetHeader: 'b' })).text(),
    TimeoutError,
  )
  assert.ok(budgets[0] - budgets[1] > 40, 'each hop carries the time then left')
  await assert.rejects(
    (await load('client/axios')).withTimeouts(require('axios').create({ proxy: false }), { timeout: 100 })(url),
    TimeoutError,
  )
  if (recent)
    await assert.rejects(
      (await load('client/got')).withTimeouts((await import('got')).default, { timeout: 100 })(url),
      TimeoutError,
    )
  close()
}

/** On every Node, since each has its own undici, and Node 20 does not publish a new request. */
async function checkOutgoing({ Deadline, isTimeout }) {
  const [{ limitOutgoing }, { runWithDeadline }] = [await load('client'), await load('node')]
  const budgets = []
  const { url, close } = await serve((req) => budgets.push(req.headers.b))
  const undo = limitOutgoing({ hosts: [new URL(url).host], budgetHeader: 'b' })
  const deadline = new Deadline('1m')
  const calls = runWithDeadline(deadline, () => Promise.allSettled([fetch(url), once(http.get(url), 'response')]))
  while (budgets.length < 2) await sleep(10)
  deadline.reset(1)
  assert.ok((await calls).every(({ reason }) => isTimeout(reason)) && budgets.every((ms) => ms > 0))
  undo()
  close()
}

async function checkPools({ TimeoutError }) {
  const sockets = []
  const silent = require('node:net').createServer((socket) => sockets.push(socket))
  await once(silent.listen(0, '127.0.0.1'), 'listening')
  const config = { host: '127.0.0.1', port: silent.address().port }
  const pools = { pg: new (require('pg').Pool)(config), mysql2: require('mysql2/promise').createPool(config) }
  for (const [name, pool] of Object.entries(pools)) {
    const { withTimeouts } = await load(`sql/${name}`)
    await assert.rejects(withTimeouts(pool, { timeout: 100 }).query('SELECT 1'), TimeoutError)
  }
  assert.equal((await load('sql/prisma')).withTimeouts({ $extends: ({ name }) => name }), 'curfew')
  for (const name of ['sequelize', 'postgres']) {
    const { withTimeouts } = await load(`sql/${name}`)
    assert.throws(() => withTimeouts(pools.pg), /Curfew: invalid/)
  }
  silent.close()
  for (const socket of sockets) socket.destroy()
}

async function checkMongoose() {
  const { withTimeouts } = await load('mongoose')
  const mongoose = loader === 'import' ? await import('mongoose') : require('mongoose')
  assert.equal(withTimeouts(mongoose, { timeout: 100 }), mongoose)
  assert.throws(() => withTimeouts(mongoose, { timeot: 100 }), /unknown key/)
}

async function checkCap() {
  const cds = require('@sap/cds')
  cds.env.requires.auth = { kind: 'dummy' }
  // CAP finds the scoped package by itself.
  await (way === 'scoped' ? cds.plugins : load('cap'))
  const app = require('express')()
  cds.model = cds.compile.for.nodejs(await cds.load('shop.cds'))
  await cds
    .serve('Shop')
    .from(cds.model)
    .in(app)
    .with((service) => void service.on('slow', (req) => sleep(60_000, 1, { signal: req.deadline.signal })))
  const { url, close } = await serve(app)
  assert.equal((await (await fetch(`${url}/odata/v4/shop/slow()`)).json()).error.code, 'ETIMEDOUT')
  close()
}

async function main() {
  const core = await load('core')
  await assert.rejects(core.promiseWithTimeout(new Promise(() => {}), '10ms'), core.TimeoutError)
  for (const name of ['node', 'web']) assert.ok((await load(`${name}/adapter`)).watchRequest)
  for (const name of ['express', 'fastify']) assert.ok((await load(`${name}/adapter`)).adapter.route)
  await checkApps(core)
  await checkFetchHandlers(core)
  await checkOperating()
  await checkLateWrites()
  await checkClients(core)
  await checkOutgoing(core)
  await checkPools(core)
  await checkMongoose()
  if (recent) await checkCap()
}

// The process must also end by itself, and not before `main` has.
process.exitCode = 1
main().then(() => (process.exitCode = 0))
