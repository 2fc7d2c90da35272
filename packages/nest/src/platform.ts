import type { IncomingMessage, ServerResponse } from 'node:http'
import * as express from '@curfew/express/adapter'
import * as fastify from '@curfew/fastify/adapter'
import { type Adapter, type Exchange, findExchange, logError, logLine, type Settings } from '@curfew/node/adapter'
import { Logger } from '@nestjs/common'
import type { AbstractHttpAdapter, ModulesContainer } from '@nestjs/core'
import { TimeoutException } from './exceptions.ts'
import { declareGraphqlEndpoints, expressRoutes, isRoute } from './express-routes.ts'
import { type Plan, Planner } from './plan.ts'
import { arrive, progressOf } from './route-progress.ts'
import { type RouteConfig, settingsOnRoute } from './route-settings.ts'

const nestLogger = new Logger('Curfew')

/** Writes to the logger that `setLogger` was given, or else to Nest's. */
export const logger = {
  warn: (line: string): unknown => logLine(line, () => nestLogger.warn(line)),
  error: (error: unknown): unknown => logError(error, () => nestLogger.error(error)),
}

function onNest<Args extends unknown[]>(platform: Adapter<Args>): Adapter<Args> {
  return {
    ...platform,
    forwardsByDefault: true,
    forward(error, exchange) {
      const { filter, outcome } = progressOf(exchange)
      const [request, response, next] = exchange.args as unknown as [object, { send(body: unknown): unknown }, unknown]
      if (outcome?.status === 'fulfilled') return void response.send(outcome.value)
      const exception = outcome?.reason ?? new TimeoutException(error)
      // Before a route is reached, the platform's error handlers lead to Nest's global filters.
      return filter ? filter(exception)(request, response, next) : platform.forward?.(exception, exchange)
    },
    log: logger.error,
    warn: logger.warn,
  }
}

/** Nest mounts middleware as routes of Express's too. */
function route(exchange: Exchange<express.Args>): string | undefined {
  const endpoint = express.reachedEndpoint(exchange)
  if (endpoint !== undefined) return endpoint
  return isRoute(exchange.args[0] as Pick<express.Layer, 'route'>) ? express.adapter.route?.(exchange) : undefined
}

// Nest's own error handler takes every error, so Express needs no last one.
const onExpress = { ...onNest({ ...express.adapter, clientLeft: undefined, route }), hasOwnRoutes: true }
const onFastify: Adapter<fastify.Args> = onNest(fastify.adapter)

/** Starts each request's deadline on the platform itself, ahead of every middleware and body parser. */
export function mount(platform: AbstractHttpAdapter, shared: Settings, modules: ModulesContainer): void {
  const app = platform.getInstance()
  const planner = new Planner(shared)
  if (platform.getType() === 'fastify') {
    if (!app.hasRequestDecorator('deadline')) app.decorateRequest('deadline')
    configureAll(platform)
    const prepare = (exchange: Exchange, { curfew }: RouteConfig): void => foresee(exchange, planner.certain(curfew))
    fastify.checkRoutes(app, shared)
    // The hook that runs Nest's middleware is there already.
    fastify.addFirstHook(
      app,
      fastify.hook(onFastify, shared, ({ curfew }: RouteConfig) => curfew, prepare),
    )
    return
  }
  const lookAhead = expressRoutes(app)
  // `choose` and `foresee` run one after the other for each request, with nothing in between.
  let plan: Plan
  let hasServed = false
  const choose = (req: IncomingMessage): Settings => {
    if (!hasServed) declareGraphqlEndpoints(app, modules)
    hasServed = true
    const ahead = lookAhead(req)
    plan = Array.isArray(ahead) ? planner.cautious(ahead, req) : planner.certain(ahead)
    return plan.settings
  }
  const middleware = express.middleware(onExpress, choose, (exchange) => foresee(exchange, plan))
  express.beforeRouterUse(app, () => app.use(middleware))
}

/** Nest 11 gives Fastify no config for an @All() route, and may wrap its handler first. */
function configureAll(platform: AbstractHttpAdapter): void {
  const { all } = platform
  let curfew: Settings | undefined
  platform.getInstance().addHook('onRoute', (route: { config?: object }) => {
    if (curfew) route.config = { curfew, ...route.config }
  })
  platform.all = (...args: unknown[]) => {
    curfew = settingsOnRoute(args.at(-1) as object)
    try {
      return Reflect.apply(all, platform, args)
    } finally {
      curfew = undefined
    }
  }
}

function foresee(exchange: Exchange, { forecast }: Plan): void {
  if (forecast) progressOf(exchange).forecast = forecast
}

/** A request has reached a route. Applies its `settings`, and starts the deadline if no module has. */
export function enterRoute(
  settings: Settings | undefined,
  request: object,
  response: object,
  next: unknown,
): Exchange | undefined {
  const exchange = exchangeOf(request)
  if (exchange) {
    arrive(exchange, settings)
    if (!('raw' in request)) exchange.reachRoute(settings ?? {})
    // Fastify's request has a copy, and a route that ignores a disconnect may have been given a new deadline.
    if (settings && 'raw' in request) (request as fastify.Args[0]).deadline = exchange.deadline
    return exchange
  }
  if (settings === undefined) return undefined
  if ('raw' in request) return fastify.watch(onFastify, settings, [request, response] as fastify.Args)
  return express.watch(onExpress, settings, [request, response, next] as express.Args)
}

/** A middleware has failed late, or is not to start. On Fastify it runs as a hook, whose end the clean-up is waiting for. */
export function endMiddleware(exchange: Exchange): void {
  if ('raw' in (exchange.args[0] as object)) onFastify.dropped?.('end', exchange as Exchange<fastify.Args>)
}

/** Takes Express's response or Fastify's reply. */
export function rawOf(response: unknown): ServerResponse {
  return (response as { raw?: ServerResponse }).raw ?? (response as ServerResponse)
}

/** Takes Express's request or Fastify's. Anything else has no exchange. */
export function exchangeOf(request: unknown): Exchange | undefined {
  if (request == null) return undefined
  const given = request as IncomingMessage & { raw?: IncomingMessage }
  return findExchange(given) ?? (given.raw && findExchange(given.raw))
}
