const assert = require('node:assert/strict')
const { once } = require('node:events')
const { test } = require('node:test')

/** Express and Koa show their app to a middleware only with a request. */
async function firstError(t, build) {
  let error = null
  const server = build((thrown) => (error = thrown)).listen(0, '127.0.0.1')
  t.after(() => server.close().closeAllConnections())
  await once(server, 'listening')
  await fetch(`http://127.0.0.1:${server.address().port}`)
  return String(error)
}

test('Express 3', async (t) => {
  const build = (note) =>
    require('express')()
      .use(require('curfew/express').timeout())
      .use((error, _req, res, _next) => note(error) && res.end())
  assert.match(await firstError(t, build), /not supported\. Use Express 4\.6/)
})

test('Koa 2.0', async (t) => {
  const build = (note) => new (require('koa'))().on('error', note).use(require('curfew/koa').timeout())
  assert.match(await firstError(t, build), /not supported\. Use Koa 2\.4/)
})

test('Fastify 3', () =>
  assert.rejects(async () => require('fastify')().register(require('curfew/fastify')), /curfew.*4\.18\.0 \|\| 5\.x/))

test('Nest 9', () => {
  const { Timeout, TimeoutModule } = require('curfew/nest')
  for (const use of [Timeout, TimeoutModule.forRoot]) {
    assert.throws(() => use('1s'), /Nest 9\.\d+\.\d+ is not supported\. Use Nest 10, 11 or 12/)
  }
})
