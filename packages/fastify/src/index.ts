import type { Deadline } from '@curfew/core'
import { type Options, type OptionsInput, parseOptions, type Settings } from '@curfew/node'
import type { FastifyContextConfig, FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify'
import { adapter, hook } from './internal.ts'

type Args = [request: FastifyRequest, reply: FastifyReply]

declare module 'fastify' {
  interface FastifyRequest {
    deadline: Deadline
  }
  interface FastifyContextConfig {
    /** This route's limit, `false` for none, or options to lay over the plugin's. */
    timeout?: OptionsInput<Args>
  }
}

/** Gives every route in the context that registers it a deadline. A route's `config.timeout` overrides the options. */
const curfew: FastifyPluginCallback<Options<Args>> = (app, options, done) => {
  let shared: Settings
  try {
    shared = parseOptions(options)
  } catch (error) {
    return done(error as Error)
  }
  if (!app.hasRequestDecorator('deadline')) app.decorateRequest('deadline')
  // This misses routes declared before the plugin loaded, so it only checks. Settings are read at a first request.
  app.addHook('onRoute', ({ config }) => void parseOptions(config?.timeout))
  app.addHook(
    'onRequest',
    hook(adapter, (config: FastifyContextConfig) => ({ ...shared, ...parseOptions(config.timeout) })),
  )
  done()
}

// What fastify-plugin would set: no context of its own, a name, and the versions that it supports.
Object.assign(curfew, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: 'curfew', fastify: '^4.18.0 || 5.x' },
})

export default curfew
