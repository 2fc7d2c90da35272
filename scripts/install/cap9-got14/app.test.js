const { execFile } = require('node:child_process')
const { once } = require('node:events')
const { promisify } = require('node:util')
const cds = require('@sap/cds')
require('curfew/cap')

test('CAP answers at its limit, and got gives up at its own', async () => {
  const app = require('express')()
  cds.model = cds.compile.for.nodejs(await cds.load('shop.cds'))
  await cds
    .serve('Shop')
    .from(cds.model)
    .in(app)
    .with((service) => void service.on('slow', () => new Promise(() => {})))
  const server = app
    .get('/silent', () => {})
    .listen(0, '127.0.0.1')
    .unref()
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  expect((await (await fetch(`${url}/odata/v4/shop/slow()`)).json()).error.code).toBe('ETIMEDOUT')
  // got is an ES module, which Jest cannot load.
  const { stdout } = await promisify(execFile)(process.execPath, ['call.mjs', `${url}/silent`])
  expect(stdout).toBe('Timed out after 100 ms\n')
}, 60_000)
