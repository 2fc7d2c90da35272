import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { AcceptQueue } from './accept-queue.ts'

test('the queue stands from the first of many connections to the last, and no longer', async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const queue = new AcceptQueue(server)
  const starts = []
  const accepted = new Promise((resolve) =>
    server.on('connection', () => starts.push(1e9 - queue.standsFor(1e9)) === 20 && resolve()),
  )
  const sockets = Array.from({ length: 20 }, () => connect(server.address().port, '127.0.0.1'))
  onTestFinished(() => void [server.close(), sockets.map((socket) => socket.destroy())])
  await accepted
  await sleep(5)
  await new Promise(setImmediate)
  expect([new Set(starts).size, starts[0] < 1e9, queue.standsFor(1e9)]).toEqual([1, true, 0])
})
