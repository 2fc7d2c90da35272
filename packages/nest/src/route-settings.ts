import type { Settings } from '@curfew/node'
import { MetadataScanner } from '@nestjs/core'
import { ROUTE_CONFIG, ROUTE_PATH } from './private-members.ts'

const OWN = 'curfew:settings'

export type RouteConfig = { curfew?: Settings | undefined }

/** By a class's settings and then a method's, so that one pair is always the same object. */
const merged = new WeakMap<Settings, WeakMap<Settings, Settings>>()

/** Keeps a decorator's settings on its method or class. */
export function remember(owner: object, settings: Settings): void {
  Reflect.defineMetadata(OWN, { ...Reflect.getMetadata(OWN, owner), ...settings }, owner)
}

/** The settings of a handler, if it or its class has any. */
export function settingsOf(type: object, handler: object): Settings | undefined {
  const ofClass: Settings | undefined = Reflect.getMetadata(OWN, type)
  const ofMethod: Settings | undefined = Reflect.getMetadata(OWN, handler)
  if (!ofClass || !ofMethod) return ofMethod ?? ofClass
  const byMethod = merged.get(ofClass) ?? new WeakMap<Settings, Settings>()
  if (!byMethod.has(ofMethod)) merged.set(ofClass, byMethod.set(ofMethod, { ...ofClass, ...ofMethod }))
  return byMethod.get(ofMethod)
}

/**
 * Writes each route's settings where Nest copies them to the handler that it gives the platform, which needs them before
 * the body is parsed. Call it when all decorators have run, since `@RouteConfig` replaces what it finds.
 */
export function publishSettings(controller: object & { prototype?: object }): void {
  const prototype = controller.prototype as Record<string, (...args: unknown[]) => unknown>
  for (const name of new MetadataScanner().getAllMethodNames(prototype)) {
    let method = prototype[name]
    const curfew = method && isRouteHandler(method) && settingsOf(controller, method)
    if (!method || !curfew) continue
    // An inherited method is shared with classes that may have other settings.
    if (!Object.hasOwn(prototype, name) && Reflect.hasMetadata(OWN, controller)) {
      method = copyOf(method)
      Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true })
    }
    Reflect.defineMetadata(ROUTE_CONFIG, { ...Reflect.getMetadata(ROUTE_CONFIG, method), curfew }, method)
  }
}

function copyOf(method: (...args: unknown[]) => unknown): typeof method {
  function copy(this: unknown, ...args: unknown[]): unknown {
    return method.apply(this, args)
  }
  for (const key of Reflect.getMetadataKeys(method)) Reflect.defineMetadata(key, Reflect.getMetadata(key, method), copy)
  return Object.defineProperties(copy, { name: { value: method.name }, length: { value: method.length } })
}

/** Whether `handler` is a controller's route, or what Nest gives the platform for one. */
export function isRouteHandler(handler: object | undefined): boolean {
  return handler !== undefined && Reflect.hasMetadata(ROUTE_PATH, handler)
}

/** The settings that `publishSettings` has put on a platform's handler. */
export function settingsOnRoute(handler: object): Settings | undefined {
  return (Reflect.getMetadata(ROUTE_CONFIG, handler) as RouteConfig | undefined)?.curfew
}
