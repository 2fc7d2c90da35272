import type { Deadline } from '@curfew/core'
import type { DrainOptions, Options, OptionsInput } from '@curfew/node'
import { type DrainSettings, drainApp, parseAppOptions, parseOptions, type Settings } from '@curfew/node/adapter'
import type { FastifyContextConfig, FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify'
import { adapter, checkRoutes, hook, serversOf } from './adapter.ts'

type Args = [request: FastifyRequest, reply: FastifyReply]

interface PluginOptions extends Options<Args> {
  /** Drains the server when the app closes, before its own hooks run. */
  drain?: DrainOptions | boolean | undefined
}

declare module 'fastify' {
  interface FastifyRequest {
    deadline: Deadline
  }
  interface FastifyContextConfig {
    /** This route's limit, `false` for none, or options to lay over the plugin's. */
    timeout?: OptionsInput<Args>
  }
}

/** Fastify's own options of `register`. They do nothing for a plugin that has no context of its own, as this one. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers']

/** Gives every route in the context that registers it a deadline. A route's `config.timeout` overrides the options. */
const curfew: FastifyPluginCallback<PluginOptions> = (app, options, done) => {
  let shared: Settings
  let drain: DrainSettings | undefined
  try {
    ;[shared, drain] = parseAppOptions(options, REGISTER_OPTIONS)
  } catch (error) {
    return done(error as Error)
  }
  if (!app.hasRequestDecorator('deadline')) app.decorateRequest('deadline')
  // This misses routes declared before the plugin loaded, so it only checks. Settings are read at a first request.
  app.addHook('onRoute', ({ config }) => void parseOptions(config?.timeout))
  app.addHook(
    'onRequest',
    hook(adapter, shared, (config: FastifyContextConfig) => parseOptions(config.timeout)),
  )
  checkRoutes(app, shared)
  // The last `onClose` hook to be added runs first. Fastify adds its own before `onReady`, and refuses requests from then on.
  const close = async (): Promise<void> => drain && drainApp(serversOf(app), drain, (line) => app.log.warn(line))
  if (drain) app.addHook('onReady', async () => void app.addHook('onClose', close))
  done()
}

// What fastify-plugin would set: no context of its own, a name, and the versions that it supports.
Object.assign(curfew, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: 'curfew', fastify: '^4.18.0 || 5.x' },
})

export default curfew
