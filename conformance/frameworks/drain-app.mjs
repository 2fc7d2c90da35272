// An app that shuts down at SIGTERM in the way that its argument names, and prints what happens.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { drain, isDraining, shield } from 'curfew/node'

const options = { delay: '1s', grace: '1.5s', cleanUp: '5s' }
const closePool = async () => console.log('pool closed')
const terminated = once(process, 'SIGTERM')

async function work(path, deadline) {
  console.log('entered')
  if (path === '/finishes') return terminated.then(() => sleep(100, {}))
  const stopped = once(deadline.signal, 'abort')
  shield(() => stopped.then(() => sleep(300)).then(() => console.log('shield ended')))
  await stopped
  throw deadline.reason
}

async function express() {
  const app = (await import('express')).default().use((await import('curfew/express')).timeout(false))
  const server = app.use(async (req, res) => res.json(await work(req.url, req.deadline))).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server
}

function alone(server) {
  terminated.then(() => drain(server, options)).then(closePool)
  return server
}

async function nest(platform, adapter) {
  await import('reflect-metadata')
  const { Controller, Get, Module, Req } = await import('@nestjs/common')
  class Routes {
    find(req) {
      return work(req.url, req.deadline)
    }
  }
  Req()(Routes.prototype, 'find', 0)
  Get(':name')(Routes.prototype, 'find', { value: Routes.prototype.find })
  Controller()(Routes)
  class App {}
  const imports = [(await import('curfew/nest')).TimeoutModule.forRoot({ timeout: false, drain: options })]
  Module({
    imports,
    controllers: [Routes],
    providers: [{ provide: 'pool', useValue: { onModuleDestroy: closePool } }],
  })(App)
  const { NestFactory } = await import('@nestjs/core')
  const app = await NestFactory.create(App, new (await import(platform))[adapter](), { logger: false })
  await app.enableShutdownHooks().listen(0, '127.0.0.1')
  return app.getHttpServer()
}

const ways = {
  alone: async () => alone(await express()),
  async terminus() {
    const server = await express()
    const { createTerminus } = await import('@godaddy/terminus')
    return createTerminus(server, { beforeShutdown: () => drain(server, options), onSignal: closePool })
  },
  async 'close-with-grace'() {
    const server = await express()
    const closeWithGrace = (await import('close-with-grace')).default
    closeWithGrace({ delay: 10_000, logger: false }, () => drain(server, options).then(closePool))
    return server
  },
  async hono() {
    const app = new (await import('hono')).Hono().use((await import('curfew/hono')).timeout(false))
    app.get('*', async (c) => c.json(await work(c.req.path, c.var.deadline)))
    const server = (await import('@hono/node-server')).serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' })
    await once(server, 'listening')
    return alone(server)
  },
  async fastify() {
    const app = (await import('fastify')).default()
    await app.register(import('curfew/fastify'), { timeout: false, drain: options })
    app.addHook('onClose', closePool).get('/*', (request) => work(request.url, request.deadline))
    await app.listen({ port: 0, host: '127.0.0.1' })
    terminated.then(() => app.close())
    return app.server
  },
  'nest-express': () => nest('@nestjs/platform-express', 'ExpressAdapter'),
  'nest-fastify': () => nest('@nestjs/platform-fastify', 'FastifyAdapter'),
}

const server = await ways[process.argv[2]]()
console.log(server.address().port)
await terminated
while (!isDraining(server)) await sleep(1)
console.log('draining')
