import 'reflect-metadata'
import { Readable } from 'node:stream'
import { CurrentDeadline, Timeout, TimeoutModule } from '@curfew/nest'
import multipart from '@fastify/multipart'
import { All, Controller, Module, Req, Res, StreamableFile, UseGuards, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { AnyFilesInterceptor, ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { optionsOf } from '../support/target.ts'
import { connectNeighbours } from './connect-neighbours.ts'
import { fastifyContext, fastifyNeighbours } from './fastify.ts'

function controllerFor(route, onFastify) {
  const guards = route.before.map((step) => ({
    async canActivate(context) {
      await step(context.switchToHttp().getRequest().deadline)
      return true
    },
  }))
  const limited = route.options === undefined ? () => {} : Timeout(route.options)
  const parsers = route.multipart && !onFastify ? [AnyFilesInterceptor({ dest: route.multipart })] : []

  @Controller()
  class RouteController {
    @All(route.path)
    @limited
    @UseGuards(...guards)
    @UseInterceptors(...parsers)
    async handle(@Req() req, @Res({ passthrough: !route.raw }) res, @CurrentDeadline() deadline) {
      const context = onFastify
        ? await fastifyContext(route, req, res)
        : { req, res, body: req.body, session: req.session, set: res.set.bind(res), status: res.status.bind(res) }
      const value = await route.handler({ ...context, deadline })
      if (!(value instanceof Readable || Buffer.isBuffer(value))) return value
      return new StreamableFile(value).setErrorHandler(() => res.destroy()).setErrorLogger(() => {})
    }
  }
  return RouteController
}

export function nestLogger(errors) {
  return { log() {}, warn() {}, error: (error) => errors.push(error?.message ?? error) }
}

export const nestTarget = (platform) => ({
  name: `Nest on ${platform}`,
  framework: 'nest',
  platform,
  async build(spec, seen) {
    const onFastify = platform === 'Fastify'
    const send = ({ status, body }, _request, response) => response.status(status).send(body)
    const adapter = onFastify ? new FastifyAdapter({ bodyLimit: 1e8 }) : new ExpressAdapter()
    const instance = adapter.getInstance()
    const neighbours = async (position) => {
      if (onFastify) await fastifyNeighbours(instance, spec, seen, position)
      else for (const middleware of connectNeighbours(spec, seen, position)) instance.use(middleware)
    }

    @Module({
      imports: [TimeoutModule.forRoot(optionsOf(spec, send))],
      controllers: spec.routes.map((route) => controllerFor(route, onFastify)),
    })
    class AppModule {}

    await neighbours('before')
    const app = await NestFactory.create(AppModule, adapter, { logger: nestLogger(seen.errors), abortOnError: false })
    await neighbours('after')
    if (onFastify) await app.register(multipart)
    else app.useBodyParser('json', { limit: '100mb' })
    if (spec.formatter) {
      app.useGlobalFilters({ catch: async (error, host) => void send(await spec.formatter(error), ...host.getArgs()) })
    }
    await app.init()
    if (onFastify) await instance.ready()
    return { server: app.getHttpServer(), close: () => app.close() }
  },
})
