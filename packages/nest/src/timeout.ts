import type { IncomingMessage } from 'node:http'
import { type OptionsInput, parseOptions } from '@curfew/node'
import { hookIntoNest } from './hooks.ts'
import { remember } from './route-settings.ts'

/** The platform's request and response. Annotate a hook's parameters to get Express's or Fastify's own types. */
export type NestArgs = [request: Pick<IncomingMessage, 'headers' | 'method' | 'url'>, response: unknown]

/**
 * Sets the deadline of a handler, or of every handler in a class. A method's options are laid over its class's, and
 * those over the module's. Works without the module too, counted from when the request reaches the route, before its guards.
 */
export function Timeout<Args extends unknown[] = NestArgs>(
  options: OptionsInput<Args>,
): MethodDecorator & ClassDecorator {
  const settings = parseOptions(options)
  hookIntoNest()
  return (target: object, _key?: unknown, descriptor?: PropertyDescriptor): void => {
    remember(descriptor?.value ?? target, settings)
  }
}
