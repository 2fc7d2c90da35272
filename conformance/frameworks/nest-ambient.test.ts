import 'reflect-metadata'
import { CurrentDeadline, Timeout, TimeoutModule } from '@curfew/nest'
import { currentDeadline, runWithTimeout } from '@curfew/node'
import { ApolloDriver } from '@nestjs/apollo'
import { Controller, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql'
import { ClientProxyFactory, MessagePattern, ServerTCP, Transport } from '@nestjs/microservices'
import { ExpressAdapter } from '@nestjs/platform-express'
import { IoAdapter } from '@nestjs/platform-socket.io'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
import { defer, firstValueFrom } from 'rxjs'
import { io } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { LONG } from '../support/wait.ts'

/** Whose deadline is the ambient one. */
function whose(own) {
  if (currentDeadline() === undefined) return 'none'
  return currentDeadline() === own ? 'own' : 'other'
}

async function start(metadata) {
  @Module(metadata)
  class AppModule {}
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), { logger: false, abortOnError: false })
  onTestFinished(() => app.close())
  await app.useWebSocketAdapter(new IoAdapter(app.getHttpServer())).listen(0, '127.0.0.1')
  return listen(app.getHttpServer())
}

test.each([
  [undefined, 'GET', 'none'],
  [undefined, 'POST', 'none'],
  [true, 'GET', 'own'],
  [true, 'POST', 'own'],
  ['reads', 'GET', 'own'],
  ['reads', 'POST', 'none'],
])(
  'under ambient: %s, a GraphQL field of a %s follows its request, or its own option',
  async (ambient, method, usual) => {
    @Resolver()
    class Fields {
      @Query() plain(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
      @Query() @Timeout(LONG) limited(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
      @Query() @Timeout({ ambient: true }) on(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
      @Query() @Timeout({ ambient: false }) off(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
      @Query() @Timeout({ ambient: 'reads' }) reads(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
    }
    const typeDefs = 'type Query { plain: String, limited: String, on: String, off: String, reads: String }'
    const schema = GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, stopOnTerminationSignals: false })
    const app = await start({
      imports: [TimeoutModule.forRoot({ timeout: LONG, ambient }), schema],
      providers: [Fields],
    })
    const query = '{plain,limited,on,off,reads}'
    const { json } = await (method === 'GET'
      ? app.get(`/graphql?query=${query}`, { 'content-type': 'application/json' })
      : app.post('/graphql', { query }).done)
    const reads = method === 'GET' ? 'own' : 'none'
    expect(json.data).toEqual({ plain: usual, limited: usual, on: 'own', off: 'none', reads })
  },
)

const WITH_NO_METHOD = [
  [true, 'own'],
  [false, 'none'],
  ['reads', 'none'],
]

test.each(WITH_NO_METHOD)(
  'with ambient: %s, a microservice’s message has this deadline: %s',
  async (ambient, expected) => {
    @Controller()
    class Messages {
      @MessagePattern('look') @Timeout({ ambient }) look(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
    }
    @Module({ controllers: [Messages] })
    class AppModule {}
    const strategy = new ServerTCP({ host: '127.0.0.1', port: 0 })
    const app = await NestFactory.createMicroservice(AppModule, { strategy, logger: false })
    await app.listen()
    const options = { host: '127.0.0.1', port: strategy.server.address().port }
    const client = ClientProxyFactory.create({ transport: Transport.TCP, options })
    onTestFinished(() => client.close() ?? app.close())
    expect(await firstValueFrom(client.send('look', 1))).toBe(expected)
  },
)

test.each(WITH_NO_METHOD)(
  'with ambient: %s, a WebSocket’s message has this deadline: %s',
  async (ambient, expected) => {
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage('look') @Timeout({ ambient }) look(@CurrentDeadline() deadline) {
        return whose(deadline)
      }
    }
    const app = await start({ imports: [TimeoutModule.forRoot({ ambient: 'reads' })], providers: [Gateway] })
    const socket = io(app.url, { transports: ['websocket'] })
    onTestFinished(() => void socket.close())
    expect(await socket.emitWithAck('look', 1)).toBe(expected)
  },
)

test.each(WITH_NO_METHOD)('with ambient: %s, a provider’s method has this deadline: %s', async (ambient, expected) => {
  const look = (callers) => ({ none: 'none', own: 'the caller’s', other: 'own' })[whose(callers)]
  class Tasks {
    @Timeout({ ambient }) async promised(callers) {
      return look(callers)
    }
    @Timeout({ ambient }) observed(callers) {
      return defer(async () => look(callers))
    }
  }
  const both = (deadline) =>
    Promise.all([new Tasks().promised(deadline), firstValueFrom(new Tasks().observed(deadline))])
  expect(await runWithTimeout(LONG, both)).toEqual([expected, expected])
})
