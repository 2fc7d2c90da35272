import 'reflect-metadata'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { CurrentDeadline, Timeout, TimeoutModule } from '@curfew/nest'
import { currentDeadline } from '@curfew/node'
import grpc from '@grpc/grpc-js'
import loader from '@grpc/proto-loader'
import { Catch, Controller, Get, Module, UseFilters, UseGuards, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import {
  Ctx,
  GrpcMethod,
  GrpcStreamCall,
  GrpcStreamMethod,
  Payload,
  RpcException,
  Transport,
} from '@nestjs/microservices'
import { ExpressAdapter } from '@nestjs/platform-express'
import {
  BehaviorSubject,
  concat,
  defer,
  EMPTY,
  finalize,
  interval,
  map,
  NEVER,
  of,
  reduce,
  Subject,
  take,
  tap,
  throwError,
  timer,
} from 'rxjs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { grpcKindOf } from '../../packages/nest/src/private-members.ts'
import { freePort } from '../support/free-port.ts'
import { listen } from '../support/listen.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { nestLogger } from '../targets/nest.ts'

const protoPath = join(import.meta.dirname, 'nest-grpc.proto')
const { Desk } = grpc.loadPackageDefinition(loader.loadSync(protoPath)).desk
const note = (text) => ({ text: String(text) })
const timedOut = { status: 'DEADLINE_EXCEEDED', details: `Timed out after ${SHORT} ms` }
const passing = { intercept: (_context, next) => next.handle() }

/** Serves `metadata` over gRPC. A hybrid app serves HTTP too. */
async function start(metadata, isHybrid = false) {
  @Module(metadata)
  class AppModule {}
  const errors = []
  const url = `127.0.0.1:${await freePort()}`
  const service = { transport: Transport.GRPC, options: { url, package: 'desk', protoPath } }
  const options = { logger: nestLogger(errors), abortOnError: false }
  const app = isHybrid
    ? await NestFactory.create(AppModule, new ExpressAdapter(), options)
    : await NestFactory.createMicroservice(AppModule, { ...service, ...options })
  if (isHybrid) {
    app.connectMicroservice(service, { inheritAppConfig: true })
    await app.startAllMicroservices()
  }
  await (isHybrid ? app.listen(0, '127.0.0.1') : app.listen())
  const client = new Desk(url, grpc.credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 })
  onTestFinished(() => client.close() ?? app.close())
  return {
    app,
    errors,
    call: (...args) => send(client, ...args),
    http: isHybrid && (await listen(app.getHttpServer())),
  }
}

/** Starts a call and sends one note. `budget` sends a deadline that the client does not enforce itself. */
function send(client, rpc, { budget, deadline, isPaused } = {}) {
  const { requestStream, responseStream } = Desk.service[rpc]
  const [texts, metadata] = [[], new grpc.Metadata()]
  if (budget) metadata.set('grpc-timeout', `${budget}m`)
  const stream = client[rpc](
    ...(requestStream ? [] : [note('hi')]),
    metadata,
    { deadline },
    ...(responseStream ? [] : [(_error, reply) => reply && texts.push(reply.text)]),
  )
  if (requestStream) stream.write(note('hi'))
  const read = () => stream.on('data', ({ text }) => texts.push(text))
  stream.on('error', () => {})
  // grpc-js holds the server back only once it has been asked for a message.
  if (isPaused) stream.read(0)
  else if (responseStream) read()
  const done = new Promise((resolve) => {
    stream.on('status', ({ code, details }) => setImmediate(resolve, { status: grpc.status[code], details, texts }))
  })
  return { stream, texts, done, read }
}

const kinds = {
  unary: [GrpcMethod, 'Ask'],
  'server stream': [GrpcMethod, 'Watch'],
  'client stream': [GrpcStreamMethod, 'Collect'],
  'two-way stream': [GrpcStreamMethod, 'Chat'],
  'raw client stream': [GrpcStreamCall, 'Collect'],
  'raw two-way stream': [GrpcStreamCall, 'Chat'],
}

/** Serves one method of `kind`. `started` gives the deadline of its first call. */
async function serve(kind, options, handler, decorator = () => {}) {
  const [Method, rpc] = kinds[kind]
  const started = gate()
  @Controller()
  class Handlers {
    @Method('Desk', rpc)
    @Timeout(options)
    @decorator
    handle(@Payload() input, @Ctx() callback, @CurrentDeadline() deadline) {
      started.open(deadline)
      return handler({ input, callback, deadline })
    }
  }
  const { call, errors } = await start({ controllers: [Handlers] })
  return { errors, started, call: (how) => call(rpc, how) }
}

/** Responds with one note, in the way of `kind`. */
function respond(kind, { input, callback }, text) {
  if (kind === 'raw client stream') return callback(null, note(text))
  if (kind !== 'raw two-way stream') return kind === 'unary' ? note(text) : of(note(text))
  input.write(note(text))
  input.end()
}

describe.each(Object.keys(kinds))('%s', (kind) => {
  describe.each([
    ['alone', undefined],
    ['under an interceptor', UseInterceptors(passing)],
  ])('%s', (_name, decorator) => {
    const open = (options, handler) => serve(kind, options, handler, decorator)

    test('a limit gives DEADLINE_EXCEEDED and aborts the signal, whatever the handler then does', async () => {
      const app = await open(SHORT, (given) => aborted(given.deadline).then(() => respond(kind, given, 'late')))
      expect(await app.call().done).toEqual({ ...timedOut, texts: [] })
      expect([(await app.started).reason.phase, app.errors]).toEqual(['timeout', []])
    })

    test('a call that is answered in time never aborts', async () => {
      const app = await open(LONG, (given) => respond(kind, given, 'ok'))
      expect(await app.call({ budget: LONG }).done).toMatchObject({ status: 'OK', texts: ['ok'] })
      await sleep(SHORT)
      expect([(await app.started).aborted, (await app.started).remaining()]).toEqual([false, Infinity])
    })

    test('the caller’s deadline shortens the limit', async () => {
      const app = await open(LONG, ({ deadline }) => deadline.race(never()))
      const { done } = app.call({ budget: 500 })
      expect((await app.started).remaining()).toBeLessThanOrEqual(500)
      expect(await aborted(await app.started)).toMatchObject({ name: 'TimeoutError', phase: 'budget' })
      expect([(await done).status, app.errors]).toEqual(['DEADLINE_EXCEEDED', []])
    })

    test('a cancellation aborts the signal, and nothing is logged', async () => {
      const app = await open(LONG, ({ deadline }) => deadline.race(never()))
      const { stream } = app.call()
      const deadline = await app.started
      stream.cancel()
      expect(await aborted(deadline)).toMatchObject({ name: 'AbortError', disconnected: true })
      await sleep(SHORT)
      expect(app.errors).toEqual([])
    })

    test('with cancelOnDisconnect: false, only the limit aborts', async () => {
      const app = await open({ timeout: LONG, cancelOnDisconnect: false }, never)
      const { stream, done } = app.call()
      const deadline = await app.started
      stream.cancel()
      await done.then(() => sleep(SHORT * 2))
      deadline.reset(1)
      expect(await aborted(deadline)).toMatchObject({ phase: 'timeout' })
    })
  })

  test('with enforce: false, neither a limit nor the caller aborts', async () => {
    const app = await serve(kind, { timeout: SHORT, enforce: false }, (given) =>
      sleep(SHORT * 4).then(() => respond(kind, given, 'ok')),
    )
    expect((await app.call({ budget: SHORT * 3 }).done).status).toBe('DEADLINE_EXCEEDED')
    expect(await app.call().done).toMatchObject({ status: 'OK', texts: ['ok'] })
    expect((await app.started).aborted).toBe(false)
  })

  test('a late error is reported, and the abort’s own is not', async () => {
    const onLate = vi.fn()
    const errors = [new Error('late')]
    const app = await serve(kind, { timeout: SHORT, onLate }, async ({ deadline }) => {
      const reason = await aborted(deadline)
      throw errors.pop() ?? reason
    })
    for (const _ of [1, 2]) expect(await app.call().done).toMatchObject(timedOut)
    expect([onLate.mock.calls.map(([{ error }]) => error.message), app.errors]).toEqual([['late'], []])
  })

  test('a handler does not start if the caller’s deadline has passed in a guard', async () => {
    const [handler, passed] = [vi.fn(), gate()]
    const slow = UseGuards({ canActivate: () => passed })
    const app = await serve(kind, LONG, handler, slow)
    expect((await app.call({ budget: SHORT }).done).status).toBe('DEADLINE_EXCEEDED')
    passed.open(true)
    await sleep(SHORT)
    expect([handler.mock.calls, app.errors]).toEqual([[], []])
  })

  test.each([true, false])('with ambient: %s, the deadline is ambient or not', async (ambient) => {
    const app = await serve(kind, { timeout: LONG, ambient }, (given) =>
      sleep(1).then(() => respond(kind, given, currentDeadline() === given.deadline)),
    )
    expect((await app.call().done).texts).toEqual([String(ambient)])
  })
})

describe.each(['unary', 'server stream', 'client stream', 'two-way stream'])('%s', (kind) => {
  const filtering = (answer) => {
    @Catch(RpcException)
    class Filter {
      catch(exception) {
        return answer(exception)
      }
    }
    return UseFilters(new Filter())
  }

  test('a filter gets an RpcException, and may change the status or give a response', async () => {
    const unavailable = (exception) =>
      throwError(() => ({ code: 14, message: `${exception.getError().code} ${exception.cause.name}` }))
    const failing = await serve(kind, SHORT, never, filtering(unavailable))
    expect(await failing.call().done).toMatchObject({ status: 'UNAVAILABLE', details: '4 TimeoutError' })
    const stale = () => of(note('stale'))
    const recovering = await serve(kind, SHORT, never, filtering(stale))
    expect(await recovering.call().done).toMatchObject({ status: 'OK', texts: ['stale'] })
  })

  test('the handler’s own error keeps its status, and does not abort', async () => {
    const app = await serve(kind, LONG, () => throwError(() => new RpcException({ code: 5, message: 'none' })))
    expect(await app.call().done).toMatchObject({ status: 'NOT_FOUND', details: 'none' })
    await sleep(SHORT)
    expect((await app.started).aborted).toBe(false)
  })

  test('a cancellation unsubscribes from the handler’s Observable', async () => {
    const [subscribed, unsubscribed] = [gate(), gate()]
    const app = await serve(kind, LONG, () =>
      NEVER.pipe(tap({ subscribe: subscribed.open }), finalize(unsubscribed.open)),
    )
    const { stream } = app.call()
    await subscribed.then(() => stream.cancel())
    await unsubscribed
    expect([(await app.started).reason.disconnected, app.errors]).toEqual([true, []])
  })
})

describe.each(['server stream', 'two-way stream', 'raw two-way stream'])('%s', (kind) => {
  /** Serves `source` as the response. */
  const streaming = (options, source, decorator) =>
    serve(
      kind,
      options,
      ({ input, deadline }) => {
        if (!kind.startsWith('raw')) return source.pipe(map(note))
        const work = source.subscribe({ next: (text) => input.write(note(text)), complete: () => input.end() })
        deadline.onAbort(() => work.unsubscribe())
      },
      decorator,
    )

  test.each([undefined, UseInterceptors(passing)])(
    'a stream outlives timeout, also while quiet (%#)',
    async (decorator) => {
      const app = await streaming(SHORT, interval(SHORT * 2).pipe(take(2)), decorator)
      expect(await app.call().done).toMatchObject({ status: 'OK', texts: ['0', '1'] })
    },
  )

  test('the caller’s deadline covers the whole stream', async () => {
    const app = await streaming(LONG, interval(10))
    expect((await app.call({ budget: 500 }).done).status).toBe('DEADLINE_EXCEEDED')
    expect((await aborted(await app.started)).phase).toBe('budget')
  })

  test('stream.idle ends a stream that falls silent', async () => {
    const unsubscribed = gate()
    const app = await streaming({ stream: { idle: SHORT } }, concat(of('a'), NEVER).pipe(finalize(unsubscribed.open)))
    expect(await app.call().done).toEqual({ ...timedOut, details: `${timedOut.details} (stream.idle)`, texts: ['a'] })
    await unsubscribed
  })

  test('stream.first ends a stream with no message, and idle waits for one', async () => {
    const app = await streaming({ stream: { first: SHORT * 6, idle: SHORT } }, NEVER)
    expect(await app.call().done).toMatchObject({ ...timedOut, details: 'Timed out after 300 ms (stream.first)' })
  })

  test('stream.total ends a steady stream, which stream.idle spares', async () => {
    const app = await streaming({ stream: { idle: '1s', total: '1.5s' } }, interval(10))
    const details = 'Timed out after 1500 ms (stream.total)'
    expect(await app.call().done).toMatchObject({ ...timedOut, details })
  })

  test('stream.idle stops the work for a caller that does not read, which gets the status when it does', async () => {
    const large = 'x'.repeat(1 << 17)
    const app = await streaming({ stream: { idle: SHORT * 2 } }, interval(2).pipe(map(() => large)))
    const { done, read } = app.call({ isPaused: true })
    expect((await aborted(await app.started)).phase).toBe('stream.idle')
    read()
    expect((await done).status).toBe('DEADLINE_EXCEEDED')
  })

  test('with enforce: false, stream limits end nothing', async () => {
    const app = await streaming({ stream: { idle: SHORT, total: SHORT }, enforce: false }, timer(SHORT * 3))
    expect(await app.call().done).toMatchObject({ status: 'OK', texts: ['0'] })
  })
})

test.each(['unary', 'client stream'])(
  '%s: an Observable that gives nothing is limited, and unsubscribed',
  async (kind) => {
    const unsubscribed = gate()
    const app = await serve(kind, SHORT, () => NEVER.pipe(finalize(unsubscribed.open)))
    expect(await app.call().done).toMatchObject(timedOut)
    await unsubscribed
  },
)

test.each([
  ['unary', () => EMPTY],
  ['client stream', () => EMPTY],
  ['client stream', () => {}],
  ['client stream', () => of(undefined)],
])('%s: a call ends though its handler gives no response, as with %s', async (kind, handler) => {
  const app = await serve(kind, SHORT * 4, handler)
  const { status } = await app.call().done
  await sleep(SHORT * 5)
  // Newer versions of Nest end such a call themselves.
  expect((await app.started).aborted).toBe(status === 'DEADLINE_EXCEEDED')
})

test.each([false, true])('drain lets a call finish, and takes no new one (hybrid: %s)', async (isHybrid) => {
  const [order, started, finish] = [[], gate(), gate()]
  @Controller()
  class Handlers {
    @GrpcStreamCall('Desk', 'Collect') collect(_call, callback) {
      started.open()
      finish.then(() => order.push('answered') && callback(null, note('ok')))
    }
    onModuleDestroy() {
      order.push('pool closed')
    }
  }
  const imports = [TimeoutModule.forRoot({ drain: { grace: LONG, cleanUp: 0 } })]
  const { app, call } = await start({ imports, controllers: [Handlers] }, isHybrid)
  const running = call('Collect')
  running.stream.end()
  const closed = started.then(() => app.close())
  await started.then(() => sleep(300))
  expect((await call('Collect').done).status).toBe('UNAVAILABLE')
  finish.open()
  expect([(await running.done).texts, await closed, order]).toEqual([['ok'], undefined, ['answered', 'pool closed']])
})

test('at the end of grace, a raw call whose handler has returned times out', async () => {
  const started = gate()
  @Controller()
  class Handlers {
    @GrpcStreamCall('Desk', 'Chat') @Timeout(LONG) chat() {
      started.open()
    }
  }
  const { app, call } = await start({
    imports: [TimeoutModule.forRoot({ drain: { grace: 50 } })],
    controllers: [Handlers],
  })
  const { done } = call('Chat')
  await started.then(() => app.close())
  expect(await done).toMatchObject({ status: 'DEADLINE_EXCEEDED', details: 'Timed out after 50 ms (shutdown)' })
})

test('a unary call is over with its first value', async () => {
  const app = await serve('unary', LONG, () => new BehaviorSubject(note('ok')))
  expect((await app.call().done).texts).toEqual(['ok'])
  await sleep(SHORT)
  expect((await app.started).aborted).toBe(false)
})

test('a deadline that the caller enforces aborts the signal', async () => {
  const app = await serve('unary', LONG, never)
  expect((await app.call({ deadline: Date.now() + 1500 }).done).status).toBe('DEADLINE_EXCEEDED')
  await aborted(await app.started)
})

test('a client stream is limited until its response', async () => {
  const joining = ({ input }) => input.pipe(reduce((all, { text }) => note(all.text + text)))
  const whole = (await serve('client stream', LONG, joining)).call()
  whole.stream.end(note('!'))
  expect((await whole.done).texts).toEqual(['hi!'])
  expect(await (await serve('client stream', SHORT, joining)).call().done).toMatchObject(timedOut)
})

test('a raw client stream is limited after its handler has returned', async () => {
  const app = await serve('raw client stream', SHORT, ({ input, callback }) => {
    input.resume().on('end', () => callback(null, note('ok')))
  })
  expect(await app.call().done).toMatchObject(timedOut)
})

test('a limit does not crash a two-way handler that listens for no errors', async () => {
  const app = await serve('two-way stream', { stream: { idle: SHORT * 4 } }, ({ input }) => {
    const replies = new Subject()
    input.subscribe((message) => replies.next(message))
    return replies
  })
  expect((await app.call().done).status).toBe('DEADLINE_EXCEEDED')
  await sleep(SHORT)
})

test('a two-way handler is limited when its caller has finished sending before it returns', async () => {
  const app = await serve('two-way stream', LONG, never)
  const { stream, done } = app.call()
  const deadline = await app.started
  stream.end()
  await sleep(SHORT)
  deadline.reset(SHORT)
  expect(await done).toMatchObject(timedOut)
})

test('private member: the handler.type of a grpc-js call, also beneath a server interceptor', async () => {
  const server = new grpc.Server({ interceptors: [(_method, call) => new grpc.ServerInterceptingCall(call)] })
  const tell = (call, callback) => {
    const error = { code: grpc.status.ABORTED, details: grpcKindOf(call) }
    return callback ? callback(error) : call.emit('error', error)
  }
  server.addService(Desk.service, { Ask: tell, Watch: tell, Collect: tell, Chat: tell })
  const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', grpc.ServerCredentials.createInsecure())
  const client = new Desk(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 })
  onTestFinished(() => client.close() ?? server.forceShutdown())
  const outcomes = await Promise.all(['Ask', 'Watch', 'Collect', 'Chat'].map((rpc) => send(client, rpc).done))
  expect(outcomes.map(({ details }) => details)).toEqual(['unary', 'serverStream', 'clientStream', 'bidi'])
})

test('a raw handler that loops over its call has begun with its first write, and is let go at a limit', async () => {
  const left = gate()
  const app = await serve('raw two-way stream', LONG, async ({ input, deadline }) => {
    try {
      for await (const _ of input) {
        // Enough to be still queued when the limit passes, and the loop destroys the call.
        for (let i = 0; i < 64; i++) input.write(note('x'.repeat(1 << 17)))
        deadline.reset(SHORT)
      }
    } finally {
      input.write(note('late'))
      left.open()
    }
  })
  const { done, read } = app.call({ isPaused: true })
  await left.then(read)
  const { status, details, texts } = await done
  expect([status, details, app.errors]).toEqual([timedOut.status, `${timedOut.details} (stream.total)`, []])
  expect(texts.includes('late')).toBe(false)
})

test('a handler that ends its call at the abort does not make it a success', async () => {
  @Controller()
  class Handlers {
    @Timeout({ timeout: SHORT, ambient: true }) @GrpcMethod('Desk', 'Watch') watch(_note, _metadata, call) {
      currentDeadline().onAbort(() => call.end())
      return never()
    }
  }
  expect(await (await start({ controllers: [Handlers] })).call('Watch').done).toMatchObject(timedOut)
})

test.each(['raw client stream', 'raw two-way stream'])('%s: deadline.cancel() gives CANCELLED', async (kind) => {
  const app = await serve(kind, LONG, ({ deadline }) => void setImmediate(() => deadline.cancel()))
  expect((await app.call().done).status).toBe('CANCELLED')
})

test('the deadline is ambient in a subscription, and for each message of the caller’s', async () => {
  const app = await serve('two-way stream', { ambient: true }, ({ input, deadline }) => {
    const look = () => note(currentDeadline() === deadline)
    return defer(() => concat(of(look()), input.pipe(map(look))))
  })
  const { stream, texts, done } = app.call()
  await until(() => expect(texts).toHaveLength(2))
  stream.end(note('more'))
  expect((await done).texts).toEqual(['true', 'true', 'true'])
})

test.each([false, true])('TimeoutModule leaves gRPC to @Timeout (hybrid: %s)', async (isHybrid) => {
  @Controller()
  class Plain {
    @Get() page() {
      return never()
    }
    @GrpcMethod('Desk', 'Ask') ask(message) {
      return sleep(SHORT * 3, message)
    }
  }
  @Controller()
  @Timeout(SHORT)
  class Limited {
    @GrpcMethod('Desk', 'Watch') watch() {
      return never()
    }
    @Timeout(LONG) @GrpcStreamMethod('Desk', 'Chat') chat(messages) {
      return sleep(SHORT * 2, messages.pipe(take(1)))
    }
  }
  const app = await start({ imports: [TimeoutModule.forRoot(SHORT)], controllers: [Plain, Limited] }, isHybrid)
  expect(await app.call('Ask').done).toMatchObject({ status: 'OK', texts: ['hi'] })
  expect(await app.call('Watch').done).toMatchObject(timedOut)
  expect(await app.call('Chat').done).toMatchObject({ status: 'OK', texts: ['hi'] })
  if (isHybrid) expect((await app.http.get('/')).status).toBe(503)
})
