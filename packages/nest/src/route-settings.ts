import type { Settings } from '@curfew/node/adapter'
import { MetadataScanner } from '@nestjs/core'
import { ROUTE_CONFIG, ROUTE_PATH } from './private-members.ts'

const OWN = 'curfew:settings'

export type RouteConfig = { curfew?: Settings | undefined }

/** By a class's settings and then a method's, so that one pair is always the same object. */
const merged = new WeakMap<Settings, WeakMap<Settings, Settings>>()

const ofHandlers = new WeakSet<Settings>()

/** Keeps a decorator's settings on its method or class. */
export function remember(owner: object, settings: Settings): void {
  const own = Reflect.getOwnMetadata(OWN, owner)
  // The same object, which the function beneath a wrapper has too.
  Reflect.defineMetadata(OWN, Object.assign(own ?? { ...settingsOn(owner) }, settings), owner)
}

/** The settings that decorators have put on a method or a class. */
export function settingsOn(owner: object): Settings | undefined {
  return Reflect.getMetadata(OWN, owner)
}

/** The settings of a method that Nest runs as a handler, on any transport. From now on it counts as no job. */
export function handlerSettingsOf(type: object, handler: object): Settings | undefined {
  // By its settings, which a decorator that wraps the method passes on.
  const own = settingsOn(handler)
  if (own) ofHandlers.add(own)
  return settingsOf(type, handler)
}

/** The settings of a decorated method, unless it is a handler, whose deadline comes from its request or message. */
export function jobSettingsOf(instance: unknown, method: Method): Settings | undefined {
  const own = settingsOn(method) as Settings
  if (ofHandlers.has(own) || isRouteHandler(method)) return undefined
  return instance == null ? own : settingsOf(instance.constructor, method)
}

/** The settings of a method, if it or its class has any. */
function settingsOf(type: object, handler: object): Settings | undefined {
  const ofClass = settingsOn(type)
  const ofMethod = settingsOn(handler)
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
  const prototype = controller.prototype as Record<string, Method>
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

function copyOf(method: Method): Method {
  return standInFor(method, function (...args) {
    return method.apply(this, args)
  })
}

/** Whether `handler` is a controller's route, or what Nest gives the platform for one. */
export function isRouteHandler(handler: object | undefined): boolean {
  return handler !== undefined && Reflect.hasMetadata(ROUTE_PATH, handler)
}

/** The settings that `publishSettings` has put on a platform's handler. */
export function settingsOnRoute(handler: object): Settings | undefined {
  return (Reflect.getMetadata(ROUTE_CONFIG, handler) as RouteConfig | undefined)?.curfew
}

/** What the events and the log call a handler or a provider's method, such as `Invoices.send`. */
export function nameOf(instance: unknown, method: object): string {
  const type = typeof instance === 'function' ? instance : instance?.constructor
  return [type?.name, (method as Method).name].filter(Boolean).join('.')
}

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Makes `other` look like `method` to Nest and to other decorators, and returns it. */
export function standInFor(method: Method, other: Method): Method {
  for (const key of Reflect.getMetadataKeys(method))
    Reflect.defineMetadata(key, Reflect.getMetadata(key, method), other)
  // By this it also has the properties of `method`, and the metadata that is put there later.
  Object.setPrototypeOf(other, method)
  return Object.defineProperties(other, { name: { value: method.name }, length: { value: method.length } })
}
