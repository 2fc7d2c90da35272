import { once } from 'node:events'
import { createServer, IncomingMessage, ServerResponse } from 'node:http'
import http2 from 'node:http2'
import { Socket } from 'node:net'
import { PassThrough } from 'node:stream'
import { finished, pipeline } from 'node:stream/promises'
import Router from '@koa/router'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { describe, expect, test, vi } from 'vitest'
import { isPiped } from '../../packages/core/src/private-members.ts'
import * as onExpress from '../../packages/express/src/private-members.ts'
import * as onFastify from '../../packages/fastify/src/private-members.ts'
import * as onKoa from '../../packages/koa/src/private-members.ts'
import * as onNode from '../../packages/node/src/private-members.ts'
import { listen } from '../support/listen.ts'
import { gate } from '../support/wait.ts'

// One test for each private member that Curfew uses, so that an upgrade which removes one says which.

describe('Node', () => {
  const response = () => new ServerResponse(new IncomingMessage(new Socket()))

  test('Readable._readableState.pipes', () => {
    const source = new PassThrough()
    expect([isPiped(source), source.pipe(new PassThrough()) && isPiped(source)]).toEqual([false, true])
  })

  test('Server[http.server.connections], process._getActiveHandles and ServerResponse.shouldKeepAlive', async () => {
    const app = await listen(() => {})
    const call = app.start('/')
    const [{ socket }, res] = await once(app.server, 'request')
    const found = [onNode.httpSocketsOf(app.server), onNode.allSocketsOf(app.server)]
    expect(found.map((sockets) => sockets.map((each) => each === socket))).toEqual([[true], [true]])
    expect([onNode.closeAfter(res, true), res.end() && (await call.done).headers.connection]).toEqual([true, 'close'])
  })

  test('Http2Server[sessions], Http2Session[state] and Http2Stream[response]', async () => {
    const server = http2.createServer(() => {})
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`)
    client.request().resume()
    const [, res] = await once(server, 'request')
    expect([...onNode.listedSessions(server)].flatMap(onNode.responsesIn).map((each) => each === res)).toEqual([true])
    res.end()
    client.close()
    server.close()
  })

  test('ServerResponse._header', () => {
    expect(response().writeHead(204)[onNode.RESPONSE.head]).toMatch(/^HTTP\/1.1 204/)
  })

  test('ServerResponse._storeHeader, _implicitHeader and _hasBody', () => {
    const res = response().setHeader('a', '1').setHeader('b', '1').writeHead(200)
    let open = true
    const shared = onNode.reopenHead(res, () => open)
    res.setHeader('c', '1').appendHeader('a', '2').removeHeader('b')
    expect({ ...shared.setHeader('d', '1').getHeaders() }).toEqual({ a: ['1', '2'], c: '1', d: '1' })
    const { chunkedEncoding } = res.setHeader('transfer-encoding', 'chunked').writeHead(204)
    const writeHead = vi.spyOn(res, 'writeHead')
    expect([res.write('early'), writeHead.mock.calls]).toEqual([true, []])
    open = false
    const length = res.writableLength
    res.write('body')
    expect([res.chunkedEncoding, res.writableLength > length]).toEqual([chunkedEncoding, true])
    expect(() => res.setHeader('e', '1')).toThrow('after they are sent')
  })

  test('ServerResponse._send', () => {
    const res = response()
    const send = vi.spyOn(res, onNode.RESPONSE.send)
    expect(res.end('body') && send.mock.calls.map(([data]) => data)).toContain('body')
  })

  test('ServerResponse._contentLength', () => {
    expect(response().end('body')[onNode.RESPONSE.length]).toBe(4)
  })

  test('Socket.server', async () => {
    const client = await listen((req, res) => res.end(String(onNode.serverOf(req.socket) === client.server)))
    expect((await client.get('/')).text).toBe('true')
  })

  test('Socket._httpMessage', async () => {
    const client = await listen((req, res) => res.end(String(onNode.responseOn(req.socket) === res)))
    expect((await client.get('/')).text).toBe('true')
  })

  test('ServerResponse.errored, which only the app’s own `destroy` changes', async () => {
    const left = gate()
    const client = await listen((_req, res) => res.on('close', () => left.open(res)) && call.leave())
    const call = client.start('/')
    expect([await left, response().destroy()].map(onNode.wasDestroyed)).toEqual([false, true])
  })

  test('ServerResponse.writableErrored', async () => {
    const [outcome, error] = [gate(), new Error('dropped')]
    const client = await listen((_req, res) => {
      onNode.failFinished(res, error)
      res.on('close', () => outcome.open(finished(res).catch((reason) => reason))).end()
    })
    await client.get('/')
    expect(await outcome).toBe(error)
  })

  test('the `drain` listener of pipeline, which takes an error', async () => {
    const [res, error] = [Object.assign(response(), { write: () => false }), new Error('dropped')]
    const piping = pipeline(['a', 'b'], res)
    setImmediate(() => onNode.failWaitingPipeline(res, error))
    await expect(piping).rejects.toBe(error)
  })

  test('Socket._handle.writeQueueSize', async () => {
    const unsent = gate()
    const client = await listen(({ socket }) =>
      unsent.open(socket.write(Buffer.alloc(5e7)) || onNode.unsentBytes(socket)),
    )
    client.start('/')
    expect(await unsent).toBeGreaterThan(0)
  })

  test('the file name node:internal/streams/pipeline', async () => {
    const seen = []
    const write = () => seen.push(onNode.isCalledByPipeline(write))
    await pipeline(['a'], Object.assign(new PassThrough(), { write }).resume())
    write()
    expect(seen).toEqual([true, false])
  })

  test('the server’s first `listening` listener, which starts its checks', async () => {
    const { server } = await listen(() => {})
    const read = vi.fn(() => 1000)
    Object.defineProperty(server, 'connectionsCheckingInterval', { get: read })
    onNode.restartChecks(server, createServer())
    expect(read).toHaveBeenCalled()
  })
})

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_name, express) => {
  const [handler, sub] = [() => {}, express()]
  const app = express().use('/sub', sub).get('/:id', handler).param('id', handler)
  const router = onExpress.routerOf(app)
  const [mount, route] = router.stack.slice(-2)

  test('app.lazyrouter', () => expect(onExpress.isExpress4(app)).toBe(express === express4))
  test('app.parent', () => expect(sub.parent).toBe(app))
  test('router.params', () => expect(router.params).toEqual({ id: [handler] }))
  test.each(onExpress.methodsOf(app))('%s', (name) => expect(route[name] ?? router[name]).toBeTypeOf('function'))
  test('layer.match', () => expect([mount.match('/sub/a'), mount.match('/other')].map(Boolean)).toEqual([true, false]))
  test('layer.route and layer.handle', () => {
    expect(route.route).toMatchObject({ path: '/:id', methods: { get: true }, stack: [{ handle: handler }] })
  })
  test(express === express4 ? 'layer.regexp and layer.keys' : 'layer.matchers', () => {
    const [text, expression] = express
      .Router()
      .use('/:id', handler)
      .use(/^\/\d+/, handler).stack
    if (express === express4)
      expect(onExpress.regexpOf(text)).toMatchObject({ regexp: expect.any(RegExp), keys: [{ name: 'id' }] })
    else
      expect(
        [text, expression].map(
          (layer) => onExpress.matcherFor(layer, '/7')?.[1].params.id ?? onExpress.matcherFor(layer, '/7'),
        ),
      ).toEqual(['7', undefined])
  })
  test('layer.method', () => {
    expect([mount, route, route.route.stack[0]].map(onExpress.isMiddleware)).toEqual([true, false, false])
  })
})

describe('Fastify', async () => {
  const app = Fastify()
  const seen = gate()
  const hooks = Object.fromEntries(onFastify.HOOKS.map((name) => [name, async () => {}]))
  app.setErrorHandler((_error, request, reply) => seen.open({ request, reply }) ?? 'handled')
  app.get('/', { config: { mine: true }, ...hooks }, () => Promise.reject(new Error('failed')))
  await app.inject('/')
  const { request, reply } = await seen
  reply.hijack()

  test('fastify.context, with config and handler', () => {
    expect(onFastify.routeContext(request)).toMatchObject({ config: { mine: true }, handler: expect.any(Function) })
  })
  test('fastify.hooks', async () => {
    const other = Fastify().addHook('onRequest', async (_request, reply) => reply.send('second'))
    onFastify.addFirstHook(other, async (_request, reply) => reply.send('first'))
    expect((await other.get('/', () => {}).inject('/')).body).toBe('first')
  })
  test.each(onFastify.HOOKS)('context.%s', (name) => expect(onFastify.routeContext(request)[name]).toHaveLength(1))
  test.each(Object.keys(onFastify.REPLY_STATE))('%s', (name) => {
    expect(Object.getOwnPropertySymbols(reply).map(({ description }) => description)).toContain(name)
  })
})

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_name, Koa) => {
  const answer = async (...stack) =>
    (await (await listen(stack.reduce((app, each) => app.use(each), new Koa()).callback())).get('/7')).text

  test('app.middleware is read as the request goes', async () => {
    const replace = (ctx, next) => onKoa.middlewareOf(ctx).splice(1, 1, () => (ctx.body = 'new')) && next()
    expect(await answer(replace, (ctx) => (ctx.body = 'old'))).toBe('new')
  })

  test('app.handleRequest', async () => {
    expect(
      await answer((ctx) => onKoa.respondAfter(ctx, async () => (ctx.body = 'sent')).then(() => (ctx.respond = false))),
    ).toBe('sent')
  })

  test('router.stack, ctx.router and ctx._matchedRoute', async () => {
    const routes = new Router().get('/:id', () => {}).routes()
    const router = onKoa.routerOf(routes)
    router.stack[0].stack[0] = (ctx) => (ctx.body = `${ctx.router === router} ${onKoa.matchedRoute(ctx)}`)
    expect(await answer(routes)).toBe('true /:id')
  })
})

test('Fastify: fastify.serverBindings, which a plugin inherits', async () => {
  const app = Fastify()
  const inner = gate()
  await app.register(async (scope) => inner.open([scope]))
  const key = Object.getOwnPropertySymbols(app).find(({ description }) => description === 'fastify.serverBindings')
  expect(onFastify.otherServers((await inner)[0])).toBe(app[key])
})
