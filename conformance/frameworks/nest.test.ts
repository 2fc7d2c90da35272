import 'reflect-metadata'
import { AsyncLocalStorage } from 'node:async_hooks'
import { PassThrough } from 'node:stream'
import { TimeoutError } from '@curfew/core'
import { CurrentDeadline, RequestTimeout, Timeout, TimeoutModule } from '@curfew/nest'
import { currentDeadline } from '@curfew/node'
import {
  All,
  Catch,
  ConflictException,
  Controller,
  createParamDecorator,
  GatewayTimeoutException,
  Get,
  Head,
  HttpException,
  Module,
  NotFoundException,
  Param,
  Post,
  Req,
  RequestMethod,
  Res,
  Sse,
  StreamableFile,
  UseFilters,
  UseGuards,
  UseInterceptors,
  Version,
  VersioningType,
} from '@nestjs/common'
import { HttpAdapterHost, NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter, RouteConfig } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'
import PQueue from 'p-queue'
import {
  catchError,
  defer,
  from,
  interval,
  lastValueFrom,
  map,
  NEVER,
  Observable,
  retry,
  startWith,
  take,
  tap,
} from 'rxjs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordEvents } from '../support/record.ts'
import { aborted, gate, LONG, never, SHORT, sleep, trickle, until } from '../support/wait.ts'
import { nestLogger } from '../targets/nest.ts'

describe.each([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
])('Nest on %s', (_name, Platform) => {
  async function run(app, errors = []) {
    onTestFinished(() => app.close())
    await app.listen(0, '127.0.0.1')
    return { ...(await listen(app.getHttpServer())), errors }
  }

  async function start(controllers, imports = [TimeoutModule.forRoot(SHORT)], setUp = undefined) {
    @Module({ imports, controllers })
    class AppModule {}
    const errors = []
    const app = await NestFactory.create(AppModule, new Platform(), { logger: nestLogger(errors), abortOnError: false })
    setUp?.(app)
    return run(app, errors)
  }

  test('in a rehearsal, @Timeout on a service that a route calls cuts nothing, with no ambient deadline', async () => {
    class Service {
      @Timeout(1) async load() {
        return sleep(SHORT, ['loaded'])
      }
    }
    @Controller()
    class Routes {
      @Get() find() {
        return new Service().load()
      }
    }
    const app = await start([Routes], [TimeoutModule.forRoot({ enforce: false })])
    expect((await app.get('/')).json).toEqual(['loaded'])
  })

  test('a timeout in Nest’s middleware does not name the middleware’s pattern as its route', async () => {
    @Controller()
    class Routes {
      @Get('a/:id') find() {}
    }
    @Module({})
    class Hanging {
      configure(consumer) {
        consumer.apply(() => {}).forRoutes({ path: ':any/:other', method: RequestMethod.GET })
      }
    }
    const events = recordEvents(['timeout'])
    await (await start([Routes], [TimeoutModule.forRoot(SHORT), Hanging])).get('/a/1')
    expect(events.map(({ route }) => route)).toEqual([Platform === FastifyAdapter ? '/a/:id' : undefined])
  })

  test.each([
    ['with', [TimeoutModule.forRoot(LONG)]],
    ['without', []],
  ])('a method’s options are laid over its class’s, inherited or not, %s the module', async (_how, imports) => {
    class Base {
      @Get('inherited') inherited() {
        return never()
      }
    }
    @Controller()
    @Timeout({ timeout: SHORT, status: 504 })
    class Routes extends Base {
      @Get('longer') @RequestTimeout(LONG) longer(@CurrentDeadline() deadline, @Req() req) {
        return sleep(SHORT * 2, { same: deadline === req.deadline })
      }
      @Timeout({ retryAfter: '3s' }) @Get('merged') merged() {
        return never()
      }
      @Get('callback') callback(@Res() res) {
        setTimeout(() => res.status(200).send('late'), SHORT * 2)
      }
    }
    const app = await start([Routes], imports)
    expect((await app.get('/longer')).json).toEqual({ same: true })
    expect(await app.get('/merged')).toMatchObject({
      status: 504,
      headers: { 'retry-after': '3' },
      json: { statusCode: 504, code: 'ETIMEDOUT' },
    })
    expect([(await app.get('/inherited')).status, (await app.get('/callback')).status]).toEqual([504, 504])
    await sleep(SHORT * 2)
    expect(app.errors).toEqual([])
  })

  test('the handler does not run after a slow pipe', async () => {
    const [answered, started] = [gate(), vi.fn()]
    @Controller()
    class Routes {
      @Get(':id') find(@Param('id', { transform: () => answered }) id) {
        started(id)
      }
    }
    const app = await start([Routes])
    expect((await app.get('/1')).status).toBe(503)
    answered.open()
    await sleep(SHORT)
    expect([started.mock.calls, app.errors]).toEqual([[], []])
  })

  test.each([TimeoutError, HttpException])('a route’s own filter for $name gets the timeout', async (type) => {
    @Catch(type)
    class Filter {
      catch(error, host) {
        host.switchToHttp().getResponse().status(error.getStatus()).send({ caught: error.timeout })
      }
    }
    @Controller()
    class Routes {
      @Get() @UseFilters(new Filter()) find() {
        return never()
      }
    }
    expect(await (await start([Routes])).get('/')).toMatchObject({ status: 503, json: { caught: SHORT } })
  })

  test('an Observable is unsubscribed, and a healthy @Sse() stream survives the limit', async () => {
    const unsubscribed = gate()
    @Controller()
    class Routes {
      @Get('observable') observable() {
        return new Observable(() => unsubscribed.open)
      }
      @Sse('events') @Timeout({ timeout: 700, heartbeat: { mode: 'sse', after: 10, every: 10 } }) events() {
        return interval(300).pipe(
          take(3),
          map((data) => ({ data: String(data) })),
        )
      }
    }
    const app = await start([Routes])
    expect((await app.get('/observable')).status).toBe(503)
    await unsubscribed
    const res = await app.get('/events')
    expect([res.status, res.whole, res.text.match(/data: \d/g)]).toEqual([200, true, ['data: 0', 'data: 1', 'data: 2']])
    expect(res.text).toContain('\n\n:\n\n')
  })

  test('an exception after the headers breaks the connection and is logged', async () => {
    @Controller()
    class Routes {
      @Get() async find(@Res() res) {
        ;(res.raw ?? res).write('partial')
        await sleep(10)
        throw new Error('mid-body')
      }
    }
    const app = await start([Routes])
    expect(await app.get('/')).toMatchObject({ status: 200, whole: false })
    await until(() => expect(app.errors).toEqual(['mid-body']))
  })

  test('an earlier route that matches keeps its own limit', async () => {
    @Controller()
    class Routes {
      @Get('me') me() {
        return never()
      }
      @Get(':id') @Timeout(LONG) find() {
        return sleep(SHORT * 2, 'ok')
      }
    }
    const app = await start([Routes])
    expect([(await app.get('/me')).status, (await app.get('/7')).status, (await app.get('/%E0')).status]).toEqual([
      503, 200, 400,
    ])
  })

  test('@Timeout alone shows a global interceptor the failure of work whose client has left', async () => {
    const [started, seen] = [gate(), gate()]
    @Controller()
    class Routes {
      @Get() @Timeout(LONG) async pay(@CurrentDeadline() deadline) {
        await aborted(started.open() ?? deadline)
        throw new ConflictException()
      }
    }
    const watching = { intercept: (_context, next) => next.handle().pipe(tap({ next: seen.open, error: seen.open })) }
    const app = await start([Routes], [], (app) => app.useGlobalInterceptors(watching))
    await started.then(app.start('/').leave)
    expect(await seen).toBeInstanceOf(ConflictException)
  })

  test.each(['leaves', 'expires'])('requests in an interceptor’s queue are served when the first %s', async (how) => {
    const [queue, started, release] = [new PQueue({ concurrency: 1 }), gate(), gate()]
    const limiter = { intercept: (_context, next) => from(queue.add(() => lastValueFrom(next.handle()))) }
    @Controller()
    class Routes {
      @Get(':id') @UseInterceptors(limiter) async find(@Param('id') id, @CurrentDeadline() deadline, @Req() req) {
        if (id === 'first') await (started.open({ deadline }) ?? release)
        return { own: deadline === req.deadline && deadline === currentDeadline() }
      }
    }
    const app = await start([Routes], [TimeoutModule.forRoot({ timeout: LONG, ambient: true })])
    const first = app.start('/first')
    const { deadline } = await started
    const others = Promise.all([app.get('/2'), app.get('/3')])
    await until(() => expect(queue.size).toBe(2))
    if (how === 'leaves') first.leave()
    else deadline.reset(0)
    await aborted(deadline).then(release.open)
    expect([(await others).map(({ json }) => json), app.errors]).toEqual([[{ own: true }, { own: true }], []])
  })

  test('interceptors get the timeout from the inside out, past one that hangs, and may map it', async () => {
    const order = []
    const noting = (name, then) => ({
      intercept: (_context, next) => next.handle().pipe(catchError((error) => order.push(name) && then(error))),
    })
    const rethrow = (error) => Promise.reject(error)
    @Controller()
    class Routes {
      @Get('mapped')
      @UseInterceptors(
        noting('outer', () => rethrow(new GatewayTimeoutException())),
        noting('inner', rethrow),
      )
      mapped() {
        return never()
      }
      @Get('stuck')
      @UseInterceptors(
        noting('fallback', async () => ({ stale: true })),
        { intercept: never },
      )
      stuck() {}
    }
    const app = await start([Routes])
    expect((await app.get('/mapped')).status).toBe(504)
    expect(await app.get('/stuck')).toMatchObject({ status: 503, json: { stale: true } })
    expect([order, app.errors]).toEqual([['inner', 'outer', 'fallback'], []])
  })

  test('an outer interceptor sees the end of what an inner one falls back on, and an endless one is dropped', async () => {
    const ends = []
    const noting = tap({ complete: () => ends.push('complete'), unsubscribe: () => ends.push('unsubscribe') })
    const outer = { intercept: (_context, next) => next.handle().pipe(noting) }
    const fallingBack = (values) => ({ intercept: (_context, next) => next.handle().pipe(catchError(() => values)) })
    @Controller()
    class Routes {
      @Get('ends') @UseInterceptors(outer, fallingBack(from([{ n: 1 }, { n: 2 }]))) ends(@CurrentDeadline() deadline) {
        return deadline.reset(1) ?? never()
      }
      @Get('endless') @UseInterceptors(fallingBack(NEVER.pipe(startWith({ n: 1 }), noting))) endless(
        @CurrentDeadline() deadline,
      ) {
        return deadline.reset(1) ?? never()
      }
    }
    const app = await start([Routes], [TimeoutModule.forRoot(LONG)])
    expect([(await app.get('/ends')).json, (await app.get('/endless')).json]).toEqual([{ n: 2 }, { n: 1 }])
    await until(() => expect([ends, app.errors]).toEqual([['complete', 'unsubscribe'], []]))
  })

  test('a filter sees the store that a middleware entered before a slow one, after which none starts', async () => {
    const [store, formatting, last] = [new AsyncLocalStorage(), gate(), vi.fn()]
    const slow = (req, _res, next) => req.deadline.reset(1) ?? formatting.then(() => next())
    @Module({})
    class Middleware {
      configure(consumer) {
        consumer.apply((_req, _res, next) => store.run('mine', next), slow, last).forRoutes('slow')
      }
    }
    @Controller()
    class Routes {
      @Get('slow') slow() {}
    }
    async function catchIt(_error, host) {
      await sleep(20, formatting.open())
      host.getArgByIndex(1).status(503).send({ store: store.getStore() })
    }
    const setUp = (app) => app.useGlobalFilters({ catch: catchIt })
    const app = await start([Routes], [TimeoutModule.forRoot(LONG), Middleware], setUp)
    expect([(await app.get('/slow')).json, last.mock.calls.length]).toEqual([{ store: 'mine' }, 0])
  })

  test('a client that leaves unsubscribes the handler’s Observable, and interceptors see it fail', async () => {
    const [started, unsubscribed, seen] = [gate(), gate(), gate()]
    @Controller()
    class Routes {
      @Get()
      @UseInterceptors({ intercept: (_context, next) => next.handle().pipe(tap({ error: seen.open })) })
      find() {
        return new Observable(() => started.open() ?? unsubscribed.open)
      }
    }
    const app = await start([Routes], [TimeoutModule.forRoot(LONG)])
    await started.then(app.start('/').leave)
    await unsubscribed
    expect([(await seen).getStatus(), app.errors]).toEqual([499, []])
  })

  test('a route’s own filter gets a timeout in its guard, and no late error', async () => {
    const [answered, caught] = [gate(), []]
    const filter = {
      catch: (error, host) => void (caught.push(error.code) && host.getArgByIndex(1).status(504).send()),
    }
    @Controller()
    class Routes {
      @Get()
      @UseFilters(filter)
      @UseGuards({ canActivate: () => answered.then(() => Promise.reject(new Error('late'))) })
      find() {}
    }
    const app = await start([Routes])
    expect((await app.get('/')).status).toBe(504)
    answered.open()
    await until(() => expect([caught, app.errors]).toEqual([['ETIMEDOUT'], ['late']]))
  })

  test('the handler does not run after a slow parameter decorator', async () => {
    const [answered, started] = [gate(), vi.fn()]
    const Slow = createParamDecorator(() => answered.then(() => 'user'))
    @Controller()
    class Routes {
      @Get() find(@Slow() user) {
        started(user)
      }
    }
    const app = await start([Routes])
    expect((await app.get('/')).status).toBe(503)
    answered.open()
    await sleep(10)
    expect([started.mock.calls, app.errors]).toEqual([[], []])
  })

  test('an async @Sse() handler fails with its own status, or with the timeout', async () => {
    @Controller()
    class Routes {
      @Sse('missing') @Timeout(LONG) missing() {
        return sleep(20).then(() => Promise.reject(new NotFoundException()))
      }
      @Sse('slow') slow() {
        return never()
      }
    }
    const app = await start([Routes])
    expect([(await app.get('/missing')).status, (await app.get('/slow')).status]).toEqual([404, 503])
  })

  test('the limit while a body arrives is the route’s, whatever its decorators and its class’s ancestry', async () => {
    class Base {
      @Post('inherited') inherited() {}
    }
    @Controller('long')
    @Timeout(LONG)
    class Long extends Base {}
    @Controller('long/heir')
    class Heir extends Long {
      @Post('own') own() {}
    }
    @Controller('plain')
    class Plain extends Base {
      @Post('above') @RouteConfig({ rawBody: true }) @Timeout(LONG) above() {}
      @Post('below/:id') @Timeout(LONG) @RouteConfig({ rawBody: true }) below() {}
    }
    const app = await start([Long, Heir, Plain])
    const post = async (path) => {
      const call = app.upload(path)
      await trickle(call, ' ', SHORT, 4)
      if (path !== '/plain/inherited') call.request.end('{}')
      return (await call.done).status
    }
    const paths = ['/long/inherited', '/long/heir/own', '/plain/above', '/plain/below/1', '/plain/inherited']
    expect(await Promise.all(paths.map(post))).toEqual([201, 201, 201, 201, 503])
  })

  test('a timeout function runs once for a request', async () => {
    const [ofModule, ofRoute] = [vi.fn(() => LONG), vi.fn(() => LONG * 2)]
    const end = (deadline) => Math.round((deadline.remaining() + deadline.elapsed()) / LONG)
    @Controller()
    @Timeout({ status: 504 })
    class Routes {
      @All(['literal', 'by/:id']) @Timeout({ timeout: ofRoute }) find(@CurrentDeadline() deadline) {
        return end(deadline)
      }
      @Get('other/:id') other(@CurrentDeadline() deadline) {
        return end(deadline)
      }
    }
    const app = await start([Routes], [TimeoutModule.forRoot({ timeout: ofModule })])
    const answers = [await app.get('/literal'), await app.get('/by/1'), await app.post('/by/1', {}).done]
    expect([answers.map(({ json }) => json), ofRoute.mock.calls.length]).toEqual([[2, 2, 2], 3])
    ofModule.mockClear()
    expect([(await app.get('/other/1')).json, ofModule.mock.calls.length]).toEqual([1, 1])
  })

  // Fastify routes a request before any middleware runs.
  test.runIf(Platform === ExpressAdapter)('a path that middleware serves keeps the module’s limit', async () => {
    @Controller()
    class Routes {
      @All(':slug') @Timeout(10) page() {
        return never()
      }
    }
    const serve = (req, res) => setTimeout(() => res.end(String(req.deadline.remaining() < LONG)), SHORT)
    const app = await start([Routes], [TimeoutModule.forRoot(LONG)], (app) => {
      app.use('/graphql', serve)
      app.use((req, res, next) => (req.path === '/logo.png' ? serve(req, res) : next()))
    })
    const answers = [await app.get('/graphql'), await app.post('/graphql', {}).done, await app.get('/logo.png')]
    expect([answers.map(({ text }) => text), (await app.get('/page')).status]).toEqual([['true', 'true', 'true'], 503])
  })

  test('an interceptor that retries for ever does not spin on the timeout', async () => {
    let tries = 0
    const retrying = {
      intercept: (_context, next) => defer(() => (++tries > 1000 ? NEVER : next.handle())).pipe(retry()),
    }
    @Controller()
    class Routes {
      @Get() @UseInterceptors(retrying) find() {
        return never()
      }
    }
    expect([(await (await start([Routes])).get('/')).status, tries < 100]).toEqual([503, true])
  })

  test('a file that an interceptor falls back on is closed, and not sent as JSON', async () => {
    const file = new PassThrough()
    @Controller()
    class Routes {
      @Get()
      @UseInterceptors({
        intercept: (_context, next) => next.handle().pipe(catchError(async () => new StreamableFile(file))),
      })
      find() {
        return never()
      }
    }
    expect([(await (await start([Routes])).get('/')).json.code, file.destroyed]).toEqual(['ETIMEDOUT', true])
  })

  test('an Observable that Nest drops for a client that has left does not time out later', async () => {
    const [events, started] = [recordEvents(), gate()]
    @Controller()
    class Routes {
      @Get() @Timeout({ timeout: LONG, cancelOnDisconnect: false }) find(@CurrentDeadline() deadline) {
        return new Observable(() => started.open() ?? (() => deadline.reset(10)))
      }
    }
    await started.then((await start([Routes])).start('/').leave)
    await until(() => expect(events).not.toEqual([]))
    await sleep(SHORT)
    expect(events.map(({ name }) => name)).toEqual(['disconnect'])
  })

  test('a longer limit covers middleware for a HEAD route, and for one of several versions', async () => {
    @Controller()
    class Routes {
      @Head('head') @Timeout(LONG) head() {}
      @Get('versioned') @Version('1') old() {}
      @Get('versioned') @Version('2') @Timeout({ timeout: () => LONG }) current() {}
    }
    const app = await start([Routes], undefined, (app) => {
      app.enableVersioning({ type: VersioningType.HEADER, header: 'v' })
      app.use((_req, _res, next) => setTimeout(next, SHORT * 2))
    })
    const answers = [
      app.start('/head', { method: 'HEAD' }).done,
      app.get('/versioned', { v: 2 }),
      app.get('/versioned', { v: 1 }),
    ]
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 200, 503])
  })

  test('slow middleware is answered for, and has the deadline', async () => {
    const reason = gate()
    const app = await start([], undefined, (app) => app.use((req) => aborted(req.deadline).then(reason.open)))
    expect([(await app.get('/')).status, (await reason).code]).toEqual([503, 'ETIMEDOUT'])
  })

  test('forRootAsync takes its options from a provider, in a testing module too', async () => {
    @Module({ providers: [{ provide: 'LIMIT', useValue: '50ms' }], exports: ['LIMIT'] })
    class Config {}
    @Controller()
    class Routes {
      @Get() find() {
        return never()
      }
    }
    const imports = [
      TimeoutModule.forRootAsync({
        imports: [Config],
        inject: ['LIMIT'],
        useFactory: async (timeout) => ({ timeout }),
      }),
    ]
    const module = await Test.createTestingModule({ imports, controllers: [Routes] }).compile()
    expect((await (await run(module.createNestApplication(new Platform()))).get('/')).status).toBe(503)
    await expect(start([], [TimeoutModule.forRootAsync({ useFactory: () => 0 })])).rejects.toThrow('use false')
  })

  test.each([{}, { httpAdapter: {} }])(
    'a testing module may put %j in the place of its platform’s host',
    async (host) => {
      const builder = Test.createTestingModule({ imports: [TimeoutModule.forRoot(SHORT)] })
      expect((await builder.overrideProvider(HttpAdapterHost).useValue(host).compile()).get(HttpAdapterHost)).toBe(host)
    },
  )

  test.runIf(Platform === ExpressAdapter)('Express’s settings count as they do without the module', async () => {
    @Controller()
    class Routes {
      @Get('find') find(@Req() req) {
        return req.query
      }
    }
    const answers = async (imports) => {
      const app = await start([Routes], imports, (app) => {
        app
          .set('case sensitive routing', true)
          .set('strict routing', true)
          .set('query parser', () => ({ own: true }))
      })
      const all = await Promise.all(['/find?a', '/FIND', '/find/'].map((path) => app.get(path)))
      return all.map(({ status, json }) => [status, json.own])
    }
    expect(await answers([TimeoutModule.forRoot(LONG)])).toEqual(await answers([]))
  })

  test('@CurrentDeadline() with nothing to give says what it needs', async () => {
    @Controller()
    class Routes {
      @Get() find(@CurrentDeadline() deadline) {
        return deadline
      }
    }
    const app = await start([Routes], [])
    expect([(await app.get('/')).status, app.errors]).toEqual([500, [expect.stringContaining('needs @Timeout()')]])
  })
})
