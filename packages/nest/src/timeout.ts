import type { IncomingMessage } from 'node:http'
import { type OptionsInput, parseOptions } from '@curfew/node'
import { guard, interceptor } from './enhancers.ts'
import { remember } from './route-settings.ts'

/** The platform's request and response. Annotate a hook's parameters to get Express's or Fastify's own types. */
export type NestArgs = [request: Pick<IncomingMessage, 'headers' | 'method' | 'url'>, response: unknown]

/**
 * Sets the deadline of a handler, or of every handler in a class. A method's options are laid over its class's, and
 * those over the module's. Works without the module too, counted from when Nest runs the handler's guards.
 */
export function Timeout<Args extends unknown[] = NestArgs>(
  options: OptionsInput<Args>,
): MethodDecorator & ClassDecorator {
  const settings = parseOptions(options)
  return (target: object, _key?: unknown, descriptor?: PropertyDescriptor): void => {
    const owner: object = descriptor?.value ?? target
    remember(owner, settings, descriptor === undefined)
    // What @UseGuards and @UseInterceptors write, but in front, so that the deadline covers the others.
    for (const [key, enhancer] of Object.entries({ __guards__: guard, __interceptors__: interceptor })) {
      Reflect.defineMetadata(key, [enhancer, ...(Reflect.getMetadata(key, owner) ?? [])], owner)
    }
  }
}
