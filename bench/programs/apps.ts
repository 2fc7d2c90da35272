import { AsyncLocalStorage } from 'node:async_hooks'
import { createServer } from 'node:http'

// Everything is imported on demand, so that a process holds only what it measures.
const load = async (name) => (await import(name)).default
const LIMIT = 25_000

/** What is left until the instant that a burst's requests share. */
const left = ({ headers }) => Math.max(1, headers['x-expiry'] - Date.now())

/** A variant is what its framework's `create` needs: a `plug` for the app, and perhaps a `touch` for each request. */
function variantsOf(curfew, peers, deadlineOf = (request) => request.deadline) {
  const bare = () => ({})
  return {
    bare,
    'bare again': bare,
    Curfew: async () => ({ plug: await curfew({ timeout: LIMIT }) }),
    'Curfew, reading signal': async () => ({
      plug: await curfew({ timeout: LIMIT }),
      touch: (request) => deadlineOf(request).signal,
    }),
    'Curfew, ambient': async () => ({ plug: await curfew({ timeout: LIMIT, ambient: true }) }),
    ...Object.fromEntries(Object.entries(peers).map(([name, peer]) => [name, async () => ({ plug: await peer() })])),
  }
}

/** The least that any deadline with a signal must do. Gives the controller, which the route is to find on its request. */
function byHand(res) {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), LIMIT)
  res.on('close', () => {
    clearTimeout(timer)
    if (!res.writableEnded) controller.abort()
  })
  return controller
}

/** For the headline: a route that uses its signal, with that from `plug` by hand, twice to show the noise, and from Curfew. */
function withSignal(curfew, plug, deadlineOf = (request) => request.deadline) {
  const touch = (request) => deadlineOf(request).signal
  return {
    'by hand': () => ({ plug, touch }),
    'by hand again': () => ({ plug, touch }),
    Curfew: async () => ({ plug: await curfew({ timeout: LIMIT }), touch }),
    'Curfew, ambient': async () => ({ plug: await curfew({ timeout: LIMIT, ambient: true }), touch }),
  }
}

/** The least that lets middleware above answer a timeout, and tells its writes from the handler's. It sets no limit. */
function markedRace() {
  const work = new AsyncLocalStorage()
  return (ctx, next) => new Promise((resolve, reject) => work.run(ctx, () => next().then(resolve, reject)))
}

const expressPeers = {
  'timeout-middleware': () => load('timeout-middleware'),
  'express-timeout-handler': () =>
    load('express-timeout-handler').then(
      ({ handler }) =>
        (timeout) =>
          handler({ timeout }),
    ),
  'connect-timeout': () => load('connect-timeout'),
}
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))
const onExpress = async (options) => (await import('curfew/express')).timeout(options)
const onKoa = async (options) => (await import('curfew/koa')).timeout(options)
const onHono = async (options) => (await import('curfew/hono')).timeout(options)
const honoDeadline = (c) => c.get('deadline')
const onFastify = (options) => load('curfew/fastify').then((curfew) => ({ curfew, options }))
const onNest = async (options) => ({ imports: [(await import('curfew/nest')).TimeoutModule.forRoot(options)] })
const bursting = (curfew) => async () => ({ plug: await curfew({ timeout: left, forward: false }) })

function nest(platform, adapter) {
  const interceptor = { intercept: (_context, next) => next.handle() }
  return {
    curfew: onNest,
    variants: variantsOf(onNest, {
      'Curfew, with @Timeout': async () => ({
        ...(await onNest(LIMIT)),
        decorator: (await import('curfew/nest')).Timeout(LIMIT * 2),
      }),
      'Curfew, around an empty interceptor': async () => ({ ...(await onNest(LIMIT)), interceptor }),
      'an empty interceptor': () => ({ interceptor }),
      '@fuse-autotech/nest-timeout': async () => ({
        interceptor: new (await import('@fuse-autotech/nest-timeout')).TimeoutInterceptor({ defaultTimeout: LIMIT }),
      }),
    }),
    async create({ plug: { imports = [], interceptor, decorator } = {}, touch }, work) {
      const [{ Controller, Get, Module, Req }, { NestFactory }] = [
        await import('@nestjs/common'),
        await import('@nestjs/core'),
      ]
      class Routes {
        find(request) {
          touch?.(request)
          return work()
        }
      }
      Req()(Routes.prototype, 'find', 0)
      Get()(Routes.prototype, 'find', { value: Routes.prototype.find })
      decorator?.(Routes.prototype, 'find', { value: Routes.prototype.find })
      Controller()(Routes)
      class App {}
      Module({ imports, controllers: [Routes] })(App)
      const app = await NestFactory.create(App, new (await import(platform))[adapter](), { logger: false })
      if (interceptor) app.useGlobalInterceptors(interceptor)
      await app.init()
      await app.getHttpAdapter().getInstance().ready?.()
      return app.getHttpServer()
    },
  }
}

export const APPS = {
  express: {
    curfew: onExpress,
    signals: withSignal(onExpress, (req, res, next) => {
      req.deadline = byHand(res)
      next()
    }),
    variants: variantsOf(
      onExpress,
      mapValues(expressPeers, (peer) => async () => (await peer())(LIMIT)),
    ),
    bursts: {
      Curfew: bursting(onExpress),
      ...mapValues(
        expressPeers,
        (peer) => () => peer().then((build) => ({ plug: (req, res, next) => build(left(req))(req, res, next) })),
      ),
    },
    async create({ plug, touch }, work) {
      const app = (await load('express'))()
      if (plug) app.use(plug)
      app.get('/', async (req, res) => {
        touch?.(req)
        res.json(await work())
      })
      return createServer(app.use((error, _req, res, _next) => res.sendStatus(error.status)))
    },
  },
  fastify: {
    curfew: onFastify,
    signals: withSignal(onFastify, {
      hook(request, reply, done) {
        request.deadline = byHand(reply.raw)
        done()
      },
    }),
    variants: variantsOf(onFastify, {
      handlerTimeout: () => ({ route: { handlerTimeout: LIMIT } }),
    }),
    // handlerTimeout is fixed per route, so its requests cannot be made to expire together.
    bursts: { Curfew: bursting(onFastify) },
    async create({ plug: { curfew, options, route, hook } = {}, touch }, work) {
      const app = (await load('fastify'))()
      if (hook) app.decorateRequest('deadline').addHook('onRequest', hook)
      if (curfew) await app.register(curfew, options)
      app.get('/', route ?? {}, (request) => {
        touch?.(request)
        return work()
      })
      await app.ready()
      return app.server
    },
  },
  koa: {
    curfew: onKoa,
    signals: withSignal(onKoa, (ctx, next) => {
      ctx.deadline = byHand(ctx.res)
      return next()
    }),
    variants: {
      ...variantsOf(onKoa, {
        '@uswitch/koa-timeout': async () => (await koaTimeout())(LIMIT),
      }),
      'Curfew, below other middleware': async () => ({ below: await onKoa(LIMIT) }),
      'a context and a race by hand, below other middleware': () => ({ below: markedRace() }),
    },
    bursts: {
      Curfew: bursting(onKoa),
      '@uswitch/koa-timeout': () =>
        koaTimeout().then((build) => ({ plug: (ctx, next) => build(left(ctx))(ctx, next) })),
    },
    async create({ plug, below, touch }, work) {
      const app = new (await load('koa'))().on('error', () => {})
      for (const middleware of [plug, (_ctx, next) => next(), below]) if (middleware) app.use(middleware)
      app.use(async (ctx) => {
        touch?.(ctx)
        ctx.body = await work()
      })
      return createServer(app.callback())
    },
  },
  hono: {
    signals: withSignal(
      onHono,
      (c, next) => {
        c.set('deadline', byHand(c.env.outgoing))
        return next()
      },
      honoDeadline,
    ),
    variants: variantsOf(
      onHono,
      { 'hono/timeout': async () => (await import('hono/timeout')).timeout(LIMIT) },
      honoDeadline,
    ),
    async create({ plug, touch }, work) {
      const app = new (await import('hono')).Hono()
      if (plug) app.use(plug)
      app.get('/', async (c) => {
        touch?.(c)
        return c.json(await work())
      })
      return (await import('@hono/node-server')).createAdaptorServer({ fetch: app.fetch })
    },
  },
  'nest-express': nest('@nestjs/platform-express', 'ExpressAdapter'),
  'nest-fastify': nest('@nestjs/platform-fastify', 'FastifyAdapter'),
}

function koaTimeout() {
  return load('@uswitch/koa-timeout').then((loaded) => loaded.default ?? loaded)
}
