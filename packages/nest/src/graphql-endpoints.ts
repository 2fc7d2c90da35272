import { type App, declareEndpoint, mountPattern, routerOf } from '@curfew/express/adapter'
import { isSameRoute } from '@curfew/node/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { isRoute } from './express-routes.ts'

type GraphQLModule = { completeOptions?: { path?: unknown } }

/**
 * Makes a route of each GraphQL module's endpoint. Its driver adds that to Express with `all` or `use`, where it looks
 * like any of Nest's middleware. Call this once the app has started, since only then is the path known.
 */
export function declareGraphqlEndpoints(app: App, modules: ModulesContainer): void {
  for (const each of modules.values()) {
    const path = each.name === 'GraphQLModule' && (each.instance as GraphQLModule).completeOptions?.path
    if (typeof path !== 'string') continue
    // The driver adds its layer after the app's middleware for the same path.
    const layer = routerOf(app)?.stack.findLast((layer) => {
      const pattern = layer.route ? String(layer.route.path) : mountPattern(layer, path)
      return pattern !== undefined && isSameRoute(pattern, path) && !isRoute(layer)
    })
    if (layer) declareEndpoint(layer, path)
  }
}
