import type { IncomingMessage } from 'node:http'
import { isSameRoute } from '@curfew/node/adapter'
import { mountPattern } from './mount-pattern.ts'
import {
  type App,
  type Layer,
  listenersOf,
  mountedIn,
  prefixOf,
  type Route,
  type Router,
  routerOf,
} from './private-members.ts'

export function rootOf(app: App): App {
  return app.parent ? rootOf(app.parent) : app
}

/** The apps at which `req` may have started. An app that a router has mounted does not know its parent. */
export function outermostApps(req: IncomingMessage, app: App): App[] {
  const listeners: object[] = listenersOf(req)
  return [...new Set([...listeners.filter((each): each is App => 'mountpath' in each), rootOf(app)])]
}

/**
 * The pattern for `baseUrl` at `target`, which is in `app`. Nothing has seen the request enter the mounts above the first
 * `timeout()`, so this finds the way there as the router does.
 */
export function findMounts(
  req: IncomingMessage,
  app: App | undefined,
  target: Layer | Route,
  baseUrl: string,
): string | undefined {
  if (app === undefined) return undefined

  /** Null if the way is found but has no pattern, and undefined if it does not lead through `router`. */
  function search(router: Router | undefined, owner: App, rest: string): string | null | undefined {
    const stack = router?.stack ?? []
    if ('handle' in target && stack.includes(target)) return mountPattern(target, rest) ?? null
    if (rest === '' && stack.some(({ route }) => route === target)) return ''
    for (const layer of stack) {
      const inner = mountedIn(layer)
      const prefix = inner && prefixOf(layer, rest)
      if (!inner || prefix === undefined) continue
      const child = inner === 'app' ? appAt(layer, stack, rest, childOf(owner, app)) : owner
      const found = child && search(inner === 'app' ? routerOf(child) : inner, child, rest.slice(prefix.length))
      if (found === undefined) continue
      const own = mountPattern(layer, prefix)
      return own === undefined || found === null ? null : own + found
    }
    return undefined
  }

  for (const root of outermostApps(req, app)) {
    const found = search(routerOf(root), root, baseUrl)
    if (found !== undefined) return found ?? undefined
  }
  return undefined
}

/** The app that `parent` has mounted, among `app` and those around it. */
function childOf(parent: App, app: App | undefined): App | undefined {
  return app === undefined || app.parent === parent ? app : childOf(parent, app.parent)
}

/** The app that `layer` mounts. `app.use` hides it, so it is taken for `child` only if no other layer can be. */
function appAt(layer: Layer, stack: Layer[], path: string, child: App | undefined): App | undefined {
  if ('mountpath' in layer.handle) return layer.handle as unknown as App
  const hidden = stack.filter((each) => each.name === 'mounted_app' && prefixOf(each, path) !== undefined)
  if (hidden.length === 1) return child
  const pattern = mountPattern(layer, prefixOf(layer, path) ?? '')
  return pattern !== undefined && [child?.mountpath].flat().some((each) => isSameRoute(String(each), pattern))
    ? child
    : undefined
}
