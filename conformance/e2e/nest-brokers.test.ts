import { Transport } from '@nestjs/microservices'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { connectTo, shutdownSuite, startService } from '../support/nest-shutdown.ts'
import { LONG, sleep, until } from '../support/wait.ts'
import { startMosquitto, startNats, startRabbitMq } from './brokers.ts'
import { startRedis } from './processes.ts'

let queues = 0

const brokers = {
  Redis: [startRedis, (config) => ({ transport: Transport.REDIS, options: config })],
  NATS: [
    startNats,
    ({ port }) => ({ transport: Transport.NATS, options: { servers: `127.0.0.1:${port}`, queue: 'q' } }),
  ],
  RabbitMQ: [
    startRabbitMq,
    ({ port }) => ({
      transport: Transport.RMQ,
      options: { urls: [`amqp://127.0.0.1:${port}`], queue: `q${queues++}` },
    }),
  ],
  MQTT: [startMosquitto, ({ port }) => ({ transport: Transport.MQTT, options: { url: `mqtt://127.0.0.1:${port}` } })],
}

describe.each(Object.entries(brokers))('%s', (name, [start, optionsFor]) => {
  let broker = null
  beforeAll(async () => {
    broker = await start()
  }, 120_000)
  afterAll(() => broker.stop(), 60_000)

  if (name !== 'MQTT') {
    test('once one instance is shutting down, the other gets every message', async () => {
      const transport = optionsFor(broker.config)
      const first = await startService(transport)
      const { send } = await connectTo(transport)
      const reply = send('limited')
      await until(() => expect(first.order).toHaveLength(1))
      await startService(transport, { name: 'b' })
      const closed = first.close()
      await sleep(300)
      expect(await Promise.all(Array(8).fill('who').map(send))).toEqual(Array(8).fill('b'))
      first.finish.open()
      await closed
      expect([await reply, first.order]).toEqual(['a did limited', ['limited began', 'limited ended', 'pool closed']])
    })
  }

  if (name === 'RabbitMQ') {
    test.each([LONG, 50])(
      'with grace %i, an event can still be acknowledged, and is not delivered again',
      async (grace) => {
        const transport = optionsFor(broker.config)
        transport.options.noAck = false
        const first = await startService(transport, { drain: { grace, cleanUp: LONG } })
        const { send, emit } = await connectTo(transport)
        await emit('event')
        await until(() => expect(first.order).toHaveLength(1))
        await Promise.all([first.close(), sleep(300).then(first.finish.open)])
        const second = await startService(transport)
        await send('who')
        expect([first.lines.join(), second.order]).toEqual([expect.not.stringMatching(/closed/i), ['who']])
      },
    )
  }

  if (name === 'MQTT') {
    test('after grace, no new message is started', async () => {
      const transport = optionsFor(broker.config)
      const { order, finish, close } = await startService(transport, { drain: { grace: 50, cleanUp: LONG } })
      const { send } = await connectTo(transport)
      const reply = send('observed')
      await until(() => expect(order).toHaveLength(1))
      const closed = close()
      expect(await sleep(300).then(() => send('who'))).toMatchObject({ code: 'ECONNREFUSED' })
      finish.open()
      expect([await reply, await closed]).toEqual(['a did observed', undefined])
    })
  }

  shutdownSuite(() => optionsFor(broker.config))
})
