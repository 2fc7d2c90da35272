let key: symbol | undefined

/** Fastify's own record of the request's route, which nothing public leads to. Every caller can do without it. */
export function routeContext(request: object): Record<string, unknown> | undefined {
  if (key === undefined || !(key in request)) {
    key = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'fastify.context')
  }
  return key && (request as Record<symbol, Record<string, unknown>>)[key]
}

/** The route's `config`. The public way builds a new `routeOptions` at each access. */
export function routeConfig<Config>(request: { routeOptions: { config: Config } }): Config {
  return (routeContext(request)?.config as Config | undefined) ?? request.routeOptions.config
}
