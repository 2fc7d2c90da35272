import type { Settings } from '@curfew/node'
import type { ExecutionContext } from '@nestjs/common'

const OWN = 'curfew:settings'

/** Where @RouteConfig writes. Nest hands it to Fastify, and copies it to the handler that it gives Express. */
const ROUTE_CONFIG = '__fastify_route_config__'

type RouteConfig = { curfew?: Settings }

let remembered = false

/** Whether any `@Timeout` has been applied in this process. */
export function hasRouteSettings(): boolean {
  return remembered
}

/** Keeps a decorator's settings on its method or class. */
export function remember(owner: object, settings: Settings, isClass: boolean): void {
  remembered = true
  Reflect.defineMetadata(OWN, { ...Reflect.getMetadata(OWN, owner), ...settings }, owner)
  const members = isClass ? Object.getOwnPropertyDescriptors((owner as { prototype: object }).prototype) : {}
  const methods = isClass ? Object.values<PropertyDescriptor>(members).map(({ value }) => value) : [owner]
  for (const method of methods) {
    if (typeof method !== 'function' || (isClass && method === owner)) continue
    const curfew = { ...settings, ...Reflect.getMetadata(OWN, method) }
    Reflect.defineMetadata(ROUTE_CONFIG, { ...Reflect.getMetadata(ROUTE_CONFIG, method), curfew }, method)
  }
}

/** The settings of the handler that is about to run, if it or its class has any. */
export function settingsOf(context: ExecutionContext): Settings | undefined {
  const ofClass: Settings | undefined = Reflect.getMetadata(OWN, context.getClass())
  const ofMethod: Settings | undefined = Reflect.getMetadata(OWN, context.getHandler())
  return ofClass && ofMethod ? { ...ofClass, ...ofMethod } : (ofMethod ?? ofClass)
}

/** The same settings as a platform can see them, before the body is parsed. Inherited methods have none here. */
export function settingsInConfig(config: RouteConfig | undefined): Settings | undefined {
  return config?.curfew
}

export function settingsOnHandler(handler: object): Settings | undefined {
  return settingsInConfig(Reflect.getMetadata(ROUTE_CONFIG, handler))
}
