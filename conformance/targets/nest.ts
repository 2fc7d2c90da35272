import 'reflect-metadata'
import { Readable } from 'node:stream'
import { CurrentDeadline, Timeout, TimeoutModule } from '@curfew/nest'
import multipart from '@fastify/multipart'
import { All, Controller, Module, Req, Res, StreamableFile, UseGuards, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { AnyFilesInterceptor, ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { catchError, mergeMap } from 'rxjs'
import { optionsOf, respond } from '../support/target.ts'
import { connectEarly, connectNeighbours } from './connect-neighbours.ts'
import { fastifyContext, fastifyEarly, fastifyNeighbours } from './fastify.ts'

const nestTransaction = (transaction) => ({
  async intercept(context, next) {
    const request = context.switchToHttp().getRequest()
    const tx = await transaction.begin(request.raw ?? request)
    return next.handle().pipe(
      catchError(async (error) => {
        await tx.rollback(error)
        throw error
      }),
      mergeMap(async (value) => {
        await tx.commit()
        return value
      }),
    )
  },
})

function controllerFor(route, onFastify, plain) {
  const guards = route.before.map((step) => ({
    async canActivate(context) {
      const [request, response] = context.getArgs()
      await step(request.deadline, request.raw ?? request, response.raw ?? response)
      return true
    },
  }))
  const limited = route.options === undefined || plain ? () => {} : Timeout(route.options)
  const injected = plain ? () => {} : CurrentDeadline()
  const parsers = route.multipart && !onFastify ? [AnyFilesInterceptor({ dest: route.multipart })] : []

  @Controller()
  class RouteController {
    @All(route.path)
    @limited
    @UseGuards(...guards)
    @UseInterceptors(...parsers)
    async handle(@Req() req, @Res({ passthrough: !route.raw }) res, @injected deadline) {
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
  return {
    log() {},
    warn: (line) => /timed out after|refused by shed/.test(line) && console.warn(line),
    error: (error) => errors.push(error?.message ?? error),
  }
}

export const nestTarget = (platform) => ({
  name: `Nest on ${platform}`,
  framework: 'nest',
  platform,
  skips:
    platform === 'Fastify' ? [[/no client and a callback/, 'Nest declares its handler done at the disconnect']] : [],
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
      imports: spec.plain ? [] : [TimeoutModule.forRoot(optionsOf(spec, send))],
      controllers: spec.routes.map((route) => controllerFor(route, onFastify, spec.plain)),
    })
    class AppModule {}

    await neighbours('before')
    const app = await NestFactory.create(AppModule, adapter, { logger: nestLogger(seen.errors), abortOnError: false })
    if (onFastify) fastifyEarly(instance, spec)
    else for (const middleware of connectEarly(spec)) instance.use(middleware)
    if (spec.transaction) app.useGlobalInterceptors(nestTransaction(spec.transaction))
    await neighbours('after')
    if (onFastify) await app.register(multipart)
    else app.useBodyParser('json', { limit: '100mb' })
    if (spec.formatter) {
      app.useGlobalFilters({
        async catch(error, host) {
          const result = await spec.formatter(error)
          await respond(spec.callBack, () => void send(result, ...host.getArgs()))
        },
      })
    }
    await app.init()
    if (onFastify) await instance.ready()
    return { server: app.getHttpServer(), close: () => app.close() }
  },
})
