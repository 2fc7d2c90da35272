import 'reflect-metadata'
import { TimeoutError } from '@curfew/core'
import { CurrentDeadline, RequestTimeout, Timeout, TimeoutModule } from '@curfew/nest'
import { Catch, Controller, Get, HttpException, Module, Param, Req, Res, Sse, UseFilters } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'
import { interval, map, Observable, take } from 'rxjs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../support/listen.ts'
import { gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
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

  async function start(controllers, imports = [TimeoutModule.forRoot(SHORT)]) {
    @Module({ imports, controllers })
    class AppModule {}
    const errors = []
    return run(
      await NestFactory.create(AppModule, new Platform(), { logger: nestLogger(errors), abortOnError: false }),
      errors,
    )
  }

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
