import { isSameRoute } from '@curfew/exchange'
import { mountedIn, prefixOf, type Router } from './private-members.ts'

/** Whether `router`, or one that is mounted in it, has the route. A mounted app cannot be looked into, so it may. */
export function hasRoute(router: Router | undefined, method: string, pattern: string): boolean {
  return (router?.stack ?? []).some((layer) => {
    const { route } = layer
    if (route) return allows(route.methods, method) && isSameRoute(String(route.path), pattern)
    const inner = mountedIn(layer)
    const prefix = inner && prefixOf(layer, pattern)
    return prefix !== undefined && (inner === 'app' || hasRoute(inner, method, pattern.slice(prefix.length)))
  })
}

function allows(methods: Record<string, boolean>, method: string): boolean {
  return Boolean(methods._all || methods[method.toLowerCase()] || (method === 'HEAD' && methods.get))
}
