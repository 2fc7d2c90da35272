import curfew from '@curfew/fastify'
import { isDraining } from '@curfew/node'
import Fastify from 'fastify'
import { expect, test } from 'vitest'
import { optionTable } from '../options/table.ts'

optionTable({
  name: 'Fastify',
  // A route's `config` does nothing without the plugin.
  lacks: /alone/,
  forwards: true,
  drainsBy: ['the app', 'a router'],
  onTimeout: () => 'from onTimeout',
  async build(layers, handle) {
    const app = await Fastify().register(curfew, layers.app)
    app.setErrorHandler((error, _request, reply) => reply.code(error.statusCode).send('from the error handler'))
    async function shop(scope) {
      if (layers.router) await scope.register(curfew, layers.router)
      const handler = async (request) => (await handle(request.deadline)) ?? {}
      scope.route({ method: ['GET', 'POST'], url: '/orders', config: { timeout: layers.route }, handler })
    }
    await app.register(shop, { prefix: '/shop' }).ready()
    return app.server
  },
})

test.each([
  ['the app', (app) => app.register(curfew, { drain: true })],
  ['a scope', (app) => app.register(curfew).register(async (scope) => scope.register(curfew, { drain: true }))],
])('drain, given to %s, drains the server', async (_name, register) => {
  const app = Fastify()
  await register(app).listen({ host: '127.0.0.1', port: 0 })
  await app.close()
  expect(isDraining(app.server)).toBe(true)
})
