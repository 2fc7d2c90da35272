const assert = require('node:assert/strict')
const { once } = require('node:events')
const { createServer } = require('node:http')
const { test } = require('node:test')
const { setTimeout: sleep } = require('node:timers/promises')

const apps = {
  Express: (slow, route) =>
    require('express')()
      .use(require('curfew/express').timeout(50))
      .use((_req, _res, next) => slow().then(next))
      .use(route),
  Koa: (slow, route) =>
    new (require('koa'))()
      .on('error', () => {})
      .use(require('curfew/koa').timeout(50))
      .use((_ctx, next) => slow().then(next))
      .use(route)
      .callback(),
  async Fastify(slow, route) {
    const app = await require('fastify')().register(require('curfew/fastify'), { timeout: 50 })
    return (await app.get('/', { preHandler: slow }, route).ready()).routing
  },
}

for (const [name, build] of Object.entries(apps)) {
  test(`${name} answers, and starts no route late`, async (t) => {
    let proceed
    const [late, route] = [new Promise((resolve) => (proceed = resolve)), t.mock.fn()]
    const server = createServer(await build(async () => late, route)).listen(0, '127.0.0.1')
    t.after(() => server.close().closeAllConnections())
    await once(server, 'listening')
    const { status } = await fetch(`http://127.0.0.1:${server.address().port}`)
    proceed()
    await sleep(10)
    assert.deepEqual([status, route.mock.callCount()], [503, 0])
  })
}

test('axios 0.27 gives up at its limit', async (t) => {
  const server = createServer(() => {}).listen(0, '127.0.0.1')
  t.after(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const api = require('curfew/client/axios').withTimeouts(require('axios').create({ proxy: false }), { timeout: 50 })
  await assert.rejects(api(`http://127.0.0.1:${server.address().port}`), require('curfew').TimeoutError)
})

test('got and CAP that are too old are refused by name', () => {
  assert.throws(() => require('curfew/client/got').withTimeouts(require('got')), /not supported\. Use got \d/)
  assert.throws(() => require('curfew/cap'), /8\.\d+\.\d+ is not supported\. Use .*9/)
})
