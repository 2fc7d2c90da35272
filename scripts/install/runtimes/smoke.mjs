import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { promiseWithTimeout, TimeoutError } from 'curfew'
import { fetchWithTimeout } from 'curfew/client'
import { timeout } from 'curfew/express'
import curfew from 'curfew/fastify'
import { timeout as koaTimeout } from 'curfew/koa'
import { withTimeout } from 'curfew/node'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'

const apps = {
  node: (options, work) => withTimeout(async (req, res) => res.end(JSON.stringify(await work(req))), options),
  express: (options, work) => express().use(timeout(options), async (req, res) => res.json(await work(req))),
  koa: (options, work) =>
    new Koa()
      .on('error', () => {})
      .use(koaTimeout(options))
      .use(async (ctx) => Object.assign(ctx, { body: await work(ctx.req) }))
      .callback(),
  async fastify(options, work) {
    const app = await Fastify().register(curfew, options)
    return (await app.get('/*', (request) => work(request.raw)).ready()).routing
  },
}

async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1').unref()
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

await assert.rejects(promiseWithTimeout(new Promise(() => {}), 10), TimeoutError)
await assert.rejects(fetchWithTimeout(await serve(() => {}), { timeout: 50 }), TimeoutError)

for (const [name, build] of Object.entries(apps)) {
  const reasons = []
  // It ignores the signal, and so answers late.
  const work = ({ url, deadline }) => {
    deadline.onAbort((reason) => reasons.push(reason.code))
    return sleep(Number(url.slice(1)), { ok: true })
  }
  const url = await serve(await build({ timeout: 500 }, work))
  assert.deepEqual(await (await fetch(`${url}/1`)).json(), { ok: true }, name)
  assert.deepEqual([(await fetch(`${url}/700`)).status, reasons], [503, ['ETIMEDOUT']], name)
  const beating = await serve(await build({ heartbeat: { after: 10, every: 10, mode: 'whitespace' } }, work))
  assert.match(await (await fetch(`${beating}/300`)).text(), /^ +{"ok":true}$/, name)
}
process.exit(0)
