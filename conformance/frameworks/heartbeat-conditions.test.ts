import { timeout } from '@curfew/express'
import curfew from '@curfew/fastify'
import { timeout as koaTimeout } from '@curfew/koa'
import etag from '@fastify/etag'
import express from 'express'
import Fastify from 'fastify'
import { createProxyMiddleware } from 'http-proxy-middleware'
import Koa from 'koa'
import conditional from 'koa-conditional-get'
import { describe, expect, test } from 'vitest'
import { FAST } from '../support/beating.ts'
import { listen } from '../support/listen.ts'
import { gate } from '../support/wait.ts'

const value = { name: 'conformance' }
const options = { heartbeat: FAST }
const files = () => express.static(`${import.meta.dirname}/..`)
const onExpress = (wait, last) => express().use(timeout(options), (_q, _s, next) => wait().then(() => next()), last)

/** Each makes a listener that answers for /package.json once `wait()` has resolved. */
const apps = {
  'res.json': (wait) => onExpress(wait, (_req, res) => res.json(value)),
  'express.static': (wait) => onExpress(wait, files()),
  async 'a proxy'(wait) {
    const { port } = await listen(express().use(files()))
    return onExpress(wait, createProxyMiddleware({ target: `http://127.0.0.1:${port}` }))
  },
  'koa-conditional-get': (wait) =>
    new Koa()
      .use(koaTimeout(options))
      .use(conditional())
      .use((ctx) => wait().then(() => Object.assign(ctx, { body: value, etag: 'a' })))
      .callback(),
  async '@fastify/etag'(wait) {
    const app = await Fastify().register(curfew, options).register(etag)
    await app.get('/package.json', () => wait().then(() => value)).ready()
    return app.routing
  },
}

describe('a conditional GET that has had a beat', () => {
  test.each(Object.keys(apps))('gets the whole body where %s would say 304', async (name) => {
    let beaten = Promise.resolve()
    const client = await listen(await apps[name](() => beaten))
    // HEAD has no beats.
    const head = (headers) => client.start('/package.json', { method: 'HEAD', headers }).done
    const headers = { 'if-none-match': (await head()).headers.etag }
    expect((await head(headers)).status).toBe(304)
    beaten = gate()
    const call = client.start('/package.json', { headers })
    await call.head.then(beaten.open)
    expect((await call.done).json).toMatchObject(value)
  })
})
