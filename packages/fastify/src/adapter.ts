// The Fastify adapter, for frameworks that build on Fastify. It is experimental: see docs/internals/adapters.md.
import { type Adapter, type Exchange, type Settings, serveRequest, watchRequest } from '@curfew/node/adapter'
import { guardReply, muteLog } from './guard-reply.ts'
import { HookRun, isEnding, watchForEnd } from './hook-run.ts'
import { type Args, routeContext } from './private-members.ts'
import { endRefused, hasAny, watchRoute } from './watch-route.ts'

export { checkRoutes, serversOf } from './lifecycle.ts'
export { addFirstHook } from './private-members.ts'
export type { Args }

/** Without the `logger` option, Fastify's log has no level and writes nothing. */
function isOn(log: object): boolean {
  return 'level' in log
}

export const adapter: Adapter<Args> = {
  forwardsByDefault: true,
  forward: (error, { args: [, reply] }) => void reply.send(error),
  async callOnTimeout(hook, error, { args: [request, reply] }) {
    // As from a route handler, a returned value is the payload.
    const payload = await hook(request, reply, error)
    if (payload !== undefined && payload !== reply) reply.send(payload)
  },
  releaseHeaders({ args: [, reply] }) {
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      reply.removeHeader(name)
      reply.raw.setHeader(name, value as string)
    }
  },
  hasHeader: (name, { args: [, reply] }) => reply.hasHeader(name),
  guard(exchange) {
    const current = watchRoute(routeContext(exchange.args[0]))
    const run = HookRun.of(exchange)
    const { closers = current } = run
    if (hasAny(closers)) {
      if (run.busy) watchForEnd(exchange.args, run.busy, () => run.idle())
      exchange.onCutOff((error) => run.unwind(exchange, closers, error))
    }
    guardReply(exchange)
  },
  dropped: (member, exchange) => isEnding(member) && HookRun.of(exchange).idle(),
  clientLeft(exchange) {
    const [, reply] = exchange.args
    const { send } = reply
    // Every error passes here on its way to the error handler, which logs one below 500 as information.
    reply.send = (payload) => {
      if (!(payload instanceof Error && exchange.excuse(payload))) return send.call(reply, payload)
      reply.statusCode = 499
      return send.call(reply, exchange.forHandlers(payload))
    }
    muteLog(exchange, (error, level) => level === 'warn' && exchange.excuse(error))
  },
  log: (err, { args: [{ log }] }) =>
    isOn(log) ? log.error({ err }, 'Error after the request timed out or its client disconnected') : console.error(err),
  warn: (line, { args: [{ log }] }) => (isOn(log) ? log.warn({}, line) : console.warn('%s', line)),
  // As `request.routeOptions.url`, which builds an object each time.
  route: ({ args: [request] }) => (routeContext(request).config as { url?: string } | undefined)?.url,
}

/** Puts a request under a deadline from outside `hook`. */
export function watch(quirks: Adapter<Args>, settings: Settings, args: Args): Exchange<Args> {
  const [request, reply] = args
  watchRoute(routeContext(request))
  const exchange = watchRequest(quirks, settings, request.raw, reply.raw, args)
  exchange.reachRoute(settings)
  request.deadline = exchange.deadline
  return exchange
}

/** The `onRequest` hook that starts the deadline. `ownOf` is asked once for each route's own settings, with its `config`. */
export function hook<Config>(
  quirks: Adapter<Args>,
  shared: Settings,
  ownOf: (config: Config) => Settings | undefined,
  prepare?: (exchange: Exchange<Args>, config: Config) => void,
): (request: Args[0], reply: Args[1], next: () => void) => void {
  const routes = new WeakMap<object, { settings: Settings; own: Settings }>()
  function proceed(exchange: Exchange<Args>, next: () => void): void {
    const [request] = exchange.args
    const context = routeContext(request)
    exchange.reachRoute(routes.get(context)?.own)
    request.deadline = exchange.deadline
    prepare?.(exchange, context.config as Config)
    // With no other such hook, nothing can have begun.
    if (exchange.cutOff && context.onRequest?.length !== 1) endRefused(exchange, watchRoute(context))
    // If the time is up already, Fastify finds the reply sent and starts nothing more.
    exchange.run(next)
  }
  return function curfew(request, reply, next) {
    const context = routeContext(request)
    let settings = routes.get(context)?.settings
    if (settings === undefined) {
      const own = ownOf(context.config as Config) ?? {}
      settings = { ...shared, ...own }
      routes.set(context, { settings, own })
      watchRoute(context)
    }
    serveRequest(quirks, settings, request.raw, reply.raw, [request, reply], proceed, next)
  }
}
