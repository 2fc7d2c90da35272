import 'reflect-metadata'
import { Controller, createParamDecorator, Get, Module, Param, VersioningType } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { RouteConfig } from '@nestjs/platform-fastify'
import { beforeAll, expect, test } from 'vitest'
import { routerOf } from '../../packages/express/src/private-members.ts'
import { contextOf, onEachApp, ROUTE_CONFIG, ROUTE_PATH, wrapNest } from '../../packages/nest/src/private-members.ts'

// One test for each private member of Nest that Curfew uses, so that an upgrade which removes one says which.

const seen = { routes: [], errors: [], early: [], selected: [] }
const Custom = createParamDecorator(() => 'custom')

@Controller({ host: '127.0.0.1', version: '1' })
class Routes {
  @Get(':id') @RouteConfig({ mine: true }) find(@Param('id', { transform: () => 'piped' }) _id, @Custom() _custom) {
    throw new Error('from the route')
  }
}
const { find } = Routes.prototype

beforeAll(async () => {
  let starting = false
  const noting = (filters) => ({
    next(error, host) {
      seen.errors.push(error.message)
      seen.tookCustom = filters.invokeCustomFilters(error, host)
      filters.next(error, host)
    },
  })
  wrapNest({
    route: (run, instance, handler) => seen.routes.push([instance.constructor, handler, run]) && run,
    proxy: (run, filters, join) => join(run, seen.routes.some((route) => route[2] === run) ? noting(filters) : filters),
    select(route, apply, versioning, version) {
      const passes = (headers) => apply(() => true)({ headers, hostname: headers.host }, {}, () => false)
      seen.selected.push({ type: versioning?.type, version, passes: [{ host: '127.0.0.1' }, { v: '1' }].map(passes) })
      return apply(route)
    },
    filters: noting,
    invoke(invocation) {
      seen.context = contextOf(invocation)
      return invocation.proceed(invocation.interceptors, () => {
        starting = true
        const work = invocation.start()
        starting = false
        return work
      })
    },
    argument(value) {
      if (starting) seen.early.push(value)
      return value
    },
  })
  @Module({ controllers: [Routes] })
  class AppModule {}
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), { logger: false })
  app.enableVersioning({ type: VersioningType.CUSTOM, extractor: (req) => req.headers.v })
  await app.use('/a/b', (_req, _res, next) => next(new Error('from middleware'))).listen(0, '127.0.0.1')
  for (const path of ['/7', '/a/b'])
    await (await fetch(await app.getUrl().then((url) => url + path), { headers: { v: '1' } })).text()
  seen.early = await Promise.all(seen.early)
  seen.layer = routerOf(app.getHttpAdapter().getInstance()).stack.find(({ route }) => route?.path === '/:id')
  await app.close()
})

test('RouterExecutionContext.create', () => expect(seen.routes).toEqual([[Routes, find, expect.any(Function)]]))
test('RouterProxy.createProxy', () => expect(seen.errors).toContain('from the route'))
test('RouterProxy.createExceptionLayerProxy', () => expect(seen.errors).toContain('from middleware'))
test('RouterExplorer.applyHostFilter', () => expect(seen.selected[0]).toEqual({ passes: [true, false] }))
test('RouterExplorer.applyVersionFilter', () =>
  expect(seen.selected[1]).toEqual({ type: VersioningType.CUSTOM, version: '1', passes: [false, true] }))
test('ExceptionsHandler.invokeCustomFilters', () => expect(seen.tookCustom).toBe(false))
test('PipesConsumer.apply', () => expect(seen.early).toContain('piped'))
test('ContextUtils.getCustomFactory', () => expect(seen.early).toContain('custom'))

test('InterceptorsConsumer.intercept and ExecutionContextHost', () => {
  const { context } = seen
  expect([context.getType(), context.getClass(), context.getHandler(), context.getArgs()[0].url]).toEqual([
    'http',
    Routes,
    find,
    '/7',
  ])
})

test.each([
  [ROUTE_CONFIG, { mine: true }],
  [ROUTE_PATH, ':id'],
])('the metadata %s, on the platform’s handler', (key, value) => {
  expect(Reflect.getMetadata(key, seen.layer.route.stack[0].handle)).toEqual(value)
})

test('NestApplicationContext.selectContextModule, callDestroyHook and container', async () => {
  const order = []
  @Module({ providers: [{ provide: 'pool', useValue: { onModuleDestroy: () => order.push('provider') } }] })
  class Closing {}
  const platform = new ExpressAdapter()
  onEachApp((app) => {
    const { callDestroyHook } = app
    app.callDestroyHook = () => {
      order.push(app.getHttpAdapter() === platform && app.container.getModules().size > 0)
      return callDestroyHook.call(app)
    }
  })
  await (await (await NestFactory.create(Closing, platform, { logger: false })).init()).close()
  expect(order).toEqual([true, 'provider'])
})
