import { isSameRoute } from '@curfew/node/adapter'
import { mountPattern } from './mount-pattern.ts'
import { mountedIn, prefixOf, type Router } from './private-members.ts'
import { endpointOf } from './route-pattern.ts'

/** Whether `router`, or one that is mounted in it, has the route. A mounted app cannot be looked into, so it may. */
export function hasRoute(router: Router | undefined, method: string, pattern: string): boolean {
  return (router?.stack ?? []).some((layer) => {
    const { route } = layer
    if (route) return allows(route.methods, method) && isSameRoute(String(route.path), pattern)
    const endpoint = endpointOf(layer)
    if (endpoint !== undefined) return isSameRoute(endpoint, pattern)
    const inner = mountedIn(layer)
    const prefix = inner && prefixOf(layer, pattern)
    // A mount at `/:lang` matches `/en` too, which is not its pattern.
    const mount = prefix && mountPattern(layer, prefix)
    if (prefix === undefined || mount === undefined || !isSameRoute(mount, prefix)) return false
    return inner === 'app' || hasRoute(inner, method, pattern.slice(prefix.length))
  })
}

function allows(methods: Record<string, boolean>, method: string): boolean {
  return Boolean(methods._all || methods[method.toLowerCase()] || (method === 'HEAD' && methods.get))
}
