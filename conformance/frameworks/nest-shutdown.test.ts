import { Transport } from '@nestjs/microservices'
import { expect, test } from 'vitest'
import { freePort } from '../support/free-port.ts'
import { connectTo, shutdownSuite, startService } from '../support/nest-shutdown.ts'
import { sleep, until } from '../support/wait.ts'

const tcp = async () => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } })

test('during a shutdown a new message is refused, and an event, whose sender would not hear of that, is handled', async () => {
  const transport = await tcp()
  const { order, lines, finish, close } = await startService(transport)
  const { send, emit } = await connectTo(transport)
  const reply = send('limited')
  await until(() => expect(order).toHaveLength(1))
  const closed = close()
  await sleep(20)
  await emit('event')
  expect(await send('who')).toEqual({ status: 'error', code: 'ECONNREFUSED', message: 'The service is shutting down' })
  finish.open()
  await Promise.all([reply, closed])
  expect(order).toEqual(['limited began', 'event began', 'limited ended', 'event ended', 'pool closed'])
  expect(lines).toEqual([expect.stringContaining('messages refused: 1;')])
})

test('messages are taken during delay', async () => {
  const transport = await tcp()
  const { close } = await startService(transport, { drain: { delay: 1000 } })
  const { send } = await connectTo(transport)
  close()
  expect(await sleep(20).then(() => send('who'))).toBe('a')
})

test('without drain, the providers close at once', async () => {
  const transport = await tcp()
  const { order, close } = await startService(transport, { drain: false })
  await (await connectTo(transport)).emit('event')
  await until(() => expect(order).toHaveLength(1))
  await close()
  expect(order).toEqual(['event began', 'pool closed'])
})

shutdownSuite(tcp)
