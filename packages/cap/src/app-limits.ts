import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import { type Args, adapter, type Middleware, middleware } from '@curfew/express/adapter'
import { type Adapter, type DrainSettings, parseAppOptions, type Settings } from '@curfew/node/adapter'
import type { Service } from '@sap/cds'
import { limitFor, readLimits } from './annotations.ts'
import { watchBatch } from './batch.ts'
import { limitParts } from './limit-parts.ts'
import { limitService } from './limit-service.ts'
import { pathsOf } from './private-members.ts'
import { routeIn } from './route-names.ts'

type Request = IncomingMessage & { baseUrl?: string; originalUrl?: string }

/** Where a service is served. */
interface Endpoint {
  readonly service: Service
  readonly path: string
  /** If the service has a limit of its own. That limit also covers authentication and the body. */
  readonly settings: Settings | undefined
}

/** What each request has asked of its service. The route is worked out only if something wants it. */
const visits = new WeakMap<object, { endpoint: Endpoint; url: string; route?: string | undefined }>()

const quirks: Adapter<Args> = {
  ...adapter,
  route(exchange) {
    const named = routeOf(exchange.args[0])
    if (named !== undefined) return named
    // An app's own protocol may have routes of Express. CAP's protocols have one that takes every path.
    const declared = adapter.route?.(exchange)
    return declared?.includes('*') ? undefined : declared
  },
}

/** The limits of one app: its options, and the annotations of each service that it serves. */
export class AppLimits {
  /** Starts a request's deadline. CAP mounts the same middleware at the path of every service. */
  readonly middleware: Middleware
  readonly drain: DrainSettings | undefined
  readonly #settings: Settings
  /** By their paths, in lower case. */
  readonly #endpoints = new Map<string, Endpoint>()

  /** Throws a TypeError if an option is wrong. */
  constructor(options: unknown) {
    // CAP's services are no routes of Express, so `routes` is applied here.
    const [{ routes, ...settings }, drain] = parseAppOptions(options)
    this.drain = drain
    const usual = withResponse(settings)
    this.#settings = usual
    this.middleware = middleware(
      quirks,
      (req) => {
        const endpoint = this.#endpointOf(req)
        if (endpoint) visits.set(req, { endpoint, url: req.url ?? '' })
        const annotated = endpoint?.settings
        const own = annotated && { timeout: annotated.timeout }
        const listed = routes && listedFor(routes, req, own)
        return listed ? withResponse({ ...settings, ...listed, ...own }) : (annotated ?? usual)
      },
      (exchange, chosen) => watchBatch(exchange, exchange.args[0], exchange.args[1], chosen),
    )
  }

  /** Puts the requests to `service` under their limits. Throws a TypeError if an annotation in its model is wrong. */
  serve(service: Service): void {
    const limits = readLimits(service.model)
    const timeout = limits.get(service.definition?.name ?? '')
    const settings = timeout === undefined ? undefined : { ...this.#settings, timeout }
    for (const path of pathsOf(service)) this.#endpoints.set(path.toLowerCase(), { service, path, settings })
    limitParts(service)
    limitService(service, (req, exchange) => {
      const limit = limitFor(limits, service, req)
      // To apply the path's limit again would undo a `reset`, and give each part of a batch the whole of it.
      return limit === this.#endpointOf(exchange.args[0] as Request)?.settings?.timeout ? undefined : limit
    })
  }

  #endpointOf(req: Request): Endpoint | undefined {
    return this.#endpoints.get(req.baseUrl?.toLowerCase() ?? '')
  }
}

function routeOf(req: Request): string | undefined {
  const visit = visits.get(req)
  if (visit && !('route' in visit)) {
    const inner = routeIn(visit.endpoint.service, visit.url)
    visit.route = inner === undefined ? undefined : visit.endpoint.path + inner
  }
  return visit?.route
}

/** A key that spells out the request's path comes first, then its route, and then the patterns that match its path. */
function listedFor(
  routes: Exclude<Settings['routes'], false | undefined>,
  req: Request,
  own: Settings | undefined,
): Settings | undefined {
  const { method = '', originalUrl = '' } = req
  const [matched, route] = [routes.patternFor(method, originalUrl), routeOf(req)]
  const isSpelledOut = matched !== undefined && !/\/[:*]/.test(matched)
  const pattern = !isSpelledOut && route !== undefined && routes.has(method, route) ? route : matched
  routes.checkByUse()
  return pattern === undefined ? undefined : routes.settingsFor(method, pattern, own)
}

/** Gives `settings` the default timeout response of CAP, unless they ask for another. */
function withResponse(settings: Settings): Settings {
  return settings.forward ? settings : { onTimeout: answerAsOData, ...settings }
}

function answerAsOData(_req: unknown, response: unknown): void {
  const res = response as ServerResponse
  res.setHeader('Content-Type', 'application/json; charset=utf-8').setHeader('OData-Version', '4.0')
  res.end(JSON.stringify({ error: { code: 'ETIMEDOUT', message: STATUS_CODES[res.statusCode] ?? 'Timeout' } }))
}
