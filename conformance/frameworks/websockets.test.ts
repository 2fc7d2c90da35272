import { createServer } from 'node:http'
import { timeout } from '@curfew/express'
import connectTimeout from '@curfew/express/connect-timeout'
import curfew from '@curfew/fastify'
import { timeout as koaTimeout } from '@curfew/koa'
import proxy from '@fastify/http-proxy'
import websocket from '@fastify/websocket'
import express5 from 'express'
import expressWs from 'express-ws'
import express4 from 'express4'
import Fastify from 'fastify'
import { createProxyMiddleware } from 'http-proxy-middleware'
import Koa from 'koa'
import easyWs from 'koa-easy-ws'
import { describe, expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { FAST } from '../support/beating.ts'
import { listen } from '../support/listen.ts'
import { never, sleep } from '../support/wait.ts'
import { echo, echoAfter } from '../support/websocket.ts'

const LIMIT = 300

async function upstream() {
  const { server, url } = await listen(() => {})
  new WebSocketServer({ server }).on('connection', echo)
  return url
}

function withExpressWs(middleware) {
  const [app, server] = [express4(), createServer()]
  expressWs(app, server.on('request', app))
  app.use(middleware).ws('/', echo)
  return server
}

async function fastify(options, declare) {
  const app = await Fastify().register(curfew, options)
  await declare(app)
  await app.ready()
  return app.server
}

const apps = {
  'express-ws': (options) => withExpressWs(timeout(options)),
  'express-ws and connect-timeout’s drop-in': () => withExpressWs(connectTimeout(LIMIT)),
  'koa-easy-ws': (options) =>
    new Koa()
      .use(koaTimeout(options))
      .use(easyWs())
      .use(async (ctx) => void echo(await ctx.ws()))
      .callback(),
  '@fastify/websocket': (options) =>
    fastify(options, async (app) =>
      (await app.register(websocket)).get('/', { websocket: true }, (socket) => void echo(socket)),
    ),
  '@fastify/http-proxy': (options) =>
    fastify(options, async (app) => app.register(proxy, { upstream: await upstream(), websocket: true })),
  async 'http-proxy-middleware'(options) {
    const proxied = createProxyMiddleware({ target: await upstream() })
    // With no `upgrade` listener, the handshake comes as a plain request.
    return express5().use(timeout(options), (req) => proxied.upgrade(req, req.socket, Buffer.alloc(0)))
  },
}

describe.each([{}, { heartbeat: FAST }])('with %j', (options) => {
  test.each(Object.keys(apps))('a WebSocket of %s outlives the limit', async (name) => {
    const { url } = await listen(await apps[name]({ timeout: LIMIT, ...options }))
    expect(await echoAfter(url, LIMIT + 100)).toBe('still here')
  })

  test('a slow hook before @fastify/websocket’s handshake gets the answer', async () => {
    const server = await fastify({ timeout: 50, ...options }, async (app) =>
      (await app.register(websocket)).get('/', { websocket: true, preHandler: never }, echo),
    )
    expect(await echoAfter((await listen(server)).url, 0)).toBe('Unexpected server response: 503')
  })
})

test('a WebSocket from `injectWS` outlives the limit', async () => {
  const app = await Fastify().register(curfew, { timeout: LIMIT }).register(websocket)
  app.get('/', { websocket: true }, (socket) => void echo(socket))
  await app.ready()
  const socket = await app.injectWS('/')
  await sleep(LIMIT + 100)
  socket.send('still here')
  expect(String(await new Promise((resolve) => socket.on('message', resolve).on('error', resolve)))).toBe('still here')
  socket.terminate()
})
