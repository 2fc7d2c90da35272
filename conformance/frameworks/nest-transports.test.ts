import 'reflect-metadata'
import { once } from 'node:events'
import { CurrentDeadline, Timeout, TimeoutModule } from '@curfew/nest'
import { currentDeadline } from '@curfew/node'
import { ApolloDriver } from '@nestjs/apollo'
import { Controller, Module, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { GraphQLModule, Mutation, Query, ResolveField, Resolver } from '@nestjs/graphql'
import { ClientProxyFactory, MessagePattern, Payload, ServerTCP, Transport } from '@nestjs/microservices'
import { ExpressAdapter } from '@nestjs/platform-express'
import { IoAdapter } from '@nestjs/platform-socket.io'
import { WsAdapter } from '@nestjs/platform-ws'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
import { catchError, firstValueFrom, Observable, of, tap } from 'rxjs'
import { io } from 'socket.io-client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { FAST } from '../support/beating.ts'
import { listen } from '../support/listen.ts'
import { recordEvents, recordLines } from '../support/record.ts'
import { aborted, gate, LONG, never, SHORT, sleep, until } from '../support/wait.ts'
import { echoAfter } from '../support/websocket.ts'
import { nestLogger } from '../targets/nest.ts'

const timedOut = { status: 'error', code: 'ETIMEDOUT', message: `Timed out after ${SHORT} ms` }

async function start(metadata, Sockets = IoAdapter) {
  @Module(metadata)
  class AppModule {}
  const errors = []
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), {
    logger: nestLogger(errors),
    abortOnError: false,
  })
  onTestFinished(() => app.close())
  await app.useWebSocketAdapter(new Sockets(app.getHttpServer())).listen(0, '127.0.0.1')
  return { ...(await listen(app.getHttpServer())), errors }
}

async function graphql(options) {
  const reason = gate()
  @Resolver('User')
  class Fields {
    @Query() fast(@CurrentDeadline() deadline) {
      return sleep(SHORT * 2).then(() => String(deadline.aborted))
    }
    @Query() @Timeout(SHORT) slow(@CurrentDeadline() deadline) {
      return aborted(deadline).then(() => 'late')
    }
    @Query() @Timeout(LONG) patient(@CurrentDeadline() deadline) {
      return aborted(deadline).then((why) => reason.open([why, currentDeadline() === deadline]))
    }
    @Query() user() {
      return { id: 1 }
    }
    @ResolveField() @Timeout(SHORT) avatar() {
      return never()
    }
  }
  const typeDefs =
    'type User { id: Int, avatar: String } type Query { fast: String, slow: String, patient: String, user: User }'
  const schema = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs,
    fieldResolverEnhancers: ['interceptors'],
    stopOnTerminationSignals: false,
  })
  const app = await start({ imports: [TimeoutModule.forRoot(options), schema], providers: [Fields] })
  return { ...app, reason, ask: (query) => app.post('/graphql', { query }).done }
}

test('a slow GraphQL field fails alone', async () => {
  const res = await (await graphql(LONG)).ask('{ fast slow user { id avatar } }')
  expect([res.status, res.json.data]).toEqual([200, { fast: 'false', slow: null, user: { id: 1, avatar: null } }])
  expect(res.json.errors.map(({ path, extensions }) => `${path} ${extensions.code}`).sort()).toEqual([
    'slow ETIMEDOUT',
    'user,avatar ETIMEDOUT',
  ])
})

test('a field ends with its HTTP request, and its deadline is the ambient one', async () => {
  const app = await graphql({ timeout: 500, ambient: true })
  expect((await app.ask('{ patient }')).status).toBe(503)
  expect(await app.reason).toMatchObject([{ timeout: 500 }, true])
  await sleep(SHORT)
  expect(app.errors).toEqual([])
})

test('a microservice handler gives an RPC error, is unsubscribed, and reports a late error', async () => {
  const [unsubscribed, onLate, events] = [gate(), vi.fn(), recordEvents()]
  @Controller()
  @Timeout({ timeout: SHORT, onLate })
  class Messages {
    @MessagePattern('fast') @Timeout(LONG) fast(@Payload() payload, @CurrentDeadline() deadline) {
      return sleep(SHORT * 2).then(() => [payload, deadline.aborted])
    }
    @MessagePattern('stream') stream() {
      return new Observable(() => unsubscribed.open)
    }
    @MessagePattern('throws') throws(@CurrentDeadline() deadline) {
      return aborted(deadline).then(() => Promise.reject(new Error('late')))
    }
  }
  @Module({ imports: [TimeoutModule.forRoot(LONG)], controllers: [Messages] })
  class AppModule {}
  const strategy = new ServerTCP({ host: '127.0.0.1', port: 0 })
  const app = await NestFactory.createMicroservice(AppModule, { strategy, logger: false })
  await app.listen()
  const client = ClientProxyFactory.create({
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port: strategy.server.address().port },
  })
  onTestFinished(() => client.close() ?? app.close())
  const send = (pattern) => firstValueFrom(client.send(pattern, 1))
  expect(await send('fast')).toEqual([1, false])
  await expect(send('stream')).rejects.toEqual(timedOut)
  await unsubscribed
  await expect(send('throws')).rejects.toEqual(timedOut)
  await until(() => expect(onLate.mock.calls.map(([late]) => late.error.message)).toEqual(['late']))
  expect(events.map(({ name, kind, route }) => `${name} ${kind} ${route}`)).toEqual([
    'finish job Messages.fast',
    'timeout job Messages.stream',
    'timeout job Messages.throws',
    'late job Messages.throws',
  ])
})

test('a WebSocket handler gives an exception event, is unsubscribed, and leaves the socket usable', async () => {
  const unsubscribed = gate()
  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage('slow') @Timeout(SHORT) slow() {
      return new Observable(() => unsubscribed.open)
    }
    @SubscribeMessage('fast') @Timeout(LONG) fast(@CurrentDeadline() deadline) {
      return { aborted: deadline.aborted }
    }
  }
  const app = await start({ imports: [TimeoutModule.forRoot(SHORT)], providers: [Gateway] })
  const socket = io(app.url, { transports: ['websocket'] })
  onTestFinished(() => void socket.close())
  socket.emit('slow', 1)
  expect(await once(socket, 'exception')).toEqual([timedOut])
  await unsubscribed
  expect(await socket.emitWithAck('fast', 1)).toEqual({ aborted: false })
})

test('a WebSocket handler can be diagnosed in a dry run', async () => {
  const [events, lines] = [recordEvents(), recordLines()]
  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage('slow') @Timeout({ timeout: 10, enforce: false, diagnose: true }) slow(@CurrentDeadline() own) {
      return own.track('mail', sleep(SHORT, 'sent'))
    }
  }
  const socket = io((await start({ providers: [Gateway] })).url, { transports: ['websocket'] })
  onTestFinished(() => void socket.close())
  expect(await socket.emitWithAck('slow', 1)).toBe('sent')
  expect(events).toMatchObject(['timeout', 'finish'].map((name) => ({ name, route: 'Gateway.slow', enforced: false })))
  expect(lines).toEqual([expect.stringMatching(/^Job Gateway.slow would have timed out .*custom \(mail\)/)])
})

test('a client that leaves aborts a field’s signal, which logs nothing, and a field that ignores it finishes', async () => {
  const [started, finished] = [gate(), gate()]
  const seen = []
  const watching = { intercept: (_context, next) => next.handle().pipe(tap((value) => finished.open(value))) }
  @Resolver()
  class Fields {
    @Query() obeys(@CurrentDeadline() deadline) {
      return deadline.race(never()).finally(() => seen.push('stopped'))
    }
    @Query() @Timeout(LONG) @UseInterceptors(watching) ignores(@CurrentDeadline() deadline) {
      return aborted(started.open() ?? deadline).then(() => sleep(10, 'done'))
    }
  }
  const typeDefs = 'type Query { obeys: String, ignores: String }'
  const schema = GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, stopOnTerminationSignals: false })
  const app = await start({ imports: [TimeoutModule.forRoot(LONG), schema], providers: [Fields] })
  await started.then(app.post('/graphql', { query: '{ obeys ignores }' }).leave)
  expect([await finished, seen, app.errors]).toEqual(['done', ['stopped'], []])
})

test.each([{}, { heartbeat: FAST }])(
  'a ws gateway outlives the limit, and its interceptor sees a timeout (%j)',
  async (options) => {
    const watching = {
      intercept: (_context, next) => next.handle().pipe(catchError((error) => of(error.getError().code))),
    }
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage('slow') @Timeout(SHORT) @UseInterceptors(watching) slow() {
        return never()
      }
    }
    const app = await start(
      { imports: [TimeoutModule.forRoot({ timeout: SHORT, ...options })], providers: [Gateway] },
      WsAdapter,
    )
    expect(await echoAfter(app.url, SHORT * 2, '{"event":"slow"}')).toBe('"ETIMEDOUT"')
  },
)

test('a mutation with no limit of its own fails with its request, and the next one does not start', async () => {
  const steps = []
  const noting = {
    intercept: (_context, next) =>
      steps.push('begin') &&
      next.handle().pipe(tap({ next: () => steps.push('commit'), error: () => steps.push('rollback') })),
  }
  @Resolver()
  @UseInterceptors(noting)
  class Fields {
    @Mutation() pay(@CurrentDeadline() deadline) {
      deadline.reset(1)
      return aborted(deadline).then(() => sleep(10, 'paid'))
    }
  }
  const typeDefs = 'type Query { none: String } type Mutation { pay: String }'
  const schema = GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, stopOnTerminationSignals: false })
  const app = await start({ imports: [TimeoutModule.forRoot(LONG), schema], providers: [Fields] })
  expect((await app.post('/graphql', { query: 'mutation { first: pay second: pay }' }).done).status).toBe(503)
  await sleep(SHORT)
  expect([steps, app.errors]).toEqual([['begin', 'rollback'], []])
})
