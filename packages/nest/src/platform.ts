import type { IncomingMessage } from 'node:http'
import * as express from '@curfew/express/internal'
import * as fastify from '@curfew/fastify/internal'
import { type Adapter, type Exchange, findExchange, type Settings } from '@curfew/node'
import { type ArgumentsHost, Logger } from '@nestjs/common'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { expressRoutes } from './express-routes.ts'
import { settingsInConfig, settingsOnHandler } from './route-settings.ts'
import { TimeoutException } from './timeout-exception.ts'

export const logger: Logger = new Logger('Curfew')

function onNest<Args extends unknown[]>(platform: Adapter<Args>): Adapter<Args> {
  return {
    ...platform,
    forwardsByDefault: true,
    // Outside a handler, the platform's error path leads to Nest's global filters.
    forward: (error, exchange) => platform.forward?.(new TimeoutException(error), exchange),
    log: (error) => logger.error(error),
  }
}

const onExpress = onNest(express.adapter)
const onFastify = onNest(fastify.adapter)

/** Starts each request's deadline on the platform itself, ahead of every middleware and body parser. */
export function mount(platform: AbstractHttpAdapter, shared: Settings): void {
  const app = platform.getInstance()
  const merged = (route: Settings | undefined): Settings => (route ? { ...shared, ...route } : shared)
  if (platform.getType() === 'fastify') {
    if (!app.hasRequestDecorator('deadline')) app.decorateRequest('deadline')
    // Nest 11 gives an @All() route no config.
    app.addHook('onRoute', (route: { handler: object; config?: object }) => {
      route.config = { curfew: settingsOnHandler(route.handler), ...route.config }
    })
    app.addHook('onRequest', (request: fastify.Args[0], reply: fastify.Args[1], next: () => void) => {
      const exchange = fastify.watch(onFastify, merged(settingsInConfig(fastify.routeConfig(request))), request, reply)
      if (!exchange.cutOff) exchange.run(next)
    })
  } else {
    const routeOf = expressRoutes(app)
    app.use(function curfew(...[req, res, next]: express.Args) {
      const exchange = express.watch(onExpress, merged(routeOf(req)), req, res, next)
      if (!exchange.cutOff) exchange.run(next)
    })
  }
}

/** Applies a handler's settings to its HTTP request, and starts the deadline if no module has. */
export function configure(host: ArgumentsHost, settings: Settings): void {
  const [request, response, next] = host.getArgs()
  const exchange = exchangeOf(request)
  if (exchange) exchange.configure(settings)
  else if (request.raw) fastify.watch(onFastify, settings, request, response)
  else express.watch(onExpress, settings, request, response, next)
  if (exchange && request.raw) request.deadline = exchange.deadline
}

/** Takes Express's request or Fastify's. */
export function exchangeOf(request: (IncomingMessage & { raw?: IncomingMessage }) | undefined): Exchange | undefined {
  return request && findExchange(request.raw ?? request)
}
