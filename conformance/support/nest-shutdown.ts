import 'reflect-metadata'
import { Timeout, TimeoutModule } from '@curfew/nest'
import { Controller, Get, Module, UseGuards } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ClientProxyFactory, Ctx, EventPattern, MessagePattern, Payload } from '@nestjs/microservices'
import { ExpressAdapter } from '@nestjs/platform-express'
import { defer, firstValueFrom } from 'rxjs'
import { expect, onTestFinished, test } from 'vitest'
import { gate, LONG, sleep, until } from './wait.ts'

/** Starts an app whose handlers run until `finish` opens. `order` has what they and the provider's hook have done. */
export async function startService(transport, { isHybrid = false, drain = { grace: LONG }, name = 'a' } = {}) {
  const [order, lines, finish, hooks] = [[], [], gate(), {}]
  const work = async (what) => {
    order.push(`${what} began`)
    await finish
    order.push(`${what} ended`)
    return `${name} did ${what}`
  }
  @Controller()
  class Handlers {
    @MessagePattern('limited') @Timeout(LONG) limited() {
      return work('limited')
    }
    @MessagePattern('observed') observed() {
      return defer(() => work('observed'))
    }
    @MessagePattern('guarded') @UseGuards({ canActivate: () => work('guarded') }) guarded() {
      return 'passed'
    }
    @MessagePattern('hangs') @Timeout(LONG) hangs() {
      return work('hangs')
    }
    @MessagePattern('who') who() {
      order.push('who')
      return name
    }
    @Get() relay() {
      return work('request').then(() => hooks.relay())
    }
    @EventPattern('event') @Timeout(LONG) async event(@Payload() _data, @Ctx() context) {
      await work('event')
      if (transport.options.noAck === false) context.getChannelRef().ack(context.getMessage())
    }
    onModuleDestroy() {
      order.push('pool closed')
    }
  }
  @Module({ imports: [TimeoutModule.forRoot({ timeout: LONG, drain })], controllers: [Handlers] })
  class App {}
  // Nest 10 also warns when the machine is slow.
  const warn = (line) => /^Shutting down/.test(line) && lines.push(line)
  const logger = { log() {}, warn, error: (error) => lines.push(error) }
  const app = isHybrid
    ? await NestFactory.create(App, new ExpressAdapter(), { logger })
    : await NestFactory.createMicroservice(App, { ...transport, logger })
  if (isHybrid) {
    app.connectMicroservice(transport)
    await app.startAllMicroservices()
  }
  await (isHybrid ? app.listen(0, '127.0.0.1') : app.listen())
  let closed = null
  const close = () => (closed ??= app.close())
  onTestFinished(() => finish.open() ?? close())
  return { order, lines, finish, close, app, hooks }
}

export async function connectTo(transport) {
  const { noAck: _, ...options } = transport.options
  const client = ClientProxyFactory.create({ ...transport, options })
  await client.connect()
  onTestFinished(() => client.close())
  return {
    send: (pattern) => firstValueFrom(client.send(pattern, 1)).catch((error) => error),
    emit: (pattern) => firstValueFrom(client.emit(pattern, 1), { defaultValue: undefined }),
  }
}

/** What holds on every transport. `choose` gives the options of a new one. */
export function shutdownSuite(choose) {
  test.each([false, true])('handlers finish and reply before the pools close (hybrid: %s)', async (isHybrid) => {
    const transport = await choose()
    const { order, lines, finish, close } = await startService(transport, { isHybrid })
    const { send, emit } = await connectTo(transport)
    const replies = Promise.all(['limited', 'observed', 'guarded'].map(send))
    await emit('event')
    await until(() => expect(order).toHaveLength(4))
    const closed = close()
    await sleep(300)
    finish.open()
    expect(await replies).toEqual(['a did limited', 'a did observed', 'passed'])
    await closed
    expect([order.length, order.at(-1), lines]).toEqual([9, 'pool closed', []])
  })

  test('in a hybrid app, a request that is in flight can still send a message to its own microservice', async () => {
    const transport = await choose()
    const { order, finish, close, app, hooks } = await startService(transport, { isHybrid: true })
    const { send } = await connectTo(transport)
    hooks.relay = () => send('who')
    const response = fetch(await app.getUrl())
    await until(() => expect(order).toHaveLength(1))
    await Promise.all([close(), sleep(200).then(finish.open)])
    expect(await (await response).text()).toBe('a')
  })

  test('an event’s handler finishes before the pools close', async () => {
    const transport = await choose()
    const { order, finish, close } = await startService(transport)
    await (await connectTo(transport)).emit('event')
    await until(() => expect(order).toHaveLength(1))
    await Promise.all([close(), sleep(300).then(finish.open)])
    expect(order).toEqual(['event began', 'event ended', 'pool closed'])
  })

  test('at the end of grace the caller gets a timeout, and the log says so', async () => {
    const transport = await choose()
    const { order, lines, close } = await startService(transport, { drain: { grace: 50, cleanUp: 500 } })
    const reply = (await connectTo(transport)).send('hangs')
    await until(() => expect(order).toHaveLength(1))
    await close()
    expect(await reply).toEqual({ status: 'error', code: 'ETIMEDOUT', message: 'Timed out after 50 ms (shutdown)' })
    expect(lines).toEqual([expect.stringMatching(/messages that timed out: 1; .* abandoned: 1\. If the shutdown/)])
  })
}
