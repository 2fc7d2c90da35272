import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import { adapter, type Middleware, middleware } from '@curfew/express/adapter'
import { type OptionsInput, parseOptions, type Settings } from '@curfew/node'
import type { Service } from '@sap/cds'
import { limitFor, readLimits } from './annotations.ts'
import { watchBatch } from './batch.ts'
import { limitParts } from './limit-parts.ts'
import { limitService } from './limit-service.ts'
import { pathsOf } from './private-members.ts'

/** The limits of one app: its options, and the annotations of each service that it serves. */
export class AppLimits {
  /** Starts a request's deadline. CAP mounts the same middleware at the path of every service. */
  readonly middleware: Middleware
  readonly #settings: Settings
  /** For the services that have a limit of their own, by path. That limit also covers authentication and the body. */
  readonly #byPath = new Map<string, Settings>()

  /** Throws a TypeError if an option is wrong. */
  constructor(options: unknown) {
    // CAP's services are no routes of Express, so `routes` is matched against the path here.
    const { routes, ...settings } = parseOptions(options as OptionsInput | undefined)
    const usual = withResponse(settings)
    this.#settings = usual
    this.middleware = middleware(
      adapter,
      (req) => {
        const annotated = this.#settingsAt(req)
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
    if (timeout !== undefined) {
      for (const path of pathsOf(service)) this.#byPath.set(path.toLowerCase(), { ...this.#settings, timeout })
    }
    limitParts(service)
    limitService(service, (req, exchange) => {
      const limit = limitFor(limits, service, req)
      // To apply the path's limit again would undo a `reset`, and give each part of a batch the whole of it.
      return limit === this.#settingsAt(exchange.args[0] as IncomingMessage)?.timeout ? undefined : limit
    })
  }

  #settingsAt(req: IncomingMessage & { baseUrl?: string }): Settings | undefined {
    return this.#byPath.size > 0 ? this.#byPath.get(req.baseUrl?.toLowerCase() ?? '') : undefined
  }
}

function listedFor(
  routes: Exclude<Settings['routes'], false | undefined>,
  { method = '', originalUrl = '' }: IncomingMessage & { originalUrl?: string },
  own: Settings | undefined,
): Settings | undefined {
  const pattern = routes.patternFor(method, originalUrl)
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
