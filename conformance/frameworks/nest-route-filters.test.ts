import 'reflect-metadata'
import { Timeout, TimeoutModule } from '@curfew/nest'
import { All, Controller, Module, Post, Req, Scope, VERSION_NEUTRAL, Version, VersioningType } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { LONG, SHORT, trickle } from '../support/wait.ts'

// Limits are in units of LONG, and the module's is 5.
const limitOf = ({ deadline }) => Math.round((deadline.remaining() + deadline.elapsed()) / LONG)

/** Gives a function that posts a request, and tells its limit in the first middleware and in the route. */
async function start(Platform, controllers, versioning, middleware = (_req) => {}) {
  @Module({ imports: [TimeoutModule.forRoot(LONG * 5)], controllers })
  class AppModule {}
  const app = await NestFactory.create(AppModule, new Platform(), { logger: false, abortOnError: false })
  if (versioning) app.enableVersioning(versioning)
  let early: unknown
  app.use((req, _res, next) => {
    early = limitOf(req)
    middleware(req)
    next()
  })
  onTestFinished(() => app.close())
  await app.listen(0, '127.0.0.1')
  const client = await listen(app.getHttpServer())
  return async (path, headers = {}) => {
    const { json } = await client.start(path, {
      method: 'POST',
      headers: { 'content-type': 'text/plain', ...headers },
      body: 'text',
    }).done
    return [early, json]
  }
}

@Controller()
class Versions {
  @Post('items') @Version('1') @Timeout(LONG) first(@Req() req) {
    return limitOf(req)
  }
  @Post('items') @Version(['2', '3']) @Timeout(LONG * 9) second(@Req() req) {
    return limitOf(req)
  }
  @Post('items') @Version('4') plain(@Req() req) {
    return limitOf(req)
  }
}

const BY_HEADER = { type: VersioningType.HEADER, header: 'v' }

describe.each([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
])('Nest on %s', (_name, Platform) => {
  test.each([
    ['a header', BY_HEADER, (v) => ({ v })],
    ['the media type', { type: VersioningType.MEDIA_TYPE, key: 'v=' }, (v) => ({ accept: `application/json;v=${v}` })],
  ])('a version that %s picks has its own limit from the start', async (_how, versioning, ask) => {
    const post = await start(Platform, [Versions], versioning)
    const limits = []
    for (const version of ['1', '2', '3', '4']) limits.push(await post('/items', ask(version)))
    expect(limits).toEqual([1, 9, 9, 5].map((limit) => [limit, limit]))
  })

  test('a route for every method has its own limit from the start', async () => {
    @Controller()
    class Routes {
      @All(['items', 'items/:id']) @Timeout(LONG * 9) any(@Req() req) {
        return limitOf(req)
      }
    }
    const post = await start(Platform, [Routes], undefined)
    expect([...(await post('/items')), ...(await post('/items/7'))]).toEqual([9, 9, 9, 9])
  })
})

// Fastify routes a request before any middleware runs, and cannot have two hosts on one path.
describe('Nest on Express', () => {
  test('a host has its own limit from the start, and the look ahead leaves no trace', async () => {
    const made = vi.fn()
    @Controller({ host: ':tenant.a.test', scope: Scope.REQUEST })
    class Tenants {
      constructor() {
        made()
      }
      @Post() @Version('1') @Timeout(LONG) first(@Req() req) {
        return limitOf(req)
      }
      @Post() @Version('2') @Timeout(LONG * 2) second(@Req() req) {
        return limitOf(req)
      }
    }
    @Controller({ version: VERSION_NEUTRAL })
    class Others {
      @Post() @Timeout(LONG * 3) any(@Req() req) {
        return limitOf(req)
      }
    }
    const traces = []
    const post = await start(ExpressAdapter, [Tenants, Others], BY_HEADER, (req) => traces.push('hosts' in req))
    expect([
      await post('/', { host: 'x.a.test', v: 1 }),
      await post('/', { host: 'x.a.test', v: 2 }),
      await post('/', { host: 'x.b.test', v: 2 }),
    ]).toEqual([1, 2, 3].map((limit) => [limit, limit]))
    expect([traces, made.mock.calls.length]).toEqual([[false, false, false], 2])
  })

  test('a request that one version’s path turns down gets the limit of the path that takes it', async () => {
    @Controller()
    class Users {
      @Post('users/me') @Version('2') @Timeout(LONG) me(@Req() req) {
        return limitOf(req)
      }
      @Post('users/:id') @Version('1') plain(@Req() req) {
        return limitOf(req)
      }
      @Post('users/:name') @Version('3') @Timeout(LONG * 9) long(@Req() req) {
        return limitOf(req)
      }
    }
    const post = await start(ExpressAdapter, [Users], BY_HEADER)
    const limits = []
    for (const v of [1, 2, 3])
      limits.push(await post('/users/me', { v }), await post('/users/7', { v: v === 2 ? 1 : v }))
    expect(limits).toEqual([5, 5, 1, 5, 9, 9].map((limit) => [limit, limit]))
  })

  test('a version that middleware fills in gets the longest limit until its route', async () => {
    const post = await start(ExpressAdapter, [Versions], BY_HEADER, (req) => (req.headers.v ??= '1'))
    expect(await post('/items')).toEqual([9, 1])
  })

  @Controller({ version: VERSION_NEUTRAL })
  class Fallback {
    @All(':rest') rest(@Req() req) {
      return limitOf(req)
    }
  }

  test.each([
    ['a header', BY_HEADER, { v: '2' }],
    ['the media type', { type: VersioningType.MEDIA_TYPE, key: 'v=' }, { accept: 'text/plain;v=2' }],
  ])('a route for any version does not take the limit of a request that %s is yet to place', async (_how, way, ask) => {
    const post = await start(ExpressAdapter, [Versions, Fallback], way, (req) => Object.assign(req.headers, ask))
    expect(await post('/items', { accept: '*/*' })).toEqual([9, 9])
  })

  test('versions that spell their paths differently count alike while the version is unknown', async () => {
    @Controller()
    class Files {
      @Post('files/:id') @Version('1') @Timeout(LONG) first() {}
      @All('files/:key') @Version('2') @Timeout(LONG * 9) second(@Req() req) {
        return limitOf(req)
      }
    }
    const post = await start(ExpressAdapter, [Files], { type: VersioningType.CUSTOM, extractor: () => '2' })
    expect(await post('/files/7')).toEqual([9, 9])
  })

  test('a slow upload gets the time that any route which may take it gives', async () => {
    @Controller()
    class Files {
      @Post() @Version('2') @Timeout(SHORT) second() {}
      @Post() @Version(VERSION_NEUTRAL) @Timeout({ upload: { total: LONG } }) any() {}
    }
    @Module({ imports: [TimeoutModule.forRoot(SHORT * 2)], controllers: [Files] })
    class AppModule {}
    const app = await NestFactory.create(AppModule, new ExpressAdapter(), { logger: false })
    onTestFinished(() => app.close())
    await app.enableVersioning(BY_HEADER).listen(0, '127.0.0.1')
    const call = (await listen(app.getHttpServer())).upload('/')
    await trickle(call, ' ', SHORT, 5)
    call.request.end('{}')
    expect((await call.done).status).toBe(201)
  })

  test('a route for another host does not shorten the limit', async () => {
    @Controller({ host: 'a.test' })
    class Admin {
      @Post() @Timeout(LONG) only() {}
    }
    const post = await start(ExpressAdapter, [Admin], undefined)
    expect((await post('/', { host: 'b.test' }))[0]).toBe(5)
  })

  test('an extractor leaves no doubt about a route for any version', async () => {
    @Controller({ version: VERSION_NEUTRAL })
    class First {
      @Post('items') @Timeout(LONG * 2) any(@Req() req) {
        return limitOf(req)
      }
    }
    const post = await start(ExpressAdapter, [First, Versions], { type: VersioningType.CUSTOM, extractor: () => '2' })
    expect(await post('/items')).toEqual([2, 2])
  })

  test('a version that middleware changes gets its own limit at its route', async () => {
    const post = await start(ExpressAdapter, [Versions], BY_HEADER, (req) => (req.headers.v = '4'))
    expect(await post('/items', { v: 1 })).toEqual([1, 5])
  })

  test('the app’s own extractor does not run before its middleware', async () => {
    const extractor = vi.fn((req) => req.account.version)
    const versioning = { type: VersioningType.CUSTOM, extractor }
    const post = await start(ExpressAdapter, [Versions], versioning, (req) => (req.account = { version: '1' }))
    expect([await post('/items'), extractor.mock.calls.length]).toEqual([[9, 1], 1])
  })
})
