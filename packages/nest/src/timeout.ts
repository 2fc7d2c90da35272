import type { IncomingMessage } from 'node:http'
import { type OptionsInput, parseOptions } from '@curfew/node'
import { hookIntoNest } from './hooks.ts'
import { limitMethod } from './job.ts'
import { isRouteHandler, jobSettingsOf, type Method, remember, settingsOn } from './route-settings.ts'

/** The platform's request and response. Annotate a hook's parameters to get Express's or Fastify's own types. */
export type NestArgs = [request: Pick<IncomingMessage, 'headers' | 'method' | 'url'>, response: unknown]

/**
 * Sets the deadline of a handler, or of every handler in a class. A method's options are laid over its class's, and
 * those over the module's. Works without the module too, counted from when the request reaches the route, before its guards.
 *
 * Any other method, such as a cron task or a queue's processor, runs as in `runWithTimeout`.
 */
export function Timeout<Args extends unknown[] = NestArgs>(
  options: OptionsInput<Args>,
): MethodDecorator & ClassDecorator
export function Timeout(options: OptionsInput, second?: unknown): MethodDecorator & ClassDecorator {
  const settings = parseOptions(options, second)
  hookIntoNest()
  return (target: object, key?: PropertyKey, descriptor?: PropertyDescriptor): void => {
    const method: unknown = descriptor?.value
    // Only when it is called is it known whether Nest treats the method as a handler.
    if (descriptor && typeof method === 'function' && !isRouteHandler(method) && !settingsOn(method)) {
      const limited: Method = limitMethod(method as Method, (instance) => jobSettingsOf(instance, limited))
      descriptor.value = limited
      // For a decorator that is called by hand.
      if (key !== undefined && Object.hasOwn(target, key)) Object.defineProperty(target, key, descriptor)
    }
    remember(descriptor?.value ?? target, settings)
  }
}
