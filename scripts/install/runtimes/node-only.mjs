// What needs Node says so at start-up, and an app still closes.
import 'reflect-metadata'
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { limitOutgoing } from 'curfew/client'
import curfew from 'curfew/fastify'
import { TimeoutModule } from 'curfew/nest'
import { drain, isDraining } from 'curfew/node'
import Fastify from 'fastify'

const warnings = []
process.emitWarning = (message, { code } = {}) => code === 'CURFEW_UNSUPPORTED_RUNTIME' && warnings.push(message)
setTimeout(() => {
  console.error('An app has not closed')
  process.exit(1)
}, 30_000)

limitOutgoing({ hosts: ['127.0.0.1'] })()
assert.match(warnings.splice(0).join(), /on (Bun|Deno), `limitOutgoing` cannot limit fetch/)
await Fastify().register(curfew, { drain: true })
assert.match(warnings.splice(0).join(), /on (Bun|Deno), `drain` only closes the server/)

/** Each serves `handle`, and gives its server and the way to close it. */
const apps = {
  async node(options, handle) {
    const server = createServer(handle).listen(0, '127.0.0.1')
    await once(server, 'listening')
    assert.equal(isDraining(server), false)
    return [server, () => drain(server, options)]
  },
  async fastify(options, handle) {
    const app = await Fastify().register(curfew, { timeout: '1h', drain: options })
    await app
      .get('/*', (request, reply) => void handle(request.raw, reply.hijack().raw))
      .listen({ host: '127.0.0.1', port: 0 })
    return [app.server, () => app.close()]
  },
  async nest(options, handle) {
    class App {}
    Module({ imports: [TimeoutModule.forRoot({ timeout: '1h', drain: options })] })(App)
    const app = await NestFactory.create(App, { logger: false })
    await app.use(handle).listen(0, '127.0.0.1')
    return [app.getHttpServer(), () => app.close()]
  },
}

for (const [name, start] of Object.entries(apps)) {
  // An idle connection does not hold the app for `grace`, a request may finish, and one that hangs is cut.
  for (const [path, grace, expected] of [
    ['/idle', '1h', 200],
    ['/slow', '3s', 200],
    ['/hangs', 200, 'cut'],
  ]) {
    const arrived = Promise.withResolvers()
    const [server, close] = await start({ grace }, (_req, res) => {
      arrived.resolve()
      if (path !== '/hangs') sleep(path === '/slow' ? 200 : 0).then(() => res.end())
    })
    const url = `http://127.0.0.1:${server.address().port}${path}`
    const status = fetch(url).then(
      (response) => response.status,
      () => 'cut',
    )
    await (path === '/idle' ? status : arrived.promise)
    await close()
    assert.deepEqual([name, path, await status, server.listening], [name, path, expected, false])
  }
}
process.exit(0)
